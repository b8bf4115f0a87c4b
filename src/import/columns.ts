import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { capitalised, countOf, figure } from '../phrases';
import { Ambiguity, answer, type Context } from './choices';
import { isBlank, isNumber, isPeriod } from './header';
import { tidyLabel } from './headings';
import { decimalMarkOf, readEntry, type DecimalMark } from './number';
import { orderOf, partOfYear, readPeriod, splitYear, type Period } from './period';
import { placeIn, quote, type Cell } from './sheet';
import type { Column, Table } from './table';
import { TextCodes } from './text-codes';

// A table's columns as numbers, periods or labels. An index counts the table's rows of data.

/** A column of few different values: each once, and for every row the index of its own. */
export interface Coded<Value> {
  values: Value[];
  codes: Int32Array;
}

export function encode<Value>(count: number, valueAt: (index: number) => Value): Coded<Value> {
  const known = new Map<Value, number>();
  const codes = new Int32Array(count);
  let before: Value | undefined;
  for (let index = 0; index < count; index++) {
    const value = valueAt(index);
    let code = index > 0 && value === before ? codes[index - 1] : known.get(value);
    if (code === undefined) known.set(value, (code = known.size));
    codes[index] = code;
    before = value;
  }
  return { values: [...known.keys()], codes };
}

export function cellsOf({ sheet, rows }: Table, { index }: Column): Coded<Cell> {
  // A workbook's cells may be numbers.
  if (!sheet.scan) return encode(rows.length, (row) => sheet.cell(rows[row], index));
  const known = new TextCodes();
  const codes = new Int32Array(rows.length);
  sheet.scan(rows, index, (row, text, from, to) => void (codes[row] = known.codeOf(text, from, to)));
  return { values: known.texts, codes };
}

/** Up to 200 of a column's cells that are not empty, from all over it. */
export function sampleOf({ sheet, rows }: Table, { index }: Column): Cell[] {
  const stride = Math.ceil(rows.length / 200);
  const cells: Cell[] = [];
  for (let from = 0; from < rows.length; from += stride) {
    // Not at even steps, which in a table of squares would always meet the same age.
    const first = from + (cells.length ** 2 % stride);
    for (let row = first; row < Math.min(rows.length, from + stride, first + 200); row++) {
      const cell = sheet.cell(rows[row], index);
      if (isBlank(cell)) continue;
      cells.push(cell);
      break;
    }
  }
  if (cells.length > 0 || stride === 1) return cells;
  const rare = rows.find((row) => sheet.cell(row, index) !== '' && !isBlank(sheet.cell(row, index)));
  return rare === undefined ? [] : [sheet.cell(rare, index)];
}

/** A column of `periods` could also be numbers, as years are; `dates` could not. */
export type ColumnType = 'empty' | 'numbers' | 'periods' | 'dates' | 'text';

/** By most of the cells, so that one bad cell is reported rather than changing the column's type. */
export function typeOf(sample: readonly Cell[]): ColumnType {
  const most = (test: (cell: Cell) => boolean, share = 0.5) =>
    sample.filter(test).length >= share * sample.length;
  if (sample.length === 0) return 'empty';
  if (most(isNumber)) return most(isPeriod, 0.9) ? 'periods' : 'numbers';
  return most(isPeriod) ? 'dates' : 'text';
}

/** Labels that differ only in case, spacing or a final stop are one label, as in a pivot table. */
export function readLabels(table: Table, column: Column, context: Context): Coded<string> {
  const { values, codes } = cellsOf(table, column);
  const labels = values.map(tidyLabel);
  const merged = encode(labels.length, (code) =>
    labels[code].normalize('NFKC').toLowerCase().replace(/\.$/, ''),
  );
  const counts = new Int32Array(labels.length);
  for (const code of codes) counts[code]++;
  const commonest: number[] = [];
  merged.codes.forEach((into, code) => {
    if (commonest[into] === undefined || counts[code] > counts[commonest[into]]) commonest[into] = code;
  });
  const odd = labels.findIndex((label, code) => label !== labels[commonest[merged.codes[code]]]);
  if (odd >= 0) {
    context.note(
      `In ${column.name}, ${quote(labels[odd])} is taken to be ${quote(labels[commonest[merged.codes[odd]]])}.`,
    );
  }
  return { values: commonest.map((code) => labels[code]), codes: codes.map((code) => merged.codes[code]) };
}

/** A pivot table writes a label once and leaves it out of the rows beneath. Any other gap stays a gap. */
export function fillDown<Value extends Cell>(
  coded: Coded<Value>,
  column: Column,
  context: Context,
): Coded<Value> {
  const blank = coded.values.indexOf('' as Value);
  if (blank <= 0) return coded;
  const codes = coded.codes.slice();
  let filled = 0;
  for (let index = 1; index < codes.length; index++) {
    if (codes[index] === codes[index - 1]) return coded;
    if (codes[index] !== blank) continue;
    codes[index] = codes[index - 1];
    filled++;
  }
  if (filled < codes.length / 3) return coded;
  context.note(`Empty cells in ${column.name} repeat the label above them.`);
  return { values: coded.values, codes };
}

/** The periods of a column's different cells, undefined where one is not a period. `place` says where a cell first stands. */
export function readPeriods(
  cells: readonly Cell[],
  place: (code: number) => string,
  { choices }: Context,
): (Period | undefined)[] {
  const { yearEnd = 12 } = choices;
  // Alone, 2011-12 is a month and 20241 a serial date; a whole column of them is not.
  if (cells.length > 1 && cells.every((cell) => splitYear(cell, yearEnd)))
    return cells.map((cell) => splitYear(cell, yearEnd));
  if (cells.length > 1 && cells.every((cell) => /^(?:19[7-9]|20\d)\d\.?[1-4]$/.test(String(cell)))) {
    const months = cells.some((cell) => /[34]$/.test(String(cell))) || cells.length < 3 ? 3 : 6;
    return cells.map((cell) => partOfYear(+String(cell).slice(0, 4), months, +String(cell).slice(-1), 12));
  }

  const orders = cells.map(orderOf);
  const [dayFirst, monthFirst, open] = (['dmy', 'mdy', 'ambiguous'] as const).map((order) =>
    orders.indexOf(order),
  );
  if (!choices.dates && dayFirst >= 0 && monthFirst >= 0) {
    throw new InputError(
      `${capitalised(place(dayFirst))} has the day first, ${quote(cells[dayFirst])}, and ${place(monthFirst)} has the month first, ${quote(cells[monthFirst])}. Write all the dates one way.`,
    );
  }
  if (!choices.dates && dayFirst < 0 && monthFirst < 0 && open >= 0) {
    throw new Ambiguity(
      'dates',
      `Does the day or the month come first in ${quote(cells[open])} (${place(open)})?`,
      [answer('Day first', { dates: 'dmy' }), answer('Month first', { dates: 'mdy' })],
    );
  }
  const order = choices.dates ?? (monthFirst >= 0 ? 'mdy' : 'dmy');
  return cells.map((cell) => readPeriod(cell, order, yearEnd));
}

/** The decimal mark of some columns of numbers. It asks where "1,234" could be a thousand times too large. */
export function decimalOf(table: Table, columns: readonly Column[], context: Context): DecimalMark {
  const { sheet, rows } = table;
  const { decimal, localDecimal } = context.choices;
  if (decimal) return decimal;
  if (columns.length === 0) return '.';
  let open: { text: string; place: string } | undefined;
  for (let from = 0; from < rows.length; from += 500) {
    const texts: string[] = [];
    for (const row of rows.slice(from, from + 500)) {
      for (const { index } of columns) {
        const text = sheet.cell(row, index);
        if (typeof text !== 'string' || !/[.,]/.test(text)) continue;
        texts.push(text);
        if (!open && decimalMarkOf([text]) === 'ambiguous')
          open = { text, place: placeIn(sheet, row, index) };
      }
    }
    const mark = decimalMarkOf(texts);
    if (mark === '.' || mark === ',') return mark;
  }
  if (!open || sheet.separator === ',') return '.';

  const written = open.text.includes(',') ? ',' : '.';
  const other = written === ',' ? '.' : ',';
  const { text, place } = open;
  const reading = (mark: DecimalMark) => figure(readEntry(text, mark)!, 15).replaceAll(',', '');
  const as = (mark: DecimalMark) =>
    answer(`${reading(mark)}, with a decimal ${mark === '.' ? 'point' : 'comma'}`, { decimal: mark });
  // An exported exhibit never groups its digits.
  if (table.notes.has('exhibit')) return written;
  const settled = localDecimal === other;
  if (!settled)
    throw new Ambiguity('decimal', `Which number is ${quote(text)} (${place})?`, [as(other), as(written)]);
  context.note(`${quote(text)} is read as ${reading(other)}.`, as(written));
  return other;
}

/** In a column of numbers: an empty cell or a dash, and a cell marked as unknown. Neither is finite. */
export const BLANK = NaN;
export const UNKNOWN = -Infinity;

/** `onFault` hears of each cell that is not a number, which is left unknown. */
export function readNumbers(
  { sheet, rows }: Table,
  column: Column,
  decimal: DecimalMark,
  onFault: (index: number, describe: () => string) => void,
): Float64Array {
  const values = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const cell = sheet.cell(rows[index], column.index);
    const value = typeof cell === 'number' ? cell : cell === '' ? null : readEntry(cell, decimal);
    if (value === null) values[index] = /^[-‐‑‒–—−]*$/.test(cell as string) ? BLANK : UNKNOWN;
    else if (value !== undefined && Math.abs(value) <= LIMITS.amount) values[index] = value;
    else {
      values[index] = UNKNOWN;
      onFault(
        index,
        () =>
          `${capitalised(placeIn(sheet, rows[index], column.index))} holds ${quote(cell)}, ${faultIn(cell, decimal)}.`,
      );
    }
  }
  return values;
}

function faultIn(cell: Cell, decimal: DecimalMark): string {
  if (typeof cell === 'number' || readEntry(cell, decimal) !== undefined) {
    return `which is beyond ±${LIMITS.amount.toExponential()}. Give amounts in thousands or millions`;
  }
  if (isNumber(cell))
    return `but the numbers are read with a decimal ${decimal === '.' ? 'point' : 'comma'}. Write them all one way`;
  if (cell.startsWith('=')) return 'a formula with no saved result. Calculate the workbook and save it again';
  return 'which is not a number. Correct it, or leave it empty if it is unknown';
}

/** A row with more fields than there are headings, or fewer in a long table, has its values under the wrong ones. */
export function checkRagged(table: Table, onFault: (index: number, describe: () => string) => void): void {
  const { sheet, header, rows, columns, wide } = table;
  if (!sheet.separator || header === undefined) return;
  const named = (columns.findLast(({ head }) => head !== '')?.index ?? 0) + 1;
  const fields = Math.max(sheet.width(header), named);
  rows.forEach((row, index) => {
    let width = sheet.width(row);
    while (width > fields && sheet.cell(row, width - 1) === '') width--;
    if (width <= fields && (wide || width >= named)) return;
    const remedy =
      width < named
        ? 'Add the missing field, even if it is empty'
        : `Remove the extra field, or put quotation marks round any value that holds ${sheet.separator === ',' ? 'a comma' : 'the separator'}`;
    onFault(
      index,
      () =>
        `Line ${sheet.line(row)} has ${countOf(width, 'field')} and the headings have ${width < named ? named : fields}. ${remedy}.`,
    );
  });
}
