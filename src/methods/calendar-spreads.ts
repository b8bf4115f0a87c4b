import { indices } from '../numerics/statistics';
import { futureYears } from '../simulation/calendar-years';
import type { Spread } from '../simulation/totals';
import type { Method, MethodInput } from './method';
import { runMethod } from './run';
import { studyOf } from './study';

export interface CalendarSpreads {
  years: (Spread & { label: string })[];
  /** By future period, everything up to its end. */
  runOff: Spread[];
}

/** A closed form's means and errors by calendar year, up to the last age. Null where it has none. */
export function calendarSpreads(
  method: Method,
  input: MethodInput,
  options: unknown,
): CalendarSpreads | null {
  const { overPeriods } = runMethod(method, input, options);
  const { frame, ages, latestAge } = studyOf(input).development.cells;
  const periods = ages - 1 - Math.min(...latestAge);
  if (!overPeriods || periods === 0) return null;
  return {
    years: futureYears(frame, periods).map(({ label, periods: within }) => ({
      label,
      ...overPeriods(within[0], within.at(-1)!),
    })),
    runOff: indices(periods).map((period) => overPeriods(0, period)),
  };
}
