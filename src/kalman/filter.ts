import type { KalmanModel } from './model';

/** What the cells up to one calendar period say about each origin, before r² is applied. */
export interface Evidence {
  /** Σ h² / factor. */
  weights: Float64Array;
  /** The origin's own least-squares ultimate; 0 without weight. */
  ultimates: Float64Array;
  /** The part of the weight that comes from the period's own diagonal. */
  newWeights: Float64Array;
}

/** The global covariance factors. */
export interface Tuning {
  /** On R. Above 1 trusts the model, below 1 the data. */
  alpha: number;
  qFactor: number;
}

/** The filter's state after a period: the posterior of every ultimate so far. */
export interface Posterior {
  ultimates: Float64Array;
  variances: Float64Array;
  /** Cov(S[i], S[l]) is the product of the links from i to l − 1, times Var(S[l]). */
  links: Float64Array;
  /** By origin, the weight of its own data in its ultimate. The rest comes from its neighbours, through the model. */
  credibility: Float64Array;
}

export function emptyPosterior(origins: number): Posterior {
  const empty = () => new Float64Array(origins);
  return { ultimates: empty(), variances: empty(), links: empty(), credibility: empty() };
}

/** Calendar periods count from 0, the first cell of the oldest origin. */
export function evidenceAt(
  { origins, ages, increments, shares, cellFactors }: KalmanModel,
  period: number,
): Evidence {
  const begun = Math.min(origins, period + 1);
  const weights = new Float64Array(begun);
  const ultimates = new Float64Array(begun);
  const newWeights = new Float64Array(begun);
  for (let origin = 0; origin < begun; origin++) {
    let weighted = 0;
    for (let age = 0, cell = origin * ages; age < ages && origin + age <= period; age++, cell++) {
      if (Number.isNaN(increments[cell])) continue;
      const weight = shares[age] ** 2 / cellFactors[cell];
      weights[origin] += weight;
      weighted += (shares[age] * increments[cell]) / cellFactors[cell];
      if (origin + age === period) newWeights[origin] = weight;
    }
    if (weights[origin] > 0) ultimates[origin] = weighted / weights[origin];
  }
  return { weights, ultimates, newWeights };
}

/**
 * The dense filter's state after a period has a tridiagonal precision matrix, so one sweep along the
 * origins and one back give it in O(origins). Working with variances rather than precisions lets q = 0
 * and r² = 0 give their limits; when both are 0 the data wins. A hot loop can pass a `posterior` to write over.
 */
export function filter(
  model: KalmanModel,
  evidence: Evidence,
  { alpha, qFactor }: Tuning,
  posterior = emptyPosterior(evidence.weights.length),
): Posterior {
  const { growth, drift, stepVariances, start } = model;
  const noise = alpha * model.cellVariance;
  const count = evidence.weights.length;
  const { ultimates, variances, links, credibility } = posterior;

  for (let origin = 0; origin < count; origin++) {
    const isFirst = origin === 0;
    const prior = isFirst ? (start ?? 0) : growth[origin] * ultimates[origin - 1] + drift[origin];
    const priorVariance = isFirst
      ? start === null
        ? Infinity
        : 0
      : growth[origin] ** 2 * variances[origin - 1] + qFactor * stepVariances[origin];
    ultimates[origin] = prior;
    variances[origin] = priorVariance;
    links[origin] = credibility[origin] = 0;
    if (evidence.weights[origin] === 0 || (isFirst && start !== null)) continue;
    const dataVariance = noise / evidence.weights[origin];
    const trust =
      dataVariance === 0 || priorVariance === Infinity ? 1 : priorVariance / (priorVariance + dataVariance);
    ultimates[origin] += trust * (evidence.ultimates[origin] - prior);
    variances[origin] = trust * dataVariance;
    credibility[origin] = trust;
  }

  for (let origin = count - 2; origin >= 0; origin--) {
    const next = origin + 1;
    const step = qFactor * stepVariances[next];
    const predicted = growth[next] ** 2 * variances[origin] + step;
    if (predicted === 0) continue;
    const link = predicted === Infinity ? 1 / growth[next] : (growth[next] * variances[origin]) / predicted;
    ultimates[origin] += link * (ultimates[next] - growth[next] * ultimates[origin] - drift[next]);
    variances[origin] = (link * step) / growth[next] + link ** 2 * variances[next];
    links[origin] = link;
    if (noise > 0) credibility[origin] = (variances[origin] * evidence.weights[origin]) / noise;
  }
  return posterior;
}

/** The largest entry of K·H = P·Hᵀ·R⁻¹·H. Each column is a column of P, scaled; with growth its peak can lie off the diagonal. */
export function gainOf(
  { weights, newWeights }: Evidence,
  { variances, links, credibility }: Posterior,
): number {
  const peakBelow = variances.slice();
  for (let origin = weights.length - 2; origin >= 0; origin--) {
    peakBelow[origin] = Math.max(variances[origin], links[origin] * peakBelow[origin + 1]);
  }
  let gain = 0;
  let peakAbove = 0;
  for (let origin = 0; origin < weights.length; origin++) {
    peakAbove = origin === 0 ? 1 : Math.max(1, links[origin - 1] * peakAbove);
    if (newWeights[origin] === 0) continue;
    const peak = variances[origin] === 0 ? 1 : Math.max(peakAbove, peakBelow[origin] / variances[origin]);
    gain = Math.max(gain, (peak * credibility[origin] * newWeights[origin]) / weights[origin]);
  }
  return gain;
}

/** The posterior variance of Σ loading·ultimate. */
export function varianceOfSum({ variances, links }: Posterior, loadings: ArrayLike<number>): number {
  let variance = 0;
  let earlier = 0;
  for (let origin = 0; origin < variances.length; origin++) {
    variance += variances[origin] * loadings[origin] * (loadings[origin] + 2 * earlier);
    earlier = links[origin] * (earlier + loadings[origin]);
  }
  return variance;
}

/** What the filter makes of one origin, at the last age and in the triangle's unit. */
export interface OriginState {
  /** The ultimate from the origin's data alone, if it has any. */
  own: number | null;
  state: number;
  credibility: number;
}

export function statesOf(
  evidence: Evidence,
  posterior: Pick<Posterior, 'ultimates' | 'credibility'>,
  scales: readonly number[],
): OriginState[] {
  return Array.from(evidence.weights, (weight, origin) => ({
    own: weight > 0 ? scales[origin] * evidence.ultimates[origin] : null,
    state: scales[origin] * posterior.ultimates[origin],
    credibility: posterior.credibility[origin],
  }));
}

/** Row by row, the expected increments after each origin's latest age. */
export function expectedCells(
  shares: Float64Array,
  ultimates: Float64Array,
  scales: readonly number[],
  latestAge: Int32Array,
): Float64Array {
  const ages = shares.length;
  const cells = new Float64Array(latestAge.length * ages);
  for (let origin = 0; origin < latestAge.length; origin++) {
    const ultimate = scales[origin] * ultimates[origin];
    for (let age = latestAge[origin] + 1; age < ages; age++)
      cells[origin * ages + age] = shares[age] * ultimate;
  }
  return cells;
}
