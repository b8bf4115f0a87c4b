import { countOf, listOf } from '../../phrases';
import type { RecordLayout } from '../../records/layout';
import { noteIn } from '../blocks';
import type { Context } from '../choices';
import { headsTriangle, isBlank, isValue } from '../header';
import { isTotal, tidyLabel } from '../headings';
import { cellsIn, columnLetters, lineNoun, type Cell, type Sheet } from '../sheet';
import type { Column, Table } from '../table';
import { countFields } from './headings';

// A list is one table to a sheet. Unlike a triangle's, its rows are set aside only when they cannot be records.

const MOST_TITLE_ROWS = 60;

const filledIn = (sheet: Sheet, row: number) => cellsIn(sheet, row).filter((cell) => cell !== '');

/** The row that names most fields; else the first row of words that is about as wide as the table. */
export function findHeader(sheet: Sheet, layout: RecordLayout): { row?: number; fields: number } {
  const top = Array.from({ length: Math.min(sheet.rows, MOST_TITLE_ROWS) }, (_, row) => filledIn(sheet, row));
  const widest = Math.max(0, ...top.map((cells) => cells.length));
  const isWide = (cells: Cell[]) => cells.length > 0 && 2 * cells.length > widest;
  const counts = countFields(layout, top).map((count, row) => (count > 1 || isWide(top[row]) ? count : 0));
  const fields = Math.max(0, ...counts);
  if (fields > 0) return { row: counts.indexOf(fields), fields };

  const first = top.findIndex((cells) => isWide(cells) && !noteIn(cells));
  if (first < 0) return { fields };
  const hasYears = layout.others !== undefined && layout.others !== 'any' && headsTriangle(top[first]);
  return { row: hasYears || !top[first].some(isValue) ? first : undefined, fields };
}

export function listOn(sheet: Sheet, layout: RecordLayout, context: Context): Table {
  const { row: header } = findHeader(sheet, layout);
  const heads = header === undefined ? [] : cellsIn(sheet, header);
  const lead = Math.max(
    0,
    heads.findIndex((head) => head !== ''),
  );
  const aside: number[] = [];
  const rows: number[] = [];
  for (let row = 0; row < sheet.rows; row++) {
    if (row === header) continue;
    const first = sheet.cell(row, lead);
    if (first === '' && filledIn(sheet, row).length === 0) continue;
    const isRepeat = first === heads[lead] && cellsIn(sheet, row).join() === heads.join();
    const isComment = typeof first === 'string' && /^(?:# |```)/.test(first);
    (row < (header ?? 0) || isRepeat || isComment ? aside : rows).push(row);
  }

  // An exported exhibit has its notes beneath it.
  const tail = rows.slice(-200);
  const notesFrom = tail.findIndex((row) => noteIn(cellsIn(sheet, row))?.[0] === 'exhibit');
  if (notesFrom >= 0) aside.push(...rows.splice(notesFrom - tail.length));

  const isRemark = (row: number) => {
    const cells = filledIn(sheet, row);
    const isShort = cells.length === 1 && (heads.length !== 1 || !isValue(cells[0]));
    return (isShort && /\p{L}.* |:/u.test(String(cells[0]))) || noteIn(cells) !== undefined;
  };
  const isFoot = (row: number) => isRemark(row) || isTotal(filledIn(sheet, row)[0]);
  while (rows.length > 0 && isFoot(rows.at(-1)!)) aside.push(rows.pop()!);
  const isPreamble = (row: number) => {
    const cells = filledIn(sheet, row);
    if (layout.preamble) return !isValue(cells[0]);
    // Units under the headings, or a title over a table that has none.
    return header === undefined
      ? isRemark(row)
      : cells.every((cell) => !/\d/.test(String(cell)) && /^[([€$£%]/.test(String(cell)));
  };
  let start = 0;
  while (start < rows.length - 1 && isPreamble(rows[start])) aside.push(rows[start++]);
  rows.splice(0, start);

  if (aside.length > 0) {
    const lines = aside.map((row) => sheet.line(row)).sort((a, b) => a - b);
    context.note(
      `Set aside as titles, notes or totals: ${countOf(lines.length, lineNoun(sheet))} (${listOf(lines, 12)}).`,
    );
  }
  const notes = new Map<string, Cell>(notesFrom >= 0 ? [['exhibit', '']] : []);
  return {
    sheet,
    header,
    wide: false,
    columns: columnsOn(sheet, heads, rows),
    rows,
    titles: [],
    notes,
    skipped: [],
  };
}

function columnsOn(sheet: Sheet, written: Cell[], rows: readonly number[]): Column[] {
  const sample = rows.slice(0, 1000);
  const widest = Math.max(0, ...sample.map((row) => sheet.width(row)));
  // R writes no heading over its row numbers.
  const hasRowNumbers =
    written.length === widest - 1 &&
    sample.every((row, index) => sheet.cell(row, 0) === String(index + 1) && sheet.width(row) === widest);
  const heads = hasRowNumbers ? ['', ...written] : written;
  const columns: Column[] = [];
  for (let index = 0; index < Math.max(widest, heads.length); index++) {
    const head = heads[index] ?? '';
    if (head === '' && sample.every((row) => isBlank(sheet.cell(row, index)))) continue;
    const unnamed = `column ${sheet.separator ? index + 1 : columnLetters(index)}`;
    const label = tidyLabel(head) || unnamed;
    const name = columns.some((column) => column.name === label) ? `${label} (${unnamed})` : label;
    columns.push({ index, head, name, above: '' });
  }
  return columns;
}
