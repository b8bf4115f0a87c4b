import { createStream, nextInt32, uniformIndex } from '../../numerics/random';
import { mean, quantileSorted, sampleVariance, sum } from '../../numerics/statistics';
import type { Drawing } from '../learning/examples';
import { solve } from '../learning/exercise';
import { STREAMS, testClaims } from '../learning/folds';
import { briefOf, reserving } from '../learning/reserving';
import type { ComparisonChoices, LearningOptions } from '../learning/schema';
import type { Portfolio } from '../portfolio/portfolio';

export type Varying = NonNullable<ComparisonChoices['varying']>;

export const USUAL_REFITS = 100;

/**
 * The total reserve of today's open claims under one refit, on a stream of its own. A claim drawn several times
 * stays one claim with more weight, so that no copy of it can predict it.
 */
export function refit(
  portfolio: Portfolio,
  options: LearningOptions,
  varying: Varying,
  replicate: number,
): number {
  const stream = createStream(options.seed, STREAMS.refits + replicate);
  const seed = nextInt32(stream) >>> 0;
  const drawing: Drawing = {};
  if (varying === 'split') drawing.withheld = testClaims(portfolio, seed);
  if (varying === 'claims') {
    drawing.copies = new Uint16Array(portfolio.count);
    for (let draw = 0; draw < portfolio.count; draw++)
      drawing.copies[uniformIndex(stream, portfolio.count)]++;
  }
  return sum(solve(reserving(briefOf(portfolio, { ...options, seed }, drawing))).reserves.reserve);
}

export interface Variability {
  varying: Varying;
  /** In rising order. */
  totals: number[];
  mean: number;
  sd: number;
  /** The 5th and 95th percentiles, which leave out process error. */
  range: [number, number];
}

export function variabilityOf(unsorted: readonly number[], varying: Varying): Variability {
  const totals = unsorted.toSorted((a, b) => a - b);
  return {
    varying,
    totals,
    mean: mean(totals),
    sd: Math.sqrt(sampleVariance(totals)),
    range: [quantileSorted(totals, 0.05), quantileSorted(totals, 0.95)],
  };
}
