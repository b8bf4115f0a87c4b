import { addAmounts } from './amount';

export type Basis = 'cumulative' | 'incremental';

/** Amounts carry a currency and follow the display unit; counts and ratios do not. */
export type Kind = 'amount' | 'count' | 'ratio';

/** A number, zero included, or null for unknown. */
export type Entry = number | null;

/**
 * One measure of a segment, as the analyst entered it: converting between bases would lose what
 * lies beyond an unknown cell.
 */
export interface Triangle {
  /** "paid", "incurred", "case", "count", "recoveries" or a name of the analyst's. */
  measure: string;
  kind: Kind;
  basis: Basis;
  /**
   * One row an origin. The frame says which cells are future; a row may stop early (the rest is unknown)
   * or run past the valuation date (later outcomes, which no method sees).
   */
  rows: Entry[][];
}

export function cumulate(increments: readonly Entry[]): Entry[] {
  let total: Entry = 0;
  return increments.map(
    (value) => (total = total === null || value === null ? null : addAmounts(total, value)),
  );
}

export function difference(cumulative: readonly Entry[]): Entry[] {
  return cumulative.map((value, age) => {
    const before = age === 0 ? 0 : cumulative[age - 1];
    return value === null || before === null ? null : addAmounts(value, -before);
  });
}

export function convertRow(row: readonly Entry[], from: Basis, to: Basis): readonly Entry[] {
  if (from === to) return row;
  return to === 'cumulative' ? cumulate(row) : difference(row);
}

/** The first `length` entries of an origin on either basis, padded with unknowns. */
export function rowOf(triangle: Triangle, origin: number, basis: Basis, length: number): readonly Entry[] {
  const stored = triangle.rows[origin] ?? [];
  const row: Entry[] = [];
  for (let age = 0; age < length; age++) row.push(stored[age] ?? null);
  return convertRow(row, triangle.basis, basis);
}
