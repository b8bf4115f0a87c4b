import { quantileSorted } from '../numerics/statistics';

/** Up to this many values, insertion beats the built-in sort. */
const SHORT = 24;

/**
 * A sorted copy. Draws are spread smoothly, so dealing them into narrow bins does nearly all the work,
 * several times faster than comparing them.
 */
export function sorted(values: Float64Array): Float64Array {
  const dealt = new Float64Array(values.length);
  const ends = deal(values, dealt, Math.ceil(values.length / 4));
  for (let bin = 0; bin < ends.length; bin++) sortBetween(dealt, bin === 0 ? 0 : ends[bin - 1], ends[bin]);
  return dealt;
}

let scratch = new Float64Array(0);

/** The quantiles that sorting would give, for rising `levels`. Only the bins that hold them are sorted. */
export function quantilesOf(values: Float64Array, levels: readonly number[]): number[] {
  if (scratch.length !== values.length) scratch = new Float64Array(values.length);
  const ends = deal(values, scratch, Math.min(1024, Math.ceil(values.length / 8)));
  let bin = 0;
  let sortedTo = 0;
  return levels.map((level) => {
    const position = level * (values.length - 1);
    for (const rank of [Math.floor(position), Math.ceil(position)]) {
      if (rank < sortedTo) continue;
      while (ends[bin] <= rank) bin++;
      sortBetween(scratch, bin === 0 ? 0 : ends[bin - 1], (sortedTo = ends[bin]));
    }
    return quantileSorted(scratch, level);
  });
}

/** Copies the values into `dealt` bin by bin, lowest first, and returns where each bin ends. */
function deal(values: Float64Array, dealt: Float64Array, bins: number): Int32Array {
  const count = values.length;
  // A sample sets the range, so that one wild draw cannot crowd the rest into a bin. The outer bins take what is beyond.
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0, stride = Math.ceil(count / Math.min(bins, 2000)); at < count; at += stride) {
    low = Math.min(low, values[at]);
    high = Math.max(high, values[at]);
  }
  const scale = Number.isFinite(bins / (high - low)) ? bins / (high - low) : 0;
  const last = bins - 1;
  const places = new Int32Array(bins);
  for (let at = 0; at < count; at++) places[binOf((values[at] - low) * scale, last)]++;
  for (let bin = 0, start = 0; bin < bins; bin++) {
    const size = places[bin];
    places[bin] = start;
    start += size;
  }
  for (let at = 0; at < count; at++) {
    const value = values[at];
    dealt[places[binOf((value - low) * scale, last)]++] = value;
  }
  return places;
}

function binOf(position: number, last: number): number {
  return position > 0 ? (position < last ? position | 0 : last) : 0;
}

function sortBetween(values: Float64Array, start: number, end: number): void {
  if (end - start > SHORT) {
    // A closed origin's draws are all alike.
    let rising = start + 1;
    while (rising < end && values[rising - 1] <= values[rising]) rising++;
    if (rising < end) values.subarray(start, end).sort();
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const value = values[next];
    let at = next;
    for (; at > start && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
