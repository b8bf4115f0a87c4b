import { indices, mean, sum } from '../../numerics/statistics';
import type { Cells } from '../../triangle/cells';

export type Interpolation = 'exponential' | 'linear';

/** By age, the newest origin with a value there, whose practice the older ones are restated to; −1 for none. */
function newestKnown({ origins, ages }: Cells, values: Float64Array): number[] {
  return indices(ages).map((age) => {
    let origin = origins - 1;
    while (origin >= 0 && Number.isNaN(values[origin * ages + age])) origin--;
    return origin;
  });
}

/** Closed claims as a share of each origin's ultimate count, row by row. */
export function disposalRates({ ages, cumulative }: Cells, ultimateCounts: readonly number[]): Float64Array {
  return cumulative.map((claims, cell) => claims / ultimateCounts[Math.floor(cell / ages)]);
}

/** Closed counts and paid amounts as if every origin had settled at the newest disposal rates. */
export function restateSettlement(
  paid: Cells,
  closed: Cells,
  ultimateCounts: readonly number[],
  interpolation: Interpolation,
) {
  const { origins, ages } = paid;
  const rates = disposalRates(closed, ultimateCounts);
  const newest = newestKnown(closed, rates);
  const restated = { closed: closed.cumulative.slice(), paid: paid.cumulative.slice() };
  /** Origins with a cell restated beyond the most claims they have closed. */
  const overreaching = new Set<number>();
  for (let origin = 0; origin < origins; origin++) {
    const points = indices(ages)
      .map((age) => ({
        age,
        closed: closed.cumulative[origin * ages + age],
        paid: paid.cumulative[origin * ages + age],
      }))
      .filter((point) => !Number.isNaN(point.closed + point.paid));
    const most = Math.max(...points.map((point) => point.closed));
    restated.paid.fill(NaN, origin * ages, (origin + 1) * ages);
    for (const point of points) {
      const cell = origin * ages + point.age;
      const target = rates[newest[point.age] * ages + point.age] * ultimateCounts[origin];
      const isUnmoved = Math.abs(target - point.closed) <= 1e-12 * ultimateCounts[origin];
      restated.closed[cell] = isUnmoved ? point.closed : target;
      restated.paid[cell] = isUnmoved ? point.paid : paidAt(points, point.age, target, interpolation);
      if (target > most + 0.01 * ultimateCounts[origin]) overreaching.add(origin);
    }
  }
  return { ...restated, overreaching };
}

interface Point {
  age: number;
  closed: number;
  paid: number;
}

/** What an origin had paid when it had closed `target` claims. NaN if its history cannot say. */
function paidAt(points: readonly Point[], age: number, target: number, interpolation: Interpolation): number {
  // Counts can stall or fall back, so of the stretches that hold the target, the one nearest the cell is read.
  let best: { from: Point; to: Point; outside: number; away: number } | undefined;
  for (let at = 1; at < points.length; at++) {
    const from = points[at - 1];
    const to = points[at];
    if (to.closed <= from.closed) continue;
    const outside = Math.max(0, from.closed - target, target - to.closed);
    const away = Math.abs((from.age + to.age) / 2 - age);
    if (!best || outside < best.outside || (outside === best.outside && away < best.away))
      best = { from, to, outside, away };
  }
  if (!best) return NaN;
  const { from, to } = best;
  const along = (target - from.closed) / (to.closed - from.closed);
  if (interpolation === 'exponential' && from.paid > 0 && to.paid > 0)
    return from.paid * (to.paid / from.paid) ** along;
  // Before the first point a straight line runs from nothing closed and nothing paid, so it cannot turn negative.
  return along < 0 ? (from.paid * target) / from.closed : from.paid + along * (to.paid - from.paid);
}

/** Case reserves per open claim, row by row. NaN where none is open. */
export function averageCaseReserves(incurred: Cells, paid: Cells, count: Cells, closed: Cells): Float64Array {
  return incurred.cumulative.map((amount, cell) => {
    const open = count.cumulative[cell] - closed.cumulative[cell];
    return open > 0 ? (amount - paid.cumulative[cell]) / open : NaN;
  });
}

/** Each age's newest average case reserve, taken back to the older origins at the severity trend. */
export function restateAverages(cells: Cells, averages: Float64Array, trend: number): Float64Array {
  const { ages, frame } = cells;
  const newest = newestKnown(cells, averages);
  return averages.map((_, cell) => {
    const age = cell % ages;
    const years = ((newest[age] - Math.floor(cell / ages)) * frame.originMonths) / 12;
    return newest[age] < 0 ? NaN : averages[newest[age] * ages + age] / (1 + trend) ** years;
  });
}

/** The yearly growth of paid per closed claim: one log-linear slope across origins, with a level for each age. */
export function severityTrend(
  { origins, ages, frame }: Cells,
  paid: Float64Array,
  closed: Float64Array,
): number | null {
  let top = 0;
  let bottom = 0;
  for (let age = 0; age < ages; age++) {
    const known = indices(origins).filter(
      (origin) => paid[origin * ages + age] > 0 && closed[origin * ages + age] > 0,
    );
    if (known.length < 2) continue;
    const centre = mean(known);
    top += sum(
      known.map(
        (origin) => (origin - centre) * Math.log(paid[origin * ages + age] / closed[origin * ages + age]),
      ),
    );
    bottom += sum(known.map((origin) => (origin - centre) ** 2));
  }
  return bottom === 0 ? null : Math.expm1(((top / bottom) * 12) / frame.originMonths);
}
