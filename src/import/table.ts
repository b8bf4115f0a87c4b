import { blocksOf, noteIn, type Block } from './blocks';
import { isBlank, isNumber, isPeriod, isValue, namesOrigin } from './header';
import { isTotal, rankAs, tidyLabel } from './headings';
import { readEntry } from './number';
import { plainText } from './period';
import { cellsIn, columnLetters, type Cell, type Sheet } from './sheet';

export interface Column {
  /** On the sheet. */
  index: number;
  head: Cell;
  /** The heading, made unique, or "column 3" where there is none. */
  name: string;
  /** The words over the heading, which may name a group of columns. */
  above: string;
}

export interface Skipped {
  row: number;
  reason: 'text' | 'total' | 'aside';
}

/** Rows of data under their headings, with the titles, notes and totals set apart. */
export interface Table {
  sheet: Sheet;
  header?: number;
  /** Whether the headings are ages or calendar periods. */
  wide: boolean;
  columns: Column[];
  rows: number[];
  titles: string[];
  /** Named notes such as the valuation date, by `keyOf` their name. */
  notes: Map<string, Cell>;
  skipped: Skipped[];
}

/** Sheets longer than this are lists of records, and nobody puts two of those side by side. */
const SIDE_BY_SIDE_ROWS = 5000;

/** Every table on a sheet, one under another or side by side. */
export function findTables(sheet: Sheet): Table[] {
  const edges = bandEdges(sheet);
  return edges.flatMap((left, band) => {
    const right = edges[band + 1] ?? Infinity;
    return blocksOf(sheet, left, right)
      .map((block) => tableOf(sheet, block, left, right))
      .filter((table) => table.rows.length > 0);
  });
}

/** The first column of each band. An empty column parts two bands only if each side has its own origins. */
function bandEdges(sheet: Sheet): number[] {
  if (sheet.rows > SIDE_BY_SIDE_ROWS) return [0];
  const used: boolean[] = [];
  for (let row = 0; row < sheet.rows; row++) {
    for (let column = sheet.width(row) - 1; column >= 0; column--)
      used[column] ||= sheet.cell(row, column) !== '';
  }
  const starts = [...used.keys()].filter((column) => used[column] && !used[column - 1]);
  if (starts.length < 2) return [0];
  const standsAlone = (left: number, right?: number) =>
    blocksOf(sheet, left, right).some(({ header, wide, rows }) => {
      if (header === undefined || (right ?? used.lastIndexOf(true) + 2) - left < 3) return false;
      const corner = sheet.cell(header, left);
      return namesOrigin(corner) || (wide && !isValue(corner) && sheet.cell(rows[0], left) !== '');
    });
  const alone = starts.filter((left, band) => standsAlone(left, starts[band + 1]));
  return [0, ...alone.slice(1)];
}

function tableOf(sheet: Sheet, block: Block, left: number, right: number): Table {
  const cellsAt = (row: number) => cellsIn(sheet, row).slice(left, right);
  const columns = columnsOf(sheet, block, left, right);
  const { rows, skipped } = sift(sheet, block, columns);
  const notes = new Map<string, Cell>();
  const titles: string[] = [];
  for (const row of [...block.above, ...block.below]) {
    const cells = cellsAt(row);
    const note = noteIn(cells);
    if (note) notes.set(...note);
    else {
      skipped.push({ row, reason: 'text' });
      if (row < block.rows[0]) titles.push(tidyLabel(cells.filter((cell) => cell !== '').join(' ')));
    }
  }
  skipped.sort((a, b) => a.row - b.row);
  return { sheet, header: block.header, wide: block.wide, columns, rows, titles, notes, skipped };
}

function columnsOf(sheet: Sheet, { header, rows, above }: Block, left: number, right: number): Column[] {
  let heads = header === undefined ? [] : cellsIn(sheet, header);
  const sample = rows.slice(0, 1000);
  const widest = Math.max(...sample.map((row) => sheet.width(row)));
  // R writes no heading over its row names.
  const lacksCorner =
    sheet.separator &&
    header !== undefined &&
    heads.length === widest - 1 &&
    heads[0] !== '' &&
    (isValue(heads[0]) ||
      sample.every(
        (row, index) => sheet.cell(row, 0) === String(index + 1) && sheet.width(row) === widest,
      )) &&
    sample.some((row) => sheet.cell(row, widest - 1) !== '');
  if (lacksCorner) heads = ['', ...heads];

  const over = header === undefined ? undefined : above.findLast((row) => row < header);
  const columns: Column[] = [];
  for (let index = left; index < Math.min(right, Math.max(widest, heads.length)); index++) {
    const head = heads[index] ?? '';
    if (head === '' && sample.every((row) => sheet.cell(row, index) === '')) {
      // Within a bare block an empty column is an age at which nothing is known.
      if (header !== undefined || columns.length === 0) continue;
    }
    const unnamed = `column ${sheet.separator ? index + 1 : columnLetters(index)}`;
    const label = tidyLabel(head) || unnamed;
    const name = columns.some((column) => column.name === label) ? `${label} (${unnamed})` : label;
    columns.push({ index, head, name, above: over === undefined ? '' : tidyLabel(sheet.cell(over, index)) });
  }
  return columns;
}

/** Sets apart totals, and the averages and factors that people keep under a triangle. */
function sift(sheet: Sheet, block: Block, columns: Column[]): { rows: number[]; skipped: Skipped[] } {
  const sample = block.rows.slice(0, 50);
  const holdsPeriods = ({ index }: Column) =>
    sample.filter((row) => isPeriod(sheet.cell(row, index))).length > sample.length / 2;
  const labels = columns.filter(({ head }) => !block.wide || !isValue(head));
  const named = labels
    .filter(({ head }) => namesOrigin(head))
    .sort((a, b) => rankAs('origin', a.head) - rankAs('origin', b.head));
  const key = (named[0] ?? labels.slice(0, 3).find(holdsPeriods) ?? columns[0]).index;
  const keyedByValues =
    sample.filter((row) => /\d/.test(String(sheet.cell(row, key)))).length >= sample.length / 2;

  const skipped: Skipped[] = [];
  const totals = new Map<Cell, boolean>();
  const rows = block.rows.filter((row) => {
    const cell = sheet.cell(row, key);
    if (typeof cell === 'number' || /^[\d./-]+$/.test(cell)) return true;
    if (!totals.has(cell) && totals.size < 10_000) totals.set(cell, isTotal(cell));
    const total = cell === '' ? cellsIn(sheet, row).some(isTotal) : (totals.get(cell) ?? isTotal(cell));
    if (total) skipped.push({ row, reason: 'total' });
    return !total;
  });

  const isAside = (row: number, before: number) => {
    const cell = sheet.cell(row, key);
    const text = plainText(cell);
    const filled = columns.filter(({ index }) => !isBlank(sheet.cell(row, index))).length;
    if (cell === '') return row > before + 1 && filled < columns.length - 1 && !block.wide;
    if (!keyedByValues)
      return (
        row > before + 1 && /average|mean|factor|ratio|ldf|cdf|selected|moyenne|facteur|faktor/.test(text)
      );
    if (isValue(cell) || !/\p{L}{3}/u.test(text) || /^\D{0,12}\d+$/.test(text) || /^\d{4}/.test(text))
      return false;
    // A full record with a word for its origin is a fault to report, not a note.
    return block.wide || block.header === undefined || filled < columns.length - 1 || row > before + 1;
  };
  while (rows.length > 1 && isAside(rows.at(-1)!, rows.at(-2)!))
    skipped.push({ row: rows.pop()!, reason: 'aside' });
  if (
    rows.length > 2 &&
    block.wide &&
    /prior|before|earlier|anterieur|avant|vorjahre|fruher|^</.test(plainText(sheet.cell(rows[0], key)))
  ) {
    skipped.push({ row: rows.shift()!, reason: 'aside' });
  }
  const lead = (row: number) => sheet.cell(row, columns[0].index);
  const last = rows.at(-1)!;
  // A careless total sums the years too. A segment that is called Total has more rows than one.
  const isLoneTotal =
    rows.length > 2 &&
    isTotal(lead(last)) &&
    rows.findIndex((row) => lead(row) === lead(last)) === rows.length - 1;
  if (isLoneTotal || (rows.length > 2 && sheet.cell(last, key) === '' && sumsTheRest(sheet, rows, columns))) {
    skipped.push({ row: rows.pop()!, reason: 'total' });
  }
  return { rows, skipped };
}

/** Whether the last row is a total without a label. */
function sumsTheRest(sheet: Sheet, rows: number[], columns: Column[]): boolean {
  const last = rows.at(-1)!;
  const summed = columns.filter(({ index }) => isNumber(sheet.cell(last, index)));
  const addsUp = (index: number, decimal: '.' | ',') => {
    const valueAt = (row: number) => {
      const cell = sheet.cell(row, index);
      return typeof cell === 'number' ? cell : (readEntry(cell, decimal) ?? 0);
    };
    const total = valueAt(last);
    const sum = rows.reduce((sofar, row) => sofar + valueAt(row), -total);
    return Math.abs(sum - total) <= 1e-3 * Math.abs(total);
  };
  return (
    summed.length > 0 &&
    (['.', ','] as const).some((decimal) => summed.every(({ index }) => addsUp(index, decimal)))
  );
}
