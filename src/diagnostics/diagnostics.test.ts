import { describe, expect, it } from 'vitest';
import { indices, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column, peerCases, peerInput } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle, scheduleP } from '../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../testing/triangles';
import { diagnose } from './diagnostics';
import { rangeOf } from './factor-tests';

const run = (source, choices) => diagnose(inputOf(source, choices));
const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';

describe('linearity', () => {
  it('regresses each age with three pairs or more, as SciPy’s linregress does', () => {
    const { linearity } = run(FIVE_BY_FIVE);
    expect(column(linearity, 'age')).toEqual([0, 1]);
    const { slope, intercept, rSquared, t, p } = linearity[0];
    expectClose([slope, intercept, rSquared, t, p], [1.75, 5.0, 0.819397993, 0.074489058, 0.947401194], {
      absolute: 1e-7,
    });
  });

  it('gives no t on a perfect line, and no residuals or tests where ratios do not vary', () => {
    const { linearity, ...rest } = run('10 30 33 34.1 / 20 60 66 / 7 21 / 9');
    expect(linearity[0]).toMatchObject({ t: null, p: null });
    expect(rest).toMatchObject({ residuals: [], correlation: null, calendar: null });
  });

  it('shows an excluded pair but leaves it out of every figure', () => {
    const excluded = run(FIVE_BY_FIVE, { exclusions: [{ origin: '2001', age: 0, reason: '' }] });
    expect(column(excluded.linearity[0].points, 'used')).toEqual([false, true, true, true]);
    const { residuals, correlation, calendar } = run(FIVE_BY_FIVE.replace('100', '_'));
    expect(excluded).toMatchObject({ residuals, correlation, calendar });
    expectClose(excluded.linearity[0].slope, 1.75);
  });
});

describe('residuals', () => {
  it('are standardised by σ and the amount', () => {
    // f = 1.75 and σ² = 100·0.25² + 100·0.25².
    const { residuals } = run('100 150 / 100 200 / 100');
    expectClose(column(residuals, 'value'), [-Math.SQRT1_2, Math.SQRT1_2]);
    expect(residuals[1]).toMatchObject({ origin: 1, age: 0, diagonal: 0, fitted: 175 });
  });

  it('have squares that add up to one less than their number at each age', () => {
    forAll(anyIncrements(), (rows) => {
      const { residuals } = run(segmentOf(rows, { basis: 'incremental' }));
      for (const age of new Set(column(residuals, 'age'))) {
        const squares = residuals.filter((each) => each.age === age).map(({ value }) => value ** 2);
        expectClose(sum(squares), squares.length - 1);
      }
    });
  });
});

describe('the tests of the factors', () => {
  it('rank ties midway, as SciPy’s spearmanr does, and skip an age that does not vary', () => {
    const { correlation } = run(
      '100 150 165 165 / 100 150 180 180 / 100 200 260 260 / 100 120 144 / 100 130 / 100',
    );
    expect(column(correlation.ages, 'age')).toEqual([1]);
    expectClose([correlation.value, correlation.variance], [0.5, 1 / 3]);
  });

  it('find a diagonal on which every origin paid more', () => {
    const rows = indices(12).map((origin) =>
      indices(12 - origin).map((age) => (100 + ((7 * origin + 3 * age) % 5)) * (origin + age >= 9 ? 2 : 1)),
    );
    const { calendar } = run(segmentOf(rows, { basis: 'incremental' }));
    expect(calendar.diagonals.at(-3).below).toBeLessThanOrEqual(1);
    expect(calendar.value).toBeLessThan(rangeOf(calendar, 0.95).low);
  });

  it('need four ages', () => {
    expect(run('100 150 160 / 100 140 170 / 100 180 185 / 90 170 / 80')).toMatchObject({
      correlation: null,
      calendar: null,
    });
  });
});

describeReference('diagnostics against published results', () => {
  const exact = { relative: 1e-9, absolute: 1e-12 };

  it('match every peer case of the calendar-year test', () => {
    const cases = peerCases('calendar-year-test');
    expect(cases).toHaveLength(18);
    for (const item of cases) {
      const { calendar } = diagnose(peerInput(item));
      const { low, high, outside } = rangeOf(calendar, item.options.confidence);
      const { z, expected, variance, range, effect, small_by_diagonal, large_by_diagonal } = item.result;
      expectClose(
        [calendar.value, calendar.expected, calendar.variance, low, high],
        [z, expected, variance, ...range],
        exact,
        item.triangle,
      );
      expect(outside).toBe(effect);
      expect(column(calendar.diagonals.slice(1), 'below')).toEqual(small_by_diagonal);
      expect(column(calendar.diagonals.slice(1), 'above')).toEqual(large_by_diagonal);
    }
  });

  it('match every peer case of the correlation test', () => {
    const cases = peerCases('factor-correlation-test');
    expect(cases).toHaveLength(18);
    for (const item of cases) {
      const { correlation } = diagnose(peerInput(item));
      const { low, high, outside } = rangeOf(correlation, item.options.confidence);
      const { t, variance, range, correlated } = item.result;
      expectClose(
        [correlation.value, correlation.variance, low, high],
        [t, variance, ...range],
        exact,
        item.triangle,
      );
      expect(outside).toBe(correlated);
    }
  });

  it('reproduce the worked examples', () => {
    const example = (name, triangle) => {
      const { extra } = referenceJson(`worked-examples/${name}.json`);
      const result = run(referenceTriangle(`worked-examples/${triangle}.csv`));
      const { value, expected, variance } = result.calendar;
      expectClose([value, expected, variance], Object.values(extra.calendarTest));
      return { extra, ...result };
    };
    const liability = example('liability-methods', 'liability-paid');
    // The example rounds the normal quantile.
    const { T, bound } = liability.extra.factorCorrelation;
    expectClose(
      [liability.correlation.value, 0.6745 * Math.sqrt(liability.correlation.variance)],
      [T, bound],
      {
        relative: 1e-6,
      },
    );
    const unemployment = example('unemployment-stochastic', 'unemployment-paid');
    expectClose(unemployment.correlation.value, unemployment.extra.factorCorrelationT);
    expectClose(unemployment.linearity[0].rSquared, 0.4, { absolute: 0.005 });
  });

  it('are finite on every Schedule P triangle', () => {
    for (const [key, data] of scheduleP()) {
      JSON.stringify(run(data), (field, value) => {
        if (typeof value === 'number' && !Number.isFinite(value))
          expect.fail(`${field} is ${value} on ${key}`);
        return value;
      });
    }
  });
});
