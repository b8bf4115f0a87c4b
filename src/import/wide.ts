import { InputError } from '../input-error';
import { capitalised } from '../phrases';
import { readAge } from './age';
import { SERIES, type Context } from './choices';
import { decimalOf, encode, readNumbers, type Coded } from './columns';
import { isBlank, isNumber, isPeriod, isValue, namesOrigin, runsIn } from './header';
import { means, quantityIn } from './headings';
import { readAmounts } from './long';
import type { DecimalMark } from './number';
import { readPeriod, wholeNumberOf } from './period';
import { readKeys, readMeasures, splitByMeasure, type Records } from './records';
import { withRole, type Field } from './field';
import { placeIn, quote, type Cell } from './sheet';
import type { Column, Table } from './table';

/** Triangles that share a row of headings, as a table each. */
export function splitRuns(table: Table): Table[] {
  const runs = table.wide ? runsIn(table.columns.map(({ head }) => head)) : [];
  if (runs.length < 2) return [table];
  const shared = table.columns.slice(0, runs[0].columns[0]);
  return runs.map(({ columns }, index) => {
    const before = table.columns.slice(index === 0 ? 0 : runs[index - 1].columns.at(-1)! + 1, columns[0]);
    const own = table.columns.slice(columns[0], index === runs.length - 1 ? undefined : columns.at(-1)! + 1);
    const title = [...before, ...own]
      .map(({ above }) => above)
      .join(' ')
      .trim();
    const labels = before.some(({ head }) => namesOrigin(head)) ? before : shared;
    return { ...table, columns: [...labels, ...own], titles: [...table.titles.slice(0, -1), title] };
  });
}

/** The columns that hold a wide table's triangle: those under ages or periods, or else all but the labels. */
export function triangleColumns(table: Table): Column[] {
  const { sheet, rows, columns } = table;
  if (table.wide)
    return runsIn(columns.map(({ head }) => head))[0]?.columns.map((index) => columns[index]) ?? [];

  const cellsUnder = ({ index }: Column) => rows.slice(0, 1000).map((row) => sheet.cell(row, index));
  const first = columns.findIndex((column) => {
    const cells = cellsUnder(column).filter((cell) => !isBlank(cell));
    return !namesOrigin(column.head) && cells.filter(isNumber).length >= cells.length / 2;
  });
  if (first < 0) return [];
  const hasLabels = first > 0 && !cellsUnder(columns[first]).every(isPeriod);
  const rest = columns.slice(
    first + Number(!hasLabels && columns.length > first + 1 && countsOrigins(cellsUnder(columns[first]))),
  );
  const last = rest.findLastIndex((column) => !cellsUnder(column).every(isBlank));
  return rest
    .slice(0, last + 1)
    .filter(({ head }) => !means('result', head) && !SERIES.some((name) => quantityIn(head) === name));
}

/** Whether a column of figures is years, or 1, 2, 3…, rather than the first amounts. */
function countsOrigins(cells: readonly Cell[]): boolean {
  const numbers = cells.map(wholeNumberOf);
  const periods = cells.map((cell) => readPeriod(cell));
  if (periods.every((period) => period && !period.day)) {
    const starts = periods.map((period) => period!.start);
    return Math.max(...starts) - Math.min(...starts) < 2 * periods[0]!.months * cells.length;
  }
  if (periods.every((period) => period?.day) && cells.length > 2) {
    return (
      new Set(periods.map((period) => (period!.day! >= 28 ? 28 : period!.day))).size === 1 &&
      [1, 28, 29, 30, 31].includes(periods[0]!.day!)
    );
  }
  return (
    cells.length > 1 && numbers[0]! <= 1 && numbers.every((number, index) => number === numbers[0]! + index)
  );
}

/** A table with a row for each origin and a column for each age or calendar period. */
export function wideRecords(
  table: Table,
  body: readonly Column[],
  fields: readonly Field[],
  context: Context,
): Records & { decimal: DecimalMark } {
  const { sheet, rows } = table;
  const { onFault, ...keys } = readKeys(table, fields, true, context);
  checkHeadings(table, body, fields, onFault);
  const seriesFields = withRole(fields, ...SERIES, 'series');
  const decimal = decimalOf(table, [...body, ...seriesFields], context);
  const grid = body.map((column) => readNumbers(table, column, decimal, onFault));

  const width = body.length;
  const count = rows.length * width;
  const rowOf = (record: number) => Math.floor(record / width);
  const spread = (byRow: ArrayLike<number>) =>
    Int32Array.from({ length: count }, (_, record) => byRow[rowOf(record)]);
  const spreadCoded = <Value>({ values, codes }: Coded<Value>) => ({ values, codes: spread(codes) });
  const heads = body.map(({ head }, index) => (table.wide ? head : index + 1));
  const isByAge = !heads.some(isPeriod);
  const indent = isByAge && readAge(heads[0])!.value <= 1 && isRightAligned(grid) ? rowOf : () => 0;
  const columnOf = (record: number) => ((record % width) + indent(record)) % width;
  const values = Float64Array.from({ length: count }, (_, record) => grid[columnOf(record)][rowOf(record)]);

  const down = spreadCoded(keys.origins);
  const across = encode(count, (record) => heads[record % width]);
  const [label] = withRole(fields, 'origin');
  const isTransposed =
    label &&
    keys.origins.values.every((cell) => !isPeriod(cell) && readAge(cell)) &&
    (!isByAge ||
      (means('age', label.head) &&
        label.head !== '' &&
        !namesOrigin(label.head) &&
        keys.origins.values.some((cell) => readAge(cell)!.value > rows.length)));
  const measures = readMeasures(table, fields, context);
  const split = measures
    ? splitByMeasure(values, spreadCoded(measures))
    : { amounts: [{ values }], series: [] };
  const series = readAmounts(table, seriesFields, decimal, onFault, context).map((one) => ({
    ...one,
    values: values.map((_, record) => one.values[rowOf(record)]),
  }));
  return {
    wide: true,
    segments: spreadCoded(keys.segments),
    parts: keys.parts && spread(keys.parts),
    origins: isTransposed ? across : down,
    steps: isTransposed ? down : across,
    by: isByAge || isTransposed ? 'age' : 'calendar',
    heading: isTransposed ? label.name : '',
    amounts: split.amounts,
    series: [...split.series, ...series],
    faults: keys.faults,
    decimal,
    place: (record) => placeIn(sheet, rows[rowOf(record)], body[columnOf(record)].index),
  };
}

/** Each row starts one column further in and all end together, so the columns are calendar periods. */
function isRightAligned(grid: readonly Float64Array[]): boolean {
  const rows = grid[0].length;
  return (
    rows > 2 &&
    rows <= grid.length &&
    grid.every((column, index) => column.every((value, row) => Number.isFinite(value) === row <= index))
  );
}

/** Figures in or just after the triangle, under no age, would otherwise be dropped. */
function checkHeadings(
  table: Table,
  body: readonly Column[],
  fields: readonly Field[],
  onFault: (row: number, describe: () => string) => void,
): void {
  const { sheet, rows, header } = table;
  if (body.length === 0)
    throw new InputError(
      'No column of amounts was found. A wide table has a row for each origin and a column for each age.',
    );
  if (header === undefined) return;
  const [from, to] = [body[0].index, body.at(-1)!.index];
  const origin = withRole(fields, 'origin')[0]?.index ?? Infinity;
  for (const { index, head, role, corrected } of fields) {
    if (role !== 'ignore' || corrected || index < from - 1 || index > to + 1) continue;
    const filled = rows.filter((row) => isValue(sheet.cell(row, index)));
    const couldBeAge = index > to ? filled.length < rows.length : index > Math.min(from, origin);
    const isOther = means('result', head) || (index < from && means('attribute', head)) || quantityIn(head);
    if (filled.length === 0 || !couldBeAge || isOther) continue;
    const heading = head === '' ? 'has no heading' : `is headed ${quote(head)}, which is not an age`;
    onFault(
      rows.indexOf(filled[0]),
      () =>
        `${capitalised(placeIn(sheet, filled[0], index))} holds a figure, but its column ${heading}. Give the column its age, or ignore it.`,
    );
  }
}
