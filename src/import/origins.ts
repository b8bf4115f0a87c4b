import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { capitalised, countOf } from '../phrases';
import { monthOfYear, type Month } from '../triangle/calendar';
import type { Context } from './choices';
import { readPeriods } from './columns';
import { tidyLabel } from './headings';
import { fullYear, isMonthEnd, partOfYear, wholeNumberOf, type Period } from './period';
import type { Records } from './records';
import { quote, type Cell } from './sheet';

/** Where some origins lie. Without dates, each is one month long here and the first starts at 0. */
export interface OriginAxis {
  dated: boolean;
  months: number;
  /** By the code of an origin. */
  starts: Map<number, number>;
  /** By start, the labels worth keeping. */
  labels: Map<number, string>;
  /** The dates of accidents, as opposed to periods. */
  daily: boolean;
  /** Labelled as financial years, which do not say when the year ends. */
  fiscal: boolean;
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestDivisor(b, a % b);
}

/** The longest step, a divisor of `most`, on which all the values lie. */
export function commonStep(values: readonly number[], most = 0): number {
  return values.reduce((step, value) => greatestDivisor(step, value - values[0]), most);
}

export function originPeriods({ origins, place }: Records, context: Context): (Period | undefined)[] {
  const cells = origins.values;
  const isShortYear = cells.every((cell) => /^'?\d\d?$/.test(String(cell)));
  const years = cells.map((cell) => String(cell).replace("'", ''));
  // 98, 99, 00, 01 are years, and would not sort as numbers.
  if (isShortYear && years.includes('99') && years.some((year) => +year === 0) && !years.includes('50')) {
    return years.map((year) => partOfYear(fullYear(year), 12, 1, context.choices.yearEnd ?? 12));
  }
  return readPeriods(cells, (code) => place(origins.codes.indexOf(code)), context);
}

/** The first record of each origin among some records, by the origin's code. */
export function firstRecords(codes: Int32Array, members: Int32Array): Map<number, number> {
  const first = new Map<number, number>();
  for (const record of members) if (!first.has(codes[record])) first.set(codes[record], record);
  return first;
}

/** Throws unless a segment's origins are all written one way, and names that way. */
export function checkOrigins(
  { origins, place }: Records,
  periods: readonly (Period | undefined)[],
  members: Int32Array,
): string {
  const first = firstRecords(origins.codes, members);
  const sortOf = (code: number) => {
    const [cell, period] = [origins.values[code], periods[code]];
    if (period) return `period ${period.months}`;
    return cell === ''
      ? 'empty'
      : wholeNumberOf(cell) !== undefined
        ? 'number'
        : /^[\d\s./-]+$/.test(String(cell))
          ? 'bad'
          : 'label';
  };
  const tally = new Map<string, number>();
  for (const code of first.keys()) tally.set(sortOf(code), (tally.get(sortOf(code)) ?? 0) + 1);
  const weight = ([sort, count]: [string, number]) =>
    sort === 'empty' || sort === 'bad' ? 0 : count + Number(sort !== 'label') / 2;
  const [[usual]] = [...tally].sort((a, b) => weight(b) - weight(a));
  const example = origins.values[[...first.keys()].find((code) => sortOf(code) === usual)!];
  for (const [code, record] of first) {
    const [sort, where] = [sortOf(code), capitalised(place(record).replace(/, column.*/, ''))];
    if (sort === 'empty') throw new InputError(`${where} has no origin. Give it one, or remove the row.`);
    if (sort === 'bad')
      throw new InputError(
        `${where} has the origin ${quote(origins.values[code])}, which is not a date or a period. Correct it.`,
      );
    if (sort !== usual) {
      throw new InputError(
        `${where} has the origin ${quote(origins.values[code])}, which is not of a kind with ${quote(example)}. Correct it, or remove the row.`,
      );
    }
  }
  return usual;
}

/** `reach` gives how far an origin has developed, which orders origins that are only labels. */
export function originAxis(
  records: Records,
  periods: readonly (Period | undefined)[],
  members: Int32Array,
  isTransactions: boolean,
  reach: (code: number) => number,
): OriginAxis {
  const first = firstRecords(records.origins.codes, members);
  const codes = [...first.keys()];
  const cells = codes.map((code) => records.origins.values[code]);
  const axis = periods[codes[0]]
    ? datedAxis(
        codes.map((code) => periods[code]!),
        cells,
        isTransactions,
        records.wide,
      )
    : undatedAxis(cells, codes.map(reach));
  const starts = new Map(codes.map((code, index) => [code, axis.starts[index]]));

  const sorted = [...new Set(axis.starts)].sort((a, b) => a - b);
  const span = sorted.at(-1)! - sorted[0];
  for (const [stray, next] of [sorted.slice(0, 2), sorted.slice(-2).reverse()]) {
    const gap = Math.abs(next - stray);
    if (!(gap > (axis.dated ? 30 * 12 : 30) && gap > span - gap)) continue;
    const code = codes[axis.starts.indexOf(stray)];
    throw new InputError(
      `${capitalised(records.place(first.get(code)!).replace(/, column.*/, ''))} has the origin ${quote(records.origins.values[code])}, ${countOf(Math.round(gap / (axis.dated ? 12 : 1)), axis.dated ? 'year' : 'period')} from any other. Correct it, or remove the row.`,
    );
  }
  if (!axis.dated && span >= LIMITS.periods) {
    throw new InputError(
      `There are ${countOf(span + 1, 'origin')} and the limit is ${LIMITS.periods}. Check which column holds the origin.`,
    );
  }
  return { ...axis, starts };
}

type Axis = Omit<OriginAxis, 'starts'> & { starts: number[] };

function datedAxis(
  periods: readonly Period[],
  cells: readonly Cell[],
  isTransactions: boolean,
  wide: boolean,
): Axis {
  const starts: number[] = periods.map(({ start }) => start);
  const axis = {
    dated: true,
    months: periods[0].months,
    starts,
    labels: new Map(),
    daily: false,
    fiscal: periods.some(({ fiscal }) => fiscal),
  };
  const isDates = periods.some(({ day }) => day);
  if (axis.months === 1) {
    const atEnds = periods.every(isMonthEnd);
    const marksPeriods = wide || atEnds || periods.every(({ day = 1 }) => day === 1);
    if (isDates && (isTransactions || !marksPeriods)) return { ...axis, daily: true };
    // One date stands for each period: its first month, or its last.
    const month = monthOfYear(periods[0].start);
    const months =
      new Set(starts).size > 1 ? commonStep(starts, 12) : isDates && (month === 1 || month === 12) ? 12 : 1;
    if ([3, 6, 12].includes(months) && !isTransactions) {
      const shift = atEnds || month % 3 === 0 ? months - 1 : 0;
      return { ...axis, months, starts: starts.map((start) => start - shift) };
    }
  }
  if (commonStep(starts, axis.months) !== axis.months)
    throw new InputError('The origin periods overlap. Give each origin a period of its own.');
  if (!isDates) cells.forEach((cell, index) => axis.labels.set(starts[index], labelOf(cell)));
  return axis;
}

function labelOf(cell: Cell): string {
  const text = tidyLabel(cell)
    .normalize('NFKC')
    .replace(/^'|\*$/g, '');
  return /^\d{4}\.\d\d?$/.test(text) && !/\.0+$/.test(text) ? text : String(wholeNumberOf(text) ?? text);
}

function undatedAxis(cells: readonly Cell[], reaches: readonly number[]): Axis {
  const texts = cells.map(labelOf);
  const parts = texts.map((text) => /^(\D*?)(\d+)$/.exec(text));
  const prefix = parts[0]?.[1];
  const axis = { dated: false, months: 1, daily: false, fiscal: false };
  if (prefix !== 'row ' && !prefix?.endsWith('-') && parts.every((part) => part && part[1] === prefix)) {
    const numbers = parts.map((part) => +part![2]);
    const least = numbers.reduce((a, b) => Math.min(a, b));
    const count = Math.min(LIMITS.periods, numbers.reduce((a, b) => Math.max(a, b)) - least + 1);
    const labels = new Map(Array.from({ length: count }, (_, start) => [start, `${prefix}${start + least}`]));
    numbers.forEach((number, index) => labels.set(number - least, texts[index]));
    return { ...axis, starts: numbers.map((number) => number - least), labels };
  }
  const order = [...texts.keys()];
  if (reaches[0] < reaches.at(-1)!) order.reverse();
  if (prefix !== 'row ' && new Set(reaches).size === reaches.length)
    order.sort((a, b) => reaches[b] - reaches[a]);
  const starts: number[] = [];
  order.forEach((index, start) => (starts[index] = start));
  return {
    ...axis,
    starts,
    labels: new Map(
      order.map((index, start) => [start, prefix === 'row ' ? String(start + 1) : texts[index]]),
    ),
  };
}

/** The month in which the year ends, as far as the origins show it. */
export function yearEndOf({ dated, months, starts }: OriginAxis): number {
  const [start] = starts.values();
  return !dated || start % months === 0 ? 12 : monthOfYear((start - 1) as Month);
}
