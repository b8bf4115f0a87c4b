import { standardNormal } from '../numerics/distributions';
import { countBelow, indices } from '../numerics/statistics';
import { PERCENTILES, type Distribution } from '../simulation/distribution';

type Quantiles = Pick<Distribution, 'quantiles'>;

// Between and beyond its percentiles, a distribution is taken as linear in the normal score: exact for a normal.
const SCORES = PERCENTILES.map(standardNormal.quantile);

/** The stretch between two neighbours that a position among the percentiles lies in, or beyond. */
const stretchAt = (position: number) => Math.max(0, Math.min(SCORES.length - 2, position - 1));

/** The predicted chance of an outcome below this one, from 0 to 1. On a point mass it takes the middle. */
export function percentileOf({ quantiles }: Quantiles, outcome: number, tolerance = 0): number {
  const below = countBelow(quantiles, outcome - tolerance);
  const above = quantiles.findLastIndex((quantile) => quantile <= outcome + tolerance) + 1;
  if (above - below > 1) {
    return (
      ((below === 0 ? 0 : PERCENTILES[below]) + (above === SCORES.length ? 1 : PERCENTILES[above - 1])) / 2
    );
  }
  const at = stretchAt(below);
  const width = quantiles[at + 1] - quantiles[at];
  if (width <= 0) return below === 0 ? 0 : 1;
  const score = SCORES[at] + ((outcome - quantiles[at]) / width) * (SCORES[at + 1] - SCORES[at]);
  return standardNormal.cdf(Math.max(-40, Math.min(40, score)));
}

const LEVELS = 1000;

const GRID = indices(LEVELS).map((index) => {
  const level = (index + 0.5) / LEVELS;
  const score = standardNormal.quantile(level);
  const at = stretchAt(countBelow(SCORES, score));
  return { level, at, weight: (score - SCORES[at]) / (SCORES[at + 1] - SCORES[at]) };
});

/**
 * The continuous ranked probability score, as twice the mean quantile loss. It is in the unit of the outcome, is the
 * absolute error for a single figure, and cannot be improved by a range wider than the method believes.
 */
export function crpsOf({ quantiles }: Quantiles, outcome: number): number {
  let loss = 0;
  for (const { level, at, weight } of GRID) {
    const gap = outcome - quantiles[at] - weight * (quantiles[at + 1] - quantiles[at]);
    loss += gap * (gap < 0 ? level - 1 : level);
  }
  return (2 * loss) / LEVELS;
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
