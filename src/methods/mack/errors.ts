import type { Development, Step } from '../../development/development';
import { sum } from '../../numerics/statistics';
import type { Cells } from '../../triangle/cells';

/** The two parts of a mean squared error of prediction. */
export interface ErrorParts {
  process: number;
  parameter: number;
}

/** A step of Mack's model. A tail is one more after the last age. */
export interface ModelStep {
  factor: number;
  sigmaSquared: number;
  /** The variance of the factor's estimate. */
  factorVariance: number;
}

export interface PredictionErrors {
  origins: ErrorParts[];
  total: ErrorParts;
  /** The standard error of each projected cumulative amount, row by row; 0 up to the latest age. */
  cellErrors: Float64Array;
}

/** The steps of a development whose factors have the weights that this variance exponent calls for. */
export function modelSteps(
  { steps }: Development,
  sigmaSquared: readonly number[],
  exponent = 1,
): ModelStep[] {
  return steps.map((step, age) => ({
    factor: step.factor,
    sigmaSquared: sigmaSquared[age],
    factorVariance: sigmaSquared[age] / volumeBehind(step, exponent),
  }));
}

/** σ² over the factor's variance: the sum of the weights, where all amounts are positive. */
export function volumeBehind({ used, assumed }: Step, exponent = 1): number {
  if (assumed) return Infinity;
  const weights = used.map(({ from }) => from ** (2 - exponent));
  return sum(weights) ** 2 / sum(weights.map(Math.abs));
}

/**
 * Mack's (1999) recursion, which equals the closed form of 1993 but never divides by a factor or an
 * amount, so zeros need no special case. A negative amount has the variance of its absolute value.
 * `independence` keeps the products of the factors' variances, which Mack's form drops.
 */
export function predictionErrors(
  { frame, ages, latestAge }: Cells,
  completed: Float64Array,
  steps: readonly ModelStep[],
  { exponent = 1, independence = false } = {},
): PredictionErrors {
  const origins = frame.origins.map(() => ({ process: 0, parameter: 0 }));
  const cellErrors = new Float64Array(completed.length);
  let totalParameter = 0;

  steps.forEach(({ factor, sigmaSquared, factorVariance }, age) => {
    const carried = factor ** 2 + (independence ? factorVariance : 0);
    let developing = 0;
    origins.forEach((parts, origin) => {
      if (age < latestAge[origin]) return;
      const amount = completed[origin * ages + age];
      parts.process = factor ** 2 * parts.process + sigmaSquared * Math.abs(amount) ** exponent;
      parts.parameter = carried * parts.parameter + factorVariance * amount ** 2;
      if (age + 1 < ages) cellErrors[origin * ages + age + 1] = Math.sqrt(parts.process + parts.parameter);
      developing += amount;
    });
    // All origins share the estimated factor, so its error applies to their sum.
    totalParameter = carried * totalParameter + factorVariance * developing ** 2;
  });
  const total = { process: sum(origins.map((parts) => parts.process)), parameter: totalParameter };
  return { origins, total, cellErrors };
}
