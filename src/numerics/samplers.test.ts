import jStat from 'jstat';
import { describe, expect, it } from 'vitest';
import { createStream, nextInt32, uniform } from './random';
import { gamma, normal, poisson } from './samplers';
import { countBelow, quantileSorted, sum } from './statistics';

const DRAWS = 400_000;
const LEVELS = [0.0001, 0.001, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999];

/** The share of draws below each point is within four binomial standard errors of the law's. */
function expectLaw(draw, points) {
  const stream = createStream(7);
  const sorted = Float64Array.from({ length: DRAWS }, () => draw(stream)).sort();
  for (const [x, level] of points) {
    const error = Math.sqrt((level * (1 - level)) / DRAWS);
    expect(Math.abs(countBelow(sorted, x) / DRAWS - level), `share below ${x}`).toBeLessThanOrEqual(
      4 * error + 1e-9,
    );
  }
}

describe('samplers follow their laws into the tails', () => {
  it('uniform', () =>
    expectLaw(
      uniform,
      LEVELS.map((level) => [level, level]),
    ));

  it('normal', () =>
    expectLaw(
      normal,
      LEVELS.map((level) => [jStat.normal.inv(level, 0, 1), level]),
    ));

  it.each([0.05, 0.5, 1, 2.5, 40, 900])('gamma of shape %f', (shape) => {
    const points = LEVELS.map((level) => jStat.gamma.inv(level, shape, 1)).filter((x) => x > 0);
    expectLaw(
      (stream) => gamma(stream, shape),
      points.map((x) => [x, jStat.gamma.cdf(x, shape, 1)]),
    );
  });

  it.each([0.3, 6, 10, 75])('Poisson of mean %f', (mean) => {
    const counts = [-3, -2, -1, 0, 1, 2, 3].map((z) => Math.max(0, Math.round(mean + z * Math.sqrt(mean))));
    expectLaw(
      (stream) => poisson(stream, mean),
      counts.map((count) => [count + 0.5, jStat.poisson.cdf(count, mean)]),
    );
  });
});

describe('streams', () => {
  const first = (seed, index) => nextInt32(createStream(seed, index));

  it('repeat for one seed and block, and differ otherwise', () => {
    expect(first(5, 2)).toBe(first(5, 2));
    expect(new Set([first(5, 2), first(2, 5), first(5, 3), first(6, 2), first(0, 0)]).size).toBe(5);
  });

  it('start uniformly across blocks', () => {
    let index = 0;
    expectLaw(
      () => uniform(createStream(1, index++)),
      LEVELS.map((level) => [level, level]),
    );
  });
});

describe('statistics', () => {
  it('interpolates quantiles as R does by default', () => {
    expect([0, 0.25, 0.5, 1].map((level) => quantileSorted([10, 20, 40, 80], level))).toEqual([
      10, 17.5, 30, 80,
    ]);
  });

  it('sums without losing small terms', () => expect(sum([1e16, 1, -1e16, 1])).toBe(2));
});
