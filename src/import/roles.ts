import { readAge } from './age';
import { Ambiguity, answer, Context, type Role } from './choices';
import { cellsOf, encode, fillDown, sampleOf, typeOf, type ColumnType } from './columns';
import { keyOf, means, quantityIn, rankAs, type Meaning } from './headings';
import { readPeriod } from './period';
import type { Cell } from './sheet';
import type { Column, Table } from './table';

export interface Field extends Column {
  sample: Cell[];
  type: ColumnType;
  role: Role;
  /** What the role would be without the analyst's corrections. */
  guess: Role;
  corrected: boolean;
}

/** Enough rows to tell which columns repeat, on a file of any size. */
const STUDIED_ROWS = 100_000;

export function withRole(fields: readonly Field[], ...roles: Role[]): Field[] {
  return fields.filter(({ role }) => roles.includes(role));
}

export function holdsAges({ sample }: Field): boolean {
  return sample.length > 0 && sample.filter((cell) => readAge(cell)).length >= 0.8 * sample.length;
}

function holdsTime({ type }: Field): boolean {
  return type === 'periods' || type === 'dates';
}

function holdsDays({ sample }: Field): boolean {
  return sample.some((cell) => readPeriod(cell)?.day);
}

/** What each column holds, from its heading and its cells. Of a wide table, give only the columns beside the triangle. */
export function fieldsOf(
  whole: Table,
  columns: readonly Column[],
  wide: boolean,
  { choices }: Context,
): Field[] {
  const table = { ...whole, rows: whole.rows.slice(0, STUDIED_ROWS) };
  const chosen = new Map(Object.entries(choices.columns ?? {}).map(([name, role]) => [keyOf(name), role]));
  const fields = columns.map((column): Field => {
    const sample = sampleOf(whole, column);
    return {
      ...column,
      sample,
      type: typeOf(sample),
      role: 'ignore',
      guess: 'ignore',
      corrected: chosen.has(keyOf(column.name)),
    };
  });
  const free = new Set(fields);
  const give = (field: Field | undefined, role: Role) => {
    if (!field) return;
    field.role = field.guess = role;
    free.delete(field);
  };
  // A column that she ignores stays in the running as a segment, so that its parts are summed rather than clash.
  const correction = (field: Field) => chosen.get(keyOf(field.name));
  for (const field of fields)
    if (correction(field) && correction(field) !== 'ignore') give(field, correction(field)!);
  const open = (test: (field: Field) => boolean) =>
    [...free].filter((field) => !correction(field) && test(field));
  const lacks = (role: Role) => withRole(fields, role).length === 0;

  if (lacks('origin')) {
    const origin = originAmong(
      open((field) => field.type !== 'empty' || means('origin', field.head)),
      wide,
      table,
    );
    give(origin, 'origin');
    if (origin?.type === 'periods' && !holdsDays(origin)) give(open(isPartOfYear)[0], 'origin');
  }
  if (!wide && lacks('development')) {
    const origin = withRole(fields, 'origin')[0];
    give(
      developmentAmong(
        open(() => true),
        origin,
        table,
      ),
      'development',
    );
  }
  if (lacks('claim'))
    give(
      open((field) => !holdsDays(field) || field.type !== 'dates').find(
        ({ head, type }) => means('claim', head) && (type === 'text' || !means('amount', head)),
      ),
      'claim',
    );
  if (lacks('measure')) {
    const namesMeasures = ({ type, sample, head }: Field) =>
      type === 'text' && !means('segment', head) && [...new Set(sample)].every(quantityIn);
    give(open(namesMeasures)[0], 'measure');
  }

  const figures = open(
    ({ type, head }) =>
      type !== 'dates' &&
      (type !== 'text' || quantityIn(head) !== undefined) &&
      !means('attribute', head) &&
      !means('segment', head),
  );
  for (const quantity of new Set(figures.map(({ head }) => quantityIn(head)))) {
    const isSeries = quantity === 'premium' || quantity === 'exposure';
    if (!quantity || (wide && !isSeries)) continue;
    const named = figures
      .filter(
        ({ head, type }) =>
          quantityIn(head) === quantity &&
          type !== 'empty' &&
          (type !== 'text' || rankAs(quantity, head) === 0),
      )
      .sort((a, b) => rankAs(quantity, a.head) - rankAs(quantity, b.head));
    for (const field of named) give(field, lacks(quantity) ? quantity : isSeries ? 'series' : 'amount');
  }
  const others = () =>
    figures.filter((field) => free.has(field) && field.type !== 'text' && field.type !== 'empty');
  const isListed = !wide && !lacks('development');
  if (isListed && lacks('paid')) {
    const isOnly =
      others().length === 1 &&
      withRole(fields, 'incurred', 'case', 'count', 'recoveries', 'amount').length === 0;
    give(others().find(({ head }) => means('amount', head)) ?? (isOnly ? others()[0] : undefined), 'paid');
  }

  const isDaily =
    withRole(fields, 'origin').some((field) => field.type !== 'numbers' && holdsDays(field)) &&
    withRole(fields, 'development').some(({ head }) => means('payment', head));
  for (const field of segmentsAmong([...free], fields, table, isDaily)) {
    give(field, 'segment');
    if (correction(field)) field.role = 'ignore';
  }
  if (!wide && !isDaily) {
    const segments = withRole(fields, 'segment');
    const origins = [...segments, ...withRole(fields, 'origin')];
    for (const field of others()) {
      if (field.head === '' && table.header !== undefined) continue;
      const sameWithin = (keys: Field[]) => distinct(table, [...keys, field]) === distinct(table, keys);
      if (!isListed) give(field, 'series');
      else if (!sameWithin(segments))
        give(
          field,
          sameWithin(origins) && distinct(table, origins) < table.rows.length ? 'series' : 'amount',
        );
    }
  }
  return fields;
}

function best(meaning: Meaning, fields: readonly Field[]): Field | undefined {
  return fields
    .filter(({ head }) => means(meaning, head))
    .sort(
      (a, b) =>
        rankAs(meaning, a.head) - rankAs(meaning, b.head) || Number(holdsTime(b)) - Number(holdsTime(a)),
    )[0];
}

function originAmong(fields: Field[], wide: boolean, table: Table): Field | undefined {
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
function isPartOfYear({ head, sample }: Field): boolean {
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

function developmentAmong(fields: Field[], origin: Field | undefined, table: Table): Field | undefined {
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
  if (distinct(table, [origin]) === table.rows.length) return undefined;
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
function segmentsAmong(free: Field[], fields: Field[], table: Table, isDaily: boolean): Field[] {
  const given = withRole(fields, 'segment');
  const found: Field[] = [];
  const named = free
    .filter(({ head, type }) => means('segment', head) && type !== 'empty')
    .sort((a, b) => rankAs('segment', a.head) - rankAs('segment', b.head));
  for (const field of named) {
    const sofar = [...given, ...found];
    if (sofar.length === 0 || distinct(table, [...sofar, field]) > distinct(table, sofar)) found.push(field);
  }
  if (isDaily || withRole(fields, 'claim').length > 0) return found;

  const keys = [...given, ...found, ...withRole(fields, 'origin', 'development', 'measure')];
  const more: Field[] = [];
  let count = distinct(table, keys);
  for (const field of free) {
    if (count === table.rows.length) break;
    if (field.type !== 'text' && !/code|id$/.test(keyOf(field.head))) continue;
    if (new Set(field.sample).size > Math.max(2, field.sample.length / 2) && table.rows.length < 200)
      continue;
    if (distinct(table, [field]) > Math.max(100, table.rows.length / 2)) continue;
    const finer = distinct(table, [...keys, ...more, field]);
    if (finer > count) more.push(field);
    count = finer;
  }
  return count >= 0.98 * table.rows.length ? [...found, ...more] : found;
}

const studied = new WeakMap<Field, Int32Array>();

/** How many different combinations some columns hold. */
function distinct(table: Table, fields: readonly Field[]): number {
  let combined: Int32Array | undefined;
  for (const field of fields) {
    if (!studied.has(field))
      studied.set(field, fillDown(cellsOf(table, field), field, new Context({})).codes);
    const [sofar, codes] = [combined, studied.get(field)!];
    const size = codes.reduce((most, code) => Math.max(most, code), 0) + 1;
    combined = sofar ? encode(codes.length, (row) => sofar[row] * size + codes[row]).codes : codes;
  }
  return (combined?.reduce((most, code) => Math.max(most, code), 0) ?? 0) + 1;
}

/** Asks which column plays a part that none was found for. */
export function askForColumn(role: Role, text: string, candidates: readonly Field[]): Ambiguity {
  const options = candidates.slice(0, 8).map(({ name }) => answer(name, { columns: { [name]: role } }));
  return new Ambiguity('columns', text, options);
}
