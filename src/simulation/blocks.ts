import { createStream, type Stream } from '../numerics/random';
import { indices } from '../numerics/statistics';

/** A model that can be simulated. It is built again in each worker, so it may hold scratch space. */
export interface Simulation {
  runs: number;
  seed: number;
  origins: number;
  /** Future calendar periods. */
  periods: number;
  /** Roughly the cells touched in a run. Sets the size of a block. */
  work: number;
  /** Writes one run's reserve by origin and adds its payments by period. Returns the attempts it threw away. */
  run(stream: Stream, byOrigin: Float64Array, byPeriod: Float64Array): number;
  /** A cheaper run with the same law by origin, and no periods. It takes over once enough draws by period are kept. */
  shortcut?(stream: Stream, byOrigin: Float64Array): number;
  /** How many draws so far could not follow the chosen law and fell back on another. */
  readonly fallbacks?: number;
}

/** Sums of each column's distance from its first value, which keeps the variance free of cancellation. */
export interface Moments {
  runs: number;
  first: Float64Array;
  sums: Float64Array;
  squares: Float64Array;
}

/** The outcome of one block of runs. */
export interface Block {
  totals: Float64Array;
  byOrigin: Moments;
  byPeriod: Moments;
  /** Each origin's draws in turn, for quantiles. Empty past the runs that are kept. */
  originDraws: Float64Array;
  /** The same by period. NaN for a run that took the shortcut. */
  periodDraws: Float64Array;
  redrawn: number;
  fallbacks: number;
}

/** A few milliseconds, which bounds the wait after a cancel. */
const CELLS_PER_BLOCK = 400_000;
const MOST_RUNS_PER_BLOCK = 5_000;

/** Draws by origin and period are kept for the first runs only, within both bounds. Totals are always kept. */
const MOST_RUNS_KEPT = 100_000;
const MOST_DRAWS_KEPT = 2_000_000;

/** Depends on the model alone, so that the number of workers never changes a result. */
export function runsPerBlock({ work }: Pick<Simulation, 'work'>): number {
  return Math.max(1, Math.min(MOST_RUNS_PER_BLOCK, Math.floor(CELLS_PER_BLOCK / work)));
}

export function blockCount(simulation: Simulation): number {
  return Math.ceil(simulation.runs / runsPerBlock(simulation));
}

function runsKept({ origins, periods }: Simulation): number {
  return Math.min(MOST_RUNS_KEPT, Math.floor(MOST_DRAWS_KEPT / (origins + periods)));
}

/** Whether it keeps over half as many draws as are ever kept. */
export function isBulky(simulation: Simulation): boolean {
  const { runs, origins, periods } = simulation;
  return 2 * Math.min(runs, runsKept(simulation)) * (origins + periods) > MOST_DRAWS_KEPT;
}

/** How many of the first blocks keep draws by origin and period. */
export function keptBlockCount(simulation: Simulation): number {
  return Math.ceil(Math.min(simulation.runs, runsKept(simulation)) / runsPerBlock(simulation));
}

/** `upTo` stops short of the simulation's own runs, and `keptUpTo` keeps more or fewer draws than a summary needs. */
export function drawBlock(
  simulation: Simulation,
  index: number,
  { upTo = simulation.runs, keptUpTo = runsKept(simulation) } = {},
): Block {
  const { origins, periods, fallbacks = 0 } = simulation;
  const firstRun = index * runsPerBlock(simulation);
  const runs = Math.min(runsPerBlock(simulation), upTo - firstRun);
  const kept = Math.max(0, Math.min(runs, keptUpTo - firstRun));
  // Two buffers rather than nine, since each one costs the page time on its way through.
  const [take, takeKept] = [carving(runs + 3 * (origins + periods)), carving(kept * (origins + periods))];
  const whole = simulation.shortcut ? Math.max(0, Math.min(runs, runsKept(simulation) - firstRun)) : runs;
  const block: Block = {
    totals: take(runs),
    byOrigin: { runs, first: take(origins), sums: take(origins), squares: take(origins) },
    byPeriod: { runs: whole, first: take(periods), sums: take(periods), squares: take(periods) },
    originDraws: takeKept(kept * origins),
    periodDraws: takeKept(kept * periods).fill(NaN),
    redrawn: 0,
    fallbacks: 0,
  };
  const stream = createStream(simulation.seed, index);
  if (whole > 0) drawWhole(simulation, stream, block);
  if (whole < runs) drawShortcuts(simulation, stream, block);
  block.fallbacks = (simulation.fallbacks ?? 0) - fallbacks;
  return block;
}

function drawWhole(simulation: Simulation, stream: Stream, block: Block): void {
  const byOrigin = new Float64Array(simulation.origins);
  const byPeriod = new Float64Array(simulation.periods);
  for (let run = 0; run < block.byPeriod.runs; run++) {
    for (let period = 0; period < byPeriod.length; period++) byPeriod[period] = 0;
    block.redrawn += simulation.run(stream, byOrigin, byPeriod);
    block.totals[run] = tally(block.byOrigin, block.originDraws, byOrigin, run);
    tally(block.byPeriod, block.periodDraws, byPeriod, run);
  }
}

function drawShortcuts(simulation: Simulation, stream: Stream, block: Block): void {
  const byOrigin = new Float64Array(simulation.origins);
  for (let run = block.byPeriod.runs; run < block.totals.length; run++) {
    block.redrawn += simulation.shortcut!(stream, byOrigin);
    block.totals[run] = tally(block.byOrigin, block.originDraws, byOrigin, run);
  }
}

/** The simulation's very first runs: as many as give a rough picture within a few milliseconds. */
export function drawFirstRuns(simulation: Simulation): Block[] {
  const affordable = Math.max(40, Math.min(1000, Math.floor(CELLS_PER_BLOCK / simulation.work)));
  const upTo = Math.min(simulation.runs, affordable);
  const blocks = Math.ceil(upTo / runsPerBlock(simulation));
  return indices(blocks).map((index) => drawBlock(simulation, index, { upTo }));
}

/** The blocks with only enough draws by origin and period for a rough picture, so that they are cheap to copy. */
export function lightened(blocks: readonly Block[]): Block[] {
  const none = new Float64Array(0);
  let kept = 0;
  return blocks.map((block) => {
    if (kept > MOST_DRAWS_KEPT / 20) return { ...block, originDraws: none, periodDraws: none };
    kept += block.originDraws.length + block.periodDraws.length;
    return block;
  });
}

/** In one buffer of its own, which can be given away while the block is still needed. */
export function copyOf(block: Block): Block {
  const moments = ({ runs, first, sums, squares }: Moments): Moments => ({
    runs,
    first: copy(first),
    sums: copy(sums),
    squares: copy(squares),
  });
  const columns = block.byOrigin.first.length + block.byPeriod.first.length;
  const take = carving(
    block.totals.length + 3 * columns + block.originDraws.length + block.periodDraws.length,
  );
  const copy = (values: Float64Array) => {
    const part = take(values.length);
    part.set(values);
    return part;
  };
  return {
    ...block,
    totals: copy(block.totals),
    byOrigin: moments(block.byOrigin),
    byPeriod: moments(block.byPeriod),
    originDraws: copy(block.originDraws),
    periodDraws: copy(block.periodDraws),
  };
}

/** The buffers to transfer, rather than copy, when blocks change thread. */
export function buffersOf(blocks: readonly Block[]): ArrayBuffer[] {
  // Lightened blocks share an empty array, and a buffer may be listed only once.
  return [
    ...new Set(
      blocks.flatMap(({ totals, originDraws }) => [totals.buffer, originDraws.buffer] as ArrayBuffer[]),
    ),
  ];
}

/** Hands out successive parts of one array. */
function carving(length: number): (count: number) => Float64Array {
  const whole = new Float64Array(length);
  let taken = 0;
  return (count) => whole.subarray(taken, (taken += count));
}

/** Adds a run's values to their moments, keeps them if `draws` has room, and returns their sum. */
function tally(
  { first, sums, squares }: Moments,
  draws: Float64Array,
  values: Float64Array,
  run: number,
): number {
  const columns = values.length;
  if (run === 0) first.set(values);
  let total = 0;
  for (let column = 0; column < columns; column++) {
    const value = values[column];
    const distance = value - first[column];
    sums[column] += distance;
    squares[column] += distance * distance;
    total += value;
  }
  const kept = (draws.length / columns) | 0;
  if (run < kept)
    for (let column = 0; column < columns; column++) draws[column * kept + run] = values[column];
  return total;
}
