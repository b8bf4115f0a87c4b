import { describe, expect, it } from 'vitest';
import { indices, mean, sampleVariance, sum } from '../../numerics/statistics';
import { dayOf } from '../../records/day';
import { numbersIn } from '../../records/records';
import { pack, unpack } from '../../records/stored';
import { expectClose } from '../../testing/close';
import { explore } from '../explore/exploration';
import { asOf } from '../portfolio/prepare';
import { subsetOf } from '../portfolio/views';
import { reservesByOrigin } from '../reserves';
import { syntheticStudy } from '../synthetic/synthetic';
import { trueMean, trueRates } from '../synthetic/truth';
import { CLAIMS, MOVEMENTS, studyFrom } from '../testing/studies';
import { bandStarts } from './bands';
import { stateReserves } from './closed-form';
import { stateErrors } from './errors';
import { weightedSidesReserve } from './five-events';
import { dynamicsOf, fitStateModel } from './model';
import { stateOptionsOf } from './options';
import { simulateBlock } from './simulate';

const fit = (portfolio, options = {}) => fitStateModel(portfolio, stateOptionsOf({ draws: 100, ...options }));
const tiny = asOf(await studyFrom());
const PLAIN = { intensities: 'constant', exposureFrom: 'report', paymentLaw: 'empirical', minPayments: 1 };
const firstCell = (model, position = 0) => model.clusters[0].chain.cells[0][position];

describe('the state model on the worked portfolio', () => {
  it('reserves all payments over the number of closed claims, at constant rates from report', () => {
    const model = fit(tiny, PLAIN);
    expect(firstCell(model)).toMatchObject({ exposure: 17, counts: [1, 2, 12, 2] });
    const { ids, reserve, sd } = stateReserves(model);
    const errors = stateErrors(model);
    expect(ids).toEqual(['C', 'E', 'F']);
    expectClose([reserve[1], sd[1], errors.reserve, errors.process], [666.6667, 498.1075, 2000, 862.7475], {
      absolute: 5e-5,
    });
    expect(model.warnings.join()).toMatch(/only 3 closures.*Constant rates.*Early closure rates are too low/);
  });

  it('leaves out the years up to the crossing by default', () => {
    // Ten views are left, with three closures and seven payments that make 1,620 and whose squares make 585,600.
    const reserves = stateReserves(fit(tiny));
    const second = (58560 + (1620 / 7) * 540) / 0.3;
    expectClose([reserves.reserve[0], reserves.sd[0]], [540, Math.sqrt(second - 540 ** 2)]);
    expect(reservesByOrigin(reserves).map(({ year, paid, open }) => [year, open, paid])).toEqual([
      [2016, 1, 600],
      [2017, 0, 0],
      [2018, 1, 160],
      [2019, 1, 60],
    ]);
  });

  it('counts days and dated events on the continuous clock', () => {
    const model = fit(tiny, { ...PLAIN, clock: 'continuous' });
    expect(firstCell(model).counts).toEqual([1, 2, 13, 0]);
    expectClose(firstCell(model).exposure, (822 + 1004 + 1186 + 758 + 609 + 274) / 365.25);
    expectClose(stateErrors(model).reserve, 2000);
    // B paid 100 up to the day of its crossing.
    expectClose(stateErrors(fit(tiny, { clock: 'continuous' })).reserve, 1900);
  });

  it('gives each side of the threshold its own exposure, and pools one that is never seen', () => {
    // B starts below on incurred, and ends its second year above. Every closure is from above.
    const onIncurred = fit(tiny, { ...PLAIN, position: 'incurred' });
    expect([0, 1].map((side) => firstCell(onIncurred, side).counts)).toEqual([
      [0, 0, 1, 0, 1, 0],
      [1, 2, 0, 0, 10, 2],
    ]);
    expectClose(stateErrors(onIncurred).reserve, 1900);
    // C is the first to have paid 500, at the valuation.
    const onPaid = fit(tiny, { ...PLAIN, position: 'paid' });
    expect(firstCell(onPaid, 1)).toMatchObject({ isPooled: true, exposure: 17 });
    expectClose(stateErrors(onPaid).reserve, 2000);
    // By latest paid, A and C made 7 payments of 1,300 and the others 7 of 700, with one final payment each.
    expectClose(weightedSidesReserve(onPaid, 'paid'), 3 * ((0.5 * 1300) / 2 + (0.5 * 700) / 2));
  });

  it('names a cluster with no closure, and merges it on request', async () => {
    const rules = { clusters: 'rules', rules: [{ feature: 'firstReserve', below: 850 }] };
    expect(() => fit(tiny, rules)).toThrow('no closure in Cluster 2 (All other claims; 2 claims)');
    const merged = fit(tiny, { ...rules, mergeUnclosed: true });
    expect(merged.clustering.names).toEqual(['Cluster 1 + Cluster 2']);
    expectClose(stateErrors(merged).reserve, 1620);
    const study = await studyFrom();
    expect(() => fit(asOf(study, 2017))).toThrow('No claim has closed');
    expect(() => fit(asOf(study, 2010))).toThrow('Lower the threshold');
    expect(() => fit(tiny, { clusters: 'column', column: 'Region' })).toThrow('“Region”');
  });

  it('warns of an open claim that looks settled, and of claims that would never end', async () => {
    const settled = await studyFrom({ movements: `${MOVEMENTS}E,2019-12-01,0,0\n` });
    expect(fit(asOf(settled)).warnings.join()).toContain('1 open claim has no case reserve (E)');
    const late = await studyFrom({ claims: CLAIMS, valuation: 2150 });
    expect(fit(asOf(late)).warnings[0]).toContain('expected to last 134 years');
  });

  it('warns of a history that is too short to show how claims end', () => {
    const study = syntheticStudy({ scale: 0.1 });
    const isShort = (year) =>
      fit(asOf(study, year)).warnings.join().includes('ages that no claim has reached');
    expect([2001, 2019].map(isShort)).toEqual([true, false]);
    expect(fit(tiny).warnings.join()).toContain('Of the 6 claims that had crossed by 2019, 3 are still open');
  });

  it('sets case estimates against final costs', () => {
    const { caseErrors, endedUnder, clusters, recoveries } = explore(tiny, stateOptionsOf(), 'none');
    expect(caseErrors.all).toMatchObject({
      claims: [3, 3, 1],
      incurred: [1600, 2110, 700],
      ultimate: [1180, 1180, 100],
    });
    expect([endedUnder, sum(recoveries.counts)]).toEqual([2, 1]);
    expect(clusters[0]).toMatchObject({ closureAges: [0, 0, 2, 1], openAges: [1, 1, 0, 1] });
  });
});

it('joins thin bands to a neighbour and leaves the last 30 closures', () => {
  // Years observed at ages 0 to 6: 0, 50, 50, 10, 45, 45, 29. Each claim's one step is its closure.
  const spans = [
    [40, 1, 3],
    [10, 1, 6],
    [6, 4, 6],
    [29, 4, 7],
  ].flatMap(([count, ...span]) => Array(count).fill(span));
  const histories = {
    from: spans.map(([from]) => from),
    to: spans.map(([, to]) => to),
    start: indices(spans.length + 1),
    age: spans.map(([, to]) => to - 1),
    outcome: spans.map(() => 0),
  };
  const starts = (options) => bandStarts(histories, indices(spans.length), stateOptionsOf(options));
  expect([starts(), starts({ bands: [3, 6] })]).toEqual([
    [0, 2, 4, 5],
    [0, 3],
  ]);
});

describe('the state model on a portfolio that follows it', () => {
  const portfolio = asOf(syntheticStudy({ mode: 'recovery' }));
  const truth = sum(portfolio.truth.expectedReserve);
  const known = { clusters: 'column', column: 'cluster', exposureFrom: 'report', bands: [0, 1, 3, 6] };
  const model = fit(portfolio, { ...known, draws: 300 });
  const errors = stateErrors(model);

  it('is generated with the stated means', () => {
    expectClose(
      [0, 1, 2].map((cluster) => trueMean(cluster, 0)),
      [648364, 1141031, 2248018],
      { absolute: 0.5 },
    );
  });

  it('recovers the rates and the reserve, with errors of the expected size', () => {
    model.clusters.forEach(({ chain }, cluster) => {
      expect(chain.starts).toEqual([0, 1, 3, 6]);
      chain.cells.forEach(([{ rates, exposure }], band) =>
        trueRates(cluster, chain.starts[band]).forEach((rate, event) =>
          expectClose(rates[event], rate, { absolute: 4 * Math.sqrt((rate * (1 - rate)) / exposure) }),
        ),
      );
    });
    expectClose(errors.reserve, truth, { relative: 0.12 });
    expectClose(errors.estimation / errors.reserve, 0.0325, { absolute: 0.0075 });
    expectClose(errors.process / errors.reserve, 0.028, { relative: 0.15 });
    expectClose(sum(errors.byYearsBack.map(({ reserve }) => reserve)), sum(stateReserves(model).reserve));
    const constant = stateErrors(fit(portfolio, { ...known, intensities: 'constant' }));
    expectClose(constant.reserve / truth, 1.525, { absolute: 0.175 });
  });

  it('simulates the closed forms, each block from its own stream', () => {
    const small = fit(subsetOf(portfolio, indices(700)), { ...known, estimation: 'claims' });
    const exact = stateErrors(dynamicsOf(small));
    const totals = [0, 1, 2, 3].flatMap((block) => [...simulateBlock(small, 'process', block)]);
    expectClose(mean(totals), exact.reserve, { absolute: (4 * exact.process) / Math.sqrt(1000) });
    expectClose(Math.sqrt(sampleVariance(totals)), exact.process, { relative: 0.1 });
    const few = fit(tiny, { simulations: 600 });
    const second = simulateBlock(few, 'total', 1);
    expect(simulateBlock(few, 'total', 0)).not.toEqual(second);
    expect(simulateBlock(few, 'total', 1)).toEqual(second);
    expect(simulateBlock(few, 'total', 2)).toHaveLength(100);
  });
});

it('fits the same at a year end whatever happens after it', () => {
  const study = syntheticStudy({ scale: 0.2, faults: true, recoveries: true });
  const yearEnd = dayOf(2012, 12, 31);
  /** Changes some columns on the rows whose date lies after the year end. */
  const altered = (stored, changes) => {
    const records = unpack(stored);
    const columns = records.columns.map((column) => {
      if (!changes[column.key]) return column;
      const [dateKey, change] = changes[column.key];
      const days = numbersIn(records, dateKey);
      return {
        ...column,
        values: column.values.map((value, row) => (days[row] > yearEnd ? change(value) : value)),
      };
    });
    return pack({ ...records, columns });
  };
  const other = {
    ...study,
    claims: altered(study.claims, {
      closeDate: ['closeDate', () => yearEnd + 1],
      'Victim age': ['reportDate', () => 1],
    }),
    movements: altered(study.movements, {
      payment: ['date', (paid) => -3 * paid],
      caseReserve: ['date', () => 9e6],
    }),
  };
  const resultOf = (given, options) => {
    const model = fit(asOf(given, 2012), options);
    return JSON.stringify([
      model.clustering,
      stateReserves(model),
      stateErrors(model),
      model.portfolio.covariates,
    ]);
  };
  for (const options of [{}, { clock: 'continuous' }, { position: 'incurred' }])
    expect(resultOf(other, options) === resultOf(study, options)).toBe(true);
  expect(asOf(other).count).not.toBe(asOf(study).count);
});
