import { volumeOf, type Development } from '../../development/development';
import { sum } from '../../numerics/statistics';

/** The two parts of a mean squared error of prediction. */
export interface ErrorParts {
  process: number;
  parameter: number;
}

export interface PredictionErrors {
  /** The variance of each factor's estimate. */
  factorVariances: number[];
  origins: ErrorParts[];
  total: ErrorParts;
  /** The standard error of each projected cumulative amount, row by row; 0 up to the latest age. */
  cellErrors: Float64Array;
}

/**
 * Mack's (1999) recursion, which equals the closed form of 1993 but never divides by a factor or an
 * amount, so zeros need no special case. A negative amount has the variance of its absolute value.
 */
export function predictionErrors(
  { cells, steps }: Development,
  completed: Float64Array,
  sigmaSquared: readonly number[],
): PredictionErrors {
  const { ages, latestAge } = cells;
  const factorVariances = steps.map(({ used, assumed }, age) =>
    assumed ? 0 : (sigmaSquared[age] * sum(used.map((pair) => Math.abs(pair.from)))) / volumeOf(used) ** 2,
  );
  const origins = cells.frame.origins.map(() => ({ process: 0, parameter: 0 }));
  const cellErrors = new Float64Array(completed.length);
  let totalParameter = 0;

  steps.forEach(({ factor }, age) => {
    let developing = 0;
    origins.forEach((parts, origin) => {
      if (age < latestAge[origin]) return;
      const amount = completed[origin * ages + age];
      parts.process = factor ** 2 * parts.process + sigmaSquared[age] * Math.abs(amount);
      parts.parameter = factor ** 2 * parts.parameter + factorVariances[age] * amount ** 2;
      cellErrors[origin * ages + age + 1] = Math.sqrt(parts.process + parts.parameter);
      developing += amount;
    });
    // All origins share the estimated factor, so its error applies to their sum.
    totalParameter = factor ** 2 * totalParameter + factorVariances[age] * developing ** 2;
  });
  const total = { process: sum(origins.map((parts) => parts.process)), parameter: totalParameter };
  return { factorVariances, origins, total, cellErrors };
}
