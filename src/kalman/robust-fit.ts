import { InputError } from '../input-error';
import { indices, mean, quantileSorted, sum } from '../numerics/statistics';
import { evidenceAt, type Evidence } from './filter';
import type { KalmanModel } from './model';
import { graduate } from './robust-pattern';
import { mixtureOf, type Mixture } from './robust-ultimates';

/** Of the Student-t law of an ordinary cell's noise. */
export const DEGREES_OF_FREEDOM = 8;
/** The squared residual, five scale units out, at which a cell is as likely an accident as ordinary. */
const EVEN_ODDS = 25;
/** An age varies at least as one with this part of an average share would, or a late payment would weigh nothing. */
const LEAST_SHARE = 0.25;
/** An origin varies at least as one with this part of the mean ultimate would. */
const LEAST_SIZE = 0.25;
const MOST_ROUNDS = 200;
const TOLERANCE = 1e-6;

export interface RobustFit {
  /** Its cell factors hold each age's spread, times each origin's size, times `factors`. */
  model: KalmanModel;
  evidence: Evidence;
  mixture: Mixture;
  /** By origin, what its cells' variances are in proportion to: its ultimate over the mean. */
  sizes: Float64Array;
  /** By age, a cell's variance over r², before its weight. */
  spreads: Float64Array;
  /** By age, the variance of its share, were the ultimates known. */
  shareVariances: Float64Array;
  /** Row by row, what each cell's variance is multiplied by: the inverse of its weight. */
  factors: Float64Array;
  converged: boolean;
}

/**
 * Fits the weights, the ultimates and the pattern in turn, until they settle. It starts from column medians and
 * one ultimate for all, so that an outlier is discounted before it can pass for a large origin.
 * `typed` holds, row by row, the factors to keep, and NaN elsewhere.
 */
export function fitRobust(
  increments: Float64Array,
  ages: number,
  period: number,
  typed: Float64Array,
): RobustFit {
  const origins = increments.length / ages;
  const seen = indices(ages).map((age) =>
    Int32Array.from(indices(origins).filter((origin) => !Number.isNaN(increments[origin * ages + age]))),
  );
  const { shares, level, noise } = startOf(increments, seen);
  const model: KalmanModel = {
    origins,
    ages,
    increments,
    shares,
    cellVariance: noise,
    cellFactors: new Float64Array(increments.length).fill(1),
    growth: new Float64Array(origins).fill(1),
    drift: new Float64Array(origins),
    stepVariances: new Float64Array(origins).fill(1),
    start: null,
  };
  const factors = new Float64Array(increments.length).fill(1);
  let state = { ultimates: new Float64Array(origins).fill(level), variances: new Float64Array(origins) };
  let previous: Float64Array = state.ultimates;

  for (let round = 1; ; round++) {
    const spreads = spreadsOf(model.shares);
    const { ultimates, variances } = state;
    const typical = mean(ultimates.map(Math.abs)) || level;
    const sizes = ultimates.map((ultimate) => Math.max(LEAST_SIZE, Math.abs(ultimate) / typical));
    let squares = 0;
    let freedom = 0;
    for (let age = 0; age < ages; age++) {
      const share = model.shares[age];
      for (const origin of seen[age]) {
        const cell = origin * ages + age;
        const spread = spreads[age] * sizes[origin];
        const missed =
          ((increments[cell] - share * ultimates[origin]) ** 2 + share ** 2 * variances[origin]) / spread;
        const multiple = Math.abs(increments[cell]) / (spread * typical);
        factors[cell] = Number.isNaN(typed[cell])
          ? factorOf(missed / model.cellVariance, multiple)
          : typed[cell];
        model.cellFactors[cell] = spread * factors[cell];
        squares += missed / factors[cell];
      }
      // An age at which nothing moves says nothing of the noise.
      if (share !== 0) freedom += seen[age].length - 1;
    }
    model.cellVariance = Math.max(1e-20 * level ** 2, squares / Math.max(1, freedom));

    const evidence = evidenceAt(model, period);
    const mixture = mixtureOf(model, evidence, typical);
    const moved = Math.max(
      ...mixture.ultimates.map((ultimate, origin) => Math.abs(ultimate - previous[origin])),
    );
    previous = mixture.ultimates;
    const converged = round > 1 && moved <= TOLERANCE * level;
    const { observed, exposures } = columnsOf(model, seen, factors, sizes, mixture.ultimates);
    if (converged || round === MOST_ROUNDS) {
      const shareVariances = spreads.map((spread, age) => (exposures[age] > 0 ? spread / exposures[age] : 0));
      return { model, evidence, mixture, sizes, spreads, shareVariances, factors, converged };
    }

    const shares = graduate(observed, exposures);
    const total = sum(shares) > 0 ? sum(shares) : 1;
    if (sum(shares) > 0) model.shares = shares.map((share) => share / total);
    state = {
      ultimates: mixture.ultimates.map((ultimate) => ultimate * total),
      variances: mixture.variances.map((variance) => variance * total ** 2),
    };
  }
}

/**
 * What a cell's variance is multiplied by, from its squared residual in scale units and its amount as a multiple of
 * the usual one. An ordinary cell has a Student-t's weight. An accident has the variance that would explain it.
 */
function factorOf(square: number, multiple: number): number {
  // Payments are skewed, so a cell above the pattern is less surprising than its residual says. This is near the
  // Poisson deviance up to four times the usual amount, and allows no more beyond.
  const surprise = square / (1 + Math.min(1, Math.max(0, multiple - 1) / 3));
  const ordinary = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + surprise);
  const ratio = (DEGREES_OF_FREEDOM + surprise) / (DEGREES_OF_FREEDOM + EVEN_ODDS);
  const odds = Math.exp((Math.log(ratio) * (DEGREES_OF_FREEDOM + 1)) / 2);
  return (1 + odds) / (ordinary + odds / (1 + square));
}

const median = (values: Float64Array) => (values.length === 0 ? 0 : quantileSorted(values.toSorted(), 0.5));

function spreadsOf(shares: Float64Array): Float64Array {
  return shares.map((share) => Math.max(Math.abs(share), LEAST_SHARE / shares.length));
}

function startOf(increments: Float64Array, seen: readonly Int32Array[]) {
  const columns = seen.map((rows, age) =>
    Float64Array.from(rows, (origin) => increments[origin * seen.length + age]),
  );
  const medians = Float64Array.from(columns, median);
  // Where most cells are empty, so are the medians.
  const typical =
    sum(medians) > 0 ? medians : Float64Array.from(columns, (column) => sum(column) / (column.length || 1));
  const level = sum(typical);
  if (!(level > 0)) {
    throw new InputError(
      'The robust filter needs amounts that add up to more than zero, to make a pattern of. Use Chain-Ladder or a method with a prior.',
    );
  }
  const shares = typical.map((amount) => amount / level);
  const spreads = spreadsOf(shares);
  const squares = Float64Array.from(
    columns.flatMap((column, age) =>
      Array.from(column, (amount) => (amount - typical[age]) ** 2 / spreads[age]),
    ),
  ).filter((square) => square > 0);
  return { shares, level, noise: Math.max(1e-20 * level ** 2, 2 * median(squares)) };
}

/** By age, the weighted column total over the ultimates, and what its spread is divided by to give its variance. */
function columnsOf(
  model: KalmanModel,
  seen: readonly Int32Array[],
  factors: Float64Array,
  sizes: Float64Array,
  ultimates: Float64Array,
) {
  const observed = new Float64Array(model.ages);
  const exposures = new Float64Array(model.ages);
  seen.forEach((rows, age) => {
    let paid = 0;
    let exposed = 0;
    let noise = 0;
    for (const origin of rows) {
      const cell = origin * model.ages + age;
      const weight = 1 / (factors[cell] * sizes[origin]);
      paid += model.increments[cell] * weight;
      exposed += ultimates[origin] * weight;
      noise += weight;
    }
    if (!(exposed > 0)) return;
    observed[age] = paid / exposed;
    exposures[age] = exposed ** 2 / (model.cellVariance * noise);
  });
  return { observed, exposures };
}
