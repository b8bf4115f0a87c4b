import { InputError } from '../input-error';
import { capitalised } from '../phrases';
import { grainName, MONTH_NAMES, periodStart, type Month } from '../triangle/calendar';
import { OLDEST } from './age';
import { Ambiguity, answer, GRAINS, type Context } from './choices';
import { commonStep, yearEndOf, type OriginAxis } from './origins';
import { place, type Study } from './placement';
import { isMarked } from './records';
import { checkDiagonal, checkLastMovement, Clock, lastKnown, type Extent, type Reach } from './valuation';

/** The grains and dates that some segments share. */
export interface Timing {
  axis: OriginAxis;
  originMonths: number;
  developmentMonths: number;
  firstAge: number;
  yearEnd: number;
  valuation: number;
  /** The last month with figures, which is after the valuation date where later outcomes are kept. */
  last: number;
  /** Whether a month is one at which the file could have an amount. */
  isOnGrid: (month: number) => boolean;
  /** The start of the origin period that a month falls in. */
  periodOf: (month: number) => number;
  clock: Clock;
}

/** Thrown to have the table read again with the year end that its dates imply. */
export class YearEndFound extends Error {
  constructor(readonly yearEnd: number) {
    super();
  }
}

const modulo = (value: number, step: number) => ((value % step) + step) % step;

export function timingOf(study: Study, members: Int32Array, context: Context): Timing {
  const { records, ends, weights, isSparse } = study;
  const { choices } = context;
  const { axis, shortBy, byPeriod, step: stated } = place(study, members, context);
  const startOf = (record: number) => axis.starts.get(records.origins.codes[record])!;

  const reaches = new Map<number, Reach>();
  const firsts = new Map<number, number>();
  for (const record of members) {
    const start = startOf(record);
    const end = ends[record];
    if (weights[record] === 0 || end < start) continue;
    if (!firsts.has(end)) firsts.set(end, record);
    const reach =
      reaches.get(start) ??
      reaches.set(start, { start, firstEnd: end, end, solidEnd: -Infinity, record }).get(start)!;
    if (end > reach.end) [reach.end, reach.record] = [end, record];
    if (end < reach.firstEnd) reach.firstEnd = end;
    if (weights[record] === 2 && end > reach.solidEnd) reach.solidEnd = end;
  }
  if (reaches.size === 0) {
    const hasFigures = members.some((record) => weights[record] > 0);
    throw new InputError(
      hasFigures
        ? 'Every amount is dated before its origin. Check which column holds the origin.'
        : 'There are no amounts, only empty cells.',
    );
  }

  const months = [...firsts.keys()].sort((a, b) => a - b);
  const yearEnd = choices.yearEnd ?? yearEndOf(axis);
  const [someStart] = reaches.keys();
  const wanted = choices.grain ? GRAINS[choices.grain] : axis.daily ? 12 : axis.months;
  const step =
    stated ??
    gridOf(months, records.by === 'age' ? axis.months : Math.max(12, axis.months), wanted, someStart);
  const originMonths = originGrain(axis, wanted, step, records.by === 'calendar', context);
  const periodOf = (month: number) =>
    originMonths === axis.months ? month : periodStart(month as Month, originMonths, yearEnd);
  if (modulo(someStart - periodOf(someStart), axis.months) !== 0) {
    throw new InputError(
      `These origins do not fit into ${grainName(originMonths)}s of a year ending in ${MONTH_NAMES[yearEnd - 1]}. Choose another year end.`,
    );
  }

  const isByDay =
    study.isPayments && step === 1 && (axis.daily || study.steps.periods.some((period) => period?.day));
  const regrained = originMonths !== axis.months && !axis.daily;
  const developmentMonths = choices.developmentGrain
    ? GRAINS[choices.developmentGrain]
    : isByDay || regrained
      ? originMonths
      : step;
  if (developmentMonths % step !== 0) {
    throw new InputError(
      `The amounts are given by ${grainName(step)} and cannot be split by ${grainName(developmentMonths)}. Choose a coarser development grain, or say what the ages count.`,
    );
  }
  // Columns end with the origin period where the file has amounts then, and otherwise follow its valuations.
  const phase = modulo(months[0] + 1 - periodOf(someStart), step);
  const shortest =
    phase === 0 ? developmentMonths : modulo(months.at(-1)! - periodOf(someStart), developmentMonths) + 1;
  const offset = phase !== 0 && developmentMonths === step ? phase : shortest;
  const youngest = Math.min(
    ...Array.from(reaches.values(), ({ start, firstEnd }) => firstEnd + 1 - periodOf(start)),
  );
  const startsWithOrigin = offset === developmentMonths && (isSparse || records.by === 'calendar');
  const skipped = startsWithOrigin ? 0 : Math.max(0, Math.ceil((youngest - offset) / developmentMonths));
  const firstAge = offset + skipped * developmentMonths;

  if (Math.max(firstAge, originMonths) > OLDEST) {
    throw new InputError(
      'The amounts start over a hundred years after their origins. Check the origins and the ages.',
    );
  }

  const clock = new Clock(axis.dated, firstAge, developmentMonths);
  const extent: Extent = {
    reaches: [...reaches.values()],
    originMonths: axis.months,
    step,
    isIncremental: study.isIncremental,
    isByAge: records.by === 'age',
    mayBePadded: study.mayBePadded,
    place: records.place,
  };

  const given = choices.valuation === undefined ? undefined : clock.read(choices.valuation, yearEnd);
  const lacksYearEnd = axis.fiscal && choices.yearEnd === undefined;
  const full = isSparse
    ? months.at(-1)!
    : lastKnown(extent, lacksYearEnd ? undefined : given, clock, context);
  if (lacksYearEnd) settleYearEnd(study, months, full, given, context);
  if (given === undefined) {
    if (isSparse) checkLastMovement(extent, firsts, clock);
    else if (records.by === 'age') checkDiagonal(extent, full, clock, context);
  }

  const valuation = given ?? full - shortBy;
  const isOnGrid = (month: number) => modulo(month - months[0], step) === 0 || month === last;
  const isCutShort = byPeriod && valuation !== full && full - valuation < step;
  let last = isCutShort ? Math.min(full, valuation) : full;
  for (const record of isCutShort ? members : []) {
    if (ends[record] > valuation && ends[record] - valuation < step) ends[record] = valuation;
    if (ends[record] === valuation && isMarked(records, record)) last = valuation;
  }
  if (valuation < last && modulo(valuation - months[0], step) !== 0) {
    throw new InputError(
      `The file has no amounts as at ${clock.name(valuation)}: they are given by ${grainName(step)}. Choose the end of one of its periods.`,
    );
  }
  if (valuation > last)
    context.warn(
      `The last amounts are as at ${clock.name(last)}, before the valuation date.`,
      clock.answer(last),
    );
  const periodEnd = valuation + modulo(periodOf(someStart) + firstAge - 1 - valuation, developmentMonths);
  if (given === undefined && isByDay && periodEnd > valuation) {
    context.warn(
      `The valuation date is taken from the last movement (${records.place(firsts.get(last)!)}), so the latest diagonal is only part of a ${grainName(developmentMonths)}.`,
      clock.answer(periodEnd),
    );
  }
  const newestEnd = periodOf(Math.max(...reaches.keys())) + originMonths - 1;
  if (given === undefined && !isSparse && reaches.size > 1 && valuation > newestEnd && isOnGrid(newestEnd)) {
    const isSquare = new Set(extent.reaches.map(({ start, end }) => Math.min(end, last) - start)).size === 1;
    if (isSquare) {
      context.warn(
        `Every origin has every age, so the data is valued at its last cell, ${clock.name(valuation)}, with nothing left to reserve.`,
        clock.answer(newestEnd),
      );
    }
  }
  return {
    axis,
    originMonths,
    developmentMonths,
    firstAge,
    yearEnd,
    valuation,
    last,
    isOnGrid,
    periodOf,
    clock,
  };
}

/** The step between valuations. The last may come early, so it is left out where the others show a longer step. */
function gridOf(months: readonly number[], most: number, originMonths: number, start: number): number {
  if (months.length === 1) return originMonths;
  const all = commonStep(months, most);
  const earlier =
    months.length > 2
      ? commonStep(months.slice(0, -1), most)
      : modulo(months[0] + 1 - start, originMonths) === 0
        ? originMonths
        : all;
  return months.at(-1)! - months.at(-2)! < earlier ? earlier : all;
}

function originGrain(
  axis: OriginAxis,
  wanted: number,
  step: number,
  byCalendar: boolean,
  context: Context,
): number {
  if (wanted % axis.months !== 0) {
    throw new InputError(
      `The origins are ${grainName(axis.months)}s and cannot be split into ${grainName(wanted)}s. Choose a coarser grain.`,
    );
  }
  if (step <= wanted || !byCalendar || context.choices.grain) return wanted;
  context.note(
    `${capitalised(grainName(axis.months))}s of origin are summed into ${grainName(step)}s, since the amounts are given by ${grainName(step)}.`,
  );
  return step;
}

/** "FY2024" does not say when the year ends, but a valuation date may. */
function settleYearEnd(
  { records, steps, isPayments }: Study,
  months: readonly number[],
  last: number,
  given: number | undefined,
  context: Context,
): void {
  if (records.by === 'age' && given !== undefined && given <= last && last - given < 12) {
    if (given < last) throw new YearEndFound(12 - (last - given));
    return;
  }
  if (records.by === 'age' || steps.periods.every((period) => !period || period.months > 1)) {
    context.note(
      'The origins are financial years, taken to end in December. Set the year end to correct the dates.',
      answer('Years end in June', { yearEnd: 6 }),
    );
    return;
  }
  const likely = isPayments ? [] : [modulo(months[0], 12) + 1];
  const options = [...new Set([...likely, 3, 6, 9, 12])].map((yearEnd) =>
    answer(MONTH_NAMES[yearEnd - 1], { yearEnd }),
  );
  throw new Ambiguity(
    'yearEnd',
    'The origins are financial years. In which month does the year end?',
    options,
  );
}
