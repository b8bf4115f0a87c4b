/** One value a row. NaN, or the code −1, is missing. */
export type Feature = { name: string } & (
  { values: ArrayLike<number> } | { levels: readonly string[]; codes: ArrayLike<number> }
);

/** Bin 0 holds missing values, so that a feature has 256 bins at most and a bin fits a byte. */
export const MISSING = 0;
export const MOST_LEVELS = 255;

export interface BinnedFeature {
  name: string;
  /** With the missing one. */
  bins: number;
  /** A category's level `i` is bin `i + 1`. */
  levels?: readonly string[];
  /** A number's range in each bin. */
  lowest: number[];
  highest: number[];
}

/** Features as trees read them. Binning never looks at a target. */
export interface Binned {
  rows: number;
  features: BinnedFeature[];
  /** Row by row. */
  codes: Uint8Array;
}

export function binFeatures(features: readonly Feature[], rows: number): Binned {
  const width = features.length;
  const codes = new Uint8Array(rows * width);
  const binned = features.map((feature, column): BinnedFeature => {
    const { name } = feature;
    if ('levels' in feature) {
      const { levels } = feature;
      if (levels.length > MOST_LEVELS) throw new Error(`${name} has too many levels for a tree`);
      for (let row = 0; row < rows; row++) codes[row * width + column] = feature.codes[row] + 1;
      return { name, bins: levels.length + 1, levels, lowest: [], highest: [] };
    }
    const { lowest, highest } = rangesOf(feature.values);
    for (let row = 0; row < rows; row++) codes[row * width + column] = binOf(highest, feature.values[row]);
    return { name, bins: lowest.length, lowest, highest };
  });
  return { rows, features: binned, codes };
}

/** A bin for each distinct value while there is room, and otherwise bins of about equal counts. */
function rangesOf(values: ArrayLike<number>): Pick<BinnedFeature, 'lowest' | 'highest'> {
  const sorted = Float64Array.from(values).sort();
  let known = sorted.length;
  while (known > 0 && Number.isNaN(sorted[known - 1])) known--;
  let distinct = 0;
  for (let at = 0; at < known; at++) if (at === 0 || sorted[at] !== sorted[at - 1]) distinct++;

  const lowest = [NaN];
  const highest = [NaN];
  for (let start = 0; start < known;) {
    const binsLeft = MOST_LEVELS + 1 - lowest.length;
    let end = start + (distinct <= MOST_LEVELS ? 1 : Math.ceil((known - start) / binsLeft));
    while (end < known && sorted[end] === sorted[end - 1]) end++;
    lowest.push(sorted[start]);
    highest.push(sorted[end - 1]);
    start = end;
  }
  return { lowest, highest };
}

function binOf(highest: readonly number[], value: number): number {
  if (Number.isNaN(value)) return MISSING;
  let low = 1;
  let high = highest.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (highest[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The cut between two bins that hold a node's rows: their midpoint, moved to a bin's edge if it falls inside one.
 * Bins up to `lastLeft` lie below it.
 */
export function cutBetween({ lowest, highest }: BinnedFeature, left: number, right: number) {
  const midpoint = (highest[left] + lowest[right]) / 2;
  let lastLeft = left;
  while (lastLeft + 1 < right && highest[lastLeft + 1] < midpoint) lastLeft++;
  const next = lowest[lastLeft + 1];
  return { lastLeft, cut: next >= midpoint ? midpoint : (highest[lastLeft] + next) / 2 };
}
