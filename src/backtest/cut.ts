import { indices } from '../numerics/statistics';
import { cellEnd, diagonalLabel, diagonalOf, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';

/** A cut is the end of a diagonal, counted from 0. This is the last that the valuation date has reached. */
export function lastCut(frame: Frame): number {
  return Math.floor((frame.valuation - cellEnd(frame, 0, 0)) / frame.developmentMonths);
}

/** The calendar period that a cut closes. */
export function cutLabel(frame: Frame, cut: number): string {
  return diagonalLabel(frame, cut + diagonalOf(frame, 0, 0));
}

/** How many of an origin's cells have ended by a cut. */
export function agesAtCut(frame: Frame, cut: number, origin: number): number {
  const steps = frame.originMonths / frame.developmentMonths;
  return Math.max(0, Math.min(frame.ages, cut + 1 - origin * steps));
}

export function originsAtCut(frame: Frame, cut: number): number {
  return Math.min(frame.origins.length, Math.floor((cut * frame.developmentMonths) / frame.originMonths) + 1);
}

/**
 * The segment as it stood at a cut, with at most so many ages. What came later is removed from every triangle
 * and series, not hidden, so that no method can reach it.
 */
export function cutSegment(
  { name, frame, triangles, series }: SegmentData,
  cut: number,
  mostAges = Infinity,
) {
  const origins = originsAtCut(frame, cut);
  const ages = Math.min(agesAtCut(frame, cut, 0), mostAges);
  const kept = indices(origins).map((origin) => Math.min(ages, agesAtCut(frame, cut, origin)));
  const data: SegmentData = {
    name,
    frame: { ...frame, origins: frame.origins.slice(0, origins), ages, valuation: cellEnd(frame, 0, cut) },
    triangles: triangles.map((triangle) => ({
      ...triangle,
      rows: kept.map((length, origin) => triangle.rows[origin]?.slice(0, length) ?? []),
    })),
    series: series.map((each) => ({ ...each, values: each.values.slice(0, origins) })),
  };
  return data;
}
