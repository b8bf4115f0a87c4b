import { describe, expect, it } from 'vitest';
import { demoSegment } from '../kalman/demo';
import { run, withSeries } from '../kalman/testing/samples';
import { indices, mean, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { inputOf } from '../testing/triangles';
import { cutSegment } from './cut';
import { HINDSIGHT, searchAlpha, tryIndicators } from './kalman-trials';
import { robustRatio } from '../kalman/testing/accuracy';

const DATA = demoSegment({ seed: 2, size: 10, outlier: { origin: 6, age: 0, share: 0.3 } });
const { rows } = DATA.triangles[0];

describe('the search over the R factor', () => {
  const search = searchAlpha(inputOf(DATA), {});

  it('scores each earlier cut on the cells known today', () => {
    const errorAt = (cut) => {
      const { shares, states } = run(cutSegment(DATA, cut), { alpha: 10 }).detail;
      return sum(
        states.map(({ state }, origin) => {
          const [from, to] = [cut - origin, Math.min(cut, 9 - origin)];
          return state * sum(shares.slice(from + 1, to + 1)) - (rows[origin][to] - rows[origin][from]);
        }),
      );
    };
    const rmse = Math.sqrt(mean([3, 4, 5, 6, 7, 8].map((cut) => errorAt(cut) ** 2)));
    expectClose(search.errors[search.alphas.indexOf(10)], rmse);
    expect(search.errors[search.alphas.indexOf(search.best)]).toBe(Math.min(...search.errors));
  });

  it('chooses at each cut what it would have chosen then', () => {
    expect(new Set(column(search.cuts, 'alpha')).size).toBeGreaterThan(1);
    for (const { cut, alpha } of search.cuts)
      expect(alpha).toBe(searchAlpha(inputOf(cutSegment(DATA, cut)), {}).best);
  });

  it('owns up to hindsight, but not for the R factor that it replaces', () => {
    const cellFactors = [{ origin: '2020-09', age: 0, factor: 100 }];
    expect(searchAlpha(inputOf(DATA), { alpha: 9 }).assumptions).not.toContain(HINDSIGHT);
    expect(searchAlpha(inputOf(DATA), { cellFactors }).assumptions).toContain(HINDSIGHT);
  });

  it('finds nothing on a triangle with no earlier cut to learn from', () => {
    expect(searchAlpha(inputOf('10 30 33 34 / 20 60 65 / 7 20 / 9'), {}).best).toBeNull();
  });
});

it('back-tests every subset of the indicators, fitting each again at every cut', () => {
  const data = withSeries(DATA, { u: [3, 1, 4, 1, 5, 9, 2, 6, 5, 3], trend: indices(10) });
  const { subsets, cuts } = tryIndicators(inputOf(data), {
    indicators: [{ series: 'u', lag: 1, coefficient: 7 }],
  });
  expect([cuts, column(subsets, 'series')]).toEqual([5, [[], ['u'], ['trend'], ['u', 'trend']]]);
  const errorAt = (cut) =>
    run(cutSegment(data, cut), { indicators: [{ series: 'u', lag: 1 }] }).total.reserve -
    sum(indices(cut + 1).map((origin) => rows[origin][cut] - rows[origin][cut - origin]));
  expectClose(subsets[1].score.bias, mean([5, 6, 7, 8, 9].map(errorAt)));
  expect(subsets[2].declined).toMatch(/cannot be told from a trend/);
});

it('finds the robust filter far closer than trimmed Chain-Ladder on the demo', () => {
  expect(robustRatio({}, 9)).toBeLessThan(0.15);
});
