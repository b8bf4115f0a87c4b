import { Context } from './choices';
import { cellsOf, encode, fillDown } from './columns';
import type { Cell } from './sheet';
import type { Column, Table } from './table';

/** Which columns tell a table's rows apart. */
export interface Distinct {
  /** How many different combinations some columns hold. */
  (columns: readonly Column[]): number;
  /** Whether a column has one value for each combination of some others. */
  isFixed: (column: Column, within: readonly Column[]) => boolean;
}

export function distinctCounter(table: Table): Distinct {
  const { sheet, rows } = table;
  const known = new Map([['', { count: 1, codes: new Int32Array(rows.length) as Int32Array }]]);
  const combined = (columns: readonly Column[]): { count: number; codes: Int32Array } => {
    const key = columns.map(({ index }) => index).join();
    if (!known.has(key)) {
      const before = combined(columns.slice(0, -1));
      const own = fillDown(cellsOf(table, columns.at(-1)!), columns.at(-1)!, new Context({})).codes;
      const { values, codes } = encode(rows.length, (row) => own[row] * before.count + before.codes[row]);
      known.set(key, { count: values.length, codes });
    }
    return known.get(key)!;
  };
  const isFixed = ({ index }: Column, within: readonly Column[]) => {
    const firsts: Cell[] = [];
    return combined(within).codes.every((code, row) => {
      const cell = sheet.cell(rows[row], index);
      return (firsts[code] ??= cell) === cell;
    });
  };
  return Object.assign((columns: readonly Column[]) => combined(columns).count, { isFixed });
}
