import { cellsOf } from '../triangle/cells';
import { findTriangle, triangleOf, type SegmentData } from '../triangle/segment';
import { lockedPosition } from './closing';
import { expectedBetween, latestPoint } from './expected';
import type { Closing } from './schema';

export interface ActualAndExpected {
  measure: string;
  /** The origins that both dates have. Null where an amount or the pattern is unknown. */
  origins: { origin: string; expected: number | null; actual: number | null }[];
}

/** Actual amounts are counted from restated history, so that a correction does not pass for experience. */
export function actualAndExpected(
  closing: Closing,
  history: SegmentData,
  data: SegmentData,
  shift: number,
): ActualAndExpected[] {
  const locked = lockedPosition(closing).data;
  return closing.patterns.flatMap(({ measure, factors }) => {
    if (!findTriangle(data, measure)) return [];
    const [then, restated, now] = [locked, history, data].map((each) =>
      cellsOf(each.frame, triangleOf(each, measure)),
    );
    const origins = closing.origins.flatMap(({ origin, ultimate }, old): ActualAndExpected['origins'] => {
      const row = old + shift;
      if (row < 0 || row >= now.origins) return [];
      const actual = now.latest[row] - restated.latest[row];
      if (
        Number.isNaN(actual + then.latest[old]) ||
        restated.latestAge[row] !== Math.min(then.latestAge[old], restated.ages - 1)
      )
        return [{ origin, expected: null, actual: null }];
      const from = latestPoint(then, old);
      const expected = expectedBetween(
        factors,
        { latest: then.latest[old], ultimate },
        from,
        Math.max(from, latestPoint(now, row)),
      );
      return [{ origin, expected, actual }];
    });
    return [{ measure, origins }];
  });
}
