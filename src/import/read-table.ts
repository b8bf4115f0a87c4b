import { InputError, isInputError } from '../input-error';
import { listOf } from '../phrases';
import { isoMonthEnd } from '../triangle/calendar';
import type { SegmentData } from '../triangle/segment';
import type { Basis } from '../triangle/triangle';
import { assemble, type Unread } from './assemble';
import {
  Ambiguity,
  answer,
  Context,
  MEASURES,
  SERIES,
  type Corrections,
  type Notice,
  type Question,
  type Role,
} from './choices';
import { askForColumn, withRole, type Field } from './field';
import { isBlank } from './header';
import { means, quantityIn } from './headings';
import { longRecords } from './long';
import type { DecimalMark } from './number';
import { wholeNumberOf } from './period';
import { fieldsOf } from './roles';
import { lineNoun, type Cell } from './sheet';
import type { Table } from './table';
import { YearEndFound } from './timing';
import { dateInTitles, statedBasis, statedTiming } from './titles';
import { monthEnding } from './valuation';
import { triangleColumns, wideRecords } from './wide';

/** What was understood of one table, as far as reading got. */
export interface TableReading {
  /** Undefined where the table is not claims data at all. */
  layout?: 'wide' | 'long' | 'series';
  by?: 'age' | 'calendar';
  isTransactions?: boolean;
  columns: { name: string; role: Role; sample: Cell[] }[];
  basis?: Basis;
  decimal?: DecimalMark;
  /** Whether the amounts leave it to the titles, or the analyst, to say what they measure. */
  isUnnamed?: boolean;
  segments: (SegmentData | Unread)[];
  notices: Notice[];
  question?: Question;
  error?: string;
}

/** `measure` names amounts that have no name of their own. */
export function readTable(table: Table, measure: string, corrections: Corrections): TableReading {
  const stated = statedTiming(table);
  const context = new Context({
    ...corrections,
    valuation: corrections.valuation ?? stated.valuation,
    yearEnd: corrections.yearEnd ?? stated.yearEnd,
    ages: corrections.ages ?? stated.ages,
  });
  const reading: TableReading = { columns: [], segments: [], notices: context.notices };
  try {
    read(table, measure, context, reading);
    noteSkipped(table, context);
    checkTitleDate(table, reading, context);
  } catch (error) {
    if (error instanceof YearEndFound)
      return readTable(table, measure, { ...corrections, yearEnd: error.yearEnd });
    if (error instanceof Ambiguity) reading.question = error.question;
    else if (isInputError(error)) reading.error = error.message;
    else throw error;
  }
  return reading;
}

function read(table: Table, measure: string, context: Context, reading: TableReading): void {
  const { layout } = context.choices;
  let fields =
    (layout ?? (table.wide ? 'wide' : 'long')) === 'long'
      ? fieldsOf(table, table.columns, false, context)
      : undefined;
  if (fields && !layout && looksWide(table, fields)) fields = undefined;
  const body = fields ? undefined : triangleColumns(table);
  fields ??= fieldsOf(
    table,
    table.columns.filter((column) => !body!.includes(column)),
    true,
    context,
  );
  reading.columns = fields.map(({ name, role, sample }) => ({
    name,
    role,
    sample: [...new Set(sample)].slice(0, 3),
  }));

  if (body) reading.layout = 'wide';
  else checkRoles(fields, reading);
  const records = body ? wideRecords(table, body, fields, context) : longRecords(table, fields, context);
  reading.by = records.by;
  reading.decimal = records.decimal;
  reading.isUnnamed = records.amounts.some(({ name }) => name === undefined);
  if (reading.layout === 'series') {
    records.series.push(
      ...records.amounts.map((amounts) => ({ ...amounts, name: amounts.name ?? 'amount' })),
    );
    records.amounts = [];
    checkOneRowEach(records.origins.codes, records.segments.codes, records.parts, fields, reading);
    const { dates, yearEnd, grain } = context.choices;
    context = new Context({ dates, yearEnd, grain }, context.notices);
  }
  reading.segments = assemble(
    records,
    { measure, basis: statedBasis(table), isExported: table.notes.has('exhibit') },
    context,
    (basis) => {
      reading.basis = basis;
      reading.isTransactions = !records.wide && records.by === 'calendar' && basis === 'incremental';
    },
  );
  const unused = withRole(fields, 'ignore').filter(
    ({ type, corrected, head }) => type === 'numbers' && !corrected && head !== '',
  );
  for (const { name, role, corrected } of withRole(fields, ...MEASURES, ...SERIES)) {
    const hasRival = fields.some(
      (other) => other.name !== name && other.role !== 'ignore' && quantityIn(other.head) === role,
    );
    if (hasRival && !corrected && name.toLowerCase() !== role) context.note(`${name} is read as ${role}.`);
  }
  if (unused.length > 0) context.note(`Not used: ${listOf(unused.map(({ name }) => name))}.`);
}

/** A table without ages for headings is wide if it is bare figures, or its rows shorten as a triangle's do. */
function looksWide(table: Table, fields: readonly Field[]): boolean {
  const { sheet, rows, header } = table;
  if (header !== undefined && withRole(fields, 'development').length > 0) return false;
  if (fields.some(({ head }) => quantityIn(head) && !SERIES.some((name) => means(name, head)))) return false;
  const body = triangleColumns(table);
  const sample = rows.slice(0, 1000);
  const lengths = sample.map((row) => body.filter(({ index }) => !isBlank(sheet.cell(row, index))).length);
  if (header !== undefined) return new Set(lengths).size > 2 && new Set(lengths).size > sample.length / 2;

  const [origin] = withRole(fields, 'origin');
  const [development] = withRole(fields, 'development');
  if (!origin || !development || new Set(lengths).size > 2 || sample.length < 3)
    return body.length > 0 && (rows.length > 1 || body.length > 1);
  const repeats = ({ sample: cells }: Field) => new Set(cells).size < cells.length;
  const isCounting =
    origin.type !== 'numbers' ||
    Math.min(...origin.sample.map((cell) => wholeNumberOf(cell) ?? Infinity)) <= 1;
  return !(
    isCounting &&
    repeats(origin) &&
    (repeats(development) || development.type === 'dates') &&
    new Set(lengths).size === 1
  );
}

function checkRoles(fields: readonly Field[], reading: TableReading): void {
  const has = (...roles: Role[]) => withRole(fields, ...roles).length > 0;
  const spare = withRole(fields, 'ignore').filter(({ type }) => type !== 'empty');
  const hasAmounts = has(...MEASURES, 'amount');
  if (!has('origin')) {
    const headings = listOf(
      fields.map(({ name }) => name),
      8,
    );
    if (!has('development')) {
      throw new InputError(
        `No column of origins was found among ${headings}. Head it "origin" or "accident year", and head the others with ages, or "development" and "paid".`,
      );
    }
    reading.layout = 'long';
    if (spare.length === 0)
      throw new InputError(`No column of origins was found among ${headings}. Add one, headed "origin".`);
    throw askForColumn('origin', 'Which column holds the origin: the accident date or period?', spare);
  }
  if (!has('development')) {
    if (!hasAmounts && !has(...SERIES, 'series'))
      throw new InputError('There are origins, but no amounts beside them.');
    reading.layout = 'series';
    return;
  }
  reading.layout = 'long';
  if (has(...MEASURES)) return;
  const figures = [
    ...withRole(fields, 'amount'),
    ...spare.filter(({ type, head }) => type !== 'text' && type !== 'dates' && !means('attribute', head)),
  ];
  if (figures.length > 0 && !(has('amount') && figures.length === 1))
    throw askForColumn('paid', 'Which column holds the paid amounts?', figures);
  if (!hasAmounts) throw new InputError('No column of amounts was found. Head it "paid" or "incurred".');
}

/** A table with no development column gives one value an origin. If origins repeat or claims are listed, the column was missed. */
function checkOneRowEach(
  origins: Int32Array,
  segments: Int32Array,
  parts: Int32Array | undefined,
  fields: readonly Field[],
  reading: TableReading,
): void {
  const rows = new Set(Array.from(origins, (code, row) => `${code} ${segments[row]} ${parts?.[row]}`));
  const listsClaims = fields.some(
    ({ role, type }) => role === 'claim' || (role === 'ignore' && type === 'dates'),
  );
  if (rows.size === origins.length && !listsClaims) return;
  reading.layout = 'long';
  const candidates = withRole(fields, 'ignore', 'series').filter(
    ({ type, head }) =>
      type === 'dates' || (type !== 'empty' && type !== 'text' && !means('attribute', head)),
  );
  if (candidates.length === 0)
    throw new InputError(
      'No column holds the age or the date of each amount. Add one, headed "development".',
    );
  throw askForColumn('development', 'Which column holds the age or the date of each amount?', candidates);
}

function noteSkipped({ sheet, skipped }: Table, context: Context): void {
  const reasons = { text: 'titles or notes', total: 'totals', aside: 'not an origin' } as const;
  for (const [reason, words] of Object.entries(reasons)) {
    const lines = skipped.filter((row) => row.reason === reason).map(({ row }) => sheet.line(row));
    if (lines.length > 0)
      context[reason === 'aside' ? 'warn' : 'note'](
        `Skipped ${lineNoun(sheet)}${lines.length > 1 ? 's' : ''} ${listOf(lines)}: ${words}.`,
      );
  }
}

function checkTitleDate(table: Table, { segments, layout }: TableReading, context: Context): void {
  const titled = monthEnding(dateInTitles(table) ?? '');
  const frame = segments.find((segment) => 'frame' in segment)?.frame;
  if (
    titled === undefined ||
    layout === 'series' ||
    context.choices.valuation ||
    !frame?.dated ||
    frame.valuation === titled
  )
    return;
  const valuation = isoMonthEnd(titled);
  context.warn(
    `The title says ${valuation}, but the figures run to ${isoMonthEnd(frame.valuation)}.`,
    answer(`Value at ${valuation}`, { valuation }),
  );
}
