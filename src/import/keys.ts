import type { Distinct } from './distinct';
import { holdsAges, holdsDays, holdsTime, withRole, type Field } from './field';
import { keyOf, means, quantityIn, rankAs, type Meaning } from './headings';
import { readPeriod } from './period';
import type { Table } from './table';

// The columns that say where an amount belongs: its origin, its development and its segment.

function best(meaning: Meaning, fields: readonly Field[]): Field | undefined {
  return fields
    .filter(({ head }) => means(meaning, head))
    .sort(
      (a, b) =>
        rankAs(meaning, a.head) - rankAs(meaning, b.head) || Number(holdsTime(b)) - Number(holdsTime(a)),
    )[0];
}

export function originAmong(fields: Field[], wide: boolean, table: Table): Field | undefined {
  // "Accident" or "Country of origin" may head a column of words.
  const named = best(
    'origin',
    fields.filter(
      (field) =>
        field.type !== 'text' ||
        field.sample.some((cell) => /\d/.test(String(cell))) ||
        !fields.some(holdsTime),
    ),
  );
  if (named) return named;
  const times = fields.filter(
    (field) =>
      holdsTime(field) &&
      !quantityIn(field.head) &&
      !means('amount', field.head) &&
      !means('valuation', field.head) &&
      (wide || !means('payment', field.head)),
  );
  if (wide)
    return (
      times[0] ??
      fields
        .filter(({ head }) => !means('result', head) && !quantityIn(head) && !means('segment', head))
        .findLast(
          ({ index }) =>
            index <
            (table.columns.find(
              (column) => !fields.some((field) => field.index === column.index) && column.head !== '',
            )?.index ?? 0),
        ) ??
      fields.find(({ head }) => means('age', head))
    );
  const early = (field: Field) =>
    field.sample.reduce<number>((sum, cell) => sum + (readPeriod(cell)?.start ?? 0), 0) / field.sample.length;
  if (times.length > 0)
    return times.filter(({ type }) => type === times[0].type).sort((a, b) => early(a) - early(b))[0];
  return table.header === undefined ? fields.find(holdsAges) : undefined;
}

/** A column of quarters or months that goes with a column of years. */
export function isPartOfYear({ head, sample }: Field): boolean {
  const pattern = /quarter|qtr|trimestre|quartal/.test(keyOf(head))
    ? /^[qt]?[1-4]$/i
    : /^(?:0?[1-9]|1[0-2])$/;
  return (
    /quarter|qtr|trimestre|quartal|month|mois|monat/.test(keyOf(head)) &&
    means('origin', head) &&
    sample.length > 0 &&
    sample.every((cell) => pattern.test(String(cell)))
  );
}

export function developmentAmong(
  fields: Field[],
  origin: Field | undefined,
  table: Table,
  distinct: Distinct,
): Field | undefined {
  const age = best('age', fields);
  const times = fields.filter(holdsTime);
  const date =
    best('valuation', times) ??
    best('payment', times) ??
    times.find(({ type, head }) => type === 'dates' && quantityIn(head));
  // Dates say more than ages, unless they are the one date of the whole extract.
  const movement = best('payment', times);
  const finer = [date, movement].find(
    (field) => field && (field.type === 'dates' || holdsDays(field)) && new Set(field.sample).size > 1,
  );
  const found = finer ?? age ?? date ?? best('valuation', fields.filter(holdsAges));
  if (found || !origin) return found;
  if (distinct([origin]) === table.rows.length) return undefined;
  const unnamed = fields.filter(
    (field) =>
      (holdsTime(field) || holdsAges(field)) &&
      !quantityIn(field.head) &&
      !means('amount', field.head) &&
      !means('segment', field.head) &&
      field.index !== fields.at(-1)!.index,
  );
  if (table.header === undefined) return unnamed[0];
  return best('origin', unnamed);
}

/** Columns named as segments, and any others without which two rows would be the same cell. */
export function segmentsAmong(
  free: Field[],
  fields: Field[],
  table: Table,
  distinct: Distinct,
  isDaily: boolean,
): Field[] {
  const given = withRole(fields, 'segment');
  const found: Field[] = [];
  const named = free
    .filter((field) => means('segment', field.head) && (field.type !== 'empty' || distinct([field]) > 1))
    .sort((a, b) => rankAs('segment', a.head) - rankAs('segment', b.head));
  for (const field of named) {
    const sofar = [...given, ...found];
    if (sofar.length === 0 || !distinct.isFixed(field, sofar)) found.push(field);
  }
  if (isDaily || withRole(fields, 'claim').length > 0) return found;

  const keys = [...given, ...found, ...withRole(fields, 'origin', 'development', 'measure')];
  const more: Field[] = [];
  let count = distinct(keys);
  for (const field of free) {
    if (count === table.rows.length) break;
    if (field.type !== 'text' && !/code|id$/.test(keyOf(field.head))) continue;
    if (new Set(field.sample).size > Math.max(2, field.sample.length / 2) && table.rows.length < 200)
      continue;
    if (distinct([field]) > Math.max(100, table.rows.length / 2)) continue;
    const finer = distinct([...keys, ...more, field]);
    if (finer > count) more.push(field);
    count = finer;
  }
  return count >= 0.98 * table.rows.length ? [...found, ...more] : found;
}
