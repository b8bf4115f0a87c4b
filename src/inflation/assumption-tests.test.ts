import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { describeReference, referenceJson, referenceRows } from '../testing/reference';
import { segmentOf } from '../testing/triangles';
import { rejectionsAllowed, testTriangle } from './assumption-tests';
import { exactP, spearman } from './spearman';

// Expected values are from NumPy and SciPy.
const TO_EIGHT_DECIMALS = { absolute: 1e-8 };

const testsOn = (rows) => {
  const { frame, triangles } = segmentOf(rows);
  return testTriangle(frame, triangles[0].rows);
};

describe('Spearman’s test', () => {
  it.each([
    ['ties', [1, 2, 2, 4, 5, 7, 7, 9], [3, 1, 4, 4, 8, 6, 9, 7], [0.79395398, 0.01862891]],
    [
      'more than nine pairs',
      [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
      [2, 0, 5, 1, 9, 3, 4, 11, 6, 10, 7, 8],
      [0.68531469, 0.01390597],
    ],
  ])('uses Student’s t with %s', (_, x, y, expected) => {
    const { correlation, p } = spearman(x, y);
    expectClose([correlation, p], expected, TO_EIGHT_DECIMALS);
  });

  it('counts every order of a few pairs, and has no answer for a constant series', () => {
    expect(spearman([1, 2, 3, 4], [8, 6, 4, 2])).toEqual({ correlation: -1, p: 2 / 24, exact: true });
    expect(spearman([1, 2, 3], [5, 5, 5])).toBeNull();
  });

  it('allows the rejections that chance explains', () => {
    expect([2, 7, 18, 23, 120, 598].map(rejectionsAllowed)).toEqual([1, 1, 3, 3, 10, 39]);
  });
});

it('has nothing to test where ratios do not vary', () => {
  const { correlations, normality, meanRSquared } = testsOn('1 2 4 8 / 2 4 8 / 3 6 / 1');
  expect([correlations.map(({ tested }) => tested), normality, meanRSquared]).toEqual([[0, 0, 0], null, 1]);
});

describeReference('assumption tests on published figures', () => {
  it('match the exact p-values', () => {
    const rows = referenceRows('inflation-construction/spearman-exact.csv').slice(1);
    expect(rows).toHaveLength(17);
    for (const [count, squaredGaps, , p] of rows.map((row) => row.map(Number)))
      expectClose(exactP(count, squaredGaps), p, { absolute: 5e-7 });
  });

  it('match on the Merz-Wüthrich triangle', () => {
    const { meanRSquared, correlations, normality } = testsOn(
      referenceJson('inflation-construction/merz-wuthrich-2008.json').cumulative,
    );
    expectClose(
      [meanRSquared, normality.distance, normality.p],
      [0.99996041, 0.11761722, 0.71816076],
      TO_EIGHT_DECIMALS,
    );
    expectClose(
      correlations.map(({ tests }) => tests.map(({ result }) => result.correlation)),
      [
        [-0.07142857, 0.42857143, 0.9, 0.4, 1.0],
        [0.17857143, -0.31428571, 0.3, 0.2, 0.5],
        [-0.5, -0.4, 0.1, -0.71428571, 0.35714286],
      ],
      TO_EIGHT_DECIMALS,
    );
  });
});
