import { InputError } from '../input-error';
import { named } from '../phrases';
import type { SegmentData } from '../triangle/segment';
import type { Entry } from '../triangle/triangle';
import type { Derived } from './gather';

/** Multiplies each origin's amounts and premium, as when a quota share is taken back to 100%. */
export function scaleByOrigin(data: SegmentData, factors: readonly Entry[]): Derived {
  const lacking = data.frame.origins.filter((_, origin) => !((factors[origin] ?? 0) > 0));
  if (lacking.length > 0)
    throw new InputError(`Type a positive factor for ${named('origin', lacking)}; 1 leaves it as it is.`);
  const scaled = (value: Entry, origin: number) =>
    value === null ? null : Number((value * factors[origin]!).toPrecision(15));
  const triangles = data.triangles.map((triangle) =>
    triangle.kind === 'amount'
      ? { ...triangle, rows: triangle.rows.map((row, origin) => row.map((value) => scaled(value, origin))) }
      : triangle,
  );
  const series = data.series.map((each) =>
    each.name === 'premium' ? { ...each, values: each.values.map(scaled) } : each,
  );
  return { data: { name: data.name, frame: data.frame, triangles, series }, notes: [] };
}
