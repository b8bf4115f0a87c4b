import { cholesky, invertCholesky, solveCholesky, type Cholesky } from '../../numerics/cholesky';
import type { Design } from './design';

/** ln μ = origins[i] + ages[j]. The base age has 0, and an origin or age where nothing is expected has −∞. */
export interface Effects {
  origins: Float64Array;
  ages: Float64Array;
}

/**
 * DᵀWD with the origins eliminated. Each cell touches one origin and one age, so the origins' block is diagonal
 * and only a system in the ages is left to factor. The design matrix is never built.
 */
export interface NormalEquations {
  design: Design;
  /** By origin, the sum of its weights. */
  totals: Float64Array;
  /** Row by row, each cell's share of that sum. */
  shares: Float64Array;
  /** The fitted ages after the base, which `reduced` is in the order of. */
  free: number[];
  reduced: Cholesky;
}

/** `weights` is row by row, with 0 outside the fit. Null when the effects are not determined. */
export function normalEquations(design: Design, weights: Float64Array): NormalEquations | null {
  const { origins, ages } = design.cells;
  const free = design.columns.slice(1);
  const size = free.length;
  const totals = new Float64Array(origins);
  const shares = new Float64Array(origins * ages);
  const matrix = new Float64Array(size * size);
  for (const origin of design.rows) {
    const start = origin * ages;
    for (let age = 0; age < ages; age++) totals[origin] += weights[start + age];
    for (let age = 0; age < ages; age++) shares[start + age] = weights[start + age] / totals[origin];
    for (let row = 0; row < size; row++) {
      const weight = weights[start + free[row]];
      if (weight === 0) continue;
      matrix[row * size + row] += weight;
      for (let column = 0; column <= row; column++)
        matrix[row * size + column] -= weight * shares[start + free[column]];
    }
  }
  const reduced = cholesky(matrix, size);
  return reduced && { design, totals, shares, free, reduced };
}

/** (DᵀWD)⁻¹·Dᵀ·scores, with scores row by row. An origin or age outside the fit gets 0. */
export function solveEffects(equations: NormalEquations, scores: Float64Array): Effects {
  const { design, totals, shares, free, reduced } = equations;
  const { origins, ages } = design.cells;
  const effects = { origins: new Float64Array(origins), ages: new Float64Array(ages) };
  const byAge = new Float64Array(ages);
  for (const origin of design.rows) {
    const start = origin * ages;
    let total = 0;
    for (let age = 0; age < ages; age++) total += scores[start + age];
    for (let age = 0; age < ages; age++) byAge[age] += scores[start + age] - total * shares[start + age];
    effects.origins[origin] = total / totals[origin];
  }
  solveCholesky(
    reduced,
    free.map((age) => byAge[age]),
  ).forEach((effect, index) => (effects.ages[free[index]] = effect));
  for (const origin of design.rows)
    for (const age of free) effects.origins[origin] -= shares[origin * ages + age] * effects.ages[age];
  return effects;
}

/**
 * Completes solved effects for the origins and ages outside the fit. An origin without increments gets the level
 * that reproduces its latest amount, a cell's mean being exp(effects + `bias`).
 */
export function completeEffects(
  { cells, originRoles, ageRoles }: Design,
  solved: Effects,
  bias = 0,
): Effects {
  const ages = solved.ages.map((effect, age) => (ageRoles[age] === 'fitted' ? effect : -Infinity));
  const origins = solved.origins.map((effect, origin) => {
    if (originRoles[origin] !== 'unseen') return originRoles[origin] === 'fitted' ? effect : -Infinity;
    const developed = ages
      .subarray(0, cells.latestAge[origin] + 1)
      .reduce((total, each) => total + Math.exp(each), 0);
    return Math.log(cells.latest[origin] / developed) - bias;
  });
  return { origins, ages };
}

/** μ for every cell, row by row. */
export function meansOf({ origins, ages }: Effects): Float64Array {
  const means = new Float64Array(origins.length * ages.length);
  const pattern = ages.map(Math.exp);
  origins.forEach((effect, origin) => {
    const level = Math.exp(effect);
    for (let age = 0; age < ages.length; age++) means[origin * ages.length + age] = level * pattern[age];
  });
  return means;
}

/**
 * The covariance of all the effects, origins first, for a dispersion of 1 and a variance of μ^power. An origin's
 * effect is the weighted mean of its cells, which is uncorrelated with the ages' effects, less their weighted mean.
 */
export function unitCovariance(equations: NormalEquations, means: Float64Array, power: number): Float64Array {
  const { design, free } = equations;
  const { origins, ages } = design.cells;
  const size = origins + ages;
  const { shares, variances } = originMeans(equations, means, power);
  const inverse = invertCholesky(equations.reduced);
  const covariance = new Float64Array(size * size);
  const set = (row: number, column: number, value: number) =>
    (covariance[row * size + column] = covariance[column * size + row] = value);
  free.forEach((age, row) => {
    free.forEach((other, column) => set(origins + age, origins + other, inverse[row * free.length + column]));
  });
  /** The covariance of an origin's effect with any other, through the ages alone. */
  const throughAges = (origin: number, effect: number) => {
    let total = 0;
    for (let age = 0; age < ages; age++)
      total -= shares[origin * ages + age] * covariance[effect * size + origins + age];
    return total;
  };
  for (let origin = 0; origin < origins; origin++) {
    for (const age of free) set(origin, origins + age, throughAges(origin, origins + age));
    for (let other = 0; other <= origin; other++) set(origin, other, throughAges(origin, other));
    covariance[origin * size + origin] += variances[origin];
  }
  return covariance;
}

/** The weights and variance of each origin's mean on the log scale. Without increments, it is that of the latest amount. */
function originMeans(
  { design, totals, shares: fitted }: NormalEquations,
  means: Float64Array,
  power: number,
) {
  const { ages, latestAge } = design.cells;
  const shares = fitted.slice();
  const variances = totals.map((total, origin) => {
    if (design.originRoles[origin] !== 'unseen') return total === 0 ? 0 : 1 / total;
    const past = means.subarray(origin * ages, origin * ages + latestAge[origin] + 1);
    const latest = past.reduce((amount, mean) => amount + mean, 0);
    shares.set(
      past.map((mean) => mean / latest),
      origin * ages,
    );
    return past.reduce((variance, mean) => variance + mean ** power, 0) / latest ** 2;
  });
  return { shares, variances };
}

/** The variance of a cell's ln μ. */
export function cellVariance(
  covariance: Float64Array,
  { cells }: Design,
  origin: number,
  age: number,
): number {
  const size = cells.origins + cells.ages;
  const column = cells.origins + age;
  return (
    covariance[origin * size + origin] +
    2 * covariance[origin * size + column] +
    covariance[column * size + column]
  );
}
