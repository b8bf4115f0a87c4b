import { InputError } from '../input-error';
import { addMonths, periodLabel } from '../triangle/calendar';
import { agesToDate, cellEnd, checkFrame, frameToDate, monthsElapsed, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';

/** Whether the valuation date ends a development period. If not, the last diagonal is short. */
export function endsOnDiagonal(frame: Frame): boolean {
  return (
    frame.valuation >= cellEnd(frame, 0, 0) &&
    (frame.valuation - cellEnd(frame, 0, 0)) % frame.developmentMonths === 0
  );
}

/** Whether any triangle holds amounts from after the valuation date. */
export function hasLaterOutcomes({ frame, triangles }: SegmentData): boolean {
  return triangles.some(({ rows }) =>
    rows.some((row, origin) => row.slice(agesToDate(frame, origin)).some((value) => value !== null)),
  );
}

/** Moves the valuation date on by one development period. A square triangle gains an origin and an age. */
export function addDiagonal<Data extends SegmentData>(data: Data): Data {
  const { frame } = data;
  if (!endsOnDiagonal(frame)) {
    throw new InputError(
      'The last diagonal is short. Move the valuation date to the end of its period and update its amounts first.',
    );
  }
  const count = frame.origins.length;
  const moved = { ...frame, valuation: addMonths(frame.valuation, frame.developmentMonths) };
  const beginsOrigin = monthsElapsed(frame, count) <= 0 && monthsElapsed(moved, count) > 0;
  const ages = cellEnd(frame, 0, frame.ages - 1) === frame.valuation ? frame.ages + 1 : frame.ages;
  return fitted(data, {
    ...moved,
    ages,
    origins: beginsOrigin ? [...frame.origins, labelAt(frame, count)] : frame.origins,
  });
}

/** Moves the valuation date back to the diagonal before, and deletes what lies after it. */
export function removeDiagonal<Data extends SegmentData>(data: Data): Data {
  const { frame } = data;
  const first = cellEnd(frame, 0, 0);
  if (frame.valuation <= first) throw new InputError('This is the only diagonal, so it cannot be removed.');
  const steps = Math.ceil((frame.valuation - first) / frame.developmentMonths) - 1;
  const earlier = frameToDate({ ...frame, valuation: cellEnd(frame, 0, steps) });
  const triangles = data.triangles.map((triangle) => ({
    ...triangle,
    rows: triangle.rows.map((row, origin) => row.slice(0, agesToDate(earlier, origin))),
  }));
  return fitted({ ...data, triangles }, earlier);
}

export type End = 'oldest' | 'newest';

export function addOrigin<Data extends SegmentData>(data: Data, end: End): Data {
  const { frame } = data;
  const count = frame.origins.length;
  if (end === 'newest') {
    if (monthsElapsed(frame, count) <= 0)
      throw new InputError(
        'The next origin begins after the valuation date. Add a diagonal, which adds that origin too.',
      );
    return fitted(data, { ...frame, origins: [...frame.origins, labelAt(frame, count)] });
  }
  const triangles = data.triangles.map((triangle) => ({ ...triangle, rows: [[], ...triangle.rows] }));
  const series = data.series.map((each) => ({ ...each, values: [null, ...each.values] }));
  // An undated frame has no earlier month to start in, so its valuation date moves on instead.
  const dates = frame.dated
    ? { start: addMonths(frame.start, -frame.originMonths) }
    : { valuation: addMonths(frame.valuation, frame.originMonths) };
  return fitted(
    { ...data, triangles, series },
    { ...frame, ...dates, origins: [labelAt(frame, -1), ...frame.origins] },
  );
}

/** Origins are consecutive periods, so only one at an end can go. */
export function removeOrigin<Data extends SegmentData>(data: Data, end: End): Data {
  const { frame } = data;
  if (end === 'newest') return fitted(data, { ...frame, origins: frame.origins.slice(0, -1) });
  const triangles = data.triangles.map((triangle) => ({ ...triangle, rows: triangle.rows.slice(1) }));
  const series = data.series.map((each) => ({ ...each, values: each.values.slice(1) }));
  return fitted(
    { ...data, triangles, series },
    { ...frame, start: addMonths(frame.start, frame.originMonths), origins: frame.origins.slice(1) },
  );
}

export function addAge<Data extends SegmentData>(data: Data): Data {
  const { frame } = data;
  if (cellEnd(frame, 0, frame.ages - 1) >= frame.valuation) {
    throw new InputError(
      'No origin reaches a later age by the valuation date. Add a diagonal, or an older origin.',
    );
  }
  return fitted(data, { ...frame, ages: frame.ages + 1 });
}

export function removeAge<Data extends SegmentData>(data: Data): Data {
  return fitted(data, { ...data.frame, ages: agesToDate(data.frame, 0) - 1 });
}

/** Cuts the rows and series to a new frame. */
function fitted<Data extends SegmentData>(data: Data, frame: Frame): Data {
  checkFrame(frame);
  const count = frame.origins.length;
  return {
    ...data,
    frame,
    triangles: data.triangles.map((triangle) => ({
      ...triangle,
      rows: triangle.rows.slice(0, count).map((row) => row.slice(0, frame.ages)),
    })),
    series: data.series.map((each) => ({ ...each, values: each.values.slice(0, count) })),
  };
}

/** A label for an origin just outside the frame: its period, or else its neighbour's number carried on. */
function labelAt(frame: Frame, origin: number): string {
  if (frame.dated)
    return periodLabel(
      addMonths(frame.start, origin * frame.originMonths),
      frame.originMonths,
      frame.yearEnd,
    );
  const neighbour = frame.origins.at(origin < 0 ? 0 : -1)!;
  let label = neighbour.replace(/\d+(?=\D*$)/, (digits) => String(Number(digits) + (origin < 0 ? -1 : 1)));
  while (frame.origins.includes(label)) label += '′';
  return label;
}
