import { futureYears, type FutureYear } from '../simulation/calendar-years';
import { addMonths } from '../triangle/calendar';
import { cellEnd, diagonalOf, type Frame } from '../triangle/frame';
import type { Layers } from './schema';

/** Months from the valuation date to the end of a short last diagonal, or 0. */
function monthsToComplete(frame: Frame): number {
  return cellEnd(frame, 0, -diagonalOf(frame, 0, 0)) - frame.valuation;
}

/**
 * The future period in which a cell is paid, from 0. What is left of a short diagonal is a period of its own. A cell
 * that ends before the valuation date and is still to be paid falls in the first.
 */
export function periodOfCell(frame: Frame, origin: number, age: number): number {
  return Math.max(0, diagonalOf(frame, origin, age) - (monthsToComplete(frame) > 0 ? 0 : 1));
}

/** Months from the valuation date to the start and the end of a future period. */
export function periodSpan(frame: Frame, period: number): [number, number] {
  const step = frame.developmentMonths;
  const end = (monthsToComplete(frame) || step) + period * step;
  return [Math.max(0, end - step), end];
}

/** Future periods gathered by the financial year in which they end. */
export function paymentYears(frame: Frame, periods: number): FutureYear[] {
  const [, firstEnd] = periodSpan(frame, 0);
  return futureYears(
    { ...frame, valuation: addMonths(frame.valuation, firstEnd - frame.developmentMonths) },
    periods,
  );
}

/** When a triangle's future periods are paid, so that yearly rates give an index for any grain. */
export class Timeline {
  /** The future years that the payments reach into. */
  readonly years: number;
  /** By period, the year of its payments, from 0, and how far into that year they are made. */
  readonly yearOf: Int32Array;
  private readonly elapsed: Float64Array;

  constructor(
    frame: Frame,
    readonly periods: number,
    timing: Layers['timing'],
  ) {
    const times = new Float64Array(periods).map((_, period) => {
      const [start, end] = periodSpan(frame, period);
      return (timing === 'mid-year' ? (start + end) / 2 : end) / 12;
    });
    this.years = Math.ceil(periodSpan(frame, periods - 1)[1] / 12);
    this.yearOf = Int32Array.from(times, (time) => Math.ceil(time) - 1);
    this.elapsed = times.map((time, period) => time - this.yearOf[period]);
  }

  /** Writes the price index from today to each period's payments. Prices grow steadily within a year. */
  indexFrom(rates: Float64Array, index: Float64Array): void {
    const { yearOf, elapsed } = this;
    for (let period = 0, year = 0, opening = 1; period < yearOf.length; period++) {
      while (year < yearOf[period]) opening *= 1 + rates[year++];
      const part = elapsed[period];
      index[period] = opening * (part === 0.5 ? Math.sqrt(1 + rates[year]) : (1 + rates[year]) ** part);
    }
  }

  /** Writes for each period the figure of its year. */
  byPeriod(byYear: Float64Array, values: Float64Array): void {
    for (let period = 0; period < this.periods; period++) values[period] = byYear[this.yearOf[period]];
  }
}
