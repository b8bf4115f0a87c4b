import { studentT } from '../numerics/distributions';
import { countBelow, sum } from '../numerics/statistics';

/** Up to this many pairs without ties, every order is counted. */
const MOST_EXACT = 9;

export interface RankCorrelation {
  correlation: number;
  /** Two-sided. */
  p: number;
  exact: boolean;
}

/** Spearman's correlation, on mid-ranks. Needs three pairs, and is null if either series is constant. */
export function spearman(x: readonly number[], y: readonly number[]): RankCorrelation | null {
  const count = x.length;
  const [a, b] = [centredRanks(x), centredRanks(y)];
  const dot = (left: number[], right: number[]) => sum(left.map((rank, at) => rank * right[at]));
  const spread = Math.sqrt(dot(a, a) * dot(b, b));
  if (spread === 0) return null;
  const correlation = dot(a, b) / spread;
  if (count <= MOST_EXACT && new Set(a).size === count && new Set(b).size === count) {
    const squaredGaps = sum(a.map((rank, at) => (rank - b[at]) ** 2));
    return { correlation, p: exactP(count, squaredGaps), exact: true };
  }
  const t = correlation * Math.sqrt((count - 2) / (1 - correlation ** 2));
  return { correlation, p: Number.isFinite(t) ? studentT.twoSided(t, count - 2) : 0, exact: false };
}

/** Rounded first, so that values that are equal on paper tie. */
function centredRanks(values: readonly number[]): number[] {
  const rounded = values.map((value) => Math.round(value * 1e11));
  const rising = rounded.toSorted((a, b) => a - b);
  return rounded.map(
    (value) => (countBelow(rising, value) + countBelow(rising, value + 0.5) - values.length) / 2,
  );
}

/** Twice the smaller tail of the sum of squared rank gaps, over all orders of `count` ranks. */
export function exactP(count: number, squaredGaps: number): number {
  const orders = (ordersByCount[count] ??= countOrders(count));
  const tail = Math.min(sum(orders.subarray(0, squaredGaps + 1)), sum(orders.subarray(squaredGaps)));
  return Math.min(1, (2 * tail) / sum(orders));
}

const ordersByCount: Float64Array[] = [];

/** By sum of squared gaps, the number of orders. Built up place by place, over the sets of ranks already given out. */
function countOrders(count: number): Float64Array {
  const width = (count * (count * count - 1)) / 3 + 1;
  const bySet = Array.from({ length: 2 ** count }, () => new Float64Array(width));
  bySet[0][0] = 1;
  bySet.forEach((orders, set) => {
    const place = set.toString(2).replaceAll('0', '').length;
    for (let rank = 0; rank < count; rank++) {
      if (set & (1 << rank)) continue;
      const [next, gap] = [bySet[set | (1 << rank)], (rank - place) ** 2];
      for (let total = 0; total + gap < width; total++) next[total + gap] += orders[total];
    }
  });
  return bySet.at(-1)!;
}
