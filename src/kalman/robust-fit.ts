import { InputError } from '../input-error';
import { indices, mean, quantileSorted, sum } from '../numerics/statistics';
import { emptyPosterior, evidenceAt, filter, type Evidence, type Posterior } from './filter';
import type { KalmanModel } from './model';

/** Of the Student-t law of a cell's noise. */
export const DEGREES_OF_FREEDOM = 4;
/** A step's standard deviation over the mean ultimate: 1% to 100%, evenly on a log scale. */
const STEP_GRID = indices(17).map((point) => 10 ** (point / 8 - 2));
/** An age varies at least as one with this part of an average share would, or a late payment would weigh nothing. */
const LEAST_SHARE = 0.25;
const MOST_ROUNDS = 200;
const TOLERANCE = 1e-6;
/** A q less probable than this moves no digit. */
const NEGLIGIBLE = 1e-12;

export interface RobustFit {
  /** Its cell factors hold each age's spread over each cell's weight. */
  model: KalmanModel;
  evidence: Evidence;
  /** The filter at each q of the grid, with the probability of that q. */
  mixture: { probability: number; q: number; posterior: Posterior }[];
  /** Over the mixture. */
  ultimates: Float64Array;
  variances: Float64Array;
  credibility: Float64Array;
  /** By age, a cell's variance over r², before its weight. */
  spreads: Float64Array;
  /** By age, the variance of its share, were the ultimates known. */
  shareVariances: Float64Array;
  /** Row by row, what each cell's variance is multiplied by: the inverse of its weight. */
  factors: Float64Array;
  converged: boolean;
}

/**
 * Fits the filter with Student-t noise by expectation and maximisation. It starts from column medians and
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
  const posteriors = STEP_GRID.map(() => emptyPosterior(origins));

  for (let round = 1; ; round++) {
    const spreads = spreadsOf(model.shares);
    const { ultimates, variances } = state;
    let squares = 0;
    let freedom = 0;
    for (let age = 0; age < ages; age++) {
      const share = model.shares[age];
      for (const origin of seen[age]) {
        const cell = origin * ages + age;
        const missed =
          ((increments[cell] - share * ultimates[origin]) ** 2 + share ** 2 * variances[origin]) /
          spreads[age];
        const found = (DEGREES_OF_FREEDOM + missed / model.cellVariance) / (DEGREES_OF_FREEDOM + 1);
        factors[cell] = Number.isNaN(typed[cell]) ? found : typed[cell];
        model.cellFactors[cell] = spreads[age] * factors[cell];
        squares += missed / factors[cell];
      }
      // An age at which nothing moves says nothing of the noise.
      if (share !== 0) freedom += seen[age].length - 1;
    }
    model.cellVariance = Math.max(1e-20 * level ** 2, squares / Math.max(1, freedom));

    const evidence = evidenceAt(model, period);
    const mixture = mixtureOf(model, evidence, mean(ultimates.map(Math.abs)), posteriors);
    const averaged = averageOf(mixture);
    const moved = Math.max(
      ...averaged.ultimates.map((ultimate, origin) => Math.abs(ultimate - ultimates[origin])),
    );
    const converged = round > 1 && moved <= TOLERANCE * level;
    if (converged || round === MOST_ROUNDS) {
      const shareVariances = spreads.map((spread, age) => {
        const precision = sum(
          Array.from(seen[age], (origin) => averaged.ultimates[origin] ** 2 / factors[origin * ages + age]),
        );
        return precision > 0 ? (model.cellVariance * spread) / precision : 0;
      });
      return { model, evidence, mixture, ...averaged, spreads, shareVariances, factors, converged };
    }

    const total = refitShares(model, seen, factors, averaged.ultimates);
    state = {
      ultimates: averaged.ultimates.map((ultimate) => ultimate * total),
      variances: averaged.variances.map((variance) => variance * total ** 2),
    };
  }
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

/** Weighs each q of the grid by the likelihood of the origins' own ultimates under it. */
function mixtureOf(
  model: KalmanModel,
  evidence: Evidence,
  level: number,
  posteriors: readonly Posterior[],
): RobustFit['mixture'] {
  const grid = STEP_GRID.map((step) => (step * level) ** 2);
  const logs = grid.map((q) => logLikelihood(evidence, model.cellVariance, q));
  const best = Math.max(...logs);
  const odds = logs.map((log) => Math.exp(log - best));
  const total = sum(odds);
  const mixture: RobustFit['mixture'] = [];
  grid.forEach((q, point) => {
    if (odds[point] < NEGLIGIBLE) return;
    const posterior = filter(model, evidence, { alpha: 1, qFactor: q }, posteriors[point]);
    mixture.push({ q, probability: odds[point] / total, posterior });
  });
  return mixture;
}

/** Up to a constant, from a diffuse start. */
function logLikelihood({ weights, ultimates }: Evidence, noise: number, q: number): number {
  let log = 0;
  let state = 0;
  let variance = Infinity;
  for (let origin = 0; origin < weights.length; origin++) {
    variance += q;
    if (weights[origin] === 0) continue;
    const own = noise / weights[origin];
    const gap = ultimates[origin] - state;
    const trust = variance === Infinity ? 1 : variance / (variance + own);
    if (variance < Infinity) log -= (Math.log(variance + own) + gap ** 2 / (variance + own)) / 2;
    state += trust * gap;
    variance = trust * own;
  }
  return log;
}

function averageOf(mixture: RobustFit['mixture']) {
  const origins = mixture[0].posterior.ultimates.length;
  const { ultimates, variances, credibility } = emptyPosterior(origins);
  for (const { probability, posterior } of mixture) {
    for (let origin = 0; origin < origins; origin++) {
      ultimates[origin] += probability * posterior.ultimates[origin];
      credibility[origin] += probability * posterior.credibility[origin];
    }
  }
  for (const { probability, posterior } of mixture) {
    for (let origin = 0; origin < origins; origin++)
      variances[origin] +=
        probability * (posterior.variances[origin] + (posterior.ultimates[origin] - ultimates[origin]) ** 2);
  }
  return { ultimates, variances, credibility };
}

/** Weighted column totals over the ultimates, scaled to add up to 1. Returns what they were divided by. */
function refitShares(
  model: KalmanModel,
  seen: readonly Int32Array[],
  factors: Float64Array,
  ultimates: Float64Array,
): number {
  const shares = model.shares.map((_, age) => {
    let paid = 0;
    let exposed = 0;
    for (const origin of seen[age]) {
      const cell = origin * model.ages + age;
      paid += model.increments[cell] / factors[cell];
      exposed += ultimates[origin] / factors[cell];
    }
    return exposed > 0 ? paid / exposed : 0;
  });
  const total = sum(shares);
  if (!(total > 0)) return 1;
  model.shares = shares.map((share) => share / total);
  return total;
}
