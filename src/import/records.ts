import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { countOf } from '../phrases';
import type { Basis, Kind } from '../triangle/triangle';
import type { Context } from './choices';
import { cellsOf, checkRagged, encode, fillDown, readLabels, UNKNOWN, type Coded } from './columns';
import { basisIn, isTotal, quantityIn, tidyName } from './headings';
import { withRole, type Field } from './field';
import type { Cell } from './sheet';
import type { Table } from './table';

/** In a column of amounts: the record is about another measure. */
export const ABSENT = Infinity;

export interface Amounts {
  /** Undefined for an amount that does not say what it is. */
  name?: string;
  /** Only where its own heading says. */
  basis?: Basis;
  /** By record: a number, or BLANK, UNKNOWN or ABSENT. */
  values: Float64Array;
}

/** A table of any layout as one record for each segment, origin and step of development. */
export interface Records {
  wide: boolean;
  segments: Coded<string>;
  /** Tells apart the parts of a segment that are to be summed. */
  parts?: Int32Array;
  /** On demand, since a million claim numbers are costly and seldom needed. */
  claims?: () => Int32Array;
  origins: Coded<Cell>;
  steps: Coded<Cell>;
  by: 'age' | 'calendar';
  /** The heading over the steps. */
  heading: string;
  amounts: Amounts[];
  series: Amounts[];
  /** By segment, the first thing found wrong with it. */
  faults: Map<number, string>;
  place: (record: number) => string;
}

/** Whether a record is marked as unknown, rather than only empty. */
export function isMarked({ amounts }: Records, record: number): boolean {
  return amounts.some(({ values }) => values[record] === UNKNOWN);
}

export function kindOf(measure: string): Kind {
  return quantityIn(measure) === 'count' ? 'count' : 'amount';
}

/** What both layouts read row by row: the segment, its parts and the origin. */
export function readKeys(table: Table, fields: readonly Field[], wide: boolean, context: Context) {
  const count = table.rows.length;
  const labelsOf = (field: Field) => fillDown(readLabels(table, field, context), field, context);
  const segments = joined(count, withRole(fields, 'segment').map(labelsOf), (labels) =>
    labels.map((label) => label || '(blank)').join(' / '),
  );
  if (segments.values.length > LIMITS.segments) {
    throw new InputError(
      `Splitting by ${withRole(fields, 'segment')
        .map(({ name }) => name)
        .join(
          ' and ',
        )} would make ${countOf(segments.values.length, 'segment')} and the limit is ${countOf(LIMITS.segments, 'segment')}. Split by fewer columns.`,
    );
  }
  const summed = fields.filter(({ role, guess }) => role === 'ignore' && guess === 'segment').map(labelsOf);
  const total = summed.flatMap(({ values }) => values).find(isTotal);
  if (total)
    context.warn(
      `The rows labelled ${total} are summed with the others. If they are totals, split by that column.`,
    );

  const faults = new Map<number, string>();
  const onFault = (row: number, describe: () => string) => {
    if (!faults.has(segments.codes[row])) faults.set(segments.codes[row], describe());
  };
  checkRagged({ ...table, wide }, onFault);
  const parts = summed.length > 0 ? joined(count, summed, (labels) => labels.join('\n')).codes : undefined;
  return { segments, parts, origins: originsOf(table, fields, context), faults, onFault };
}

function originsOf(table: Table, fields: readonly Field[], context: Context): Coded<Cell> {
  const named = withRole(fields, 'origin').sort(
    (a, b) => Number(b.type === 'periods') - Number(a.type === 'periods'),
  );
  if (named.length > 2)
    throw new InputError('Only one column can hold the origin, or two for a year and its quarter or month.');
  if (named.length === 0) return encode(table.rows.length, (row) => `row ${row + 1}`);
  const columns = named.map((field) => {
    const cells = cellsOf(table, field);
    return table.wide && named.length === 1 ? cells : fillDown(cells, field, context);
  });
  if (columns.length === 1) return columns[0];
  const isQuarter =
    columns[1].values.every((cell) => /^[qt]?[1-4]?$/i.test(String(cell))) && !/mo/i.test(named[1].name);
  return joined(table.rows.length, columns, ([year, part]) =>
    isQuarter ? `${year}-Q${String(part).slice(-1)}` : `${year}-${String(part).padStart(2, '0')}`,
  );
}

function joined<Value>(
  count: number,
  columns: readonly Coded<Value>[],
  join: (values: Value[]) => string,
): Coded<string> {
  let codes: Int32Array = new Int32Array(count);
  let tuples: Value[][] = [[]];
  for (const column of columns) {
    const size = column.values.length;
    const [before, sofar] = [codes, tuples];
    const pairs = encode(count, (row) => before[row] * size + column.codes[row]);
    tuples = pairs.values.map((pair) => [...sofar[Math.floor(pair / size)], column.values[pair % size]]);
    codes = pairs.codes;
  }
  return { values: tuples.map(join), codes };
}

/** One column of amounts as one for each label of a column such as "Type", which holds paid, incurred and so on. */
export function splitByMeasure(
  values: Float64Array,
  measures: Coded<string>,
): Pick<Records, 'amounts' | 'series'> {
  const names = measures.values.map(quantityIn);
  const all = measures.values.map((label, code) => ({
    name: (names.indexOf(names[code]) === code && names[code]) || tidyName(label) || 'blank',
    basis: basisIn(label),
    values: values.map((value, record) => (measures.codes[record] === code ? value : ABSENT)),
  }));
  const isSeries = (code: number) => names[code] === 'premium' || names[code] === 'exposure';
  const used = (code: number) => measures.codes.includes(code);
  return {
    amounts: all.filter((_, code) => used(code) && !isSeries(code)),
    series: all.filter((_, code) => used(code) && isSeries(code)),
  };
}

export function readMeasures(
  table: Table,
  fields: readonly Field[],
  context: Context,
): Coded<string> | undefined {
  const [field] = withRole(fields, 'measure');
  const measures = field && fillDown(readLabels(table, field, context), field, context);
  if (measures?.values.length > 20) {
    throw new InputError(
      `${field.name} has ${measures.values.length} different labels, too many to be the names of measures. Give it another role.`,
    );
  }
  return measures;
}

/** The records of each segment, in the file's order. */
export function membersOf({ values, codes }: Coded<unknown>): Int32Array[] {
  const sizes = new Int32Array(values.length);
  for (const code of codes) sizes[code]++;
  const members = Array.from(sizes, (size) => new Int32Array(size));
  for (let record = codes.length - 1; record >= 0; record--)
    members[codes[record]][--sizes[codes[record]]] = record;
  return members;
}
