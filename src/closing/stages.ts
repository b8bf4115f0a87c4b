import { DEFAULT_CHOICES } from '../development/choices';
import { tailFactor } from '../development/development';
import { indices } from '../numerics/statistics';
import { assumptionsOf } from '../project/project';
import { comparableMeasures, type Position } from '../selection/sources';
import { agesToDate, frameToDate, isShort } from '../triangle/frame';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { rowOf } from '../triangle/triangle';
import type { Alignment } from './alignment';
import { developmentOf, patternOf } from './expected';

/**
 * Today's data as at the closing's date. A cell that was short then has since been written over, so it
 * comes from the closing.
 */
export function restatedData(
  locked: SegmentData,
  data: SegmentData,
  { shift, valuation }: Alignment,
): SegmentData {
  const frame = frameToDate({ ...data.frame, valuation });
  if (valuation === data.frame.valuation) return { ...data, frame };
  const triangles = data.triangles.map((triangle) => {
    const old = findTriangle(locked, triangle.measure);
    const rows = frame.origins.map((_, origin) => {
      const length = agesToDate(frame, origin);
      const row = [...rowOf(triangle, origin, triangle.basis, length)];
      if (isShort(frame, origin, length - 1))
        row[length - 1] = old ? rowOf(old, origin - shift, triangle.basis, length)[length - 1] : null;
      return row;
    });
    return { ...triangle, rows };
  });
  return { ...data, frame, triangles };
}

/** The judgement of `earlier` on later data, with every factor held where it was. New ages take theirs from the tail. */
export function withFactorsHeld(earlier: Position, data: SegmentData): Position {
  const steps = frameToDate(data.frame).ages - 1;
  const assumptions = comparableMeasures(earlier).map((measure) => {
    const factors = patternOf(developmentOf(earlier, measure));
    const { choices, options } = assumptionsOf(earlier, measure);
    const selections = indices(steps).map((age) => ({ age, factor: factors[age] ?? 1 }));
    const tail = tailFactor(factors.slice(steps));
    const { average, exclusions } = choices;
    return { measure, options, choices: { ...DEFAULT_CHOICES, average, exclusions, selections, tail } };
  });
  const others = earlier.assumptions.filter(
    ({ measure }) => !assumptions.some((held) => held.measure === measure),
  );
  return { data, assumptions: [...assumptions, ...others], selection: earlier.selection };
}

/** Without the origins after the first `count`. */
export function firstOrigins(data: SegmentData, count: number): SegmentData {
  return {
    ...data,
    frame: { ...data.frame, origins: data.frame.origins.slice(0, count) },
    triangles: data.triangles.map((triangle) => ({ ...triangle, rows: triangle.rows.slice(0, count) })),
    series: data.series.map(({ name, values }) => ({ name, values: values.slice(0, count) })),
  };
}
