import { InputError } from '../input-error';
import { cholesky, invertCholesky } from '../numerics/cholesky';
import type { FactorKey, Factors } from './options';
import { PRIORS } from './priors';
import { clamp } from './smooth';

/** One source of variation in a block: its covariance is a variance times a fixed matrix. */
export interface Source {
  sd: number;
  covariance: (row: number, column: number) => number;
  /** Only a named source has its variance estimated from the triangle. */
  name?: string;
}

/** A run of the state's entries that is independent of the others before the data is seen. */
export interface Block {
  start: number;
  size: number;
  factor?: FactorKey;
  sources: { name?: string; priorSd: number; logVariance: number; matrix: Float64Array }[];
}

/** The inverse of a positive definite matrix, of which the lower half is read. */
export function inverseOf(matrix: Float64Array, size: number): Float64Array {
  const factor = cholesky(matrix, size);
  if (factor) return invertCholesky(factor);
  throw new InputError(
    'The state-space model cannot be fitted: the amounts differ too much in size. Look for an extreme amount or premium.',
  );
}

export function blockOf(start: number, size: number, sources: readonly Source[], factor?: FactorKey): Block {
  return {
    start,
    size,
    factor,
    sources: sources.map(({ name, sd, covariance }) => {
      const matrix = new Float64Array(size * size);
      for (let row = 0; row < size; row++)
        for (let column = 0; column < size; column++) matrix[row * size + column] = covariance(row, column);
      return { name, priorSd: sd, logVariance: 2 * Math.log(sd), matrix };
    }),
  };
}

/** A walk that is pinned at a knot has no variance there, and could not be inverted. */
const LEAST_VARIANCE = 1e-7;

export function precisionOf({ size, sources, factor }: Block, factors?: Factors): Float64Array {
  const covariance = new Float64Array(size * size);
  for (const { logVariance, matrix } of sources) {
    const variance = Math.exp(logVariance) * (factors && factor ? factors[factor] : 1);
    for (let entry = 0; entry < matrix.length; entry++) covariance[entry] += variance * matrix[entry];
  }
  for (let row = 0; row < size; row++) covariance[row * size + row] += LEAST_VARIANCE;
  return inverseOf(covariance, size);
}

/** The most that a log variance moves in one pass. */
export const LONGEST_MOVE = 1.5;

/**
 * One scoring step of each estimated variance towards the mode of its marginal likelihood times its prior.
 * `departures` is the state less its prior mean, and `covariance` the whole state's, given the data.
 */
export function learnVariances(
  { start, size, sources }: Block,
  precision: Float64Array,
  departures: Float64Array,
  covariance: Float64Array,
): void {
  if (!sources.some(({ name }) => name)) return;
  const width = departures.length;
  const pulls = new Float64Array(size);
  const product = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      pulls[row] += precision[row * size + column] * departures[start + column];
      let total = 0;
      const offset = (start + column) * width + start;
      for (let k = 0; k < size; k++) total += precision[row * size + k] * covariance[offset + k];
      product[row * size + column] = total;
    }
  }
  // What the pulls' outer product would be on average if the variances were right.
  const usual = precision.slice();
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      let total = 0;
      for (let k = 0; k < size; k++) total += product[row * size + k] * precision[column * size + k];
      usual[row * size + column] -= total;
    }
  }
  const firmness = 1 / (2 * PRIORS.learning) ** 2;
  for (const source of sources.filter(({ name }) => name)) {
    let seen = 0;
    let expected = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const entry = source.matrix[row * size + column];
        seen += entry * pulls[row] * pulls[column];
        expected += entry * usual[row * size + column];
      }
    }
    const half = Math.exp(source.logVariance) / 2;
    const slope = half * (seen - expected) - firmness * (source.logVariance - 2 * Math.log(source.priorSd));
    const move = slope / (half * Math.max(seen, expected) + firmness);
    source.logVariance += clamp(move, -LONGEST_MOVE, LONGEST_MOVE);
  }
}
