import { describe, expect, it } from 'vitest';
import { methodOf } from '../methods/registry';
import { startMethod } from '../methods/run';
import { indices, mean, sampleVariance } from '../numerics/statistics';
import { blockCount, drawBlock } from '../simulation/blocks';
import { streamOf } from '../simulation/streams';
import { expectClose } from '../testing/close';
import { describeReference, referenceJson, referenceRows } from '../testing/reference';
import { cumulate } from '../triangle/triangle';
import { basisWarnings, capitalOf } from './capital';
import { estimateVariants } from './comparison';
import { estimateInflation } from './estimate';
import { InflationPaths } from './paths';
import { DEFAULT_LAYERS } from './schema';
import { InflationSimulation, simulateInflation } from './simulation';
import { caseOf, importedLayers, priceIndexOf } from './testing/cases';
import example from './testing/example.json';
import { comparedVariants, PLAIN, shiftedVariants, variantOf, volatileVariants } from './variants';

const PAID = { paid: example.inputs.paidCumulative };
const INCURRED = { incurred: example.inputs.incurredCumulative, ...PAID };
const METHODS = ['incremental', 'revised', 'legacy'];

const variant = (layers = {}, rest = {}) => ({
  ...PLAIN.variant,
  layers: { ...DEFAULT_LAYERS, ...layers },
  ...rest,
});

function runsOf(input, variants) {
  const simulation = new InflationSimulation({ input, bootstrap: {}, variants });
  return simulation.draw(0, simulation.blocks).map(({ totals }) => [...totals]);
}

describe('future rates', () => {
  const pathsOf = (layers, years = 3, money) =>
    new InflationPaths({ ...DEFAULT_LAYERS, ...layers }, years, money);
  const drawn = (paths, runs) => {
    const stream = streamOf(1, 'inflation', 0);
    return indices(runs).map((run) => (paths.draw(stream, run), [...paths.rates]));
  };

  it('add or compound the overlay, on the excess or on the base as given', () => {
    const base = {
      base: 'fixed',
      overlay: [0.1],
      generator: { mean: 0.02, persistence: 0.5, volatility: 0, start: 0.06 },
    };
    expectClose(pathsOf(base).rates, [1.04 / 1.02 - 0.9, 1.03 / 1.02 - 1, 1.025 / 1.02 - 1]);
    expectClose(pathsOf(base, 3, 'constant').rates, [0.14, 0.03, 0.025]);
    expectClose(pathsOf({ ...base, mode: 'as-given', compounded: true }).rates[0], 1.04 * 1.1 - 1);
    expect(() => pathsOf({ overlay: [0, -0.6], flat: -0.5 })).toThrow('110% in future year 2');
  });

  it('are generated with the mean and variance of the autoregression', () => {
    const rates = drawn(pathsOf({ base: 'random', mode: 'as-given' }), 20_000);
    const years = indices(3).map((year) => rates.map((path) => path[year]));
    expectClose(years.map(mean), [0.02, 0.02, 0.02], { absolute: 4e-4 });
    expectClose(
      years.map(sampleVariance),
      [1, 1.25, 1.3125].map((each) => each * 0.015 ** 2),
      { relative: 0.04 },
    );
  });

  it('keep next year’s draw over one year, and move later years by what it foretells', () => {
    const layers = { base: 'random', mode: 'as-given' };
    const [whole, short] = ['full-path', 'one-year'].map(
      (horizon) => drawn(pathsOf({ ...layers, horizon }), 3)[2],
    );
    expectClose(
      short,
      [1, 0.5, 0.25].map((share) => 0.02 + share * (whole[0] - 0.02)),
    );
    // The second year's slope on the first is 0.5, round a mean of 3%.
    const imported = importedLayers(
      [
        [0, 0.01],
        [0.02, 0.05],
        [0.04, 0.03],
      ],
      'random',
    );
    expectClose(
      drawn(pathsOf({ ...imported, horizon: 'one-year' }, 2), 3),
      [
        [0, 0.02],
        [0.02, 0.03],
        [0.04, 0.04],
      ],
      { absolute: 1e-15 },
    );
  });

  it('take imported scenarios in turn, and extend the short ones with a warning', () => {
    const imported = importedLayers([[0.01, 0.02, 0.03], [0.05]], 'random');
    expectClose(drawn(pathsOf(imported), 3), [
      [0.01, 0.02, 0.03],
      [0.05, 0.05, 0.05],
      [0.01, 0.02, 0.03],
    ]);
    expectClose(pathsOf({ ...imported, base: 'fixed', scenario: 2, extension: 'zero' }).rates, [0.05, 0, 0]);
    expectClose(pathsOf(imported).rates, [0.03, 0.035, 0.04]);
    expect(pathsOf(imported).warnings(100).join(' ')).toMatch(
      /^Row 3 of paths.csv covers 1 year and the payments run for 3.*100 runs share 2 scenarios/,
    );
  });
});

describe('the one-year bootstrap with inflation', () => {
  it.each([
    ['paid', PAID, {}],
    [
      'incurred with a tail and an exclusion',
      INCURRED,
      { choices: { tail: 1.02, exclusions: [{ origin: '2002', age: 1, reason: '' }] } },
    ],
    ['quarters with a fitted tail', PAID, { frame: { originMonths: 3 }, choices: { tail: 'curve' } }],
  ])('is the plain one run by run at zero rates, on %s', (_, triangles, settings) => {
    const input = caseOf(
      triangles,
      {},
      { ...settings, simulations: 5200, seed: 7, index: priceIndexOf([1, 1, 1, 1, 1, 1]) },
    );
    const { simulation } = startMethod(methodOf('one-year-bootstrap'), input, { simulations: 5200, seed: 7 });
    const plain = indices(blockCount(simulation)).flatMap((block) => [
      ...drawBlock(simulation, block).totals,
    ]);
    const still = { base: 'random', generator: { mean: 0, persistence: 0.5, volatility: 0 } };
    const variants = [...METHODS.map((method) => variant(still, { method })), variant({}, { asIf: true })];
    for (const runs of runsOf(input, variants))
      expect(runs.filter((total, run) => total !== plain[run])).toEqual([]);
  });

  it.each([12, 3].flatMap((months) => ['incremental', 'revised'].map((method) => [method, months])))(
    'has no spread and the deterministic %s figure where ratios do not vary, on periods of %i months',
    (method, originMonths) => {
      const paid = indices(7).map((origin) =>
        cumulate(indices(7 - origin).map((age) => (100 + 9 * origin) / 2 ** age)),
      );
      const incurred = paid.map((row) => row.map((amount, age) => amount * (1 + 0.8 ** age)));
      for (const triangles of [{ paid }, { incurred, paid }]) {
        const choices = { tail: 'benchmark', benchmark: { firstAge: 6, factors: [1.05, 1.03, 1.01] } };
        const settings = { method, simulations: 100, frame: { originMonths }, choices, paidChoices: choices };
        const input = caseOf(triangles, { overlay: [0.08, 0.03, 0.05] }, settings);
        const [[first]] = runsOf(input, [variantOf(input.settings)]);
        expectClose(first, estimateInflation(input).total.reserve);
      }
    },
  );

  it('refits the legacy method on the inflated diagonal', () => {
    // Every factor is 2 and every rate 10%, so each new amount is 2.1 times the last.
    const input = caseOf(
      { paid: '1 2 4 8 / 1 2 4 / 1 2 / 1' },
      {},
      { simulations: 100, choices: { tail: 1.5 } },
    );
    const [[first]] = runsOf(input, [variant({ flat: 0.1, timing: 'year-end' }, { method: 'legacy' })]);
    const lifted = (factor) => 1 + 1.1 * (factor - 1);
    const [second, third, tail] = [lifted((8 + 4.2) / 6), lifted((8 + 8.4) / 8), 1.55];
    expectClose(first, (8 + 8.4 + 4.2 * third + 2.1 * second * third) * tail - 15);
  });

  it('compounds the legacy method through the quarters of a tail', () => {
    const choices = { tail: 'benchmark', benchmark: { firstAge: 3, factors: [1.2, 1.1] } };
    const input = caseOf(
      { paid: '1 1 1 1 / 2 2 2 / 3 3 / 4' },
      {},
      { simulations: 100, choices, frame: { originMonths: 3 } },
    );
    const [[first]] = runsOf(input, [variant({ flat: 0.1, timing: 'year-end' }, { method: 'legacy' })]);
    expectClose(first, 10 * (1.22 * 1.11 - 1));
  });

  it('shares draws: a variant’s runs are the same alone, among others and in pieces', () => {
    const input = caseOf(INCURRED, {}, { simulations: 11_000 });
    const random = { base: 'random', overlay: [0.02] };
    const variants = [PLAIN.variant, ...METHODS.map((method) => variant(random, { method }))];
    const together = runsOf(input, variants);
    expect(runsOf(input, [variants[3]])[0].join()).toBe(together[3].join());
    const piece = new InflationSimulation({ input, bootstrap: {}, variants }).draw(2, 1)[1].totals;
    expect(piece.join()).toBe(together[1].slice(10_000).join());
    expect(mean(together[2].map((total, run) => Math.abs(total - together[1][run])))).toBeLessThan(
      0.3 * Math.sqrt(sampleVariance(together[1])),
    );
  });

  it('barely moves the CoV under a fixed path, and raises it under scenarios', () => {
    const input = caseOf(PAID, {}, { simulations: 5000 });
    const variants = [
      PLAIN.variant,
      ...['fixed', 'random'].map((base) => variant({ base, mode: 'as-given' })),
    ];
    const [plain, fixed, random] = simulateInflation({ input, bootstrap: {}, variants }).map(
      ({ total }) => total.sd / total.mean,
    );
    expectClose(fixed, plain, { relative: 0.02 });
    expect(random).toBeGreaterThan(1.05 * plain);
  });
});

describe('variants', () => {
  const input = caseOf(PAID, { overlay: [0.02] });
  const reservesOf = (variants) =>
    estimateVariants(input, variants).results.map(({ estimate }) => estimate.total.reserve);

  it('leave out what needs an index, and say so', () => {
    const { results, obstacles } = estimateVariants(input, comparedVariants(input.settings, 'as-if'));
    expect(results.map(({ name }) => name)).toEqual(['Chain-Ladder', 'Nominal']);
    expect(obstacles).toEqual([expect.stringContaining('As-if needs a price index')]);
  });

  it('state the base that they bring in', () => {
    const { assumptions } = estimateVariants(input, comparedVariants(input.settings, 'layers'));
    expect(assumptions.join('\n')).toContain(
      'Base for “Scenarios”, “Overlay and scenarios”: generated from 2%',
    );
  });

  it('shift every year’s rate, and vary volatility round one mean path', () => {
    expectClose(
      reservesOf(shiftedVariants(input.settings))[4],
      estimateInflation(caseOf(PAID, { overlay: [0.04, 0.02, 0.02, 0.02, 0.02] })).total.reserve,
    );
    expectClose(
      reservesOf(volatileVariants(input.settings)),
      Array(5).fill(estimateInflation(input).total.reserve),
    );
  });
});

const lawOf = (average, sd) => ({ mean: average, sd, risk: [{ valueAtRisk: average + 3 * sd }] });
const MODEL = { basis: 'model', bookedWithInflation: false, accounts: {} };

describe('capital', () => {
  it('is nil without spread, 28.6554% at a CoV of 10%, and missing without a positive best estimate', () => {
    expect(capitalOf(lawOf(100, 0), MODEL).capital).toBe(0);
    expectClose(capitalOf(lawOf(100, 10), MODEL).capital, 28.6554, { absolute: 5e-5 });
    expect(capitalOf(lawOf(-5, 10), MODEL)).toMatchObject({ variation: null, capital: null, simulated: 30 });
  });

  it('applies the CoV on the booked figure to the net best estimate', () => {
    const accounts = {
      booked: 200,
      outside: 50,
      expenses: 8,
      reinsurerDefault: 1,
      cededDiscount: 3,
      grossDiscount: 12,
      ceded: 70,
    };
    const { variation, net, capital } = capitalOf(lawOf(100, 20), { ...MODEL, basis: 'booked', accounts });
    expectClose([variation, net, capital], [0.1, 180, 180 * 0.286554], { relative: 2e-6 });
    expect(() => capitalOf(lawOf(100, 20), { ...MODEL, basis: 'booked' })).toThrow(
      'No best estimate is booked',
    );
  });

  it('warns when only one side of the CoV includes inflation', () => {
    const count = (bookedWithInflation, runs) =>
      basisWarnings({ ...MODEL, basis: 'booked', bookedWithInflation }, runs).length;
    expect([count(false, true), count(true, false), count(true, true), count(false, false)]).toEqual([
      1, 1, 0, 0,
    ]);
  });
});

describeReference('published figures', () => {
  it('settle on the Merz-Wüthrich error', () => {
    const { cumulative, expected, bootstrapTolerance } = referenceJson(
      'inflation-construction/merz-wuthrich-2008.json',
    );
    const input = caseOf({ paid: cumulative }, {}, { simulations: bootstrapTolerance.simulations });
    const [{ total, closedForm }] = simulateInflation({ input, bootstrap: {}, variants: [PLAIN.variant] });
    expectClose(
      estimateInflation(input).origins.map(({ reserve }) => reserve),
      expected.reserve,
      { absolute: 0.005 },
    );
    expectClose(closedForm, expected.oneYearSdTotal, { absolute: 0.005 });
    expectClose(total.sd, expected.oneYearSdTotal, { relative: bootstrapTolerance.sdRelative });
    expectClose(total.mean, expected.reserveTotal, { relative: bootstrapTolerance.meanRelative });
  });

  it('give each CoV and SCR', () => {
    const rows = referenceRows('inflation-construction/published-cov-and-scr.csv').slice(1);
    expect(rows).toHaveLength(28);
    for (const [best, sd, percent, ratio] of rows.map((row) => row.slice(3).map(Number))) {
      const { variation, capital } = capitalOf(lawOf(best, sd), MODEL);
      // The percentage is rounded, and so is the standard deviation behind it.
      expectClose(100 * variation, percent, { absolute: 0.005 + (100 * 0.5) / best });
      expectClose(capital / best, ratio, { absolute: 5e-7 });
    }
  });
});
