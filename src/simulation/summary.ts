import { indices, sampleVariance, sum } from '../numerics/statistics';
import type { Frame } from '../triangle/frame';
import type { Block, Moments } from './blocks';
import { futureYears } from './calendar-years';
import { quantilesOf, type Draws } from './ranking';
import { summariseTotals, type Spread, type TotalsSummary } from './totals';

/** The levels of a box plot's whiskers, box and median, then the upper tail. */
export const ORIGIN_LEVELS = [0.025, 0.25, 0.5, 0.75, 0.95, 0.975, 0.995];

/** A spread with its quantiles at `ORIGIN_LEVELS`. */
export interface Range extends Spread {
  quantiles: number[];
}

export interface SimulationSummary extends TotalsSummary {
  redrawn: number;
  fallbacks: number;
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

/** What the draws kept by origin and by period tell. */
export interface KeptSummary extends Pick<SimulationSummary, 'originRuns' | 'runOff'> {
  originQuantiles: number[][];
  years: { periods: number[]; sd: number; quantiles: number[] }[];
}

/** It needs only the blocks that keep draws. Without a frame, each period is taken for a year. */
export function summariseKept(blocks: readonly Block[], frame?: Frame): KeptSummary {
  const [origins, periods] = [blocks[0].byOrigin.first.length, blocks[0].byPeriod.first.length];
  const kept = blocks.filter((block) => block.originDraws.length > 0);
  const originRuns = sum(kept.map((block) => block.originDraws.length)) / origins;
  const originDraws = kept.map((block) => block.originDraws);
  const periodDraws = kept.map((block) => block.periodDraws);
  const sums = new Float64Array(originRuns);
  const quantilesSoFar = () => quantilesOf([sums], ORIGIN_LEVELS);

  const runOff = indices(periods).map((period) => {
    addColumn(sums, periodDraws, period, periods);
    return quantilesSoFar();
  });
  const originQuantiles = indices(origins).map((origin) => {
    addColumn(sums.fill(0), originDraws, origin, origins);
    return quantilesSoFar();
  });
  const groups = frame ? futureYears(frame, periods) : indices(periods).map((at) => ({ periods: [at] }));
  const years = groups.map(({ periods: within }) => {
    sums.fill(0);
    for (const period of within) addColumn(sums, periodDraws, period, periods);
    return { periods: within, sd: Math.sqrt(sampleVariance(sums)), quantiles: quantilesSoFar() };
  });
  return { originRuns, originQuantiles, years, runOff };
}

/** Blocks must be in order, so that sums are the same whichever worker drew them. */
export function summarise(
  blocks: readonly Block[],
  frame?: Frame,
  { originRuns, originQuantiles, years, runOff } = summariseKept(blocks, frame),
): SimulationSummary {
  const periods = mergeMoments(blocks, (block) => block.byPeriod);
  return {
    ...summariseTotals(blocks.map((block) => block.totals)),
    redrawn: sum(blocks.map((block) => block.redrawn)),
    fallbacks: sum(blocks.map((block) => block.fallbacks)),
    origins: mergeMoments(blocks, (block) => block.byOrigin).map((spread, origin) => ({
      ...spread,
      quantiles: originQuantiles[origin],
    })),
    originRuns,
    periods,
    periodRuns: sum(blocks.map((block) => block.byPeriod.runs)),
    years: years.map(({ periods: within, sd, quantiles }) => ({
      mean: sum(within.map((period) => periods[period].mean)),
      sd: within.length === 1 ? periods[within[0]].sd : sd,
      quantiles,
    })),
    runOff,
  };
}

/** Adds one origin's or period's kept draws, block after block, to `sums`. */
function addColumn(sums: Float64Array, blocks: Draws, column: number, columns: number): void {
  let run = 0;
  for (const draws of blocks) {
    const kept = (draws.length / columns) | 0;
    for (let at = column * kept, end = at + kept; at < end; at++) sums[run++] += draws[at];
  }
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
