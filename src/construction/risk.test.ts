import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { DEFAULT_LAYERS } from '../inflation/schema';
import { isInputError } from '../input-error';
import { oneYearBootstrap } from '../methods/bootstrap/mack-bootstrap';
import { startMethod } from '../methods/run';
import { indices, mean, sum } from '../numerics/statistics';
import { drawBlock } from '../simulation/blocks';
import { streamOf } from '../simulation/streams';
import { expectClose } from '../testing/close';
import { forAll } from '../testing/triangles';
import { cumulate } from '../triangle/triangle';
import { capitalOf } from './capital';
import { addLine, DEFAULT_JUDGEMENT, NO_CONSTRUCTION } from './lines';
import { triangleInput } from './model';
import { reservesOf } from './reserves';
import { pooledResiduals, separateAllocated } from './reviews';
import { blockCountOf, drawBlocks, riskOf, simulateRisk } from './risk';
import { expected, inputs, SMALL_DATA, smallLine, syntheticLine } from './testing/lines';
import { viewsOf } from './views';

const RANDOM = { ...DEFAULT_LAYERS, overlay: [0.025, 0.015], base: 'random' };
const jobOf = (input, preset = 'selected') => ({ ...input, preset });
const firstBlock = (input, preset) => drawBlocks(jobOf(input, preset), 0, 1)[0].draws;
const bootstrapOn = (input, name) =>
  startMethod(oneYearBootstrap, triangleInput(input, name), { simulations: input.judgement.simulations })
    .simulation;

/** Incurred that never moves, so that every run allocates the same triangle. */
function withSettledClaims(input) {
  const { byOccurrence } = input.views;
  const incurred = byOccurrence.incurred.map((row) => row.map(() => row.at(-1)));
  return { ...input, views: { ...input.views, byOccurrence: { ...byOccurrence, incurred } } };
}

describe('the joint bootstrap', () => {
  const decennial = syntheticLine('liability', 1, { layers: RANDOM, simulations: 300 });

  it('gives the one-year bootstrap’s PSAP run by run without inflation', () => {
    const [, plain] = firstBlock(decennial);
    expectClose(plain.psap, [...drawBlock(bootstrapOn(decennial, 'incurred'), 0).totals], {
      relative: 1e-12,
    });
    expect(plain.adjustment.every((amount) => amount === 0)).toBe(true);
  });

  it.each([
    ['no judgement', {}],
    ['an exclusion', { exclusions: [{ origin: '2001', age: 1, reason: '' }] }],
  ])('gives the one-year bootstrap’s PSNEM run by run on a fixed allocation, with %s', (_, changes) => {
    const choices = { ...DEFAULT_JUDGEMENT.choices, allocated: { ...DEFAULT_CHOICES, ...changes } };
    for (const line of [smallLine(), decennial]) {
      const judgement = { ...line.judgement, choices, latestYear: 'chain-ladder', simulations: 100 };
      const input = withSettledClaims({ ...line, judgement });
      const simulation = bootstrapOn(input, 'allocated');
      const stream = streamOf(1, 'unreported', 0);
      const totals = indices(100).map(() => {
        const byOrigin = new Float64Array(simulation.origins);
        simulation.run(stream, byOrigin, new Float64Array(simulation.periods));
        return sum(byOrigin);
      });
      expectClose(firstBlock(input)[1].psnem, totals);
    }
  });

  it.each(['incremental', 'central', 'verbeek'])(
    'gives the plain runs under nil scenarios, by %s',
    (method) => {
      const layers = { ...RANDOM, overlay: [], generator: { mean: 0, persistence: 0.5, volatility: 0 } };
      const [selected, plain] = firstBlock(smallLine({ layers, method }));
      expect(selected).toEqual(plain);
    },
  );

  it('shares its draws between variants, whichever are shown and whoever draws them', () => {
    const [selected, , central, , incremental] = firstBlock(decennial, 'methods');
    expect(selected).toEqual(firstBlock(decennial)[0]);
    expect(incremental).toEqual(selected);
    expect(central.psap).toEqual(selected.psap);

    const job = jobOf(smallLine({ layers: RANDOM, simulations: 10_500 }));
    const apart = indices(blockCountOf(job)).flatMap((block) => drawBlocks(job, block, 1));
    expect(apart).toHaveLength(3);
    expect(riskOf(job, apart).variants[0].total.total).toEqual(simulateRisk(job).variants[0].total.total);
  });

  it('books the PSAP’s inflation once, and centres on the deterministic figures', () => {
    const input = smallLine({ simulations: 20_000 });
    const { variants, closedForms } = simulateRisk(jobOf(input));
    const [{ psap, psnem, total, adjusted }, plain] = variants;
    const deterministic = reservesOf(input).total;
    expectClose([psap.deterministic, psnem.deterministic], [deterministic.psap, deterministic.psnem]);
    expectClose(total.total.mean, psap.total.mean + psnem.total.mean);
    expectClose(adjusted.deterministic - psnem.deterministic, expected.psapInflationAdjustmentScaled, {
      absolute: 1e-5,
    });
    expectClose(adjusted.total.mean - psnem.total.mean, expected.psapInflationAdjustmentScaled, {
      relative: 0.005,
    });
    for (const cost of [psap, psnem])
      expectClose(cost.total.mean, cost.deterministic, { absolute: 4 * cost.meanError });
    expectClose(plain.psap.total.sd, closedForms.psap, { relative: 0.02 });
    expectClose(plain.psap.meanUltimate, sum(expected.ultimates), { relative: 1e-3 });
  });

  it('settles on Merz-Wüthrich for a fixed allocation', () => {
    const { variants, closedForms } = simulateRisk(
      jobOf(withSettledClaims(smallLine({ simulations: 20_000 }))),
    );
    expectClose(variants[1].psnem.total.sd, closedForms.psnem, { relative: 0.02 });
    expect(variants[1].correlation).toBeNull();
  });

  it('draws the latest opening year with the loss-ratio model’s mean and variance', () => {
    // Later delays add nothing, so the PSNEM is the latest year's next cell less what it has.
    const rows = inputs.drocIncurredIncremental.map((row) =>
      row.map((amount, delay) => (delay < 2 ? amount : 0)),
    );
    const line = withSettledClaims(smallLine({ latestYear: 'loss-ratio', simulations: 20_000 }));
    const views = { ...line.views, byDelay: { paid: rows, incurred: rows } };
    const { psnem } = simulateRisk(jobOf({ ...line, views })).variants[1];
    const costs = [420, 450, 470, 460, 445];
    const lossRatio = sum(costs) / 14_000;
    const beta2 =
      sum(costs.map((cost, row) => (cost - lossRatio * inputs.premiums[row]) ** 2 / inputs.premiums[row])) /
      4;
    expectClose(psnem.total.mean, lossRatio * 3200 - 140, { relative: 0.002 });
    expectClose(psnem.total.sd, Math.sqrt(beta2 * 3200), { relative: 0.02 });
  });

  it('never lets an opening year fall with positive increments', () => {
    const rows = [
      [100, 9, -8, 6, -5, 1],
      [100, -8, 9, -5, 6],
      [100, 7, -6, 2],
      [100, -6, 8],
      [100, 3],
      [100],
    ];
    const line = withSettledClaims(smallLine({ simulations: 2000 }));
    const views = { ...line.views, byDelay: { paid: rows, incurred: rows } };
    const meanWith = (positiveIncrements) =>
      mean(firstBlock({ views, judgement: { ...line.judgement, positiveIncrements } })[1].psnem);
    expect(meanWith(true)).toBeGreaterThan(meanWith(false) + 2);
  });

  it('widens and ties the two provisions with random inflation, but not with a fixed path', () => {
    const { variants } = simulateRisk(
      jobOf({ ...decennial, judgement: { ...decennial.judgement, simulations: 1500 } }, 'layers'),
    );
    const [random, plain, , , , fixed] = variants;
    expect(random.psnem.variation).toBeGreaterThan(1.2 * plain.psnem.variation);
    expect(random.correlation).toBeGreaterThan(plain.correlation);
    expectClose(fixed.total.variation, plain.total.variation, { relative: 0.03 });
  });

  it('leaves out a variant that cannot be projected, with the reason', () => {
    const { variants, warnings } = simulateRisk(jobOf(smallLine({ separationVolume: 'count' }), 'methods'));
    expect(variants.map(({ name }) => name).join()).not.toMatch(/Verbeek/);
    expect(warnings.join()).toMatch(/“Verbeek” is left out. The separation needs a positive claim count/);
  });

  it('pools the separation’s residuals over a thousand runs', () => {
    const { runs, absolute, relative } = pooledResiduals(smallLine());
    expect(runs).toBe(1000);
    for (const { counts, outside } of [absolute, relative]) expect(sum(counts) + outside).toBe(15 * 1000);
  });
});

describe('awkward books', () => {
  it('give finite figures by every method, or a reason', () => {
    const amount = fc.oneof(fc.constant(0), fc.integer({ min: -50, max: 400 }));
    const triangle = fc.tuple(
      ...[5, 4, 3, 2, 1].map((length) => fc.array(amount, { minLength: length, maxLength: length })),
    );
    const settings = fc.record({
      method: fc.constantFrom('incremental', 'central', 'verbeek'),
      latestYear: fc.constantFrom('auto', 'chain-ladder'),
      positiveIncrements: fc.boolean(),
      separatesAllCells: fc.boolean(),
    });
    let ran = 0;
    forAll(triangle, triangle, triangle, settings, (paid, incurred, byDelay, changes) => {
      const claims = {
        byOccurrence: { first: 2001, paid: paid.map(cumulate), incurred: incurred.map(cumulate) },
        byDelay: { first: 2001, paid: byDelay.map(cumulate), incurred: byDelay.map(cumulate) },
      };
      const { judgement } = smallLine({ ...changes, layers: RANDOM, simulations: 100 });
      const input = { views: viewsOf({ source: '', claims }), judgement };
      for (const work of [
        reservesOf,
        separateAllocated,
        (line) => simulateRisk(jobOf(line)).variants[0].total.total.risk,
      ]) {
        try {
          const text = JSON.stringify(work(input), (key, value) =>
            key === 'residuals'
              ? null
              : typeof value === 'number' && !Number.isFinite(value)
                ? `NaN ${key}`
                : value,
          );
          expect(text).not.toMatch(/NaN|(?<!are )undefined|∞/);
          ran++;
        } catch (error) {
          if (!isInputError(error)) throw error;
          expect(error.message).not.toMatch(/NaN|undefined|∞/);
        }
      }
    });
    expect(ran).toBeGreaterThan(60);
  });
});

describe('capital', () => {
  const construction = addLine(addLine(NO_CONSTRUCTION, 'RCD', SMALL_DATA), 'DO', SMALL_DATA);
  const risk = simulateRisk(jobOf(smallLine({ layers: RANDOM })));
  const simulated = construction.lines.map((line) => ({ line, views: viewsOf(SMALL_DATA), risk }));
  const { psap, psnem, total } = risk.variants[0];

  it('gives back the joint runs’ error within a line, and combines lines at 25%', () => {
    const { lines, total: whole } = capitalOf(construction, simulated);
    expect(lines.map(({ name }) => name)).toEqual(['General liability', 'Fire and other damage']);
    expectClose([lines[0].sd, lines[0].capital], [total.total.sd, total.scr]);
    expectClose(whole.capital, total.scr * Math.sqrt(2.5));
  });

  it('adds errors up at a typed correlation of 1, and takes another segment at 50%', () => {
    const correlations = [{ between: ['1 psap', '1 psnem'], correlation: 1 }];
    const others = [{ id: '9', name: 'Other', cover: 'liability', mean: 1000, sd: 100 }];
    const added = psap.total.sd + psnem.total.sd;
    expectClose(capitalOf({ ...construction, correlations }, simulated).lines[0].sd, added);
    expectClose(
      capitalOf({ ...construction, correlations, others }, simulated).lines[0].sd,
      Math.sqrt(added ** 2 + 100 ** 2 + added * 100),
    );
  });

  it('warns when booked provisions lack the inflation that the errors have', () => {
    const { valuation } = simulated[0].views.frame;
    const accounts = ['psap', 'psnem'].map((measure) => ({ segment: '1', measure, valuation, booked: 3000 }));
    const { lines, warnings } = capitalOf(
      { ...construction, accounts, basis: 'booked' },
      simulated.slice(0, 1),
    );
    expectClose(lines[0].variation, total.total.sd / 6000);
    expect(warnings.join()).toMatch(/mix two bases/);
  });
});
