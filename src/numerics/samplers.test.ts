import jStat from 'jstat';
import { describe, expect, it } from 'vitest';
import { createStream, nextInt32, nextInt32s, resample, uniform } from './random';
import { gamma, gammasAround, logNormal, normal, poisson } from './samplers';
import { quantileSorted, sum } from './statistics';

const DRAWS = 400_000;
const LEVELS = [0.0001, 0.001, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999];

/** The share of draws below each point is within four binomial standard errors of the law's. */
function expectLaw(draw, points, draws = DRAWS) {
  const stream = createStream(7);
  const limits = Float64Array.from(points, ([x]) => x);
  const below = new Int32Array(limits.length);
  for (let count = 0; count < draws; count++) {
    const value = draw(stream);
    if (!Number.isFinite(value)) expect.fail(`drew ${value}`);
    for (let point = 0; point < limits.length; point++) below[point] += Number(value < limits[point]);
  }
  points.forEach(([x, level], point) => {
    const error = Math.sqrt((level * (1 - level)) / draws);
    expect(Math.abs(below[point] / draws - level), `share below ${x}`).toBeLessThanOrEqual(4 * error + 1e-9);
  });
}

/** One draw at a time from a sampler that fills an array. */
function oneByOne(fill) {
  const draws = new Float64Array(1000);
  let used = 0;
  return (stream) => {
    if (used % draws.length === 0) fill(stream, draws);
    return draws[used++ % draws.length];
  };
}

const gammaSamplers = (shape) => [
  (stream) => gamma(stream, shape),
  oneByOne((stream, draws) => gammasAround(stream, draws.fill(shape), 1)),
];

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

  it('normal, past the last strip of the ziggurat', () =>
    expectLaw(
      normal,
      [-4.6, -4.3, -4.04, -3.8, -0.02, 0.1, 3.8, 4.04, 4.3, 4.6].map((x) => [x, jStat.normal.cdf(x, 0, 1)]),
      10_000_000,
    ));

  it.each([0.1, 2])('log-normal with a coefficient of variation of %f', (variation) => {
    const spread = Math.sqrt(Math.log(1 + variation ** 2));
    expectLaw(
      (stream) => logNormal(stream, 50, (50 * variation) ** 2),
      LEVELS.map((level) => [jStat.lognormal.inv(level, Math.log(50) - spread ** 2 / 2, spread), level]),
    );
  });

  it('log-normal around a vanishing mean', () =>
    expectLaw(
      (stream) => logNormal(stream, 1e-320, 1e-310),
      [
        [0, 0],
        [1e-300, 1],
      ],
      1000,
    ));

  it.each([0.05, 0.5, 0.999, 1, 2.5, 40, 900])('gamma of shape %f', (shape) => {
    const points = LEVELS.map((level) => jStat.gamma.inv(level, shape, 1)).filter((x) => x > 0);
    for (const draw of gammaSamplers(shape))
      expectLaw(
        draw,
        points.map((x) => [x, jStat.gamma.cdf(x, shape, 1)]),
      );
  });

  it('gamma of shape 1 in both far tails, where it is exponential', () =>
    expectLaw(
      gammaSamplers(1)[1],
      [1e-5, 1e-3, 0.05, 7, 9, 11.5].map((x) => [x, -Math.expm1(-x)]),
      4_000_000,
    ));

  it.each([1e-2, 1e-3, 1e-5])('gamma of shape %f, whose draws underflow', (shape) => {
    // Near zero the law is x^a / Γ(a + 1).
    const near = [1e-300, 1e-100, 1e-20].map((x) => [x, x ** shape / jStat.gammafn(shape + 1)]);
    const far = [0.01, 1].map((x) => [x, jStat.gamma.cdf(x, shape, 1)]);
    for (const draw of gammaSamplers(shape)) expectLaw(draw, [[0, 0], ...near, ...far]);
  });

  it('gamma of a huge shape, which is normal', () => {
    const points = LEVELS.map((level) => [1e14 + 1e7 * jStat.normal.inv(level, 0, 1), level]);
    for (const draw of gammaSamplers(1e14)) expectLaw(draw, points);
  });

  it('gamma around a negative mean, which mirrors the positive one, and around zero', () => {
    const around = (...means) => {
      const draws = Float64Array.from(means);
      gammasAround(createStream(3), draws, 4);
      return [...draws];
    };
    const [small, large] = around(2, 30);
    expect(around(-2, -30).concat(around(0))).toEqual([-small, -large, 0]);
    expectLaw(
      oneByOne((stream, draws) => gammasAround(stream, draws.fill(30), 4)),
      LEVELS.map((level) => [jStat.gamma.inv(level, 7.5, 4), level]),
    );
  });

  it('resampling, the first and last of the pool included', () =>
    expectLaw(
      oneByOne((stream, draws) => resample(stream, Float64Array.of(1, 2, 3, 4, 5, 6, 7), draws)),
      [0, 1, 2, 3, 4, 5, 6, 7].map((count) => [count + 0.5, count / 7]),
    ));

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

  it('give the same numbers in bulk as one by one', () => {
    const [bulk, single] = [createStream(9), createStream(9)];
    const drawn = [...nextInt32s(bulk, 2000).subarray(0, 2000), nextInt32(bulk)];
    expect(drawn).toEqual(drawn.map(() => nextInt32(single)));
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
