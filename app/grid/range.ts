import { splitClipboard } from '../../src/import/clipboard';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { capitalised } from '../../src/phrases';
import type { Units } from '../../src/project/schema';
import type { Entry } from '../../src/triangle/triangle';
import { UNKNOWN } from '../../src/exhibits/triangle';
import { inPercent, plainNumber, readerFor } from '../controls/typed-numbers';

export interface Place {
  row: number;
  column: number;
}

/** From the focused cell to the far corner. */
export interface Range {
  anchor: Place;
  extent: Place;
}

export interface SheetEdit extends Place {
  value: Entry;
}

/** A block of numbers that can be edited. */
export interface SheetModel {
  corner: string;
  rowLabels: readonly string[];
  columnLabels: readonly string[];
  /** Null for an unknown value, and undefined where there is no cell, as in a triangle's future. */
  value(row: number, column: number): Entry | undefined;
  /** "origin 2021, age 24", for messages. */
  name(row: number, column: number): string;
  /** A column of fractions shown in per cent. Typing 85 or 85% there gives 0.85. */
  isPercent?(column: number): boolean;
  /** The most decimals to show in a percentage: 2 unless given. */
  percentDecimals?: number;
  /** A column of years or counts, written without grouping or padding. */
  isPlain?(column: number): boolean;
  /** The most decimals to show in the other columns. */
  decimals?: number;
}

function boundsOf({ anchor, extent }: Range) {
  return {
    top: Math.min(anchor.row, extent.row),
    bottom: Math.max(anchor.row, extent.row),
    left: Math.min(anchor.column, extent.column),
    right: Math.max(anchor.column, extent.column),
  };
}

export function contains(range: Range, { row, column }: Place): boolean {
  const { top, bottom, left, right } = boundsOf(range);
  return row >= top && row <= bottom && column >= left && column <= right;
}

function placesByRow(range: Range): Place[][] {
  const { top, bottom, left, right } = boundsOf(range);
  return indices(bottom - top + 1).map((row) =>
    indices(right - left + 1).map((column) => ({ row: top + row, column: left + column })),
  );
}

/** The places in a range that have a cell. */
export function cellsIn(model: SheetModel, range: Range): Place[] {
  return placesByRow(range)
    .flat()
    .filter(({ row, column }) => model.value(row, column) !== undefined);
}

/** A cell with every digit: empty if unknown, and undefined if there is no cell. */
export function editText(
  model: SheetModel,
  { row, column }: Place,
  locale: Units['locale'],
): string | undefined {
  const value = model.value(row, column);
  if (typeof value !== 'number') return value === null ? '' : undefined;
  return model.isPercent?.(column)
    ? `${plainNumber(Number((100 * value).toPrecision(15)), locale)}%`
    : plainNumber(value, locale);
}

const asTyped = (model: SheetModel, column: number, text: string) =>
  model.isPercent?.(column) ? inPercent(text) : text;

/** Tab-separated and unrounded, as Excel takes it. */
export function copyText(model: SheetModel, range: Range, locale: Units['locale']): string {
  const write = ({ row, column }: Place) =>
    model.value(row, column) === null ? UNKNOWN : (editText(model, { row, column }, locale) ?? '');
  return placesByRow(range)
    .map((places) => places.map(write).join('\t'))
    .join('\r\n');
}

export function clearEdits(model: SheetModel, range: Range): SheetEdit[] {
  return cellsIn(model, range).map((place) => ({ ...place, value: null }));
}

/** Copies the range's first row down, or its first column across. A single row or column takes its neighbour's. */
export function fillEdits(model: SheetModel, range: Range, direction: 'down' | 'right'): SheetEdit[] {
  const { top, bottom, left, right } = boundsOf(range);
  const source =
    direction === 'down'
      ? { row: top === bottom ? top - 1 : top }
      : { column: left === right ? left - 1 : left };
  if ((source.row ?? source.column) < 0) return [];
  return cellsIn(model, range).map((place) => ({
    ...place,
    value: model.value(source.row ?? place.row, source.column ?? place.column) ?? null,
  }));
}

function notANumber(model: SheetModel, { row, column }: Place, text: string): InputError {
  return new InputError(
    `${capitalised(model.name(row, column))}: "${text.slice(0, 40)}" is not a number. Type a number, or leave the cell empty if it is unknown.`,
  );
}

export function typedEdit(model: SheetModel, place: Place, text: string, locale: Units['locale']): SheetEdit {
  const value = readerFor([text], locale)(asTyped(model, place.column, text));
  if (value === undefined) throw notANumber(model, place, text);
  return { ...place, value };
}

/** Thrown for a block that is a table in its own right, with headings or a shape of its own, rather than some cells. */
export class Misfit extends InputError {}

/** A block lands at the range's top left, and a single value fills the range. All of it lands or none does. */
export function pasteEdits(
  model: SheetModel,
  range: Range,
  text: string,
  locale: Units['locale'],
): SheetEdit[] {
  const block = splitClipboard(text);
  if (block.flat().length === 1)
    return cellsIn(model, range).map((place) => typedEdit(model, place, block[0][0], locale));

  const read = readerFor(block.flat(), locale);
  const { top, left } = boundsOf(range);
  const isTable = block.length > 1 && block.some((cells) => cells.length > 1 || /[,;].*[,;]/.test(cells[0]));
  const refuse = (error: InputError) => (isTable ? new Misfit(error.message) : error);
  const edits = block.flatMap((cells, down) =>
    cells.flatMap((cell, across): SheetEdit[] => {
      const place = { row: top + down, column: left + across };
      const value = read(asTyped(model, place.column, cell));
      const isOutside = place.row >= model.rowLabels.length || place.column >= model.columnLabels.length;
      if (isOutside || model.value(place.row, place.column) === undefined) {
        if (value === null) return [];
        const where = isOutside
          ? 'runs past the edge'
          : `puts "${cell.slice(0, 40)}" in ${model.name(place.row, place.column)}, which lies in the future`;
        throw refuse(
          new InputError(
            `The pasted block ${where}. Paste it further up or to the left, or make room first.`,
          ),
        );
      }
      if (value !== undefined) return [{ ...place, value }];
      throw down === 0 || across === 0
        ? refuse(notANumber(model, place, cell))
        : notANumber(model, place, cell);
    }),
  );
  // The empty half of another, smaller triangle would wipe cells here and leave the two mixed.
  const isBlank = ({ row, column }: Place) => block[row - top][column - left].trim() === '';
  const lastRow = block.at(-1)!.filter((cell) => cell.trim() !== '').length;
  const isStaircase =
    block.length > 2 && lastRow < block[0].length - 1 && block[0].every((cell) => cell.trim() !== '');
  if (isStaircase && edits.some(isBlank)) {
    throw new Misfit('The pasted block is a triangle of another shape. Import it instead.');
  }
  return edits;
}
