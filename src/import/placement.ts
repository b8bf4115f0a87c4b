import { InputError } from '../input-error';
import { GRAINS, type Context } from './choices';
import { commonStep, firstRecords, originAxis, type OriginAxis } from './origins';
import { lastMonth, type Period } from './period';
import type { Records } from './records';
import { ageScale, checkPlainAges, paddedSlopeOf, slopeOf, type Stair, type Steps } from './steps';

/** A table's records with all that has been read from them, before they are put in time. */
export interface Study {
  records: Records;
  periods: (Period | undefined)[];
  steps: Steps;
  /** By record: 0 with no figure, 1 with only zeros, 2 otherwise. */
  weights: Uint8Array;
  isIncremental: boolean;
  /** A list of movements, in which a cell with no record is 0. */
  isSparse: boolean;
  isPayments: boolean;
  mayBePadded: boolean;
  /** By record, the month in which its amount is known. `place` fills it in. */
  ends: Int32Array;
  /** The slope of the whole table, for a segment too small to show its own. */
  usualSlope: () => number | undefined;
}

/** Where some records lie in time, at the grain they came in. */
export interface Placement {
  axis: OriginAxis;
  /** Months between steps, where the ages or periods say; else the grid is found from the dates. */
  step?: number;
  /** Whether the last diagonal is a period, which the valuation date may cut short. */
  byPeriod: boolean;
  shortBy: number;
}

/** Sets `ends` for some records. */
export function place(study: Study, members: Int32Array, context: Context): Placement {
  return study.records.by === 'age' ? placeByAge(study, members, context) : placeByDate(study, members);
}

export function staircase(
  { records, periods, steps, weights }: Study,
  members: Int32Array,
  context: Context,
) {
  const scale = ageScale(records, steps, members, context);
  const reach = new Map<number, { length: number; solid: number }>();
  for (const record of members) {
    if (weights[record] === 0) continue;
    const code = records.origins.codes[record];
    const length = (scale.values.get(records.steps.codes[record])! - scale.zero) / scale.stride;
    const stair = reach.get(code) ?? reach.set(code, { length: 0, solid: 0 }).get(code)!;
    stair.length = Math.max(stair.length, length);
    if (weights[record] === 2) stair.solid = Math.max(stair.solid, length);
  }
  const axis = originAxis(records, periods, members, false, (code) => reach.get(code)?.solid ?? 0);
  const first = [...axis.starts.values()].reduce((a, b) => Math.min(a, b));
  const stairs = Array.from(reach, ([code, stair]): Stair => ({
    ...stair,
    origin: (axis.starts.get(code)! - first) / axis.months,
  }));
  return { scale, axis, stairs: stairs.sort((a, b) => a.origin - b.origin) };
}

function placeByAge(study: Study, members: Int32Array, context: Context): Placement {
  const { records, ends, isSparse } = study;
  const { grain } = context.choices;
  const { scale, stairs, axis: found } = staircase(study, members, context);
  let axis = found;
  if (
    !isSparse &&
    stairs.length > 2 &&
    stairs.every(({ length }, index) => index === 0 || length > stairs[index - 1].length)
  ) {
    throw new InputError(
      'The newer origins have more amounts than the older ones. Check the origins: the oldest has had longest to develop.',
    );
  }
  const slopeWithin = (months: number) =>
    slopeOf(stairs, months, isSparse) ??
    study.usualSlope() ??
    (study.mayBePadded ? paddedSlopeOf(stairs, months) : undefined);

  if (axis.daily) {
    // An age beside an accident date counts from the start of the accident's own period.
    const months = scale.unit ? scale.unit * scale.stride : GRAINS[grain ?? 'year'];
    const yearEnd = context.choices.yearEnd ?? 12;
    axis = {
      ...axis,
      months,
      starts: new Map(
        Array.from(axis.starts, ([code, start]) => [code, start - ((start - yearEnd) % months)]),
      ),
    };
  } else if (!axis.dated) {
    const months = grain
      ? GRAINS[grain]
      : scale.unit
        ? scale.unit * scale.stride * (slopeWithin(12) ?? 1)
        : 12;
    axis = {
      ...axis,
      months,
      starts: new Map(Array.from(axis.starts, ([code, start]) => [code, start * months])),
      labels: new Map(Array.from(axis.labels, ([start, label]) => [start * months, label])),
    };
  }

  let { unit } = scale;
  if (!unit) {
    let slope = axis.daily ? 1 : slopeWithin(axis.months);
    if (!slope || axis.months % slope !== 0) {
      checkPlainAges(stairs, axis.months);
      slope = 1;
    }
    unit = axis.months / slope;
    if (slope > 1)
      context.note(
        `Each origin has ${slope} fewer ages than the one before, so there are ${slope} ages to an origin period.`,
      );
  }
  for (const record of members) {
    const age = (scale.values.get(records.steps.codes[record])! - scale.zero) * unit;
    ends[record] = axis.starts.get(records.origins.codes[record])! + age - 1;
  }
  // Ages of 12, 24, 30 / 12, 18 / 6 months are years with a short last diagonal, so those are left to the dates.
  const isSettled = isSparse || scale.unit !== 1;
  return { axis, step: isSettled ? unit * scale.stride : undefined, byPeriod: true, shortBy: scale.shortBy };
}

function placeByDate(
  { records, periods, steps, ends, weights, isPayments }: Study,
  members: Int32Array,
): Placement {
  const used = [...firstRecords(records.steps.codes, members).keys()].map((code) => steps.periods[code]!);
  const isDates = used.some(({ day }) => day);
  const axis = originAxis(records, periods, members, isPayments && isDates, () => 0);
  if (!axis.dated) {
    throw new InputError(
      `The development is by date, but origins such as ${[...axis.labels.values()][0]} have no dates. Write the origins as years, quarters or months.`,
    );
  }
  const startOf = (record: number) => axis.starts.get(records.origins.codes[record])!;
  const months = used.map(({ start }) => start);
  const spacing = commonStep(months, months.every((month) => month === months[0]) ? axis.months : 12);

  // The first of January names the year that it starts, or else stands for the end of the year before.
  let shift = 0;
  if (
    !isPayments &&
    spacing >= 3 &&
    used.every(({ day = 1, months: length, start }) => day === 1 && length === 1 && start % 3 === 0)
  ) {
    const namesPeriods = members.some(
      (record) =>
        weights[record] === 2 && steps.periods[records.steps.codes[record]]!.start <= startOf(record),
    );
    shift = namesPeriods ? spacing - 1 : isDates ? -1 : 0;
  }
  const endOf = steps.periods.map((period) => (period ? lastMonth(period) + shift : 0));
  for (const record of members) ends[record] = endOf[records.steps.codes[record]];
  const lengths = new Set(used.map((period) => period.months));
  const [length] = lengths;
  const step = lengths.size > 1 ? undefined : length > 1 || isPayments ? length : undefined;
  return { axis, step, byPeriod: length > 1 || shift > 0, shortBy: 0 };
}
