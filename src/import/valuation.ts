import { InputError } from '../input-error';
import { capitalised, countOf } from '../phrases';
import { isoMonthEnd, type Month } from '../triangle/calendar';
import { Ambiguity, answer, type Context } from './choices';
import { isMonthEnd, lastMonth, readPeriod } from './period';
import { quote } from './sheet';
import { modeOf } from './steps';

/** How far one origin's figures go, in months. */
export interface Reach {
  start: number;
  firstEnd: number;
  end: number;
  /** Without any zeros at its end; −Infinity if it has nothing else. */
  solidEnd: number;
  /** The record at `end`. */
  record: number;
}

/** Writes and reads valuation dates. Without dates, they count development periods from the first origin. */
export class Clock {
  constructor(
    private readonly dated: boolean,
    private readonly firstAge: number,
    private readonly step: number,
  ) {}

  write(month: number): string {
    return this.dated
      ? isoMonthEnd(month as Month)
      : String(Math.ceil((month + 1 - this.firstAge) / this.step) + 1);
  }

  name(month: number): string {
    return this.dated ? this.write(month) : `the end of period ${this.write(month)}`;
  }

  read(text: string, yearEnd?: number): number {
    if (!this.dated) {
      const period = Number(/^(?:end of period )?(\d{1,3})(?: \(undated\))?$/i.exec(text.trim())?.[1]);
      if (period > 0) return this.firstAge + (period - 1) * this.step - 1;
      throw new InputError(
        `These origins have no dates, so the valuation cannot be ${quote(text)}. Give the number of the last known period, such as 10.`,
      );
    }
    const month = monthEnding(text, yearEnd);
    if (month !== undefined) return month;
    throw new InputError(
      `The valuation date ${quote(text)} is not the end of a month. Write it as 2024-12-31, 2024-Q4 or 2024.`,
    );
  }

  answer(month: number) {
    return answer(`Value at ${this.name(month)}`, { valuation: this.write(month) });
  }
}

/** The month that a period or a month end closes. */
export function monthEnding(text: string, yearEnd?: number): Month | undefined {
  const period = [readPeriod(text, 'dmy', yearEnd), readPeriod(text, 'mdy', yearEnd)].find(
    (one) => one && (!one.day || isMonthEnd(one)),
  );
  return period && lastMonth(period);
}

export interface Extent {
  reaches: Reach[];
  originMonths: number;
  step: number;
  isIncremental: boolean;
  isByAge: boolean;
  /** False where some triangle of the table has a figure in its far corner. */
  mayBePadded: boolean;
  place: (record: number) => string;
}

/** The last month with real figures: zeros that only pad the future do not count. */
export function lastKnown(
  { reaches, originMonths, step, isIncremental, isByAge, mayBePadded }: Extent,
  given: number | undefined,
  clock: Clock,
  context: Context,
): number {
  const ends = reaches.map(({ end }) => end);
  const last = Math.max(...ends);
  const solid = Math.max(...reaches.map(({ solidEnd }) => solidEnd));
  if (!mayBePadded || solid === last || solid === -Infinity) return last;
  // Zeros that keep to the staircase pad nothing.
  const diagonal = modeOf(ends);
  if ((isByAge || isIncremental) && diagonal.value === last && diagonal.count > 1) return last;
  // On or before a stated valuation date, a zero is a zero.
  if (given !== undefined && given > solid)
    return Math.min(last, solid + step * Math.ceil((given - solid) / step));
  if (!isIncremental && !reaches.some(({ end, solidEnd }) => end > solid && solidEnd > -Infinity))
    return last;

  // Padding leaves most origins on one diagonal, or complete. Increments may be 0 anywhere, so the last must fall in the newest origin's period.
  const newest = reaches.reduce((a, b) => (b.start > a.start ? b : a));
  const agreeing = reaches.filter(({ end, solidEnd }) => solidEnd === solid || solidEnd === end).length;
  const isPadding = isIncremental
    ? solid >= newest.firstEnd && solid < newest.start + originMonths
    : 2 * agreeing > reaches.length;
  if (!isPadding) {
    if (given !== undefined) return given === solid ? solid : last;
    const options = [...new Set([solid, Math.max(solid, newest.firstEnd), last])].map((month) =>
      clock.answer(month),
    );
    throw new Ambiguity(
      'valuation',
      `Every amount after ${clock.name(solid)} is 0. Those may be true zeros or only padding. When was the data valued?`,
      options,
    );
  }
  context.note(`The zeros after ${clock.name(solid)} are taken to be future cells.`);
  return solid;
}

/** Asks before taking `last` for the valuation date where only a stray figure reaches it. */
export function checkDiagonal(
  { reaches, place }: Extent,
  last: number,
  clock: Clock,
  context: Context,
): void {
  const ends = reaches.map(({ end }) => Math.min(end, last));
  const diagonal = modeOf(ends);
  const beyond = reaches.filter((_, index) => ends[index] > diagonal.value);
  const widest = Math.max(...reaches.map(({ start, end }) => end - start));
  if (
    beyond.length === 0 ||
    diagonal.count < 2 ||
    !reaches.some(({ start, end }) => end === diagonal.value && end - start < widest)
  )
    return;
  if (beyond.every(({ end, firstEnd }) => end === firstEnd)) {
    context.warn(
      `Most origins stop at ${clock.name(diagonal.value)} but the newest is later, so the valuation date is ${clock.name(last)}.`,
      clock.answer(diagonal.value),
    );
    return;
  }
  throw new Ambiguity(
    'valuation',
    `Most origins stop at ${clock.name(diagonal.value)}, but ${place(beyond[0].record)} lies beyond that diagonal. If it is not a slip, when was the data valued?`,
    [clock.answer(diagonal.value), clock.answer(last)],
  );
}

/** The same for movements, where one mistyped year would add years with nothing paid. `firsts` has a record for each month. */
export function checkLastMovement(
  { step, place }: Extent,
  firsts: ReadonlyMap<number, number>,
  clock: Clock,
): void {
  const months = [...firsts.keys()].sort((a, b) => b - a);
  const gaps = months.slice(1).map((month, index) => months[index] - month);
  const usual = gaps.toSorted((a, b) => a - b)[Math.floor((gaps.length - 1) / 2)];
  const at = gaps.slice(0, 3).findLastIndex((gap) => gap > Math.max(2 * step, 6 * usual, 6));
  if (at < 0) return;
  throw new Ambiguity(
    'valuation',
    `${capitalised(place(firsts.get(months[at])!))} falls ${countOf(gaps[at], 'month')} after the movements before it. If it is not a slip, when was the data valued?`,
    [clock.answer(months[at + 1]), clock.answer(months[0])],
  );
}
