import { indices, sum } from '../numerics/statistics';
import { named } from '../phrases';
import type { Cells } from '../triangle/cells';
import { ageMonths, isShort, monthsElapsed } from '../triangle/frame';
import { periodOfCell, periodSpan } from './timeline';

/** Future payments, origin after origin and each in order of time. */
export interface Schedule {
  /** By origin, where its payments start, and one more entry for the end. */
  starts: Int32Array;
  /** By payment, its future period. */
  periodOf: Int32Array;
  periods: number;
}

export function scheduleOf(periodsByOrigin: readonly (readonly number[])[]): Schedule {
  const starts = new Int32Array(periodsByOrigin.length + 1);
  periodsByOrigin.forEach((periods, origin) => (starts[origin + 1] = starts[origin] + periods.length));
  const periodOf = Int32Array.from(periodsByOrigin.flat());
  return { starts, periodOf, periods: 1 + periodOf.reduce((last, period) => Math.max(last, period), 0) };
}

/** The part of an origin's latest period that lies after the valuation date. */
export function partToCome({ frame, latestAge }: Cells, origin: number): number {
  const age = latestAge[origin];
  if (!isShort(frame, origin, age)) return 0;
  const length = age === 0 ? frame.firstAge : frame.developmentMonths;
  return (ageMonths(frame, age) - monthsElapsed(frame, origin)) / length;
}

const LEAST_REMAINING = 1e-9;
const LARGEST_WEIGHT = 5;

/**
 * What remains of a pattern may be net recoveries, as it is in building damage. They date a reserve as payments
 * do, unless the signs are so mixed that the mean date falls outside the periods that are left.
 */
function isSound(remaining: number, weights: readonly number[]): boolean {
  if (!(Math.abs(remaining) > LEAST_REMAINING) || weights.some((each) => Math.abs(each) > LARGEST_WEIGHT))
    return false;
  const meanPeriod = sum(weights.map((weight, period) => weight * period));
  return remaining > 0 || (meanPeriod >= 0 && meanPeriod <= weights.length - 1);
}

/** Spreads what each origin still owes over what remains of a payment pattern. */
export class Spreading {
  readonly schedule: Schedule;
  /** By payment, its share of its origin's amount. */
  readonly weights: Float64Array;
  /** Origins that are past the end of the pattern. What they owe has no date, and is not inflated. */
  readonly undated: number[] = [];
  /** Origins whose remaining pattern is nil or erratic. They pay everything next year. */
  readonly hurried: number[] = [];

  constructor(
    private readonly cells: Cells,
    pattern: readonly number[],
  ) {
    const { frame, latestAge } = cells;
    const nextYear = indices(12).filter((period) => period === 0 || periodSpan(frame, period)[1] <= 12);
    const payments = indices(cells.origins).map((origin) => {
      const latest = latestAge[origin];
      const toCome = partToCome(cells, origin);
      const ages = indices(pattern.length).slice(toCome > 0 ? latest : latest + 1);
      if (ages.length === 0) this.undated.push(origin);
      const shares = ages.map((age) => pattern[age] * (age === latest ? toCome : 1));
      const remaining = sum(shares);
      const weights = shares.map((share) => share / remaining);
      if (isSound(remaining, weights) || ages.length === 0)
        return { periods: ages.map((age) => periodOfCell(frame, origin, age)), weights };
      this.hurried.push(origin);
      return { periods: nextYear, weights: nextYear.map(() => 1 / nextYear.length) };
    });
    this.schedule = scheduleOf(payments.map(({ periods }) => periods));
    this.weights = Float64Array.from(payments.flatMap(({ weights }) => weights));
  }

  /** From the amounts owed by origin, writes the payments of the schedule. */
  spread(owed: ArrayLike<number>, payments: Float64Array): void {
    const { weights } = this;
    const { starts } = this.schedule;
    for (let origin = 0; origin < owed.length; origin++) {
      for (let at = starts[origin], end = starts[origin + 1]; at < end; at++)
        payments[at] = owed[origin] * weights[at];
    }
  }

  /** What inflation adds to each unit that an origin owes, under an index by period. */
  loading(origin: number, index: Float64Array): number {
    const { weights } = this;
    const { starts, periodOf } = this.schedule;
    let loading = 0;
    for (let at = starts[origin], end = starts[origin + 1]; at < end; at++)
      loading += weights[at] * (index[periodOf[at]] - 1);
    return loading;
  }

  /** About the origins that the pattern cannot serve and that do owe something. */
  warnings(owed: ArrayLike<number>): string[] {
    const { frame, latest } = this.cells;
    const owing = (origins: number[]) =>
      origins
        .filter((origin) => Math.abs(owed[origin]) > 1e-12 * Math.abs(latest[origin]))
        .map((origin) => frame.origins[origin]);
    const [undated, hurried] = [owing(this.undated), owing(this.hurried)];
    const warnings: string[] = [];
    if (undated.length > 0) {
      warnings.push(
        `The payment pattern has ended for ${named('origin', undated)}, where a reserve remains. It stays in the best estimate without inflation: release it, or give the paid triangle a tail.`,
      );
    }
    if (hurried.length > 0) {
      warnings.push(
        `What remains of the payment pattern is nil or erratic for ${named('origin', hurried)}, so that reserve is all paid next year. Type a pattern to spread it further.`,
      );
    }
    return warnings;
  }
}
