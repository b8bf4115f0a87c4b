import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { listOf } from '../phrases';
import { addAmounts } from '../triangle/amount';
import type { Month } from '../triangle/calendar';
import { agesToDate, cellEnd, diagonalOf, type Frame } from '../triangle/frame';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { rowOf, type Basis, type Entry, type Triangle } from '../triangle/triangle';
import { endsOnDiagonal, hasLaterOutcomes } from './resize';

/** A segment made from others, and what the analyst should know about how. */
export interface Derived {
  data: SegmentData;
  notes: string[];
}

/** Indicators are levels, so adding them up would mean nothing. */
const ADDITIVE_SERIES = ['premium', 'exposure'];

interface Part {
  data: SegmentData;
  origin: number;
}

/** Adds up each new origin's parts, date by date. */
export function gather(name: string, frame: Frame, members: readonly Part[][]): Derived {
  const sources = [...new Set(members.flat().map((part) => part.data))];
  const inAll = (has: (data: SegmentData) => unknown) => sources.every(has);
  const added = sources[0].triangles.filter(
    ({ measure, kind }) => kind !== 'ratio' && inAll((data) => findTriangle(data, measure)),
  );
  if (added.length === 0)
    throw new InputError(
      'There is no triangle of amounts or counts that all of these have, so nothing can be added up.',
    );
  // Past a short last diagonal, later outcomes would have no cell to go in.
  const keepsLater = endsOnDiagonal(frame) && inAll(hasLaterOutcomes);

  const triangles = added.map(({ measure, kind }): Triangle => {
    // Increments cannot be added up across the unknown amounts before a late first age.
    const basis = inAll(
      (data) => findTriangle(data, measure)!.basis === 'incremental' && !startsLate(data.frame),
    )
      ? 'incremental'
      : 'cumulative';
    const rows = members.map((parts, origin) => {
      const ends = indices(keepsLater ? frame.ages : agesToDate(frame, origin)).map((age) =>
        diagonalOf(frame, origin, age) <= 0
          ? (Math.min(frame.valuation, cellEnd(frame, origin, age)) as Month)
          : cellEnd(frame, origin, age),
      );
      const readings = parts.map((part) => readAt(part, measure, basis, ends));
      return ends.map((_, age) => total(readings.map((row) => row[age])));
    });
    return { measure, kind, basis, rows };
  });
  const valuesOf = (data: SegmentData, wanted: string) =>
    data.series.find((each) => each.name === wanted)?.values;
  const series = ADDITIVE_SERIES.filter((wanted) => inAll((data) => valuesOf(data, wanted))).map(
    (wanted) => ({
      name: wanted,
      values: members.map((parts) =>
        total(parts.map(({ data, origin }) => valuesOf(data, wanted)![origin] ?? null)),
      ),
    }),
  );

  const carried = new Set([...triangles.map(({ measure }) => measure), ...series.map((each) => each.name)]);
  const left = new Set(
    sources
      .flatMap((data) => [
        ...data.triangles.map(({ measure }) => measure),
        ...data.series.map((each) => each.name),
      ])
      .filter((each) => !carried.has(each)),
  );
  const closesEarly = members.some((parts, origin) =>
    parts.some(
      ({ data, origin: own }) =>
        cellEnd(data.frame, own, data.frame.ages - 1) <
        Math.min(frame.valuation, cellEnd(frame, origin, frame.ages - 1)),
    ),
  );
  const notes = [
    left.size > 0 && `Not carried over, since they cannot be added up: ${listOf([...left])}.`,
    closesEarly && 'Origins are taken not to develop after their last age.',
    !keepsLater &&
      sources.some(hasLaterOutcomes) &&
      'Amounts from after the valuation date are not carried over.',
  ];
  return { data: { name, frame, triangles, series }, notes: notes.filter((note) => note !== false) };
}

/** An origin's amounts at these month ends: zero before it begins, unknown until its first age, and level after its last. */
function readAt({ data, origin }: Part, measure: string, basis: Basis, ends: readonly Month[]): Entry[] {
  const { frame } = data;
  const row = rowOf(findTriangle(data, measure)!, origin, basis, frame.ages);
  const reached = ends.map((valuation) => agesToDate({ ...frame, valuation }, origin));
  if (basis === 'incremental')
    return reached.map((count, age) => total(row.slice(reached[age - 1] ?? 0, count)));
  const isKnown = (end: Month) => end >= cellEnd(frame, origin, 0) || end === frame.valuation;
  return reached.map((count, age) => (count === 0 ? 0 : isKnown(ends[age]) ? row[count - 1] : null));
}

/** Whether the first column spans more than one development period. */
function startsLate({ firstAge, developmentMonths }: Frame): boolean {
  return firstAge > developmentMonths;
}

function total(entries: readonly Entry[]): Entry {
  return entries.reduce<Entry>(
    (sum, entry) => (sum === null || entry === null ? null : addAmounts(sum, entry)),
    0,
  );
}
