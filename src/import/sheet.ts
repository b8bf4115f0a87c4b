import type { Encoding } from './code-pages';

/** Trimmed text, or a workbook's number. A workbook's date is text in ISO form, and an empty cell is ''. */
export type Cell = string | number;

/** The cell of `rows[index]` runs from `from` up to `to`. Returning false ends the scan. */
export type VisitCell = (index: number, text: string, from: number, to: number) => boolean | void;

/** A grid of cells, from a text file or one sheet of a workbook. Rows and columns count from 0. */
export interface Sheet {
  file: string;
  /** Empty for a text file. */
  name: string;
  /** Only for a text file. */
  separator?: string;
  /** Only for text that is neither UTF-8 nor UTF-16. */
  encoding?: Encoding;
  hidden?: boolean;
  rows: number;
  width(row: number): number;
  cell(row: number, column: number): Cell;
  /** Only for a text file: a column's cells in turn, each as a stretch of a text, which spares making a string of each. */
  scan?(rows: readonly number[], column: number, visit: VisitCell): void;
  /** The number that an editor or a spreadsheet shows beside the row. */
  line(row: number): number;
}

export function cellsIn(sheet: Sheet, row: number): Cell[] {
  const cells: Cell[] = [];
  for (let column = 0, width = sheet.width(row); column < width; column++)
    cells.push(sheet.cell(row, column));
  return cells;
}

export function lineNoun(sheet: Sheet): string {
  return sheet.separator ? 'line' : 'row';
}

/** "line 5", "line 5, column 3" or "cell C5", for messages. */
export function placeIn(sheet: Sheet, row: number, column?: number): string {
  const line = sheet.line(row);
  if (column === undefined) return `${lineNoun(sheet)} ${line}`;
  return sheet.separator ? `line ${line}, column ${column + 1}` : `cell ${columnLetters(column)}${line}`;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** A cell in quotation marks, cut short so that a message stays readable. */
export function quote(cell: Cell): string {
  const text = String(cell);
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}
