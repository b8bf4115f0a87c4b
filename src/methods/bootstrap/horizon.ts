import type { Development } from '../../development/development';
import { InputError } from '../../input-error';
import { countOf } from '../../phrases';
import { diagonalOf } from '../../triangle/frame';

/** The future cells that a run draws, row after row. The tail's periods count as further ages. */
export interface Horizon {
  /** By origin, the last age known and the last age drawn. */
  from: Int32Array;
  to: Int32Array;
  /** By cell, its future period. A cell that is missing before the valuation date falls in the first. */
  periodOf: Int32Array;
  periods: number;
}

export function toUltimate(development: Development): Horizon {
  return horizonOf(development, Infinity);
}

/** The next twelve months: one diagonal of a yearly triangle, four of a quarterly one. */
export function nextYear(development: Development): Horizon {
  const { developmentMonths } = development.cells.frame;
  if (12 % developmentMonths !== 0) {
    throw new InputError(
      `A year is not a whole number of development periods of ${countOf(developmentMonths, 'month')}. Use a grain that divides a year, or a method that runs to ultimate.`,
    );
  }
  return horizonOf(development, 12 / developmentMonths);
}

function horizonOf({ cells, steps, tail }: Development, diagonals: number): Horizon {
  const { frame, latestAge } = cells;
  const periodOf: number[] = [];
  let periods = 1;
  const to = latestAge.map((latest, origin) => {
    const start = diagonalOf(frame, origin, 0);
    const last = Math.max(latest, Math.min(steps.length + tail.length, diagonals - start));
    for (let age = latest + 1; age <= last; age++) periodOf.push(Math.max(0, start + age - 1));
    if (last > latest) periods = Math.max(periods, start + last);
    return last;
  });
  return { from: latestAge, to, periodOf: Int32Array.from(periodOf), periods };
}

/** The factor from each age to the next, on through the tail. */
export function factorsOf({ steps, tail }: Development): Float64Array {
  return Float64Array.from([...steps.map((step) => step.factor), ...tail]);
}
