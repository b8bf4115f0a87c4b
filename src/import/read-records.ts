import { InputError, isInputError } from '../input-error';
import { capitalised, countOf, listOf } from '../phrases';
import type { RecordField, RecordLayout } from '../records/layout';
import type { Records } from '../records/records';
import { Ambiguity, Context, type Choices, type Notice, type Question } from './choices';
import { checkRagged, sampleOf, typeOf } from './columns';
import { keyOf } from './headings';
import { assignFields, KEPT, missingFields, NOT_USED } from './lists/headings';
import { findHeader, listOn } from './lists/list';
import { readValues, type OnFault, type Source } from './lists/values';
import { lineNoun, placeIn, quote, type Sheet } from './sheet';
import type { Column, Table } from './table';

export interface RecordChoices extends Pick<Choices, 'decimal' | 'dates' | 'rates'> {
  sheet?: string;
  /** By heading: a field's key, `other` or `ignore`. */
  fields?: Record<string, string>;
  localDecimal?: Choices['decimal'];
}

/** What was understood of a file. It has exactly one of records, a question and an error. */
export interface RecordReading {
  sheets: string[];
  sheet: string;
  columns: { name: string; role: string; sample: string[] }[];
  notices: Notice[];
  records?: Records;
  question?: Question;
  error?: string;
}

/** Reads a list of records, such as claims or a curve, from the sheet that best fits the layout. */
export function readRecords(
  sheets: readonly Sheet[],
  layout: RecordLayout,
  choices: RecordChoices = {},
): RecordReading {
  const { decimal, dates, rates, localDecimal, fields = {} } = choices;
  const context = new Context({ decimal, dates, rates, localDecimal });
  const filled = sheets.filter(({ rows }) => rows > 0);
  const reading: RecordReading = {
    sheets: filled.map(({ name }) => name),
    sheet: '',
    columns: [],
    notices: context.notices,
  };
  try {
    const table = listOn(chooseSheet(filled, layout, choices.sheet, context), layout, context);
    const roles = assignFields(table.columns, layout, fields, context);
    reading.sheet = table.sheet.name;
    reading.columns = table.columns.map((column, at) => ({
      name: column.name,
      role: roles[at],
      sample: [...new Set(sampleOf(table, column))].slice(0, 3).map(String),
    }));
    checkRoles(table, layout, roles);
    const unused = table.columns.filter((_, at) => roles[at] === NOT_USED).map(({ name }) => quote(name));
    if (unused.length > 0) context.note(`Not used: ${listOf(unused, 12)}.`);
    return { ...reading, records: recordsIn(table, layout, roles, context) };
  } catch (error) {
    if (error instanceof Ambiguity) return { ...reading, question: error.question };
    if (isInputError(error)) return { ...reading, error: error.message };
    throw error;
  }
}

function chooseSheet(
  sheets: readonly Sheet[],
  layout: RecordLayout,
  wanted: string | undefined,
  context: Context,
): Sheet {
  if (sheets.length === 0) throw new InputError(`This file is empty. Choose one that lists ${layout.noun}.`);
  if (wanted !== undefined) {
    const named = sheets.find(({ name }) => keyOf(name) === keyOf(wanted));
    if (named) return named;
    throw new InputError(`There is no sheet ${quote(wanted)} with data.`);
  }
  const scores = sheets.map((sheet) => {
    const isNamed = layout.sheets?.some((name) => keyOf(name) === keyOf(sheet.name));
    return (isNamed ? 100 : 0) + findHeader(sheet, layout).fields - (sheet.hidden ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  const sheet = sheets[scores.indexOf(best)];
  if (scores.indexOf(best) !== scores.lastIndexOf(best))
    context.warn(`Several sheets could hold the ${layout.noun}, and only ${quote(sheet.name)} is read.`);
  return sheet;
}

function checkRoles(table: Table, layout: RecordLayout, roles: readonly string[]): void {
  if (table.rows.length === 0)
    throw new InputError(`This file has no rows of ${layout.noun} under its headings.`);
  const twice = layout.fields.find(({ key }) => roles.indexOf(key) !== roles.lastIndexOf(key));
  if (twice) throw new InputError(`Two columns are given as ${twice.label}. Keep one.`);
  const missing = missingFields(layout, roles).map(({ label }) => label);
  if (missing.length > 0) {
    throw new InputError(
      `No column was found for ${listOf(missing)}. Head ${missing.length > 1 ? 'columns with those names' : 'a column with that name'}, or say which column holds ${missing.length > 1 ? 'each' : 'it'}.`,
    );
  }
}

function recordsIn(table: Table, layout: RecordLayout, roles: readonly string[], context: Context): Records {
  const { sheet, rows } = table;
  // Some programs leave out a row's last fields when they are empty, so only a longer row is refused outright.
  const short: number[] = [];
  checkRagged(table, (index, describe) => {
    if (sheet.width(rows[index]) > sheet.width(table.header!)) throw new InputError(describe());
    short.push(sheet.line(rows[index]));
  });
  if (short.length > 0) {
    context.warn(
      `${capitalised(countOf(short.length, 'line'))} (${listOf(short)}) ${short.length > 1 ? 'have' : 'has'} fewer fields than the headings. The last are taken to be empty.`,
    );
  }

  const sources = table.columns.flatMap((column, at): Source[] => {
    if (roles[at] === KEPT) return [{ column, field: keptField(table, column, layout), isKept: true }];
    const field = layout.fields.find(({ key }) => key === roles[at]);
    return field ? [{ column, field }] : [];
  });
  const faults: NonNullable<Records['faults']> = [];
  const onFault: OnFault = ({ field }, index, describe) => {
    if (!layout.keepsFaults) throw new InputError(describe());
    faults.push({ index, key: field.key, text: describe() });
  };
  const columns = readValues(table, sources, context, onFault);
  for (const source of sources.filter(({ field }) => field.filled)) {
    const column = columns.find(({ key }) => key === source.field.key)!;
    const unread = new Set(faults.filter(({ key }) => key === column.key).map(({ index }) => index));
    rows.forEach((row, index) => {
      const isEmpty = column.type === 'text' ? column.codes[index] < 0 : Number.isNaN(column.values[index]);
      if (isEmpty && !unread.has(index))
        onFault(
          source,
          index,
          () =>
            `${capitalised(placeIn(sheet, row, source.column.index))} is empty. Fill in ${source.field.label}, or remove the row.`,
        );
    });
  }
  if (faults.length > 0) {
    faults.sort((a, b) => a.index - b.index);
    context.warn(
      `${countOf(faults.length, 'cell')} cannot be read and will be listed after the import. ${faults[0].text}`,
    );
  }
  return {
    file: sheet.file,
    count: rows.length,
    columns,
    lineNoun: lineNoun(sheet) === 'line' ? 'line' : 'row',
    lines: new Int32Array(rows).map((row) => sheet.line(row)),
    ...(faults.length > 0 && { faults }),
  };
}

function keptField(table: Table, column: Column, { others, fields }: RecordLayout): RecordField {
  const looks = { numbers: 'number', periods: 'number', dates: 'date', text: 'text', empty: 'text' } as const;
  const type = others === 'number' || others === 'rate' ? others : looks[typeOf(sampleOf(table, column))];
  const isTaken = fields.some(({ key }) => key === column.name);
  return { key: isTaken ? `${column.name} (other)` : column.name, label: column.name, type };
}
