import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { capitalised, named } from '../phrases';
import { grainName, periodStart } from '../triangle/calendar';
import { cellEnd, checkFrame, regularFrame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { gather, type Derived } from './gather';

export interface Grain {
  originMonths: number;
  developmentMonths: number;
  yearEnd: number;
  /** Where development periods end: with the calendar, or every so often back from the valuation date. */
  align: 'calendar' | 'valuation';
}

/** Merges periods into longer ones. */
export function regroup(
  data: SegmentData,
  { originMonths, developmentMonths, yearEnd, align }: Grain,
): Derived {
  const old = data.frame;
  if (originMonths % old.originMonths !== 0 || developmentMonths % old.developmentMonths !== 0) {
    throw new InputError(
      `Periods can be merged but not split. Choose multiples of the present grains: origins by ${grainName(old.originMonths)}, development by ${grainName(old.developmentMonths)}.`,
    );
  }
  // Periods that do not divide a year have no place in the calendar, so they count from the first origin.
  const keepsStart = !old.dated || 12 % originMonths !== 0;
  const start = keepsStart ? old.start : periodStart(old.start, originMonths, yearEnd);
  const aligned =
    align === 'calendar' ? developmentMonths : ((old.valuation - start) % developmentMonths) + 1;
  // Nothing is known of an origin before its first age.
  const firstAge =
    aligned + developmentMonths * Math.max(0, Math.ceil((old.firstAge - aligned) / developmentMonths));
  const origins = Math.ceil((old.start - start + old.origins.length * old.originMonths) / originMonths);
  const draft = regularFrame(start, origins, originMonths, {
    developmentMonths,
    firstAge,
    yearEnd,
    valuation: old.valuation,
    dated: old.dated,
    ages: 1,
  });
  checkFrame(draft);
  if (
    (old.start - start) % old.originMonths !== 0 ||
    (cellEnd(draft, 0, 0) - cellEnd(old, 0, 0)) % old.developmentMonths !== 0
  ) {
    throw new InputError(
      'The new periods would cut through the present ones. Choose another year end, or end development periods another way.',
    );
  }

  const groupOf = (origin: number) =>
    Math.floor((old.start - start + origin * old.originMonths) / originMonths);
  const members = indices(origins).map((group) =>
    indices(old.origins.length).filter((origin) => groupOf(origin) === group),
  );
  const lastEnds = indices(old.origins.length).map(
    (origin) =>
      Math.min(old.valuation, cellEnd(old, origin, old.ages - 1)) - cellEnd(draft, groupOf(origin), 0),
  );
  const labels = old.dated
    ? draft.origins
    : members.map((group) => [...new Set([old.origins[group[0]], old.origins[group.at(-1)!]])].join('–'));
  const frame = {
    ...draft,
    origins: labels,
    ages: 1 + Math.max(0, Math.ceil(Math.max(...lastEnds) / developmentMonths)),
  };

  const { data: merged, notes } = gather(
    data.name,
    frame,
    members.map((group) => group.map((origin) => ({ data, origin }))),
  );
  const partial = frame.origins.filter((_, group) => members[group].length * old.originMonths < originMonths);
  if (partial.length > 0)
    notes.push(
      `${capitalised(named('origin', partial))} ${partial.length === 1 ? 'covers' : 'cover'} only part of a ${grainName(originMonths)}.`,
    );
  return { data: merged, notes };
}
