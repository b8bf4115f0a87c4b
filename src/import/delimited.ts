import { InputError } from '../input-error';
import { countOf } from '../phrases';
import type { CodePage, Encoding } from './code-pages';
import { decodeText } from './decode';
import { FILE_LIMITS } from './limits';
import { separatorOf } from './separator';
import type { Sheet, VisitCell } from './sheet';

const [LINE_FEED, RETURN, SPACE, QUOTE, TILDE] = [10, 13, 32, 34, 126];

/** A quotation mark still open after this many characters is taken for ordinary text. */
const LONGEST_FIELD = 100_000;

/** Some whole rows, kept as their text and the offsets of their fields: far smaller than a string a cell. */
interface Page {
  text: string;
  firstRow: number;
  /** By row and one more, where its entries in `bounds` begin. */
  rowBounds: Uint32Array;
  /** For each row, the offset just before its first field and the offset at which each field ends. */
  bounds: Int32Array;
  lines: Uint32Array;
}

/** Reads CSV and its relatives. Rows may differ in length and in their line ends. */
export async function readDelimited(
  file: string,
  blob: Blob,
  onProgress?: (share: number) => void,
  codePage?: CodePage,
): Promise<Sheet> {
  const pages: Page[] = [];
  let separator: string | undefined;
  let encoding: Encoding | undefined;
  let bounds = new Int32Array();
  let [rest, rows, fields, line] = ['', 0, 0, 1];

  for await (const chunk of decodeText(blob, codePage)) {
    separator ??= separatorOf(chunk.text);
    encoding = chunk.encoding;
    // Joined rather than added, which would leave a string of two parts that is slow to index.
    const text = [rest, separator === ' ' ? spacesToTabs(chunk.text) : chunk.text].join('');
    if (bounds.length < 2 * text.length + 2) bounds = new Int32Array(3 * text.length + 2);
    const isLast = chunk.bytesRead === blob.size;
    const split = splitRows(text, separator === ' ' ? '\t' : separator, line, isLast, bounds);
    if (split.page.lines.length > 0) pages.push({ ...split.page, firstRow: rows });
    rows += split.page.lines.length;
    fields += split.page.bounds.length - split.page.lines.length;
    ({ rest, line } = split);
    if (rows > FILE_LIMITS.rows || fields > FILE_LIMITS.fields) {
      throw new InputError(
        `This file passes the limit of ${countOf(FILE_LIMITS.rows, 'row')} or ${countOf(FILE_LIMITS.fields, 'field')} by line ${line - 1}. Sum it by month, or split it by segment.`,
      );
    }
    if (rest.length > 10 * LONGEST_FIELD)
      throw new InputError(`Line ${line} is too long to be a row of a table.`);
    onProgress?.(chunk.bytesRead / blob.size);
  }

  let page = pages[0];
  /** Turns to a row's page, nearly always the one already open, and gives its index there. */
  const turnTo = (row: number) => {
    if (row < page.firstRow || row >= page.firstRow + page.lines.length) {
      page = pages.findLast(({ firstRow }) => firstRow <= row)!;
    }
    return row - page.firstRow;
  };
  return {
    file,
    name: '',
    separator: separator ?? ',',
    encoding,
    rows,
    line(row) {
      const index = turnTo(row);
      return page.lines[index];
    },
    width(row) {
      const index = turnTo(row);
      return page.rowBounds[index + 1] - page.rowBounds[index] - 1;
    },
    cell(row, column) {
      const index = turnTo(row);
      const at = page.rowBounds[index] + column;
      if (at + 1 >= page.rowBounds[index + 1]) return '';
      return cellIn(page.text.slice(page.bounds[at] + 1, page.bounds[at + 1]));
    },
    scan(wanted, column, visit) {
      for (let index = 0; index < wanted.length;) {
        turnTo(wanted[index]);
        index = scanPage(page, wanted, index, column, visit);
      }
    },
  };
}

function cellIn(field: string): string {
  const text = field.trim();
  const isQuoted = text.charCodeAt(0) === QUOTE && text.length > 1 && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/** Visits the rows from `start` on while they are on this page, and returns the place of the next. */
function scanPage(
  { text, firstRow, rowBounds, bounds, lines }: Page,
  rows: readonly number[],
  start: number,
  column: number,
  visit: VisitCell,
): number {
  for (let index = start; index < rows.length; index++) {
    const row = rows[index] - firstRow;
    if (row < 0 || row >= lines.length) return index;
    const at = rowBounds[row] + column;
    const isThere = at + 1 < rowBounds[row + 1];
    const from = isThere ? bounds[at] + 1 : 0;
    const to = isThere ? bounds[at + 1] : 0;
    const isBare = from === to || (isPlain(text.charCodeAt(from)) && isPlain(text.charCodeAt(to - 1)));
    const cell = isBare ? text : cellIn(text.slice(from, to));
    if (visit(index, cell, isBare ? from : 0, isBare ? to : cell.length) === false) break;
  }
  return rows.length;
}

/** Surely neither a space of any kind nor a quotation mark. */
const isPlain = (code: number) => code > QUOTE && code <= TILDE;

function spacesToTabs(text: string): string {
  return text.replace(/^ +/gm, '').replace(/("[^"\r\n]*")| +/g, (_, quoted?: string) => quoted ?? '\t');
}

/** `bounds` is room to work in, at two places a character. */
function splitRows(text: string, separator: string, firstLine: number, isLast: boolean, bounds: Int32Array) {
  const mark = separator.charCodeAt(0);
  const rowBounds = [0];
  const lines: number[] = [];
  const cursor = { at: 0, count: 0, line: firstLine };

  while (cursor.at < text.length) {
    const { line, count } = cursor;
    if (!splitRow(text, mark, isLast, bounds, cursor)) break;
    if (cursor.count - count - 1 > FILE_LIMITS.columns) {
      throw new InputError(
        `Line ${line} has more than ${countOf(FILE_LIMITS.columns, 'column')}. Keep only the columns that hold the data.`,
      );
    }
    rowBounds.push(cursor.count);
    lines.push(line);
  }
  const page = {
    text,
    bounds: bounds.slice(0, cursor.count),
    rowBounds: new Uint32Array(rowBounds),
    lines: new Uint32Array(lines),
  };
  return { page, rest: text.slice(cursor.at), line: cursor.line };
}

/** Moves the cursor past one row, unless the row or its line end may go on in the next piece of text. */
function splitRow(
  text: string,
  mark: number,
  isLast: boolean,
  bounds: Int32Array,
  cursor: { at: number; count: number; line: number },
): boolean {
  let { at, count, line } = cursor;
  let code = mark;
  bounds[count++] = at - 1;
  while (code === mark) {
    while (at < text.length && text.charCodeAt(at) === SPACE) at++;
    if (at < text.length && text.charCodeAt(at) === QUOTE) {
      const close = closingQuote(text, at, mark);
      if (close === undefined && !isLast && text.length - at < LONGEST_FIELD) return false;
      for (; close !== undefined && at < close; at++) if (text.charCodeAt(at) === LINE_FEED) line++;
    }
    for (code = -1; at < text.length; at++) {
      const next = text.charCodeAt(at);
      if (next !== mark && next !== LINE_FEED && next !== RETURN) continue;
      code = next;
      break;
    }
    bounds[count++] = at++;
  }
  if (!isLast && at >= text.length && code !== LINE_FEED) return false;
  cursor.at = code === RETURN && at < text.length && text.charCodeAt(at) === LINE_FEED ? at + 1 : at;
  cursor.count = count;
  cursor.line = line + 1;
  return true;
}

/** Where a quoted field closes; `open` itself if the mark is only text, and undefined if the text ends first. */
function closingQuote(text: string, open: number, mark: number): number | undefined {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;
  let after = close + 1;
  while (text.charCodeAt(after) === SPACE) after++;
  const next = text.charCodeAt(after);
  return after === text.length || next === mark || next === LINE_FEED || next === RETURN ? close : open;
}
