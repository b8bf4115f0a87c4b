import { countBelow, indices, quantileSorted, sampleVariance, sum } from '../numerics/statistics';
import type { Frame } from '../triangle/frame';
import type { Block, Moments } from './blocks';
import { futureYears } from './calendar-years';
import { distributionOf, RISK_LEVELS, sampleLaw, type Distribution } from './distribution';
import { quantilesOf, sorted } from './ranking';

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

/** A spread with its quantiles at `ORIGIN_LEVELS`. */
export interface Range extends Spread {
  quantiles: number[];
}

export interface SimulationSummary {
  runs: number;
  redrawn: number;
  fallbacks: number;
  total: Distribution;
  /** The Monte Carlo standard errors of the total's mean, standard deviation and value at each of `RISK_LEVELS`. */
  meanError: number;
  sdError: number;
  riskErrors: number[];
  histogram: Histogram;
  /** The mean and standard deviation of the first so many runs. */
  convergence: (Spread & { runs: number })[];
  /** Means and standard deviations use every run; quantiles, at `ORIGIN_LEVELS`, the first `originRuns`. */
  origins: Range[];
  originRuns: number;
  /** From the first `periodRuns`. */
  periods: Spread[];
  periodRuns: number;
  /** The periods gathered by `futureYears`. A year of several has its standard deviation from the first `originRuns`. */
  years: Range[];
  /** By period, the quantiles of all payments up to its end. */
  runOff: number[][];
}

/**
 * Blocks must be in order, so that sums are the same whichever worker drew them. Without a frame, each
 * period is taken for a year.
 */
export function summarise(blocks: readonly Block[], frame?: Frame): SimulationSummary {
  const drawn = concatenate(blocks.map((block) => block.totals));
  const runs = drawn.length;
  const totals = sorted(drawn);
  const total = distributionOf(sampleLaw(totals));

  const spreads = mergeMoments(blocks, (block) => block.byOrigin);
  const periods = mergeMoments(blocks, (block) => block.byPeriod);
  const kept = blocks.filter((block) => block.originDraws.length > 0);
  const originRuns = sum(kept.map((block) => block.originDraws.length)) / spreads.length;
  const originDraws = kept.map((block) => block.originDraws);
  const periodDraws = kept.map((block) => block.periodDraws);
  const [draws, soFar] = [new Float64Array(originRuns), new Float64Array(originRuns)];
  const origins = spreads.map((spread, origin) => ({
    ...spread,
    quantiles: quantilesOf(addColumn(draws.fill(0), originDraws, origin, spreads.length), ORIGIN_LEVELS),
  }));
  const groups = frame ? futureYears(frame, periods.length) : periods.map((_, at) => ({ periods: [at] }));
  const years = groups.map((year) => {
    draws.fill(0);
    for (const period of year.periods) addColumn(draws, periodDraws, period, periods.length);
    return {
      mean: sum(year.periods.map((period) => periods[period].mean)),
      sd: year.periods.length === 1 ? periods[year.periods[0]].sd : Math.sqrt(sampleVariance(draws)),
      quantiles: quantilesOf(draws, ORIGIN_LEVELS),
    };
  });
  return {
    runs,
    redrawn: sum(blocks.map((block) => block.redrawn)),
    fallbacks: sum(blocks.map((block) => block.fallbacks)),
    total,
    meanError: total.sd / Math.sqrt(runs),
    sdError: sdErrorOf(totals, total),
    riskErrors: RISK_LEVELS.map((level) => quantileErrorOf(totals, level)),
    histogram: histogramOf(totals),
    convergence: convergenceOf(drawn),
    origins,
    originRuns,
    periods,
    periodRuns: sum(blocks.map((block) => block.byPeriod.runs)),
    years,
    runOff: periods.map((_, period) =>
      quantilesOf(addColumn(soFar, periodDraws, period, periods.length), ORIGIN_LEVELS),
    ),
  };
}

/** Adds one origin's or period's kept draws, block after block, to `sums`. */
function addColumn(
  sums: Float64Array,
  blocks: readonly Float64Array[],
  column: number,
  columns: number,
): Float64Array {
  let run = 0;
  for (const draws of blocks) {
    const kept = draws.length / columns;
    for (let at = column * kept, end = at + kept; at < end; at++) sums[run++] += draws[at];
  }
  return sums;
}

/** The binomial error of the quantile's level, times the slope of the quantiles over two such errors each way. */
function quantileErrorOf(totals: Float64Array, level: number): number {
  const error = Math.sqrt((level * (1 - level)) / totals.length);
  const [low, high] = [Math.max(0, level - 2 * error), Math.min(1, level + 2 * error)];
  return (error * (quantileSorted(totals, high) - quantileSorted(totals, low))) / (high - low);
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
      const added = moments.runs;
      if (added === 0) continue;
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
function histogramOf(totals: Float64Array): Histogram {
  const low = quantileSorted(totals, 0.0005);
  const high = quantileSorted(totals, 0.9995);
  if (high - low <= 1e-12 * Math.abs(high)) return { edges: [], counts: [], outside: 0 };
  const bins = Math.min(80, Math.max(15, Math.round(Math.sqrt(totals.length) / 2)));
  const edges = indices(bins + 1).map((edge) => low + ((high - low) * edge) / bins);
  const below = edges.map((edge) => countBelow(totals, edge));
  const counts = indices(bins).map((bin) => below[bin + 1] - below[bin]);
  return { edges, counts, outside: totals.length - sum(counts) };
}
