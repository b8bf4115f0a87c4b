import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { capitalised } from '../phrases';
import { addAmounts } from './amount';
import { agesToDate, cellName, valuationLabel, type Frame } from './frame';
import { convertRow, rowOf, type Basis, type Entry, type Triangle } from './triangle';

export interface CellEdit {
  origin: number;
  age: number;
  value: Entry;
}

/**
 * Writes cells as seen on `view`, which need not be the stored basis. Every other cell of that view keeps
 * its value: a new increment moves the later cumulative amounts, a new cumulative amount only itself.
 */
export function editCells(
  frame: Frame,
  triangle: Triangle,
  view: Basis,
  edits: readonly CellEdit[],
): Triangle {
  const byOrigin = new Map<number, CellEdit[]>();
  for (const edit of edits) {
    checkEdit(frame, edit);
    byOrigin.set(edit.origin, [...(byOrigin.get(edit.origin) ?? []), edit]);
  }
  const rows = frame.origins.map((_, origin) => {
    const stored = triangle.rows[origin] ?? [];
    const rowEdits = byOrigin.get(origin);
    if (!rowEdits) return stored;
    const length = Math.max(stored.length, agesToDate(frame, origin));
    const before = rowOf(triangle, origin, triangle.basis, length);
    const wanted = [...convertRow(before, triangle.basis, view)];
    for (const { age, value } of rowEdits) wanted[age] = value;
    if (view === triangle.basis) return wanted;

    const edited = new Set(rowEdits.map(({ age }) => age));
    const row = storeView(before, wanted, view, edited);
    const shown = convertRow(row, triangle.basis, view);
    const lost = wanted.findIndex((value, age) => edited.has(age) && value !== null && shown[age] === null);
    if (lost >= 0) {
      throw new InputError(
        `${capitalised(cellName(frame, origin, lost))} cannot be worked out while an earlier cell is unknown, because this triangle is stored as ${triangle.basis}. Make the change in the ${triangle.basis} view.`,
      );
    }
    return row;
  });
  return { ...triangle, rows };
}

function checkEdit(frame: Frame, { origin, age, value }: CellEdit): void {
  const name = capitalised(cellName(frame, origin, age));
  if (age >= agesToDate(frame, origin)) {
    throw new InputError(
      `${name} lies after the valuation date, ${valuationLabel(frame)}. Add a diagonal first.`,
    );
  }
  if (value !== null && !(Math.abs(value) <= LIMITS.amount)) {
    throw new InputError(
      `${name} is beyond ±${LIMITS.amount.toExponential()}. Enter amounts in thousands or millions.`,
    );
  }
}

/** Back to the stored basis, keeping the stored values that an unknown cell hides from the view. */
function storeView(
  before: readonly Entry[],
  wanted: readonly Entry[],
  view: Basis,
  edited: Set<number>,
): Entry[] {
  const row: Entry[] = [];
  wanted.forEach((value, age) => {
    const base = age === 0 ? 0 : (view === 'incremental' ? row : wanted)[age - 1];
    if (value !== null && base !== null) row.push(addAmounts(value, view === 'incremental' ? base : -base));
    else row.push(edited.has(age) && value === null ? null : before[age]);
  });
  return row;
}
