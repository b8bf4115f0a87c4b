import { countBelow, sum } from '../numerics/statistics';

/** Draws in the pieces that they came in. Joining a million of them would cost more than ranking them. */
export type Draws = readonly Float64Array[];

export interface Ranking {
  /** As `quantileSorted` would give it, for one of the levels asked for. */
  quantile: (level: number) => number;
  /** The mean of the draws at or above that quantile. */
  tailMean: (level: number) => number;
}

/** Equal bins over a range. The outer two also take whatever lies beyond. */
interface Bins {
  low: number;
  scale: number;
  last: number;
}

/** The most whose counts and sums stay in the processor's cache. */
const MOST_BINS = 32_768;

/**
 * Exact quantiles without sorting: one pass counts the draws in narrow bins, and a second picks out those in
 * the few bins that hold a wanted rank.
 */
export function rank(draws: Draws, levels: readonly number[]): Ranking {
  const count = draws.reduce((total, piece) => total + piece.length, 0);
  const bins = binsFor(draws, count, Math.min(MOST_BINS, Math.ceil(count / 8), 64 * levels.length));
  const size = bins.last + 1;
  const starts = new Int32Array(size + 1);
  const sums = new Float64Array(size);
  for (const piece of draws) countInto(piece, bins, starts, sums);
  for (let bin = 0; bin < size; bin++) starts[bin + 1] += starts[bin];

  let lastBin = 0;
  // Ranks come in neighbouring pairs, which mostly share a bin.
  const binAt = (place: number) =>
    place >= starts[lastBin] && place < starts[lastBin + 1]
      ? lastBin
      : (lastBin = countBelow(starts, place + 1) - 1);
  /** Where a wanted bin's draws begin among those picked out. −1 for the others. */
  const offsets = new Int32Array(size).fill(-1);
  const wanted: number[] = [];
  let length = 0;
  const want = (bin: number) => {
    if (offsets[bin] >= 0) return;
    wanted.push(bin);
    offsets[bin] = length;
    length += starts[bin + 1] - starts[bin];
  };
  for (const level of levels) {
    want(binAt(Math.floor(level * (count - 1))));
    want(binAt(Math.ceil(level * (count - 1))));
  }
  const picked = new Float64Array(length);
  const next = offsets.slice();
  for (const piece of draws) pickInto(piece, bins, next, picked);
  for (const bin of wanted) sortUnlessSorted(picked.subarray(offsets[bin], next[bin]));

  const valueAt = (place: number) => picked[offsets[binAt(place)] + place - starts[binAt(place)]];
  const quantile = (level: number) => {
    const place = level * (count - 1);
    const below = valueAt(Math.floor(place));
    return below + (place - Math.floor(place)) * (valueAt(Math.ceil(place)) - below);
  };
  const tailMean = (level: number) => {
    const bin = binAt(Math.ceil(level * (count - 1)));
    const own = picked.subarray(offsets[bin], next[bin]);
    const reached = own.subarray(Math.min(countBelow(own, quantile(level)), own.length - 1));
    return (sum(reached) + sum(sums.subarray(bin + 1))) / (reached.length + count - starts[bin + 1]);
  };
  return { quantile, tailMean };
}

export function quantilesOf(draws: Draws, levels: readonly number[]): number[] {
  return levels.map(rank(draws, levels).quantile);
}

/** A sample sets the range, so that one wild draw seldom crowds the rest into a bin. */
function binsFor(draws: Draws, count: number, size: number): Bins {
  let low = Infinity;
  let high = -Infinity;
  const stride = Math.ceil(count / Math.min(size, 2000));
  for (const piece of draws) {
    for (let at = 0; at < piece.length; at += stride) {
      low = Math.min(low, piece[at]);
      high = Math.max(high, piece[at]);
    }
  }
  const scale = size / (high - low);
  return { low, scale: Number.isFinite(scale) ? scale : 0, last: size - 1 };
}

function binOf(position: number, last: number): number {
  return position > 0 ? (position < last ? position | 0 : last) : 0;
}

function countInto(
  piece: Float64Array,
  { low, scale, last }: Bins,
  starts: Int32Array,
  sums: Float64Array,
): void {
  for (let at = 0; at < piece.length; at++) {
    const bin = binOf((piece[at] - low) * scale, last);
    starts[bin + 1]++;
    sums[bin] += piece[at];
  }
}

function pickInto(
  piece: Float64Array,
  { low, scale, last }: Bins,
  next: Int32Array,
  picked: Float64Array,
): void {
  for (let at = 0; at < piece.length; at++) {
    const bin = binOf((piece[at] - low) * scale, last);
    if (next[bin] >= 0) picked[next[bin]++] = piece[at];
  }
}

/** A closed origin's draws are all alike, and fill one bin. */
function sortUnlessSorted(values: Float64Array): void {
  let rising = 1;
  while (rising < values.length && values[rising - 1] <= values[rising]) rising++;
  if (rising < values.length) values.sort();
}
