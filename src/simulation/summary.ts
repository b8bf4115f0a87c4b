import { countBelow, indices, quantileSorted, sum } from '../numerics/statistics';
import type { Block, Moments } from './blocks';
import { distributionOf, sampleLaw, type Distribution } from './distribution';

/** The levels of a box plot's whiskers, box and median, then the upper tail. */
export const ORIGIN_LEVELS = [0.025, 0.25, 0.5, 0.75, 0.95, 0.975, 0.995];

export interface Spread {
  mean: number;
  sd: number;
}

export interface Histogram {
  /** One more edge than counts. */
  edges: number[];
  counts: number[];
  /** Draws beyond the outer edges, which would otherwise squash the picture. */
  outside: number;
}

export interface SimulationSummary {
  runs: number;
  redrawn: number;
  total: Distribution;
  /** The Monte Carlo standard errors of the total's mean and standard deviation. */
  meanError: number;
  sdError: number;
  histogram: Histogram;
  /** The mean and standard deviation of the first so many runs. */
  convergence: (Spread & { runs: number })[];
  /** Means and standard deviations use every run; quantiles, at `ORIGIN_LEVELS`, the first `originRuns`. */
  origins: (Spread & { quantiles: number[] })[];
  originRuns: number;
  periods: Spread[];
}

/** Blocks must be in order, so that sums are the same whichever worker drew them. */
export function summarise(blocks: readonly Block[]): SimulationSummary {
  const totals = concatenate(blocks.map((block) => block.totals));
  const runs = totals.length;
  const convergence = convergenceOf(totals);
  totals.sort();
  const total = distributionOf(sampleLaw(totals));

  const spreads = mergeMoments(blocks, (block) => block.byOrigin);
  const keptIn = (block: Block) => block.originDraws.length / spreads.length;
  const origins = spreads.map((spread, origin) => {
    const draws = concatenate(
      blocks.map((block) => block.originDraws.subarray(origin * keptIn(block), (origin + 1) * keptIn(block))),
    ).sort();
    return { ...spread, quantiles: ORIGIN_LEVELS.map((level) => quantileSorted(draws, level)) };
  });
  return {
    runs,
    redrawn: sum(blocks.map((block) => block.redrawn)),
    total,
    meanError: total.sd / Math.sqrt(runs),
    sdError: sdErrorOf(totals, total),
    histogram: histogramOf(totals),
    convergence,
    origins,
    originRuns: sum(blocks.map(keptIn)),
    periods: mergeMoments(blocks, (block) => block.byPeriod),
  };
}

function concatenate(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(sum(parts.map((part) => part.length)));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Chan's pairwise update. */
function mergeMoments(blocks: readonly Block[], momentsOf: (block: Block) => Moments): Spread[] {
  return indices(momentsOf(blocks[0]).first.length).map((column) => {
    let runs = 0;
    let mean = 0;
    let squares = 0;
    for (const block of blocks) {
      const moments = momentsOf(block);
      const added = block.totals.length;
      const drift = moments.sums[column] / added;
      const gap = moments.first[column] + drift - mean;
      const share = added / (runs + added);
      squares += moments.squares[column] - added * drift ** 2 + gap ** 2 * runs * share;
      mean += gap * share;
      runs += added;
    }
    return { mean, sd: Math.sqrt(Math.max(0, squares) / (runs - 1)) };
  });
}

/** By the delta method on the fourth moment. It grows when a few wild draws make most of the variance. */
function sdErrorOf(draws: Float64Array, { mean, sd }: Spread): number {
  if (sd === 0) return 0;
  let fourth = 0;
  for (let run = 0; run < draws.length; run++) {
    const distance = (draws[run] - mean) / sd;
    fourth += distance * distance * distance * distance;
  }
  return (sd / 2) * Math.sqrt(Math.max(0, fourth / draws.length - 1) / draws.length);
}

function convergenceOf(draws: Float64Array): SimulationSummary['convergence'] {
  const first = Math.min(50, draws.length);
  const stops = new Set(indices(61).map((stop) => Math.round(first * (draws.length / first) ** (stop / 60))));
  let run = 0;
  let distances = 0;
  let squares = 0;
  return Array.from(stops, (runs) => {
    for (; run < runs; run++) {
      const distance = draws[run] - draws[0];
      distances += distance;
      squares += distance * distance;
    }
    const variance = Math.max(0, squares - distances ** 2 / runs) / (runs - 1);
    return { runs, mean: draws[0] + distances / runs, sd: Math.sqrt(variance) };
  });
}

/** Equal bins over the central 99.9% of the draws. None when the draws are all alike. */
function histogramOf(sorted: Float64Array): Histogram {
  const low = quantileSorted(sorted, 0.0005);
  const high = quantileSorted(sorted, 0.9995);
  if (high - low <= 1e-12 * Math.abs(high)) return { edges: [], counts: [], outside: 0 };
  const bins = Math.min(80, Math.max(15, Math.round(Math.sqrt(sorted.length) / 2)));
  const edges = indices(bins + 1).map((edge) => low + ((high - low) * edge) / bins);
  const below = edges.map((edge) => countBelow(sorted, edge));
  const counts = indices(bins).map((bin) => below[bin + 1] - below[bin]);
  return { edges, counts, outside: sorted.length - sum(counts) };
}
