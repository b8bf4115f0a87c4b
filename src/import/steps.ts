import { InputError } from '../input-error';
import { capitalised } from '../phrases';
import { readAge, unitIn, type Age } from './age';
import { Ambiguity, answer, GRAINS, type Context, type Grain } from './choices';
import { readPeriods } from './columns';
import { commonStep, firstRecords } from './origins';
import { lastMonth, type Period } from './period';
import type { Records } from './records';
import { quote } from './sheet';

/** The steps of development in a table, by their code: ages, or calendar periods. */
export interface Steps {
  ages: (Age | undefined)[];
  periods: (Period | undefined)[];
  /** A number that puts them in order, or NaN for one that cannot be read. */
  order: number[];
}

export function readSteps({ steps, by, place }: Records, context: Context): Steps {
  const ages = by === 'age' ? steps.values.map(readAge) : [];
  const periods =
    by === 'calendar' ? readPeriods(steps.values, (code) => place(steps.codes.indexOf(code)), context) : [];
  const order = steps.values.map((_, code) => {
    const [age, period] = [ages[code], periods[code]];
    return age ? age.value * (age.unit ?? 1) : period ? 32 * lastMonth(period) + (period.day ?? 31) : NaN;
  });
  return { ages, periods, order };
}

export function checkSteps(
  { steps, by, heading, place }: Records,
  { order }: Steps,
  members: Int32Array,
): void {
  const record = members.find((member) => Number.isNaN(order[steps.codes[member]]));
  if (record === undefined) return;
  const cell = steps.values[steps.codes[record]];
  throw new InputError(
    cell === ''
      ? `${capitalised(place(record))} has nothing under ${heading}. Fill it in, or remove the row.`
      : `${capitalised(place(record))} has ${quote(cell)} under ${heading}, which is not ${by === 'age' ? 'an age' : 'a date or a period'}. Correct it, or remove the row.`,
  );
}

/** How ages count. A column is `(age − zero) / stride`, so that the first of a whole triangle is 1. */
export interface AgeScale {
  /** By the code of a step. */
  values: Map<number, number>;
  stride: number;
  zero: number;
  /** The months in an age of 1, unless the ages only count periods. */
  unit?: number;
  /** Months by which the last age of a wide table falls short of a whole step. */
  shortBy: number;
}

export function ageScale(
  records: Records,
  steps: Steps,
  members: Int32Array,
  { choices }: Context,
): AgeScale {
  let codes = [...firstRecords(records.steps.codes, members).keys()];
  if (codes.length === 1) codes = [...steps.ages.keys()].filter((code) => steps.ages[code]);
  const units = new Set(codes.map((code) => steps.ages[code]!.unit));
  // "6 months, 1 year, 18 months" are all taken in months.
  const isMixed = units.size > 1 && !units.has(undefined);
  const values = new Map(codes.map((code) => [code, isMixed ? steps.order[code] : steps.ages[code]!.value]));
  const sorted = [...new Set(values.values())].sort((a, b) => a - b);

  let shortBy = 0;
  const earlier = commonStep(sorted.slice(0, -1));
  if (records.wide && [3, 6, 12].includes(earlier) && sorted.at(-1)! - sorted.at(-2)! < earlier) {
    const last = sorted.pop()!;
    shortBy = sorted.at(-1)! + earlier - last;
    sorted.push(last + shortBy);
    for (const [code, value] of values) if (value === last) values.set(code, last + shortBy);
  }
  const gap =
    sorted.length > 1 ? commonStep(sorted, 12) : sorted[0] >= 6 ? commonStep([0, sorted[0]], 12) : 1;
  const looksMonthly = gap >= 6 || (gap === 3 && (sorted.length > 2 || sorted[0] === 3));
  const stated = choices.ages
    ? GRAINS[choices.ages]
    : isMixed
      ? 1
      : ([...units].find(Boolean) ?? unitIn(records.heading));
  const unit = stated ?? (looksMonthly ? 1 : undefined);
  const stride = unit === 1 && looksMonthly ? gap : 1;
  return { values, stride, zero: sorted[0] === 0 ? -stride : 0, unit, shortBy };
}

/** How far one origin has developed, in columns, with and without any zeros at its end. */
export interface Stair {
  origin: number;
  length: number;
  solid: number;
}

/** How many of some values are the commonest, and which that is: the greatest in a tie. */
export function modeOf(values: readonly number[]): { value: number; count: number } {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  const [value, count] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { value, count };
}

/** How many columns shorter each origin is than the one before, if the staircase shows it. */
export function slopeOf(
  stairs: readonly Stair[],
  originMonths: number,
  isSparse: boolean,
): number | undefined {
  const slopes = [1, 2, 3, 4, 6, 12].filter((slope) => originMonths % slope === 0);
  const scores = slopes.map(
    (slope) => modeOf(stairs.map(({ origin, length }) => origin * slope + length)).count,
  );
  const score = Math.max(...scores);
  const slope = slopes[scores.indexOf(score)];
  const widest = Math.max(...stairs.map(({ length }) => length));
  const open = stairs.filter(({ length }) => length < widest).length;
  return score >= (isSparse && slope > 1 ? 3 : 2) && (slope === 1 || score > open / 2) ? slope : undefined;
}

/** The same where zeros may pad the future. True zeros can make steps by chance, so most origins must agree. */
export function paddedSlopeOf(stairs: readonly Stair[], originMonths: number): number | undefined {
  const solid = stairs.filter((stair) => stair.solid > 0).map((stair) => ({ ...stair, length: stair.solid }));
  const slope = slopeOf(solid, originMonths, false) ?? 0;
  const { value, count } = modeOf(solid.map(({ origin, length }) => origin * slope + length));
  const widest = Math.max(...solid.map(({ length }) => length));
  const open = solid.filter(({ length }) => length < widest).length;
  const agreeing = count + solid.length - open;
  const isLatest = solid.every(({ origin, length }) => origin * slope + length <= value);
  return slope > 0 &&
    isLatest &&
    count > 0.75 * open &&
    2 * agreeing > stairs.length + 1 &&
    value <= (stairs.at(-1)!.origin + 1) * slope
    ? slope
    : undefined;
}

/** Without a staircase, ages count origin periods, unless that runs the triangle far past its origins. */
export function checkPlainAges(stairs: readonly Stair[], originMonths: number): void {
  const origins = Math.max(...stairs.map(({ origin }) => origin)) + 1;
  const widest = Math.max(...stairs.map(({ length }) => length));
  if (originMonths === 1 || origins < 3 || widest < 2.5 * origins) return;
  const grains = (Object.keys(GRAINS) as Grain[]).filter((grain) => originMonths % GRAINS[grain] === 0);
  throw new Ambiguity(
    'ages',
    `There are ${origins} origins and ${widest} ages. What do the ages count?`,
    grains.map((ages) => answer(capitalised(`${ages}s`), { ages })),
  );
}
