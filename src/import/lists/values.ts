import { InputError } from '../../input-error';
import { capitalised, figure, listOf } from '../../phrases';
import { dayOf } from '../../records/day';
import type { RecordField } from '../../records/layout';
import type { RecordColumn } from '../../records/records';
import { monthOfYear, yearOf } from '../../triangle/calendar';
import { Ambiguity, answer, type Context } from '../choices';
import { cellsOf, decimalOf, encode, readLabels, readNumbers, readPeriods, type Coded } from '../columns';
import { isBlank } from '../header';
import { keyOf, tidyLabel } from '../headings';
import { lastMonth, type Period } from '../period';
import { placeIn, quote, type Cell } from '../sheet';
import type { Column, Table } from '../table';
import { wholeNumbersIn } from './whole-numbers';

/** A column with the field that it holds. One that is only kept has a field made up for it. */
export interface Source {
  column: Column;
  field: RecordField;
  isKept?: boolean;
}

export type OnFault = (source: Source, index: number, describe: () => string) => void;

/** Each source's values. Columns of one kind are read together, since a file writes them all one way. */
export function readValues(
  table: Table,
  sources: Source[],
  context: Context,
  onFault: OnFault,
): RecordColumn[] {
  const ofType = (...types: string[]) => sources.filter(({ field }) => types.includes(field.type));
  const read = new Map<Source, RecordColumn[]>([
    ...readAmounts(table, ofType('number', 'rate'), context, onFault),
    ...readDates(table, ofType('date', 'year', 'period'), context, onFault),
  ]);
  return sources.flatMap((source) => read.get(source) ?? readTexts(table, source, context, onFault));
}

const nameOf = ({ field, column }: Source) => ({ key: field.key, heading: column.name });

const placeAt = ({ sheet, rows }: Table, { column }: Source, index: number) =>
  placeIn(sheet, rows[index], column.index);

function readAmounts(table: Table, sources: Source[], context: Context, onFault: OnFault) {
  const whole = sources.map(({ column }) => wholeNumbersIn(table, column));
  const decimal = decimalOf(
    table,
    sources.filter((_, at) => !whole[at]).map(({ column }) => column),
    context,
  );
  const numbers = sources.map(
    (source, at) =>
      whole[at] ??
      readNumbers(table, source.column, decimal, (index, describe) => onFault(source, index, describe)).map(
        (value) => (Number.isFinite(value) ? value : NaN),
      ),
  );
  const rates = sources.flatMap((source, at) =>
    source.field.type === 'rate' ? [{ source, values: numbers[at] }] : [],
  );
  settleRates(table, rates, context);
  return sources.map((source, at): [Source, RecordColumn[]] => [
    source,
    [{ ...nameOf(source), type: 'number', values: numbers[at] }],
  ]);
}

const USUAL_RATE = 0.25;

/** Turns percentages written as bare numbers into fractions, in place. It asks where only she can know. */
function settleRates(
  table: Table,
  rates: { source: Source; values: Float64Array }[],
  context: Context,
): void {
  const bare = rates.flatMap(({ source, values }) => {
    const isMarked = (index: number) =>
      /[%％]/.test(String(table.sheet.cell(table.rows[index], source.column.index)));
    const marked = values.findIndex((_, index) => isMarked(index));
    let largest = -1;
    values.forEach((value, index) => {
      if (Math.abs(value) > Math.abs(values[largest] ?? 0) && !isMarked(index)) largest = index;
    });
    if (largest < 0) return [];
    if (marked >= 0) {
      throw new InputError(
        `${capitalised(placeAt(table, source, largest))} has no % sign, and ${placeAt(table, source, marked)} has one. Write all the rates one way.`,
      );
    }
    const excess = Math.abs(values[largest]) / (source.field.usualMost ?? USUAL_RATE);
    return [{ source, values, largest, excess }];
  });
  if (bare.length === 0) return;

  const [{ source, values, largest, excess }] = bare.toSorted((a, b) => b.excess - a.excess);
  const [written, place] = [figure(values[largest]), placeAt(table, source, largest)];
  const percent = answer(`${written}%`, { rates: 'percent' });
  const fraction = answer(`${figure(100 * values[largest])}%`, { rates: 'fraction' });
  // A workbook holds a percentage as a fraction, whatever its heading says.
  const isHeadedPercent = bare.some(({ source: { column } }) =>
    /%|percent|pct|prozent|pourcent/i.test(column.name),
  );
  const isDoubtful = excess > 1 || (isHeadedPercent && !table.notes.has('exhibit'));
  if (!context.choices.rates && isDoubtful)
    throw new Ambiguity('rates', `Which rate is ${written} (${place})?`, [percent, fraction]);
  if (context.choices.rates === 'percent') {
    context.note(`Rates are read as percentages: ${written} (${place}) is ${percent.label}.`, {
      ...fraction,
      label: 'They are fractions',
    });
    // Through the decimal text, so that 1.1 gives 0.011 and not 0.011000000000000001.
    for (const column of bare)
      column.values.set(column.values.map((value) => Number((value / 100).toPrecision(15))));
  } else {
    context.note(`Rates are read as fractions: ${written} (${place}) is ${fraction.label}.`, {
      ...percent,
      label: 'They are percentages',
    });
  }
}

const WANTED = {
  date: 'a date such as 2024-06-30',
  year: 'a year such as 2024',
  period: 'a period such as 2024, 2024-Q2 or 2024-06',
};

function readDates(table: Table, sources: Source[], context: Context, onFault: OnFault) {
  const coded = sources.map(({ column }) => cellsOf(table, column));
  const all = coded.flatMap(({ values }, at) =>
    values.flatMap((cell, code) => (isBlank(cell) ? [] : [{ cell, at, code }])),
  );
  const read = readPeriods(
    all.map(({ cell }) => cell),
    (which) => placeAt(table, sources[all[which].at], coded[all[which].at].codes.indexOf(all[which].code)),
    context,
  );
  const periods = coded.map(({ values }) => values.map((): Period | null | undefined => null));
  all.forEach(({ at, code }, which) => (periods[at][code] = read[which]));

  return sources.map((source, at): [Source, RecordColumn[]] => {
    const type = source.field.type as keyof typeof WANTED;
    const { codes } = coded[at];
    const numbers = periods[at].map((period) => (period === null ? NaN : period && numberFor(period, type)));
    const values = new Float64Array(codes.length);
    for (let index = 0; index < codes.length; index++) values[index] = numbers[codes[index]] ?? NaN;
    reportUnread(table, source, coded[at], numbers, WANTED[type], onFault);
    const column: RecordColumn = { ...nameOf(source), type: type === 'date' ? 'date' : 'number', values };
    if (type !== 'period') return [source, [column]];
    const lengths = periods[at].map((period) => (period ? (period.day ? 0 : period.months) : NaN));
    const months = Float64Array.from(codes, (code) => lengths[code]);
    return [source, [column, { ...column, key: `${column.key}Months`, values: months }]];
  });
}

/** `readings` has one entry for each of the column's different cells, undefined where it could not be read. */
function reportUnread(
  table: Table,
  source: Source,
  { values, codes }: Coded<Cell>,
  readings: readonly unknown[],
  wanted: string,
  onFault: OnFault,
): void {
  if (!readings.includes(undefined)) return;
  codes.forEach((code, index) => {
    if (readings[code] !== undefined) return;
    const describe = () =>
      `${capitalised(placeAt(table, source, index))} holds ${quote(values[code])}. Write ${wanted}.`;
    onFault(source, index, describe);
  });
}

function numberFor(period: Period, type: keyof typeof WANTED): number | undefined {
  if (type === 'period') return period.start;
  if (type === 'year') return yearOf(lastMonth(period));
  return period.day && dayOf(yearOf(period.start), monthOfYear(period.start), period.day);
}

function readTexts(table: Table, source: Source, context: Context, onFault: OnFault): RecordColumn {
  const { column, field, isKept } = source;
  // Two ids that differ in case are two ids; two categories are one.
  const { values, codes } = isKept ? readLabels(table, column, context) : cellsOf(table, column);
  const labels = values.map(field.type === 'choice' ? chooser(field) : plainLabel);
  // Ids seldom need tidying, and there may be a million of them to look up again.
  if (labels.every((label, code) => label === values[code] && label !== ''))
    return { ...nameOf(source), type: 'text', levels: labels as string[], codes };
  const merged = encode(labels.length + 1, (code) => (code === 0 ? '' : (labels[code - 1] ?? '')));
  const known = listOf(Object.keys(field.choices ?? {}).filter(Boolean), 12);
  reportUnread(table, source, { values, codes }, labels, `one of ${known}`, onFault);
  return {
    ...nameOf(source),
    type: 'text',
    levels: merged.values.slice(1),
    codes: codes.map((code) => merged.codes[code + 1] - 1),
  };
}

function plainLabel(cell: Cell): string {
  if (typeof cell === 'number' || /^[\w-]*\d$/.test(cell)) return String(cell);
  return isBlank(cell) && !/^none$/i.test(cell) ? '' : tidyLabel(cell);
}

function chooser({ choices = {} }: RecordField): (cell: Cell) => string | undefined {
  const values = new Map(
    Object.entries(choices).flatMap(([value, words]) =>
      [value, ...words].map((word) => [keyOf(word), value] as const),
    ),
  );
  return (cell) =>
    values.get(keyOf(/^\d+[.,]0+$/.test(String(cell)) ? parseInt(String(cell)) : cell)) ??
    (isBlank(cell) ? '' : undefined);
}
