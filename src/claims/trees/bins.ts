/** One value a row, unless `at` says where each row's is. NaN, or the code −1, is missing. */
export type Feature = { name: string; at?: Int32Array } & (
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
  const sorted = new Float64Array(rows);
  const binned = features.map((feature, column): BinnedFeature => {
    const { name, at } = feature;
    if ('levels' in feature) {
      const { levels } = feature;
      if (levels.length > MOST_LEVELS) throw new Error(`${name} has too many levels for a tree`);
      for (let row = 0; row < rows; row++)
        codes[row * width + column] = feature.codes[at ? at[row] : row] + 1;
      return { name, bins: levels.length + 1, levels, lowest: [], highest: [] };
    }
    const { values } = feature;
    for (let row = 0; row < rows; row++) sorted[row] = values[at ? at[row] : row];
    const { lowest, highest } = rangesOf(sorted.sort());
    for (let row = 0; row < rows; row++)
      codes[row * width + column] = binOf(highest, values[at ? at[row] : row]);
    return { name, bins: lowest.length, lowest, highest };
  });
  return { rows, features: binned, codes };
}

/** A bin for each distinct value while there is room, and otherwise bins of about equal counts. */
function rangesOf(sorted: Float64Array): Pick<BinnedFeature, 'lowest' | 'highest'> {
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

/** The last bin below the midpoint of two bins that hold a node's rows. */
export function lastBinBelow({ lowest, highest }: BinnedFeature, below: number, above: number): number {
  const midpoint = (highest[below] + lowest[above]) / 2;
  let last = below;
  while (last + 1 < above && highest[last + 1] < midpoint) last++;
  return last;
}

/** That midpoint as a value, moved to a bin's edge if it falls inside one. */
export function cutBetween(feature: BinnedFeature, below: number, above: number): number {
  const { lowest, highest } = feature;
  const midpoint = (highest[below] + lowest[above]) / 2;
  const last = lastBinBelow(feature, below, above);
  return lowest[last + 1] >= midpoint ? midpoint : (highest[last] + lowest[last + 1]) / 2;
}
