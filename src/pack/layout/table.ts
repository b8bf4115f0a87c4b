import { COOL, tint, WARM } from '../../exhibits/colours';
import { styled, type Cell, type StyledCell, type TableExhibit } from '../../exhibits/exhibit';
import { cellWriter } from '../../exhibits/format';
import { indices, sum } from '../../numerics/statistics';
import { printableText } from '../pack';
import { PRINT, wrap, type Measure } from './shapes';

export interface Look {
  colour: string;
  fill?: string;
  bold?: boolean;
  struck?: boolean;
}

const TONES: Record<NonNullable<StyledCell['tone']>, Look> = {
  projected: { colour: PRINT.accent, fill: PRINT.ground },
  struck: { colour: PRINT.muted, struck: true },
  muted: { colour: PRINT.muted },
  chosen: { colour: PRINT.accent, fill: PRINT.accentWash, bold: true },
  flagged: { colour: PRINT.warning, fill: PRINT.warningWash, bold: true },
  strong: { colour: PRINT.ink, bold: true },
};

/** As on screen. */
export function lookOf({ tone, heat }: StyledCell, isFooter: boolean): Look {
  return {
    ...(tone ? TONES[tone] : { colour: PRINT.ink }),
    ...(heat ? { fill: tint(heat < 0 ? COOL : WARM, 1 - 0.62 * Math.min(1, Math.abs(heat))) } : {}),
    ...(isFooter && { bold: true }),
  };
}

export interface SetCell extends Look {
  lines: string[];
  align: 'left' | 'right';
  /** In multiples of the size of the type. */
  indent: number;
}

export interface SetRow {
  role: 'head' | 'body' | 'foot';
  cells: SetCell[];
  height: number;
}

/** As many columns as fit across a page, after the one that labels the rows. */
export interface Band {
  /** Empty when it is the whole table. */
  name: string;
  size: number;
  widths: number[];
  head: SetRow;
  rows: SetRow[];
}

/** In multiples of the size of the type. */
export const CELL = { padding: 0.5, leading: 1.22, spacing: 0.5 };
const NARROWEST_PROSE = 11;
const MOST_SPARE = 7;
/** A longer cell runs on in another row, so that no row is taller than a page. */
const MOST_LINES = 10;

interface Setting {
  measure: Measure;
  width: number;
  /** Sizes of type to try, largest first. */
  sizes: number[];
}

type Written = Look & { text: string };
const faceOf = ({ bold }: Look) => (bold ? 'bold' : 'sans');

/** Sets a table in the largest type at which it fits. One too wide even for the smallest is cut into bands. */
export function setTable(table: TableExhibit, { measure, width, sizes }: Setting): Band[] {
  const { columns, footer = [] } = table;
  const write = cellWriter(table);
  const written = (isFooter: boolean) => (row: Cell[]) =>
    columns.map((_, column): Written => {
      const cell = styled(row[column]);
      return { text: printableText(write(cell.value, cell.format, column)), ...lookOf(cell, isFooter) };
    });
  const head = columns.map(({ heading }): Written => ({
    text: printableText(heading),
    colour: PRINT.muted,
    bold: true,
  }));
  const [body, foot] = [table.rows.map(written(false)), footer.map(written(true))];

  const widest = (cells: Written[], breaks: RegExp) =>
    cells.reduce(
      (most, cell) => Math.max(most, ...cell.text.split(breaks).map((piece) => measure(piece, faceOf(cell)))),
      0,
    );
  // Text that starts where a figure ends would read as part of it.
  const indents = columns.map(({ format }, column) =>
    format === 'text' && column > 0 && columns[column - 1].format !== 'text' ? 0.8 : 0,
  );
  const needs = columns.map(({ format }, column) => {
    const cells = [...body, ...foot].map((row) => row[column]);
    const word = Math.min(NARROWEST_PROSE, widest([head[column]], /(?<=-)|[ \n]/));
    const whole = widest(cells, /\n/);
    // A figure is never broken, but a column of figures may hold a sentence.
    const isProse = format === 'text' || whole > 2 * NARROWEST_PROSE;
    const least = Math.max(word, isProse ? Math.min(whole, NARROWEST_PROSE) : whole);
    const onTwoLines = 0.68 * widest([head[column]], /\n/);
    const margins = 2 * CELL.padding + indents[column];
    return { least: least + margins, ideal: Math.max(word, onTwoLines, whole) + margins };
  });
  const fitsAt = (need: (each: (typeof needs)[0]) => number) =>
    sizes.find((size) => size * sum(needs.map(need)) <= width);
  const size = fitsAt(({ least, ideal }) => Math.min(ideal, 1.6 * least)) ?? sizes.at(-1)!;
  const groups = bandsOf(
    needs.map(({ least }) => least),
    width / size,
  );

  return groups.map((group): Band => {
    const widths = spread(
      group.map((column) => needs[column]),
      width / size,
      groups.length > 1,
    );
    const set = (role: SetRow['role']) => (row: Written[]) =>
      rowsOf(
        role,
        group.map((column, at): SetCell => {
          const { text, ...look } = row[column];
          const lines = wrap(text, widths[at] - 2 * CELL.padding - indents[column], measure, faceOf(look));
          return {
            ...look,
            lines,
            indent: indents[column],
            align: columns[column].format === 'text' ? 'left' : 'right',
          };
        }),
        size,
      );
    // The later bands of a triangle have nothing for its young origins.
    const isFilled = (row: Written[]) =>
      group === groups[0] || group.slice(1).some((column) => row[column].text !== '');
    return {
      name: groups.length > 1 ? `columns ${group[1]} to ${group.at(-1)} of ${columns.length - 1}` : '',
      size,
      widths: widths.map((each) => each * size),
      head: set('head')(head)[0],
      rows: [...body.filter(isFilled).flatMap(set('body')), ...foot.flatMap(set('foot'))],
    };
  });
}

/** The columns of each band: as few bands as will do, and as even as they can be. */
function bandsOf(widths: readonly number[], room: number): number[][] {
  const cut = (most: number) => {
    const groups = [[0]];
    let used = widths[0];
    for (const column of indices(widths.length).slice(1)) {
      const held = groups.at(-1)!.length - 1;
      if (held > 0 && (held >= most || used + widths[column] > room)) {
        groups.push([0]);
        used = widths[0];
      }
      groups.at(-1)!.push(column);
      used += widths[column];
    }
    return groups;
  };
  const fewest = cut(Infinity);
  const even = cut(Math.ceil((widths.length - 1) / fewest.length));
  return even.length === fewest.length ? even : fewest;
}

/** Spare room goes first to the text that would wrap, the shortest first, then evenly to all. */
function spread(needs: readonly { least: number; ideal: number }[], room: number, isBand: boolean): number[] {
  const widths = needs.map(({ least }) => least);
  const wanting = indices(needs.length)
    .filter((column) => needs[column].ideal > needs[column].least)
    .sort((a, b) => needs[a].ideal - needs[b].ideal);
  wanting.forEach((column, served) => {
    const share = Math.max(0, room - sum(widths)) / (wanting.length - served);
    widths[column] = Math.min(needs[column].ideal, widths[column] + share);
  });
  const spare = Math.max(0, room - sum(widths)) / widths.length;
  return widths.map(
    (each) => each + Math.min(spare, isBand ? 2 : widths.length < 4 ? MOST_SPARE : 2 * MOST_SPARE),
  );
}

function rowsOf(role: SetRow['role'], cells: SetCell[], size: number): SetRow[] {
  const count = Math.max(...cells.map(({ lines }) => lines.length));
  const most = role === 'head' ? count : MOST_LINES;
  return indices(Math.ceil(count / most)).map((part) => ({
    role,
    cells: cells.map((cell) => ({ ...cell, lines: cell.lines.slice(part * most, (part + 1) * most) })),
    height: size * (CELL.spacing + CELL.leading * Math.min(most, count - part * most)),
  }));
}

export const heightOf = (rows: readonly SetRow[]) => sum(rows.map(({ height }) => height));

/** How many of the rows go in this much room: at least one, and never so many that the totals stand alone overleaf. */
export function rowsFitting(rows: readonly SetRow[], room: number): number {
  let count = 0;
  let left = room + 1e-6;
  while (count < rows.length && rows[count].height <= left) left -= rows[count++].height;
  const lastBody = rows.findLastIndex(({ role }) => role === 'body');
  if (count < rows.length && count >= lastBody && lastBody > 1) count = lastBody - 1;
  return Math.min(rows.length, Math.max(1, count));
}
