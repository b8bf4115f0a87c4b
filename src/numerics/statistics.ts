/** Neumaier's compensated sum, so that a total of a million draws keeps its last digits. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return total + lost;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** With divisor n − 1. Needs two values. */
export function sampleVariance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += (values[index] - centre) ** 2;
  return squares / (values.length - 1);
}

/** Linear interpolation at index level·(n − 1): R's type 7 and Excel's PERCENTILE.INC. */
export function quantileSorted(sorted: ArrayLike<number>, level: number): number {
  const position = level * (sorted.length - 1);
  const below = Math.floor(position);
  const above = Math.min(below + 1, sorted.length - 1);
  return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
}

/** The number of sorted values below `limit`. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Ordinary least squares of y on x. Needs two distinct x. */
export function fitLine(x: readonly number[], y: readonly number[]): { slope: number; intercept: number } {
  const xMean = mean(x);
  const yMean = mean(y);
  const slope =
    sum(x.map((value, index) => (value - xMean) * (y[index] - yMean))) /
    sum(x.map((value) => (value - xMean) ** 2));
  return { slope, intercept: yMean - slope * xMean };
}

/** 0, 1, … count − 1. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
