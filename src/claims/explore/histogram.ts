import { indices } from '../../numerics/statistics';

/** There is one more edge than counts. */
export interface Bins {
  edges: number[];
  counts: number[];
}

const BINS_A_DECADE = 5;

/** Bins of equal ratio over whole powers of ten, since payments span many. The values must be positive. */
export function logBins(values: Float64Array): Bins {
  if (values.length === 0) return { edges: [], counts: [] };
  const logs = values.map(Math.log10);
  const first = Math.floor(logs.reduce((a, b) => Math.min(a, b)));
  const last = Math.floor(logs.reduce((a, b) => Math.max(a, b))) + 1;
  const bins = (last - first) * BINS_A_DECADE;
  return {
    edges: indices(bins + 1).map((edge) => 10 ** (first + edge / BINS_A_DECADE)),
    counts: tally(
      logs.map((log) => Math.min(bins - 1, Math.floor((log - first) * BINS_A_DECADE))),
      bins,
    ),
  };
}

/** How often each whole number from 0 to `size` − 1 occurs. */
export function tally(values: Iterable<number>, size: number): number[] {
  const counts = Array.from({ length: size }, () => 0);
  for (const value of values) counts[value]++;
  return counts;
}

export const largestOf = (values: ArrayLike<number>) =>
  Array.from(values).reduce((most, value) => Math.max(most, value), 0);
