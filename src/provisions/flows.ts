import { indices, sum } from '../numerics/statistics';
import { addMonths, isoMonth, monthOfYear, periodLabel } from '../triangle/calendar';
import { cellEnd, type Frame } from '../triangle/frame';
import type { Discounting } from './curve';

/** In months after the valuation date. It never straddles an anniversary of that date. */
export interface Period {
  from: number;
  to: number;
}

/** Periods up to `horizon`, cut every `step` months counted from `phase`, and at each anniversary. */
export function periodsTo(horizon: number, step: number, phase = 0): Period[] {
  const periods: Period[] = [];
  for (let from = 0, to = 1; from < horizon; to++) {
    if (to % 12 !== 0 && (to - phase) % step !== 0) continue;
    periods.push({ from, to });
    from = to;
  }
  return periods;
}

/** Periods that end with the triangle's future diagonals. After a short last diagonal, the first completes it. */
export function futurePeriods(frame: Frame, horizon: number): Period[] {
  return periodsTo(horizon, frame.developmentMonths, cellEnd(frame, 0, 0) - frame.valuation);
}

const yearIndex = ({ from }: Period) => Math.floor(from / 12);

/** "2025", or "to 2025-06" when the valuation date is not a year end. `year` counts from 0. */
export function yearLabel(frame: Frame, year: number): string {
  if (!frame.dated) return `Year ${year + 1}`;
  const start = addMonths(frame.valuation, 12 * year + 1);
  return monthOfYear(frame.valuation) === frame.yearEnd
    ? periodLabel(start, 12, frame.yearEnd)
    : `to ${isoMonth(addMonths(start, 11))}`;
}

export function byYear(periods: readonly Period[], amounts: readonly number[]): number[] {
  const years = Array<number>(periods.length > 0 ? yearIndex(periods.at(-1)!) + 1 : 0).fill(0);
  periods.forEach((period, index) => (years[yearIndex(period)] += amounts[index]));
  return years;
}

/** Flows by year after the valuation date. */
export interface Valued {
  flows: number[];
  /** Their present values. */
  values: number[];
  /** Present values times the years until they fall, from which durations follow. */
  timed: number[];
}

export const NO_FLOWS: Valued = { flows: [], values: [], timed: [] };

/** Values amounts on these periods, after inflating each to the middle of its period. */
export function valuer(
  periods: readonly Period[],
  discounting: Discounting,
  inflation = 0,
): (amounts: readonly number[]) => Valued {
  const growth = periods.map(({ from, to }) => (1 + inflation) ** ((from + to) / 24));
  const times = periods.map(({ from, to }) => discounting.timeOf(from / 12, to / 12));
  const prices = times.map((time) => discounting.price(time));
  return (amounts) => {
    const flows = amounts.map((amount, index) => amount * growth[index]);
    const values = flows.map((flow, index) => flow * prices[index]);
    const timed = values.map((value, index) => value * times[index]);
    return { flows: byYear(periods, flows), values: byYear(periods, values), timed: byYear(periods, timed) };
  };
}

/** One amount a year, due at the times that `timeOf` gives for each year counted from 0. */
export function yearlyValued(
  flows: number[],
  discounting: Discounting,
  timeOf = (year: number) => discounting.timeOf(year, year + 1),
): Valued {
  const values = flows.map((flow, year) => flow * discounting.price(timeOf(year)));
  return { flows, values, timed: values.map((value, year) => value * timeOf(year)) };
}

/** The sum of lists of any lengths, each times its weight. */
export function weighted(parts: readonly (readonly [number, readonly number[]])[]): number[] {
  const length = parts.reduce((most, [, list]) => Math.max(most, list.length), 0);
  return indices(length).map((index) =>
    parts.reduce((total, [weight, list]) => total + weight * (list[index] ?? 0), 0),
  );
}

export function combined(parts: readonly (readonly [number, Valued])[]): Valued {
  const of = (field: keyof Valued) => weighted(parts.map(([weight, valued]) => [weight, valued[field]]));
  return { flows: of('flows'), values: of('values'), timed: of('timed') };
}

export const presentValue = ({ values }: Valued) => sum(values);
