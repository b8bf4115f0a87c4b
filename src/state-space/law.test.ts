import { describe, expect, it } from 'vitest';
import { indices, mean } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { predictiveLaw, restated } from './law';

describe('predictiveLaw', () => {
  it('is Student’s t on four degrees around a median of zero', () => {
    const law = predictiveLaw(0, 1);
    // From a table of t.
    expectClose([0.05, 0.75, 0.975, 0.995].map(law.quantile), [-2.131847, 0.740697, 2.776445, 4.604095], {
      absolute: 1e-6,
    });
    expectClose([law.mean, law.sd], [0, Math.SQRT2]);
  });

  it.each([
    [100, 10],
    [100, 100],
    [-100, 40],
  ])('has the moments of its own quantiles, at median %d and scale %d', (median, scale) => {
    const law = predictiveLaw(median, scale);
    const count = 100_000;
    const values = indices(count).map((step) => law.quantile((step + 0.5) / count));
    expect(values.every((value, step) => step === 0 || value > values[step - 1])).toBe(true);
    expectClose(law.quantile(0.5), median);
    expectClose(law.mean, mean(values), { relative: 1e-3 });
    expectClose(law.sd, Math.sqrt(mean(values.map((value) => (value - law.mean) ** 2))), { relative: 5e-3 });
    expectClose(law.tailMean(0.9), mean(values.slice(0.9 * count)), { absolute: 2e-3 * scale });
    expect(Math.sign(law.mean - median)).toBe(Math.sign(median));
  });

  it('is a point when nothing is left to develop', () => {
    const law = restated(predictiveLaw(0, 0), 7, 0);
    expect([law.quantile(0), law.quantile(1), law.tailMean(0.995)]).toEqual([7, 7, 7]);
  });
});
