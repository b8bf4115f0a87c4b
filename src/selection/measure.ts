import { originsWhere, type Cells } from '../triangle/cells';
import { findTriangle, type SegmentData } from '../triangle/segment';
import type { Selection } from './schema';

/** The triangle that reserves are counted from: her choice while it exists, else paid, else the first of amounts. */
export function reserveMeasure(data: SegmentData, { measure = 'paid' }: Selection): string {
  const triangle =
    findTriangle(data, measure) ??
    findTriangle(data, 'paid') ??
    data.triangles.find(({ kind }) => kind === 'amount') ??
    data.triangles[0];
  return triangle.measure;
}

/** The origins whose latest known amount is from before the valuation date. */
export function staleOrigins(cells: Cells): string[] {
  return originsWhere(
    cells,
    (row) => cells.latestAge[row] >= 0 && cells.latestAge[row] < cells.toDate[row] - 1,
  );
}
