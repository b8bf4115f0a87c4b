import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices, sum } from '../numerics/statistics';
import { expectCheck, expectClose } from '../testing/close';
import { describeReference, referenceJson } from '../testing/reference';
import { crudeOf } from './crude';
import { compareSmoothings, graduate, tune } from './graduation';
import { movingAverage } from './moving-average';
import { SMOOTHING_PRESETS } from './smoothing';
import { basisOn, DEFAULTS, workedRates } from './testing/studies';
import { validate } from './validation';
import { whittaker } from './whittaker';

const known = (values) => values.filter((value) => value !== null);

describeReference('the worked tables', () => {
  const worked = () => referenceJson('worked-examples/experience-tables.json');
  const crudeRows = (key) => workedRates(key).map(([age, rate]) => [age, rate]);

  test.each([
    ['entry', 'Follow short waves'],
    ['lapse', 'Follow long waves'],
  ])('%s is smoothed to the exact solution by the preset “%s”', (key, preset) => {
    const { checks, extra } = worked();
    const { settings } = SMOOTHING_PRESETS.find(({ name }) => name === preset);
    const { smoothed, validation } = graduate(basisOn(crudeRows(key), { smoothing: settings }));
    const exact = workedRates(key).map((row) => row[3]);
    expectClose(known(smoothed.values), exact, { absolute: 1e-8 });
    expectClose(validation.parameters, extra.effectiveDf[key], { relative: 1e-6 });
    if (key === 'entry') expectCheck(known(smoothed.values), checks.entrySmoothed);
    expect(smoothed.warnings.join()).toContain('may oscillate');
  });

  test.each([
    ['entry', 34.0],
    ['lapse', 41.0],
  ])('the printed %s columns have the printed fidelity, and the threshold is %d', (key, threshold) => {
    const { checks, extra } = worked();
    const rows = workedRates(key);
    const rates = crudeOf(basisOn(rows.map(([age, rate]) => [age, rate, 100]))).rates.filter(
      ({ rate }) => rate !== null,
    );
    const curve = {
      values: rows.map((row) => row[2]),
      leverages: rows.map(() => extra.effectiveDf[key] / rows.length),
    };
    const { testing } = DEFAULTS.entry;
    const { fidelity, chiSquare } = validate(rates, curve, testing);
    expectCheck(fidelity, checks[`${key}FidelityOfPrintedColumns`]);
    expectClose(chiSquare.threshold, threshold, { absolute: 0.05 });
    expectCheck(
      validate(rates, curve, { ...testing, degrees: 150 }).chiSquare.threshold,
      checks.chi2Quantile95Df150,
    );
  });

  test('the moving average of entry is 0.048133 at 31, and has no value beside the gap', () => {
    const { smoothed } = graduate(basisOn(crudeRows('entry'), { smoothing: { method: 'moving-average' } }));
    expect(smoothed.values.slice(0, 5)).toEqual([null, null, null, null, null]);
    expectClose(smoothed.values[5], 0.048133, { absolute: 5e-7 });
  });
});

describe('Whittaker-Henderson', () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 1000 }), fc.integer({ min: 1, max: 50 })), {
    minLength: 6,
    maxLength: 20,
  });
  const holds = (property) =>
    fc.assert(
      fc.property(
        rows,
        fc.integer({ min: 1, max: 4 }),
        fc.constantFrom(0.01, 10, 1e5),
        (pairs, order, strength) =>
          property(
            pairs.map(([rate]) => rate / 1000),
            pairs.map(([, weight]) => weight / 10),
            order,
            strength,
          ),
      ),
      { seed: 5, numRuns: 30 },
    );
  const TIGHT = { absolute: 1e-9 };

  test('solves three ages as by hand', () => {
    // (I + KᵀK) q = (0, 1, 0) with K = (1, −2, 1) gives (2, 3, 2)/7.
    const { values, leverages, misfit, roughness } = whittaker([0, 1, 0], [1, 1, 1], 2, 1);
    expectClose(
      [values, leverages, misfit, roughness],
      [[2 / 7, 3 / 7, 2 / 7], [6 / 7, 3 / 7, 6 / 7], 24 / 49, 4 / 49],
    );
  });

  test('returns the crude rates at h = 0, and any polynomial below its order', () =>
    holds((rates, weights, order, strength) => {
      expectClose(whittaker(rates, weights, order, 0).values, rates, TIGHT);
      const polynomial = rates.map((_, age) => 0.1 + (age / 20) ** (order - 1));
      expectClose(whittaker(polynomial, weights, order, strength).values, polynomial, TIGHT);
    }));

  test('keeps the number of events and, from order 2, their mean age', () =>
    holds((rates, weights, order, strength) => {
      const { values } = whittaker(rates, weights, order, strength);
      const moment = (list, power) => sum(list.map((rate, age) => age ** power * weights[age] * rate));
      for (const power of indices(Math.min(order, 2)))
        expectClose(moment(values, power), moment(rates, power), TIGHT);
    }));

  test('tends to the weighted straight line as h grows', () =>
    holds((rates, weights) => {
      const mean = (valueAt) => sum(weights.map((weight, age) => weight * valueAt(age))) / sum(weights);
      const [centre, level] = [mean((age) => age), mean((age) => rates[age])];
      const slope = mean((age) => (age - centre) * rates[age]) / mean((age) => (age - centre) ** 2);
      const line = rates.map((_, age) => level + slope * (age - centre));
      expectClose(whittaker(rates, weights, 2, 1e12).values, line, { absolute: 1e-7 });
    }));

  test('weights by headcount over its mean, interpolates a missing age or closes the gap', () => {
    // Order 1 on weights 0.5 and 1.5: (1.5, −1; −1, 2.5) q = (0.05, 0.45).
    const pair = graduate(
      basisOn(
        [
          [40, 0.1, 100],
          [41, 0.3, 300],
        ],
        { smoothing: { order: 1, strength: 1 } },
      ),
    );
    expectClose(pair.smoothed.values, [0.575 / 2.75, 0.725 / 2.75]);
    const gapped = [
      [40, 0.1],
      [41, 0.2],
      [43, 0.4],
    ];
    expectClose(graduate(basisOn(gapped)).smoothed.values, [0.1, 0.2, 0.3, 0.4]);
    expect(graduate(basisOn(gapped, { smoothing: { gaps: 'close' } })).smoothed.values[2]).toBeNull();
    expect(() => graduate(basisOn(gapped, { smoothing: { strength: 0 } }))).toThrow('With h = 0');
    expect(() => graduate(basisOn(gapped, { smoothing: { order: 4 } }))).toThrow('Lower the order');
  });

  test('scores h by generalised cross-validation', () => {
    const { strengths, scores } = tune(
      basisOn([
        [40, 0],
        [41, 1],
        [42, 0],
      ]),
    ).crossValidation;
    expect([strengths[0], strengths.at(-1)]).toEqual([0.01, 1e6]);
    expectClose(scores[strengths.indexOf(1)], (3 * (24 / 49)) / (3 - 15 / 7) ** 2);
    const best = (rateAt) => tune(basisOn(indices(20).map((age) => [age, rateAt(age)]))).crossValidation.best;
    expect(best((age) => 0.2 + 0.01 * (age % 2))).toBeGreaterThan(100);
    expect(best((age) => 0.2 + 0.1 * Math.sin(age / 2))).toBeLessThan(0.1);
    expect([best((age) => 0.1 + 0.01 * age), best(() => 0), best(() => 0.3)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('a moving average', () => {
  test('of no width is the identity, and keeps a straight line', () => {
    expect(movingAverage([0.3, null, 0.1], 0, 'none').values).toEqual([0.3, null, 0.1]);
    expect(movingAverage([1, 2, 3, 4, 5], 2, 'shrink').values).toEqual([1, 2, 3, 4, 5]);
  });

  test('treats the ends as asked, and needs a whole window', () => {
    const rates = [3, 0, 6, 0, 1];
    expect(movingAverage(rates, 2, 'none').values).toEqual([null, null, 2, null, null]);
    expect(movingAverage(rates, 2, 'shrink').values).toEqual([3, 3, 2, 7 / 3, 1]);
    expect(movingAverage(rates, 2, 'crude').values).toEqual([3, 0, 2, 0, 1]);
    expect(() => movingAverage(rates, 3, 'none')).toThrow('needs 7 ages');
  });
});

describe('validation', () => {
  const ROWS = [0.1, 0.4, 0.1, 0.4, 0.1].map((rate, at) => [40 + at, rate, 100]);
  const averaged = (testing = {}, halfWidth = 1) =>
    graduate(basisOn(ROWS, { smoothing: { method: 'moving-average', halfWidth }, testing })).validation;

  test('agrees with a hand calculation', () => {
    // 40, 10 and 40 events where 20, 30 and 20 are expected, on 3 − 1 degrees of freedom.
    const { chiSquare, ...measures } = averaged();
    const statistic = 20 + 40 / 3 + 20;
    expectClose(
      [chiSquare.statistic, chiSquare.degrees, chiSquare.pValue],
      [statistic, 2, Math.exp(-statistic / 2)],
    );
    expectClose(chiSquare.threshold, -2 * Math.log(0.05), { relative: 1e-7 });
    expect(chiSquare.isRejected).toBe(true);
    const { fidelity, meanGap, relativeGap, regularity, observedOverExpected, shareInside } = measures;
    expectClose(
      [fidelity, meanGap, relativeGap, regularity, observedOverExpected, shareInside],
      [0.6, 0.2, 2 / 3, 0.02, 9 / 7, 0],
    );
    expectClose(averaged({ variance: 'binomial' }).chiSquare.statistic, 25 + 400 / 21 + 25);
  });

  test('makes no test without headcounts or a degree of freedom', () => {
    expect(averaged({}, 0).chiSquare).toMatchObject({ threshold: null, isRejected: null });
    expect(graduate(basisOn(ROWS.map(([age, rate]) => [age, rate]))).validation.chiSquare).toBeNull();
  });

  test('compares candidates on the ages that they share, and says which cannot apply', () => {
    const { candidates, warnings } = compareSmoothings(basisOn(ROWS));
    expect(candidates.map(({ validation }) => validation.ages)).toEqual([1, 1, 1, 1, 1, 1]);
    expect(candidates.filter(({ isRetained }) => isRetained).map(({ smoothed }) => smoothed.name)).toEqual([
      'Whittaker-Henderson, order 2, h = 10',
    ]);
    expect(warnings.join()).toContain('A half-width of 3 needs 7 ages');
    const own = compareSmoothings(basisOn(ROWS, { testing: { ages: 'own' } }));
    expect(own.candidates.map(({ validation }) => validation.ages)).toEqual([5, 5, 5, 5, 3, 1]);
  });
});
