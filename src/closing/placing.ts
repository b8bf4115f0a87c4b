import { InputError } from '../input-error';
import { addMonths, grainName, isoMonthEnd, periodLabel, type Month } from '../triangle/calendar';
import { agesToDate, cellEnd, cellName, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';

/** Where an imported table falls on a segment's frame. */
export interface Placing {
  /** Row `origin` of the table is row `origin + shift` of the segment. */
  shift: number;
  /** The table's valuation date, on the segment's calendar. */
  valuation: Month;
}

export const misfit = (what: string) =>
  new InputError(`${what}. Correct how the data is read, or import it as a new segment.`);

/** By date where both have dates, else by the origins' labels. Null when nothing ties the two together. */
export function placingOf(base: Frame, added: Frame): Placing | null {
  if (base.dated && added.dated) {
    const shift = (added.start - base.start) / base.originMonths;
    const fits = base.originMonths === added.originMonths && Number.isInteger(shift);
    return fits ? { shift, valuation: added.valuation } : null;
  }
  const first = added.origins.findIndex((label) => base.origins.includes(label));
  if (first < 0) return null;
  const shift = base.origins.indexOf(added.origins[first]) - first;
  const inStep = added.origins.every(
    (label, origin) =>
      label === (base.origins[origin + shift] ?? (base.origins.includes(label) ? '' : label)),
  );
  if (!inStep || base.originMonths / base.developmentMonths !== added.originMonths / added.developmentMonths)
    return null;
  return {
    shift,
    valuation: cellEnd(base, first + shift, agesToDate({ ...added, ages: Infinity }, first) - 1),
  };
}

/** The segment's column for a cell of the table. Only the latest diagonal may end inside a column. */
export function ageOn(
  { name, frame }: SegmentData,
  added: Frame,
  shift: number,
  origin: number,
  age: number,
): number {
  if (!frame.dated || !added.dated) return age;
  const end = Math.min(cellEnd(added, origin, age), added.valuation) as Month;
  const steps = (end - cellEnd(frame, origin + shift, 0)) / frame.developmentMonths;
  if ((Number.isInteger(steps) && steps >= 0) || end === added.valuation)
    return Math.max(0, Math.ceil(steps));
  throw misfit(
    `The amount at ${cellName(added, origin, age)} is as at ${isoMonthEnd(end)}, which ends no ${grainName(frame.developmentMonths)} of development in ${name}`,
  );
}

/** The segment's origins, and after them those that only the table has. */
export function extendedOrigins(base: Frame, added: Frame, shift: number): string[] {
  const origins = [...base.origins];
  const sharesLabels = added.origins.some((label) => base.origins.includes(label));
  for (let origin = origins.length; origin < added.origins.length + shift; origin++) {
    const start = addMonths(base.start, origin * base.originMonths);
    origins.push(
      sharesLabels ? added.origins[origin - shift] : periodLabel(start, base.originMonths, base.yearEnd),
    );
  }
  return origins;
}
