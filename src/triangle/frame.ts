import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { countOf } from '../phrases';
import { addMonths, isoMonth, isoMonthEnd, periodLabel, type Month } from './calendar';

/**
 * Where a triangle's cells lie in time. Diagonals come from these dates, never from row + column.
 * Throughout the engine `origin` is a row index and `age` a column index, both from 0.
 */
export interface Frame {
  /** One label an origin, oldest first, for consecutive periods. */
  origins: string[];
  /** The number of columns. */
  ages: number;
  originMonths: number;
  /** Months between columns. Divides `originMonths`. */
  developmentMonths: number;
  /** Months from the start of an origin to the end of its first column. */
  firstAge: number;
  /** The first month of the oldest origin. */
  start: Month;
  /** The data is known to the end of this month. */
  valuation: Month;
  /** The month, 1 to 12, in which the financial year ends. */
  yearEnd: number;
  /** False when origins are bare labels. The months then only order the cells, and no date is shown. */
  dated: boolean;
}

/** Months from the start of an origin to the valuation date; 0 or less if it has not begun. */
export function monthsElapsed(frame: Frame, origin: number): number {
  return frame.valuation + 1 - frame.start - origin * frame.originMonths;
}

export function ageMonths(frame: Frame, age: number): number {
  return frame.firstAge + age * frame.developmentMonths;
}

/** The month in which a cell's development period ends. */
export function cellEnd(frame: Frame, origin: number, age: number): Month {
  return addMonths(frame.start, origin * frame.originMonths + ageMonths(frame, age) - 1);
}

/** How many of an origin's cells have begun by the valuation date. The rest are future. */
export function agesToDate(frame: Frame, origin: number): number {
  const elapsed = monthsElapsed(frame, origin);
  if (elapsed <= 0) return 0;
  const begun = 1 + Math.max(0, Math.ceil((elapsed - frame.firstAge) / frame.developmentMonths));
  return Math.min(frame.ages, begun);
}

/** Whether the valuation date falls inside the cell, so that it holds less than a full period. */
export function isShort(frame: Frame, origin: number, age: number): boolean {
  return age < agesToDate(frame, origin) && cellEnd(frame, origin, age) > frame.valuation;
}

/** The diagonal of a cell, counted from the latest: 0 at the valuation date, −1 before it, 1 after. */
export function diagonalOf(frame: Frame, origin: number, age: number): number {
  return Math.floor((cellEnd(frame, origin, age) - frame.valuation) / frame.developmentMonths);
}

/** The frame without the origins and ages that nothing has reached by the valuation date. */
export function frameToDate(frame: Frame): Frame {
  const origins = frame.origins.filter((_, origin) => monthsElapsed(frame, origin) > 0);
  return { ...frame, origins, ages: agesToDate(frame, 0) };
}

/** Ages are months on a dated triangle and development periods from 1 otherwise. */
export function ageLabel(frame: Frame, age: number): string {
  return String(frame.dated ? ageMonths(frame, age) : age + 1);
}

export function ageUnit(frame: Frame): string {
  return frame.dated ? 'months' : 'periods';
}

/** "12–24": the step from an age to the next. */
export function stepLabel(frame: Frame, age: number): string {
  return `${ageLabel(frame, age)}–${ageLabel(frame, age + 1)}`;
}

/** "origin 2021, age 24", for messages. */
export function cellName(frame: Frame, origin: number, age: number): string {
  return `origin ${frame.origins[origin]}, age ${ageLabel(frame, age)}`;
}

/** The calendar period of a diagonal, as counted by `diagonalOf`. */
export function diagonalLabel(frame: Frame, diagonal: number): string {
  const step = frame.developmentMonths;
  const latest = -diagonalOf(frame, 0, 0);
  if (!frame.dated) return `Period ${latest + diagonal + 1}`;
  const end = cellEnd(frame, 0, latest + diagonal);
  const label = periodLabel(addMonths(end, 1 - step), step, frame.yearEnd);
  return label.includes(' to ') ? `to ${isoMonth(end)}` : label;
}

export function valuationLabel(frame: Frame): string {
  return frame.dated
    ? isoMonthEnd(frame.valuation)
    : `end of period ${1 - diagonalOf(frame, 0, 0)} (undated)`;
}

/** Throws unless the frame is one that the engine can work on. */
export function checkFrame(frame: Frame): void {
  const size = Math.max(frame.origins.length, frame.ages);
  if (size > LIMITS.periods) {
    throw new InputError(
      `This triangle would have ${countOf(size, 'period')} and the limit is ${LIMITS.periods}. Look for a stray date, or use a coarser grain.`,
    );
  }
  if (frame.origins.length < 1 || frame.ages < 1) {
    throw new InputError('A triangle needs at least one origin and one age.');
  }
  if (frame.originMonths % frame.developmentMonths !== 0) {
    throw new InputError(
      `Origins of ${countOf(frame.originMonths, 'month')} cannot develop in steps of ${frame.developmentMonths}. Choose a development grain that divides the origin grain.`,
    );
  }
  if (frame.valuation < frame.start) {
    throw new InputError(
      `The valuation date is before the first origin, ${frame.origins[0]}. Choose a later date.`,
    );
  }
  const repeated = frame.origins.find((label, origin) => frame.origins.indexOf(label) !== origin);
  if (repeated !== undefined) {
    throw new InputError(`Origin ${repeated} appears twice. Give each origin its own label.`);
  }
}

/** A dated frame with generated labels. Unless told otherwise it is square and ends with the newest origin. */
export function regularFrame(
  start: Month,
  origins: number,
  originMonths: number,
  rest: Partial<Frame> = {},
): Frame {
  const { developmentMonths = originMonths, yearEnd = 12 } = rest;
  return {
    origins: Array.from({ length: origins }, (_, origin) =>
      periodLabel(addMonths(start, origin * originMonths), originMonths, yearEnd),
    ),
    ages: (origins * originMonths) / developmentMonths,
    originMonths,
    developmentMonths,
    firstAge: developmentMonths,
    start,
    valuation: addMonths(start, origins * originMonths - 1),
    yearEnd,
    dated: true,
    ...rest,
  };
}
