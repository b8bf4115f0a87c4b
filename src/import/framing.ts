import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { capitalised, countOf, named } from '../phrases';
import { periodLabel, type Month } from '../triangle/calendar';
import type { Frame } from '../triangle/frame';
import type { Context } from './choices';
import type { Study } from './placement';
import { isMarked } from './records';
import { quote } from './sheet';
import type { Timing } from './timing';

/** The origins and ages that a segment's records span. `starts` gives each one's origin as the file had it. */
export function frameOf(
  study: Study,
  timing: Timing,
  members: Int32Array,
  starts: Int32Array,
  context: Context,
): Frame {
  const { records, ends, weights, isSparse } = study;
  const { axis, originMonths, developmentMonths, firstAge, yearEnd, valuation, last, periodOf } = timing;
  const present = new Set<number>();
  const atWidest = new Set<number>();
  let [widest, widestRecord] = [0, members[0]];
  members.forEach((record, member) => {
    const start = starts[member];
    const end = ends[record];
    if (end < start && weights[record] === 2) {
      throw new InputError(
        `${capitalised(records.place(record))} is dated ${quote(records.steps.values[records.steps.codes[record]])}, before its origin, ${quote(records.origins.values[records.origins.codes[record]])}. Correct one of the two.`,
      );
    }
    const period = periodOf(start);
    if (start <= Math.max(valuation, last)) present.add(period);
    if (end > last || (weights[record] === 0 && !(end <= valuation && isMarked(records, record)))) return;
    const age = ageOf(timing, period, end);
    if (age > widest) atWidest.clear();
    if (age > widest) [widest, widestRecord] = [age, record];
    if (age === widest) atWidest.add(period);
  });
  if (present.size === 0)
    throw new InputError('Every origin is after the valuation date. Choose a later date.');

  const start = axis.dated ? Math.min(...present) : 0;
  // A segment with no claim in the latest period of a list of transactions still has that origin.
  const newest = axis.daily
    ? periodOf([...axis.starts.values()].reduce((a, b) => Math.max(a, b)))
    : Math.max(...present);
  const count = (newest - start) / originMonths + 1;
  // A list of every cell, which stops at the same age for several origins, says nothing of later ages.
  const listed = [...present].reduce(
    (sum, month) => sum + Math.min(widest, ageOf(timing, month, valuation)) + 1,
    0,
  );
  const isTrapezoid = records.by === 'age' && atWidest.size > 1 && members.length >= listed;
  const ages = 1 + (isSparse && !isTrapezoid ? Math.max(widest, ageOf(timing, start, valuation)) : widest);
  if (Math.max(count, ages) > LIMITS.periods) {
    const oldest = members[starts.findIndex((month) => periodOf(month) === start)];
    throw new InputError(
      `This triangle would have ${count > LIMITS.periods ? countOf(count, 'origin') : countOf(ages, 'age')} and the limit is ${LIMITS.periods}. Look for a stray date at ${records.place(count > LIMITS.periods ? oldest : widestRecord)}, or use a coarser grain.`,
    );
  }
  const origins = Array.from({ length: count }, (_, origin) => {
    const month = start + origin * originMonths;
    return (
      (originMonths === axis.months && axis.labels.get(month)) ||
      periodLabel(month as Month, originMonths, yearEnd)
    );
  });
  const missing = origins.filter((_, origin) => !present.has(start + origin * originMonths));
  if (missing.length > 0 && !axis.daily) {
    context.warn(
      `The file has no row for ${named('origin', missing)}, taken as ${isSparse ? '0' : 'unknown'}.`,
    );
  }
  return {
    origins,
    ages,
    originMonths,
    developmentMonths,
    firstAge,
    start: start as Month,
    valuation: valuation as Month,
    yearEnd,
    dated: axis.dated,
  };
}

/** The column in which a month falls, for an origin that begins at `start`. */
export function ageOf(timing: Timing, start: number, end: number): number {
  return Math.max(0, Math.ceil((end + 1 - start - timing.firstAge) / timing.developmentMonths));
}
