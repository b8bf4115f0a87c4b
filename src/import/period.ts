import { addMonths, daysIn, monthOf, type Month } from '../triangle/calendar';
import type { DateOrder } from './choices';
import { readEntry } from './number';
import type { Cell } from './sheet';

/** A day, month, quarter, half-year or year. */
export interface Period {
  start: Month;
  months: number;
  /** Only for a date. */
  day?: number;
  /** Written as a financial year or part of one, such as FY2024 or 2023/24. */
  fiscal?: boolean;
}

const MONTH_WORDS = [
  /^jan(?:uary|v|vier|uar|ner)?$/,
  /^f(?:eb|ebr|ebruary|ebruar|ev|evr|evrier)$/,
  /^m(?:ar|arch|ars|arz|aerz|rz)$/,
  /^a(?:pr|pril|vr|vril)$/,
  /^ma[yi]$/,
  /^ju(?:n|ne|ni|in)$/,
  /^ju(?:l|ly|li|il|ill|illet)$/,
  /^a(?:ug|ugust|ou|out)$/,
  /^sep(?:t|tember|tembre)?$/,
  /^o[ck]t(?:ober|obre)?$/,
  /^nov(?:ember|embre)?$/,
  /^de[cz](?:ember|embre)?$/,
];
const PREFIX =
  /^(?:(fy|gj)|ay|uy|uwy?|py|cy|aj|sj|(?:accident |underwriting |origin |calendar )?year|origin|annee|exercice|survenance|(?:anfall|schaden)?jahr|as (?:at|of)|au|x)[ _.-]*(?=['\d])/;
const TIME = /(?:[t ]|, |:)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|z|utc|[+-]\d\d(?::?\d\d)?)?$/;
const PART = '(q|qtr|quarter|t|trim|trimestre|quartal|h|hy|hj|halbjahr|s|sem|semestre)';
const YEAR_FIRST = new RegExp(`^(\\d{4}|\\d\\d)[ /_.-]*${PART}[ .]*0?([1-4])$`);
const PART_FIRST = new RegExp(`^${PART}[ .]*([1-4])[ /_.'-]*(fy ?)?(\\d{4}|\\d\\d)$`);
const NUMBER_FIRST = new RegExp(`^([1-4])(?:\\.|er|e|eme|st|nd|rd|th)? ?${PART}[ /_.'-]*(\\d{4}|\\d\\d)$`);
const DAY_AND_MONTH = /^(\d\d?)([/.-]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;

export function plainText(cell: Cell): string {
  return String(cell)
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[‐‑‒–—−]/g, '-')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/**
 * A period or a date as people write them, in English, French or German. A year ends in month `yearEnd`,
 * but quarters and halves are the calendar's unless marked FY. A time of day is ignored.
 */
export function readPeriod(cell: Cell, order: DateOrder = 'dmy', yearEnd = 12): Period | undefined {
  if (typeof cell === 'number') return periodOfNumber(cell, yearEnd);
  if (cell.length > 48) return undefined;
  // A long list has tens of thousands of these.
  if (/^\d{4}-\d\d-\d\d$/.test(cell)) return readDate(cell, order);
  const whole = plainText(cell)
    .replace(/^'|\*$/g, '')
    .replace(TIME, '');
  const prefix = PREFIX.exec(whole);
  const text = whole.slice(prefix?.[0].length);
  const period =
    prefix && /^'?\d\d$/.test(text) && /^(?:fy|gj|ay|uy)/.test(whole) && /^\w\w'?\d/.test(whole)
      ? partOfYear(fullYear(text.slice(-2)), 12, 1, yearEnd)
      : (readDate(text, order) ?? readSpan(text, yearEnd, /fy|gj/.test(whole)));
  return period && prefix?.[1] ? { ...period, fiscal: true } : period;
}

function readDate(text: string, order: DateOrder): Period | undefined {
  let found = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)$/.exec(text);
  if (found) return dateOf(+found[1], +found[3], +found[4]);
  if ((found = DAY_AND_MONTH.exec(text))) {
    const [day, month] = order === 'dmy' || found[2] === '.' ? [found[1], found[3]] : [found[3], found[1]];
    return dateOf(fullYear(found[4]), +month, +day);
  }
  found = /^(\d\d?)(?:st|nd|rd|th|er)?[ ./-]*([a-z]{3,})[ .,/-]*(\d{4}|\d\d)$/.exec(text);
  if (found) return dateOf(fullYear(found[3]), monthNamed(found[2]), +found[1]);
  found = /^([a-z]{3,})[ .-]+(\d\d?)(?:st|nd|rd|th)?[ ,-]+(\d{4})$/.exec(text);
  return found ? dateOf(+found[3], monthNamed(found[1]), +found[2]) : undefined;
}

function readSpan(text: string, yearEnd: number, isFiscal: boolean): Period | undefined {
  const part = (year: string, word: string, number: string) =>
    partOfYear(fullYear(year), /^[qt]/.test(word) ? 3 : 6, +number, isFiscal ? yearEnd : 12);
  let found: RegExpExecArray | null;
  if ((found = YEAR_FIRST.exec(text))) return part(found[1], found[2], found[3]);
  if ((found = NUMBER_FIRST.exec(text))) return part(found[3], found[2], found[1]);
  if ((found = PART_FIRST.exec(text))) {
    const period = part(found[4], found[1], found[2]);
    return period && found[3] ? { ...period, fiscal: true } : period;
  }
  if ((found = /^(\d{4})(?:[/_-]|[ -]?m)(\d\d?)$|^(\d{4})\.(0[1-9]|1[0-2])$/.exec(text))) {
    return monthPeriod(+(found[1] ?? found[3]), +(found[2] ?? found[4])) ?? splitYear(text, yearEnd);
  }
  if ((found = /^(\d\d?)[/-](\d{4})$|^(\d\d)\.(\d{4})$/.exec(text))) {
    return monthPeriod(+(found[2] ?? found[4]), +(found[1] ?? found[3]));
  }
  if ((found = /^([a-z]{3,})[ ./'-]*(\d{4}|\d\d)$/.exec(text)))
    return monthPeriod(fullYear(found[2]), monthNamed(found[1]));
  if ((found = /^(\d{4})[ /-]*([a-z]{3,})\.?$/.exec(text)))
    return monthPeriod(+found[1], monthNamed(found[2]));
  if ((found = /^(\d{4})-(\d\d) to (\d{4})-(\d\d)$/.exec(text))) {
    const [from, to] = [monthPeriod(+found[1], +found[2]), monthPeriod(+found[3], +found[4])];
    return from && to && to.start >= from.start
      ? { start: from.start, months: to.start - from.start + 1 }
      : undefined;
  }
  const number = wholeNumberOf(text);
  if (number !== undefined) return periodOfNumber(number, yearEnd);
  return /^\d{5}[.,]\d+$/.test(text) ? periodOfNumber(parseInt(text), yearEnd) : splitYear(text, yearEnd);
}

/** A whole number however a spreadsheet dressed it: 2024, 2024.0, 2,024 or 2.024E+03. */
export function wholeNumberOf(cell: Cell): number | undefined {
  if (typeof cell === 'number') return Number.isInteger(cell) ? cell : undefined;
  if (!/^'?[\d０-９][０-９\d\s.,'’]*(?:e\+?\d+)?$/i.test(cell)) return undefined;
  const readings = [readEntry(cell, '.'), readEntry(cell, ',')].filter((value) => Number.isInteger(value));
  return readings.length > 0 ? Math.min(...(readings as number[])) : undefined;
}

/** "2023/24" or "2023-2024", named after the year in which it ends. */
export function splitYear(cell: Cell, yearEnd: number): Period | undefined {
  const found = /^(\d{4}) ?[/-] ?(\d{4}|\d\d)$/.exec(String(cell));
  if (!found || !String(+found[1] + 1).endsWith(found[2])) return undefined;
  const year = partOfYear(+found[1] + 1, 12, 1, yearEnd);
  return year && { ...year, fiscal: true };
}

/** A year, yyyymm, yyyymmdd, or a spreadsheet's serial number for a day from 1927 to 2119. */
function periodOfNumber(value: number, yearEnd: number): Period | undefined {
  if (value >= 10_000 && value < 80_000) {
    const date = new Date(Date.UTC(1899, 11, 30 + Math.floor(value)));
    return dateOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  }
  if (!Number.isInteger(value)) return undefined;
  const isYear = (year: number) => year >= 1900 && year < 2200;
  if (isYear(value)) return partOfYear(value, 12, 1, yearEnd);
  if (isYear(value / 100)) return monthPeriod(Math.floor(value / 100), value % 100);
  if (isYear(value / 1e4)) return dateOf(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
  return undefined;
}

export function partOfYear(year: number, months: number, part: number, yearEnd: number): Period | undefined {
  if (year < 1000 || part * months > 12) return undefined;
  return { start: addMonths(monthOf(year, yearEnd), (part - 1) * months - 11), months };
}

function monthPeriod(year: number, month: number): Period | undefined {
  return year >= 1000 && month >= 1 && month <= 12 ? { start: monthOf(year, month), months: 1 } : undefined;
}

function dateOf(year: number, month: number, day: number): Period | undefined {
  const period = monthPeriod(year, month);
  return period && day >= 1 && day <= daysIn(period.start) ? { ...period, day } : undefined;
}

export function fullYear(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 60 ? 2000 : 1900);
}

/** From 1 to 12, or 0 for any other word. */
export function monthNamed(word: string): number {
  return MONTH_WORDS.findIndex((pattern) => pattern.test(word)) + 1;
}

export function lastMonth({ start, months }: Period): Month {
  return addMonths(start, months - 1);
}

export function isMonthEnd({ start, day }: Period): boolean {
  return day === daysIn(start);
}

/** Whether a date such as 03/04/2024 must be day first, must be month first, or could be both. */
export function orderOf(cell: Cell): DateOrder | 'ambiguous' | undefined {
  const found = typeof cell === 'string' && /^'?(\d\d?)([/-]) ?(\d\d?)\2 ?\d\d(?:\d\d)?(?!\d)/.exec(cell);
  if (!found || +found[1] === +found[3]) return undefined;
  return +found[1] > 12 ? 'dmy' : +found[3] > 12 ? 'mdy' : 'ambiguous';
}
