import { createStream, uniform } from '../../numerics/random';
import { gamma, normal, poisson } from '../../numerics/samplers';
import { indices, sum } from '../../numerics/statistics';
import { monthOf } from '../../triangle/calendar';
import { regularFrame } from '../../triangle/frame';

/**
 * Full squares of paid and incurred drawn from the model's equations, written out apart from the code that fits them.
 * Spreads are yearly standard deviations. `speedUp`, `strengthening` and `shocks` plant known effects.
 */
export function simulated(seed, settings = {}) {
  const {
    size = 10,
    months = 12,
    noise = 0.05,
    level = 0.11,
    speed = 0.05,
    strength = 0.15,
    calendar = 0.04,
    speedUp = 0,
    strengthening = 0,
    shocks = {},
    toPaid = 1,
    toIncurred = 0,
    atOnce = 0.3,
  } = settings;
  const stream = createStream(seed);
  const years = months / 12;
  const student = () => normal(stream) / Math.sqrt(gamma(stream, 5) / 5);
  const walk = (count, sd, trend = 0) => {
    let value = 0;
    const path = indices(count).map(() => (value += sd * Math.sqrt(years) * normal(stream) + trend * years));
    return path.map((each) => each - path[size >> 1]);
  };
  const term = (0.16 + 0.14 * uniform(stream)) * size;
  const paidShare = (age) => 1 - Math.exp(-(((age + 1) / term) ** 1.2));
  const incurredShare = (age) => 1 - Math.exp(-((2.2 * (age + 1)) / term));
  const openShare = (age) => incurredShare(age) - paidShare(age);
  const speedShape = (age) => {
    const share = paidShare(age) / paidShare(size - 1);
    return -share * Math.log(share);
  };

  const periods = 2 * size - 1;
  const levels = walk(size, level).map((each) => 0.7 * Math.exp(each + 0.9 * level * normal(stream)));
  const speeds = walk(periods, speed, speedUp);
  const byOrigin = walk(size, strength, strengthening);
  const byPeriod = walk(periods, strength / 3);
  const effects = walk(periods, calendar).map(
    (each, time) => each + calendar * Math.sqrt(years) * normal(stream) + (shocks[time] ?? 0),
  );
  const premiums = indices(size).map((origin) => 10_000 * 1.04 ** (origin * years));
  const [paid, incurred] = [[], []];
  premiums.forEach((premium, origin) => {
    const ultimate = premium * levels[origin];
    const usualPaid = (age) => (age < 0 ? 0 : paidShare(age) + speedShape(age) * speeds[origin + age]);
    const usualIncurred = (age) =>
      age < 0 ? 0 : incurredShare(age) + openShare(age) * (byOrigin[origin] + byPeriod[origin + age]);
    let [paidSoFar, incurredSoFar, surplus] = [0, 0, 0];
    [paid[origin], incurred[origin]] = [[], []];
    for (const age of indices(size)) {
      const share = paidShare(age) - paidShare(age - 1);
      const released = (surplus * share) / (share + openShare(age));
      const spread = noise * share ** 0.6;
      const news = spread * student();
      const paidNoise = toPaid * released + atOnce * news + spread * student();
      const incurredNoise = toIncurred * released + news;
      const inflation = share * effects[origin + age];
      surplus += incurredNoise - paidNoise;
      paid[origin].push(
        ultimate * (paidSoFar += usualPaid(age) - usualPaid(age - 1) + inflation + paidNoise),
      );
      incurred[origin].push(
        ultimate * (incurredSoFar += usualIncurred(age) - usualIncurred(age - 1) + inflation + incurredNoise),
      );
    }
  });
  return bookOf(seed, months, { paid, incurred }, premiums);
}

/** Squares built claim by claim, with log-normal sizes and a rough case reserve: lumpy, and not drawn from the model. */
export function fromClaims(seed, { size, months, claims }) {
  const stream = createStream(seed);
  const delay = (share) => -Math.log(uniform(stream)) * share * size;
  const [paid, incurred] = [0, 1].map(() => indices(size).map(() => Array(size).fill(0)));
  for (const origin of indices(size)) {
    for (let left = poisson(stream, claims); left > 0; left--) {
      const cost = Math.exp(1.3 * normal(stream));
      const estimate = cost * Math.exp(0.5 * normal(stream) - 0.125);
      const reported = uniform(stream) + delay(0.07);
      const settled = reported + delay(0.08) + delay(0.08);
      for (let age = Math.floor(reported); age < size; age++) {
        paid[origin][age] += age + 1 >= settled ? cost : 0;
        incurred[origin][age] += age + 1 >= settled ? cost : estimate;
      }
    }
  }
  return bookOf(seed, months, { paid, incurred }, Array(size).fill(3 * claims));
}

function bookOf(seed, months, squares, premiums) {
  const size = premiums.length;
  const reserves = squares.paid.map((row, origin) => row[size - 1] - row[size - 1 - origin]);
  return {
    data: {
      name: `Synthetic ${seed}`,
      frame: regularFrame(monthOf(2001, 1), size, months),
      triangles: Object.entries(squares).map(([measure, rows]) => ({
        measure,
        kind: 'amount',
        basis: 'cumulative',
        rows,
      })),
      series: [{ name: 'premium', values: premiums }],
    },
    truth: { reserve: sum(reserves) },
  };
}
