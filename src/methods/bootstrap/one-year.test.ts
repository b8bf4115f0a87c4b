import { describe, expect, it } from 'vitest';
import { indices, mean, sum } from '../../numerics/statistics';
import { SAMPLES } from '../../samples/samples';
import { ORIGIN_LEVELS } from '../../simulation/summary';
import { expectClose } from '../../testing/close';
import { column, peerCases, peerInput } from '../../testing/peers';
import { describeReference, referenceJson } from '../../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { chainLadder } from '../chain-ladder';
import { mack } from '../mack/mack';
import { variancesOf } from '../mack/sigma';
import { runMethod } from '../run';
import { studyOf } from '../study';
import { bootstrap, odpOneYear } from './bootstrap';
import { nextYear } from './horizon';
import { mackBootstrap, oneYearBootstrap } from './mack-bootstrap';
import { ratioResiduals } from './mack-paths';
import { BOOTSTRAP_METHODS } from './methods';
import { modelOf } from './model';
import { Rereserving } from './rereserving';

const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';
const TRAPEZOID = '100 180 200 210 / 105 185 212 219 / 110 190 215 227 / 120 230 251 / 130 225 / 140';
const QUARTERS =
  '10 30 44 52 60 63 65 66 / 12 33 50 61 66 71 72 / 11 35 47 58 67 70 / 14 38 55 63 72 / 13 36 54 66 / 15 44 60 / 14 39 / 16';
const EXCLUDED = { exclusions: [{ origin: '2003', age: 0, reason: '' }] };
const MANY = { simulations: 60_000 };

describe('re-reserving', () => {
  /** The cost of given increments, against Chain-Ladder run on the triangle a year on. */
  function expectChainLadder(today, later, choices, frame) {
    const model = modelOf(studyOf(inputOf(segmentOf(today, frame), choices)));
    const { latest, latestAge } = model.development.cells;
    const next = segmentOf(later, frame);
    const increments = next.triangles[0].rows.flatMap((row, origin) =>
      row.flatMap((amount, age) => (age > latestAge[origin] ? [amount - row[age - 1]] : [])),
    );
    const horizon = nextYear(model.development);
    const costs = new Float64Array(latest.length);
    new Rereserving(model, horizon).settle(
      Float64Array.from(increments),
      costs,
      new Float64Array(horizon.periods),
    );
    const { origins } = runMethod(chainLadder, inputOf(next, choices));
    expectClose(
      costs,
      origins.map(({ ultimate }, origin) => ultimate - latest[origin]),
      { absolute: 1e-9 },
    );
  }

  it('is Chain-Ladder on the next diagonal, exclusions kept', () =>
    expectChainLadder(
      FIVE_BY_FIVE,
      '100 180 200 214 216 / 110 190 215 222 229 / 120 230 256 260 / 130 225 270 / 140 233',
      EXCLUDED,
    ));

  it('takes two diagonals when development is half-yearly', () =>
    expectChainLadder(
      '40 100 130 140 144 145 / 50 120 150 166 / 45 118',
      '40 100 130 140 144 145 / 50 120 150 166 169 173 / 45 118 160 171',
      {},
      { developmentMonths: 6 },
    ));

  it('declines periods that do not make up a year', () =>
    expect(() => runMethod(odpOneYear, inputOf(segmentOf(FIVE_BY_FIVE, { originMonths: 24 })))).toThrow(
      /not a whole number of development periods of 24 months/,
    ));
});

describe('the one-year methods', () => {
  it.each([oneYearBootstrap, odpOneYear])(
    '$name reports today’s reserve and no figure to ultimate',
    (method) => {
      const { origins, total } = runMethod(method, inputOf(FIVE_BY_FIVE));
      expectClose(total.reserve, 217.14, { absolute: 0.005 });
      expect(Object.keys(total)).toEqual([
        'latest',
        'ultimate',
        'reserve',
        'oneYearSe',
        'oneYearDistribution',
      ]);
      expect(origins[4]).not.toHaveProperty('se');
      expect(total.oneYearDistribution.sd).toBe(total.oneYearSe);
    },
  );

  it.each([
    [oneYearBootstrap, mackBootstrap],
    [odpOneYear, bootstrap],
  ])(
    '$name has the whole risk of an origin that closes within the year, and less of the others',
    (oneYear, ultimate) => {
      const input = inputOf(segmentOf(QUARTERS, { originMonths: 3 }));
      const [next, whole] = [runMethod(oneYear, input, MANY), runMethod(ultimate, input, MANY)];
      expect(next.detail.periods).toHaveLength(4);
      expectClose(column(next.origins, 'oneYearSe').slice(0, 5), column(whole.origins, 'se').slice(0, 5), {
        relative: 0.025,
      });
      expect(next.total.oneYearSe).toBeLessThan(whole.total.se);
      if (oneYear === oneYearBootstrap)
        expectClose(next.total.oneYearSe, next.detail.closedForm, { relative: 0.02 });
    },
  );

  it('scale every ultimate by the tail in the one-year bootstrap', () => {
    const errors = (choices) =>
      runMethod(oneYearBootstrap, inputOf(FIVE_BY_FIVE, choices), MANY).total.oneYearSe;
    expectClose(errors({ tail: 1.5 }), 1.5 * errors({}), { relative: 0.02 });
  });
});

describe('the Mack bootstrap', () => {
  it('has residuals with a mean square of 1 and a weighted sum of 0 at each age', () =>
    forAll(anyIncrements(), (rows) => {
      const model = modelOf(studyOf(inputOf(segmentOf(rows, { basis: 'incremental' }))));
      const residuals = ratioResiduals(model, variancesOf(model.development, 'mack', 1).sigmaSquared);
      expect(residuals.at(-1)).toEqual([]);
      residuals.forEach((age, at) => {
        if (age.length === 0) return;
        const weighted = model.development.steps[at].used.map(({ from }, row) => Math.sqrt(from) * age[row]);
        expectClose([mean(age.map((each) => each ** 2)), sum(weighted)], [1, 0], { absolute: 1e-7 });
      });
    }));

  it.each([
    ['a trapezoid', TRAPEZOID, {}, 'log-normal'],
    ['a tail', TRAPEZOID, { tail: 1.02 }, 'log-normal'],
    ['an exclusion', FIVE_BY_FIVE, EXCLUDED, 'gamma'],
    [
      'a window and an unknown cell',
      TRAPEZOID.replace('110', '_'),
      { average: { weighting: 'volume', latest: 3 } },
      'normal',
    ],
  ])('has Mack’s errors with %s', (_, rows, choices, process) => {
    const figures = ({ origins, total }) => [total.reserve, total.se, ...column(origins, 'se')];
    const input = inputOf(rows, choices);
    expectClose(
      figures(runMethod(mackBootstrap, input, { ...MANY, process })),
      figures(runMethod(mack, input)),
      { relative: 0.015 },
    );
  });

  it('counts the amounts that cannot be log-normal', () => {
    const { detail, warnings } = runMethod(mackBootstrap, inputOf(FIVE_BY_FIVE.replace('140', '-140')), {
      simulations: 100,
    });
    expect(detail.fallbacks).toBe(400);
    expect(warnings.join()).toMatch(/400 amounts had no positive mean/);
  });
});

describe.each(Object.entries(BOOTSTRAP_METHODS))('%s', (_, method) => {
  it('centres on Chain-Ladder with a tail and an exclusion, on a trapezoid', () => {
    const { detail, chainLadder: expected } = runMethod(
      method,
      inputOf(TRAPEZOID, { ...EXCLUDED, tail: 1.03 }),
    );
    expectClose(column(detail.origins, 'mean'), expected, { relative: 0.02 });
  });

  it('stays finite on the monthly sample, whose outlier drives some paths to nothing', () => {
    const [segment] = SAMPLES.credit.project().segments;
    expect(runMethod(method, inputOf(segment)).detail.total.sd).toBeLessThan(1e8);
  });

  it('holds a typed factor where every ratio is excluded', () => {
    const choices = {
      exclusions: [{ origin: '2001', age: 3, reason: '' }],
      selections: [{ age: 3, factor: 1.2 }],
    };
    const { detail, warnings } = runMethod(method, inputOf(FIVE_BY_FIVE, choices));
    expectClose(detail.origins[1].mean, 0.2 * 222, { relative: 0.01 });
    expect(warnings.join()).toMatch(/No ratio is left to refit at 48–60/);
  });

  it('adds case reserves on incurred, which carry no spread', () => {
    const incurred = segmentOf(FIVE_BY_FIVE, { measure: 'incurred' });
    const paid = segmentOf('1 1 1 1 200 / 1 1 1 200 / 1 1 200 / 1 200 / 100').triangles;
    const run = (triangles) =>
      runMethod(method, inputOf({ ...incurred, triangles }), { simulations: 500 }).detail.total;
    const [alone, both] = [run(incurred.triangles), run([...incurred.triangles, ...paid])];
    expectClose([both.mean - alone.mean, both.sd], [16 + 22 + 56 + 25 + 40, alone.sd]);
  });
});

describeReference('one-year risk against published results', () => {
  it('is within 2% of Merz and Wüthrich on their triangle, and of Mack to ultimate', () => {
    const { cumulative, expected, bootstrapTolerance } = referenceJson(
      'inflation-construction/merz-wuthrich-2008.json',
    );
    const input = inputOf(segmentOf(cumulative));
    const within = { relative: bootstrapTolerance.sdRelative, absolute: 1e-6 };
    const { origins, total, detail } = runMethod(oneYearBootstrap, input);
    expect(detail.runs).toBe(bootstrapTolerance.simulations);
    expectClose(detail.closedForm, expected.oneYearSdTotal, { absolute: 0.005 });
    expectClose(
      [total.oneYearSe, ...column(origins, 'oneYearSe')],
      [expected.oneYearSdTotal, ...expected.oneYearSd],
      within,
    );
    expectClose(detail.total.mean, expected.reserveTotal, { relative: bootstrapTolerance.meanRelative });
    const whole = runMethod(mackBootstrap, input, MANY);
    expectClose(whole.detail.closedForm, expected.mackSdTotal, { absolute: 0.005 });
    expectClose(
      [whole.total.se, ...column(whole.origins, 'se')],
      [expected.mackSdTotal, ...expected.mackSd],
      within,
    );
  });

  it('matches R’s one-year cost within Monte Carlo error', () => {
    const cases = peerCases(
      'bootstrap',
      (options) => options['process.distr'] === 'gamma' && !('hat_adj' in options),
    );
    expect(cases).toHaveLength(3);
    const levels = { q75: 0.75, q95: 0.95, q995: 0.995 };
    for (const item of cases) {
      const { detail } = runMethod(odpOneYear, peerInput(item), { corners: 'keep', simulations: 100_000 });
      const { total_one_year_cost: total, one_year_cost_by_origin: byOrigin } = item.result;
      // With as many runs as R, our Monte Carlo error is the same as its.
      const expectWithin = (ours, theirs, error, name) =>
        expectClose(ours, theirs, { absolute: 4 * Math.SQRT2 * error }, `${item.triangle} ${name}`);
      for (const [field, error] of Object.entries(total.mc_se)) {
        const ours =
          detail.total[field] ?? detail.total.risk.find(({ level }) => level === levels[field]).valueAtRisk;
        expectWithin(ours, total[field], error, field);
        for (const origin of indices(detail.origins.length)) {
          const range = detail.origins[origin];
          const value = range[field] ?? range.quantiles[ORIGIN_LEVELS.indexOf(levels[field])];
          expectWithin(
            value,
            byOrigin[field][origin],
            byOrigin.mc_se[field][origin],
            `${field} of origin ${origin}`,
          );
        }
      }
    }
  });
});
