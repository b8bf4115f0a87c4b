import type { Look } from '../layout/table';

export interface GridCell {
  /** Of a formula, its cached result. */
  value: number | string | null;
  /** Without the equals sign. Only we write them: a user's text is always a `value`. */
  formula?: string;
  numberFormat?: string;
  look?: Look;
  /** A figure that a reviewer may type over. */
  isInput?: boolean;
  isRight?: boolean;
  /** The name of a sheet. */
  linksTo?: string;
}

/** `title` to `warning` are lines of text that run across the sheet. The others are rows of a table. */
export type Role = 'title' | 'heading' | 'prose' | 'note' | 'warning' | 'head' | 'body' | 'foot';

export interface GridRow {
  role: Role;
  cells: (GridCell | null)[];
}

/** A sheet before any library has seen it. */
export interface Grid {
  name: string;
  rows: GridRow[];
}

export const BLANK: GridRow = { role: 'body', cells: [] };

/** No row for an empty text. */
export const textRow = (role: Role, value: string | undefined): GridRow[] =>
  value ? [{ role, cells: [{ value }] }] : [];

/** "A" for 0, "AA" for 26. */
export function columnName(column: number): string {
  return (
    (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

export const fixedFormat = (decimals: number) => `#,##0${decimals > 0 ? `.${'0'.repeat(decimals)}` : ''}`;

const LONGEST_NAME = 31;

/** Gives names that Excel accepts and that differ from each other. `ending` is kept when a name is cut. */
export function sheetNamer(): (wanted: string, ending?: string) => string {
  const taken = new Set(['history']);
  const clean = (text: string) =>
    text.replace(/[^\p{L}\p{N}\p{M}.,+-]|[^\0-\uFFFF]/gu, ' ').replace(/ +/g, ' ');
  return (wanted, ending = '') => {
    for (let copy = 1; ; copy++) {
      const tail = clean(ending).slice(0, 14) + (copy > 1 ? ` ${copy}` : '');
      const name = (
        clean(wanted)
          .slice(0, LONGEST_NAME - tail.length)
          .trim() + tail
      ).trim();
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  };
}
