import { addAmounts } from '../triangle/amount';
import { agesToDate, isShort, type Frame } from '../triangle/frame';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { rowOf, type Entry, type Kind } from '../triangle/triangle';

/** A figure that was known at an earlier valuation date and is now another. */
export interface Restatement {
  /** A triangle's measure, or a series' name. */
  measure: string;
  kind: Kind;
  /** Row and column in the later data. A series has no age. */
  origin: number;
  age?: number;
  from: Entry;
  to: Entry;
}

const differs = (from: Entry, to: Entry) =>
  from === null || to === null ? from !== to : addAmounts(to, -from) !== 0;

/**
 * Compares history cell by cell, on the earlier data's basis. Row `origin` of `earlier` is row `origin + shift`
 * of `later`. Once the date has `moved`, a cell that was short has grown rather than been restated.
 */
export function restatements(
  earlier: SegmentData,
  later: SegmentData,
  shift = 0,
  moved = true,
): Restatement[] {
  const { frame } = earlier;
  const shared = sharedRows(frame, later.frame, shift);
  const found: Restatement[] = [];
  for (const triangle of earlier.triangles) {
    const { measure, kind, basis } = triangle;
    const now = findTriangle(later, measure);
    if (!now) continue;
    for (const origin of shared) {
      const length = agesToDate(frame, origin);
      const after = rowOf(now, origin + shift, basis, length);
      rowOf(triangle, origin, basis, length).forEach((from, age) => {
        if (!differs(from, after[age]) || (moved && isShort(frame, origin, age))) return;
        found.push({ measure, kind, origin: origin + shift, age, from, to: after[age] });
      });
    }
  }
  for (const { name, values } of earlier.series) {
    const now = later.series.find((each) => each.name === name);
    if (!now) continue;
    const kind = name === 'premium' ? 'amount' : 'ratio';
    for (const origin of shared) {
      const [from, to] = [values[origin] ?? null, now.values[origin + shift] ?? null];
      if (differs(from, to)) found.push({ measure: name, kind, origin: origin + shift, from, to });
    }
  }
  return found;
}

function sharedRows(earlier: Frame, later: Frame, shift: number): number[] {
  return [...earlier.origins.keys()].filter(
    (origin) => agesToDate(earlier, origin) > 0 && later.origins[origin + shift] !== undefined,
  );
}
