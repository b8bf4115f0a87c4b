import { standardNormal } from '../numerics/distributions';
import { shareBelow, type Distribution } from '../simulation/distribution';

/** The predicted chance of a lower outcome, from 0 to 1. On a point mass, give or take `tolerance`, it takes the middle. */
export function percentileOf(distribution: Distribution, outcome: number, tolerance: number): number {
  return (shareBelow(distribution, outcome - tolerance) + shareBelow(distribution, outcome + tolerance)) / 2;
}

/**
 * The continuous ranked probability score: the integral of the squared gap between the predicted distribution and
 * a step at the outcome. It is the absolute error for a single figure, and a needlessly wide range worsens it.
 */
export function crpsOf({ mean, sd, shape }: Distribution, outcome: number): number {
  const { cdf, density } = standardNormal;
  if (sd === 0) return Math.abs(outcome - mean);
  if (typeof shape !== 'string') return crpsOfQuantiles(shape, outcome);
  if (shape === 'normal') {
    const score = (outcome - mean) / sd;
    return sd * (score * (2 * cdf(score) - 1) + 2 * density(score) - 1 / Math.sqrt(Math.PI));
  }
  const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
  const fromZero = 2 * mean * cdf(-spread / Math.SQRT2);
  if (outcome <= 0) return fromZero - outcome;
  const score = Math.log(outcome / mean) / spread + spread / 2;
  return fromZero + outcome * (2 * cdf(score) - 1) - 2 * mean * cdf(score - spread);
}

/** Twice the mean quantile loss, from quantiles at equal steps from 0 to 1. */
function crpsOfQuantiles(quantiles: readonly number[], outcome: number): number {
  const steps = quantiles.length - 1;
  let loss = 0;
  for (let step = 0; step < steps; step++) {
    const gap = outcome - (quantiles[step] + quantiles[step + 1]) / 2;
    loss += gap * ((step + 0.5) / steps - Number(gap < 0));
  }
  return (2 * loss) / steps;
}

/**
 * The Kolmogorov-Smirnov distance of percentiles from the uniform law, from 0 to 1: the largest gap on either side
 * of each step.
 */
export function ksDistance(percentiles: readonly number[]): number {
  const count = percentiles.length;
  return percentiles
    .toSorted((a, b) => a - b)
    .reduce((most, level, rank) => Math.max(most, level - rank / count, (rank + 1) / count - level), 0);
}

/** The distance that independent, well-calibrated percentiles exceed one time in twenty, for a large count. */
export function ksLimit(count: number): number {
  return 1.36 / Math.sqrt(count);
}

export const isInCentral90 = (percentile: number) => percentile >= 0.05 && percentile <= 0.95;
