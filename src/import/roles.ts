import type { Context, Role } from './choices';
import { sampleOf, typeOf } from './columns';
import { distinctCounter, type Distinct } from './distinct';
import { holdsDays, withRole, type Field } from './field';
import { keyOf, means, quantityIn, rankAs } from './headings';
import { developmentAmong, isPartOfYear, originAmong, segmentsAmong } from './keys';
import type { Column, Table } from './table';

/** Enough rows to tell which columns repeat, on a file of any size. */
const STUDIED_ROWS = 100_000;

/** What each column holds, from its heading and its cells. Of a wide table, give only the columns beside the triangle. */
export function fieldsOf(
  whole: Table,
  columns: readonly Column[],
  wide: boolean,
  { choices }: Context,
): Field[] {
  const table = { ...whole, rows: whole.rows.slice(0, STUDIED_ROWS) };
  const distinct = distinctCounter(table);
  const chosen = new Map(Object.entries(choices.columns ?? {}).map(([name, role]) => [keyOf(name), role]));
  const fields = columns.map((column): Field => {
    const sample = sampleOf(whole, column);
    const role = chosen.get(keyOf(column.name));
    return {
      ...column,
      sample,
      type: typeOf(sample),
      role: role ?? 'ignore',
      guess: role ?? 'ignore',
      corrected: role !== undefined,
    };
  });

  if (lacks(fields, 'origin')) {
    const candidates = open(fields).filter(({ type, head }) => type !== 'empty' || means('origin', head));
    const origin = give(originAmong(candidates, wide, table), 'origin');
    if (origin?.type === 'periods' && !holdsDays(origin)) give(open(fields).find(isPartOfYear), 'origin');
  }
  if (!wide && lacks(fields, 'development')) {
    give(developmentAmong(open(fields), withRole(fields, 'origin')[0], table, distinct), 'development');
  }
  if (lacks(fields, 'claim'))
    give(
      open(fields).find(({ head }) => means('claim', head)),
      'claim',
    );
  giveNamedAmounts(fields, wide);
  if (lacks(fields, 'measure') && withRole(fields, ...AMOUNTS).length < 2)
    give(open(fields).find(namesMeasures), 'measure');

  const isDaily =
    withRole(fields, 'origin').some((field) => field.type !== 'numbers' && holdsDays(field)) &&
    withRole(fields, 'development').some(({ head }) => means('payment', head));
  // A column that she ignores stays in the running, so that the parts which it tells apart are summed rather than clash.
  for (const field of segmentsAmong(withRole(fields, 'ignore'), fields, table, distinct, isDaily)) {
    field.guess = 'segment';
    if (!field.corrected) field.role = 'segment';
  }
  if (!wide && !isDaily) giveOtherFigures(fields, table, distinct);
  return fields;
}

const AMOUNTS = ['paid', 'incurred', 'case', 'count', 'recoveries', 'amount'] as const;

function give(field: Field | undefined, role: Role): Field | undefined {
  if (field) field.role = field.guess = role;
  return field;
}

function lacks(fields: readonly Field[], ...roles: Role[]): boolean {
  return withRole(fields, ...roles).length === 0;
}

/** The columns that have no role yet. */
function open(fields: readonly Field[]): Field[] {
  return withRole(fields, 'ignore').filter(({ corrected }) => !corrected);
}

function mayBeAmounts({ type, head }: Field): boolean {
  return (
    type !== 'dates' &&
    type !== 'empty' &&
    !(['attribute', 'segment', 'age'] as const).some((meaning) => means(meaning, head))
  );
}

function otherFigures(fields: readonly Field[]): Field[] {
  return open(fields).filter((field) => mayBeAmounts(field) && field.type !== 'text');
}

/** Of several columns for one measure, the best named takes it and the others keep their own names. */
function giveNamedAmounts(fields: readonly Field[], wide: boolean): void {
  const named = open(fields)
    .flatMap((field) => {
      const quantity = quantityIn(field.head);
      const hasDigits = field.sample.some((cell) => /\d/.test(String(cell)));
      return quantity && mayBeAmounts(field) && hasDigits
        ? { field, quantity, rank: rankAs(quantity, field.head) }
        : [];
    })
    .sort((a, b) => a.rank - b.rank);
  for (const { field, quantity } of named) {
    const isSeries = quantity === 'premium' || quantity === 'exposure';
    if (isSeries || !wide) give(field, lacks(fields, quantity) ? quantity : isSeries ? 'series' : 'amount');
  }
  if (wide || lacks(fields, 'development') || !lacks(fields, 'paid')) return;
  const others = otherFigures(fields);
  const only = others.length === 1 && lacks(fields, ...AMOUNTS) ? others[0] : undefined;
  give(others.find(({ head }) => means('amount', head)) ?? only, 'paid');
}

/** Payments must not be summed with reserve movements, even where a third label means nothing to us. */
function namesMeasures({ type, sample, head }: Field): boolean {
  if (type !== 'text' || means('segment', head)) return false;
  const labels = [...new Set(sample)];
  const quantities = labels.map(quantityIn);
  return labels.length <= 12 && (quantities.every(Boolean) || new Set(quantities.filter(Boolean)).size > 1);
}

/** By where they vary: within an origin they are amounts, and only between origins a series. */
function giveOtherFigures(fields: readonly Field[], table: Table, distinct: Distinct): void {
  const segments = withRole(fields, 'segment');
  const origins = [...segments, ...withRole(fields, 'origin')];
  for (const field of otherFigures(fields)) {
    if (field.head === '' && table.header !== undefined) continue;
    if (lacks(fields, 'development')) give(field, 'series');
    else if (lacks(fields, 'measure') && !distinct.isFixed(field, segments)) {
      give(
        field,
        distinct.isFixed(field, origins) && distinct(origins) < table.rows.length ? 'series' : 'amount',
      );
    }
  }
}
