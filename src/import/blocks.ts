import { headsTriangle, isBlank, isValue, namesOrigin } from './header';
import { keyOf, means, quantityIn } from './headings';
import { cellsIn, type Cell, type Sheet } from './sheet';

/** The rows of one table on a sheet, before its totals and asides are sifted out. */
export interface Block {
  /** The row of headings, if there is one. */
  header?: number;
  /** Whether the headings are ages or calendar periods. */
  wide: boolean;
  rows: number[];
  /** Rows of words before the figures, and among or after them. */
  above: number[];
  below: number[];
}

const NOTE_KEYS =
  /^(?:exhibit|segment|measure|basis|valuationdate|valuation|yearend|ages|units|assumptions?|warnings?|source|notes?|project|scenario|comment)$/;

/** A named note, such as `Valuation date,2016-12-31`, as its key and value. */
export function noteIn(cells: readonly Cell[]): [string, Cell] | undefined {
  const filled = cells.filter((cell) => cell !== '');
  const key = keyOf(filled[0] ?? '');
  return filled.length === 2 && NOTE_KEYS.test(key) ? [key, filled[1]] : undefined;
}

/** Splits a sheet, or the columns from `left` up to `right`, wherever a new row of headings begins. */
export function blocksOf(sheet: Sheet, left = 0, right = Infinity): Block[] {
  const cellsAt = (row: number) => cellsIn(sheet, row).slice(left, right);
  const filledAt = (row: number) => cellsAt(row).filter((cell) => cell !== '');
  const sameAs = (row: number, other?: number) =>
    other !== undefined && filledAt(row).map(keyOf).join() === filledAt(other).map(keyOf).join();
  const blocks: Block[] = [];
  let words: number[] = [];
  let lastFigures = -2;
  /** In a long table, a column of figures: one look at it spares reading the whole row. */
  let probe = -1;

  const open = (header: number | undefined, wide: boolean) => {
    const before = blocks.at(-1);
    // An exported exhibit has its notes beneath it.
    if (before && words.length > 0 && noteIn(cellsAt(words[0]))?.[0] === 'exhibit') {
      while (words.length > 0 && noteIn(cellsAt(words[0]))) before.below.push(words.shift()!);
    }
    blocks.push({ header, wide, rows: [], above: words.filter((row) => row !== header), below: [] });
    words = [];
  };

  const startsTriangle = (row: number, cells: Cell[], block?: Block) => {
    if (block?.wide && block.rows.length === 0 && !cells.some(namesOrigin)) return false;
    if (lastFigures === row - 1 && !sameAs(row, block?.header) && !(block?.wide && cells.some(namesOrigin)))
      return false;
    if (!headsTriangle(cells)) return false;
    const count = filledAt(row).length;
    // A record can look like a run of ages or dates, but it has a figure under the word for origin.
    const isUnderOrigin = (header?: number) =>
      header !== undefined &&
      filledAt(header).length > 2 &&
      cellsAt(header).some((head, column) => namesOrigin(head) && isValue(cells[column] ?? ''));
    const isRecord = words.slice(-3).some(isUnderOrigin) || (!block?.wide && isUnderOrigin(block?.header));
    if (isRecord && (words.length > 0 || !cells.some(namesOrigin))) return false;
    if (cells[0] === '' || !cells.filter((cell) => cell !== '').every(isValue)) return true;
    // Bare figures head a table only if some row beneath is as long: 12 24 36 / 10 20 / 11 is a triangle.
    for (let next = row + 1; next < Math.min(sheet.rows, row + 600); next++)
      if (filledAt(next).length >= count) return true;
    return false;
  };

  /** Several words between two rows of figures are a row to correct, not a note to skip. */
  const isSpoilt = (row: number, cells: Cell[]) => {
    if (
      lastFigures !== row - 1 ||
      row + 1 >= sheet.rows ||
      filledAt(row).length < 2 ||
      cells.some(namesOrigin)
    )
      return false;
    return cellsAt(row + 1).some(isValue) && !headsTriangle(cellsAt(row + 1));
  };

  /** The likeliest row of headings among the words above a row of figures: not a title, group names or units. */
  const headerAbove = (count: number) => {
    const score = (cells: Cell[]) =>
      cells.length +
      2 * cells.filter((cell) => namesOrigin(cell) || means('age', cell) || quantityIn(cell)).length;
    return words
      .slice(-4)
      .map((row) => ({ row, cells: filledAt(row) }))
      .filter(({ cells }) => cells.length >= Math.max(2, count / 2) && (count === 2 || !noteIn(cells)))
      .filter(({ cells }) => !cells.some(isValue))
      .toSorted((a, b) => score(a.cells) - score(b.cells))
      .at(-1)?.row;
  };

  for (let row = 0; row < sheet.rows; row++) {
    let block = blocks.at(-1);
    if (probe >= 0 && lastFigures === row - 1 && startsWithDigit(sheet.cell(row, probe))) {
      block!.rows.push((lastFigures = row));
      continue;
    }
    if (sheet.width(row) === 0) continue;
    const cells = cellsAt(row);
    const isUnknown =
      lastFigures === row - 1 && (block?.wide || block?.header === undefined) && cells.includes('?');
    if (!isUnknown && cells.every(isBlank)) continue;
    const isNote = noteIn(cells) || (String(cells[0]).startsWith('# ') && !headsTriangle(cells));
    if (!isNote && startsTriangle(row, cells, block)) {
      open(row, true);
      probe = -1;
      continue;
    }
    const hasFigures =
      isUnknown ||
      (!isNote && isSpoilt(row, cells)) ||
      cells.some(isValue) ||
      (block?.wide && cells.includes('?'));
    if ((isNote && !(lastFigures === row - 1 && cells.filter(isValue).length > 1)) || !hasFigures) {
      words.push(row);
      continue;
    }

    if (!block || (words.length > 0 && block.rows.length > 0)) {
      const header = headerAbove(filledAt(row).length);
      const isPageHeader = words.length === 1 && sameAs(words[0], block?.header);
      const isHeading =
        header !== undefined && (header > lastFigures + 1 || filledAt(header).some(namesOrigin));
      if (!block || (isHeading && !isPageHeader)) open(header, false);
      else if (
        (block.wide || block.header === undefined) &&
        startsAgain(filledAt(block.rows[0]), filledAt(lastFigures), filledAt(row))
      ) {
        open(block.header, block.wide);
      }
      block = blocks.at(-1)!;
    }
    for (const aside of words) block.below.push(aside);
    words = [];
    block.rows.push((lastFigures = row));
    probe = block.wide || block.header === undefined ? -1 : left + cells.findIndex(isValue);
  }
  for (const aside of words) blocks.at(-1)?.below.push(aside);

  // A few pairs such as `Company,Acme` and `Year,2024` are the next table's titles.
  return blocks.filter((block, index) => {
    const next = blocks[index + 1];
    const own = block.header === undefined ? block.rows : [block.header, ...block.rows];
    if (!next || own.length > 12 || own.some((row) => filledAt(row).length > 2)) return block.rows.length > 0;
    if (block.rows.length > 1 && block.header !== undefined && filledAt(block.header).some(namesOrigin))
      return true;
    next.above = [...block.above, ...own, ...block.below, ...next.above].sort((a, b) => a - b);
    return false;
  });
}

/** Under a title with no headings of its own, a further triangle begins with the first origin again, or a row as long. */
function startsAgain(first: Cell[], before: Cell[], row: Cell[]): boolean {
  return first[0] === row[0] || (first.length === row.length && row.length > before.length);
}

function startsWithDigit(cell: Cell): boolean {
  return typeof cell === 'number' || (cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57);
}
