import { cholesky, invertCholesky, solveCholesky } from '../../../numerics/cholesky';
import { sum } from '../../../numerics/statistics';
import { addJet, addLog, emptyJet, shareBetween, type Curve, type Growth, type Jet } from './growth';
import type { Movement } from './movements';

/** Movements that share one level: an origin's ultimate, or the loss ratio of all. Their amounts have a positive sum. */
export interface Group {
  movements: Movement[];
  /** By origin, what the level multiplies: 1, or the premium. */
  volumes: readonly number[];
}

export interface GrowthFit {
  growth: Growth;
  /** Of ln ω and ln θ, 2×2, for a dispersion of 1. */
  covariance: Float64Array;
  /** By group, Σ amount and Σ volume·share over its movements. The level is their ratio. */
  groups: { total: number; base: Jet }[];
}

const MOST_ROUNDS = 200;
const CONVERGED = 1e-9;
/** By the oldest age, as a share of the ultimate. */
const LEAST_DEVELOPED = 0.01;

/** ω, and θ as a share of the oldest age. The likelihood can have several peaks when amounts are negative. */
const STARTS = [
  [1, 0.3],
  [2, 0.6],
  [0.7, 0.05],
];

/**
 * Maximises Σ X·ln μ − μ. For a given curve the best levels are known, so only ω and θ are searched. When no
 * start reaches a peak, says which way the search went.
 */
export function fitGrowth(
  groups: readonly Group[],
  curve: Curve,
  originMonths: number,
): GrowthFit | 'endless' | 'shapeless' {
  const { profile, oldest } = profileOf(groups);
  const growthAt = ([a, b]: Place): Growth => ({
    curve,
    omega: Math.exp(a),
    theta: Math.exp(b) * oldest,
    originMonths,
  });
  const climbs = STARTS.map(([omega, theta]) =>
    climb((place) => profile(growthAt(place)).likelihood, [Math.log(omega), Math.log(theta)]),
  );
  const [best] = climbs.filter((each) => each.covariance).sort((a, b) => b.height - a.height);
  const isRising = ([a, b]: Place) => a > Math.log(0.1) && b > Math.log(10);
  if (!best) return climbs.some(({ place }) => isRising(place)) ? 'endless' : 'shapeless';
  const growth = growthAt(best.place);
  // On the way to a power law the likelihood flattens into a ridge, which rounding can pass off as a peak.
  if (shareBetween(growth, 0, oldest)[0] < LEAST_DEVELOPED) return 'endless';
  return { growth, covariance: best.covariance!, groups: profile(growth).groups };
}

/** The likelihood at the best levels, less a constant. The curve is worked out once for each distinct span. */
function profileOf(groups: readonly Group[]) {
  const spans: { from: number; to: number; amount: number }[] = [];
  const places = new Map<string, number>();
  const members = groups.map(({ movements, volumes }) => ({
    total: sum(movements.map(({ amount }) => amount)),
    volumes: movements.map(({ origin }) => volumes[origin]),
    spans: movements.map(({ from, to, amount }) => {
      const key = `${from} ${to}`;
      if (!places.has(key)) places.set(key, spans.push({ from, to, amount: 0 }) - 1);
      spans[places.get(key)!].amount += amount;
      return places.get(key)!;
    }),
  }));
  const profile = (growth: Growth) => {
    const likelihood = emptyJet();
    const shares = spans.map(({ from, to, amount }) => {
      const share = shareBetween(growth, from, to);
      if (amount !== 0) addLog(likelihood, amount, share);
      return share;
    });
    const levels = members.map(({ total, volumes, spans: own }) => {
      const base = emptyJet();
      for (let index = 0; index < own.length; index++) addJet(base, volumes[index], shares[own[index]]);
      addLog(likelihood, -total, base);
      return { total, base };
    });
    return { likelihood, groups: levels };
  };
  return { profile, oldest: spans.reduce((age, { to }) => Math.max(age, to), 0) };
}

/** ln ω, and the logarithm of θ over the oldest age. */
type Place = [number, number];

/** Past these a curve is a step, or a power law with no ultimate. */
const isSensible = ([a, b]: Place) => Math.abs(a) < Math.log(50) && b > Math.log(1e-9) && b < Math.log(1e4);

/** Newton's method, damped until a step gains. There is a covariance only at a peak. */
function climb(likelihood: (place: Place) => Jet, start: Place) {
  let place = start;
  let here = likelihood(place);
  let damping = 0;
  for (let round = 0; round < MOST_ROUNDS && isSensible(place) && damping < 1e9; round++) {
    const [height, a, b, aa, ab, bb] = here;
    const ridge = damping * (Math.abs(aa) + Math.abs(bb));
    const information = cholesky([ridge - aa, -ab, -ab, ridge - bb], 2);
    if (information) {
      const step = solveCholesky(information, [a, b]);
      const length = Math.hypot(...step);
      if (damping === 0 && length < CONVERGED)
        return { place, height, covariance: invertCholesky(information) };
      const share = Math.min(1, 1 / length);
      const next: Place = [place[0] + share * step[0], place[1] + share * step[1]];
      const there = likelihood(next);
      // Near the peak a step gains less than rounding error may show.
      if (there.every(Number.isFinite) && (there[0] > height || length < 1e-4)) {
        [place, here, damping] = [next, there, damping < 1e-3 ? 0 : damping / 10];
        continue;
      }
    }
    damping = Math.max(1e-4, 10 * damping);
  }
  return { place, height: here[0], covariance: null };
}
