import { InputError } from '../../input-error';
import { dayOf, isoDay, yearOfDay, type Day } from '../../records/day';
import type { Ledger } from './ledger';

/** With this many movements in a year, a next year that stops a month sooner did not run to its end. */
const BUSY_YEAR = 100;
const MONTH = 30;

export interface Extent {
  /** The last year that the movements appear to cover. */
  year: number;
  /** What she should know about that choice. */
  doubt?: string;
}

/** A part year would count as a quiet one, and one mistyped date would add decades of them. */
export function extentOf({ day, records }: Ledger): Extent {
  const days = day.filter((value) => !Number.isNaN(value)).sort();
  if (days.length === 0)
    throw new InputError(
      `No movement in ${records.file} has a date. Check which column is read as the date.`,
    );
  const years: { year: number; count: number; last: Day }[] = [];
  let yearEnd = -Infinity;
  for (const value of days) {
    if (value > yearEnd) {
      years.push({ year: yearOfDay(value), count: 0, last: value });
      yearEnd = dayOf(yearOfDay(value), 12, 31);
    }
    years.at(-1)!.count++;
    years.at(-1)!.last = value;
  }
  const daysLeft = (at: number) => dayOf(years[at].year, 12, 31) - years[at].last;
  const followsBusyYear = (at: number) => years[at - 1].count >= BUSY_YEAR;
  const isStray = (at: number) =>
    years[at].year > years[at - 1].year + 2 && years[at].count <= Math.max(1, days.length / 100);
  const isThin = (at: number) => followsBusyYear(at) && years[at].count < years[at - 1].count / 20;
  // Against the year before, since some files date a whole year's movements on one day.
  const isPart = (at: number) => followsBusyYear(at) && daysLeft(at) > daysLeft(at - 1) + MONTH;
  let at = years.length - 1;
  while (at > 0 && (isStray(at) || isThin(at) || isPart(at))) at--;

  const { year } = years[at];
  const last = isoDay(days.at(-1)!);
  if (at < years.length - 1) {
    const doubt = `The movements run to ${last}, but ${year} is the last year that they appear to cover whole, so claims are valued at its end. Set the valuation year if that is wrong.`;
    return { year, doubt };
  }
  if (daysLeft(at) <= MONTH) return { year };
  const doubt = `The last movement is on ${last}, and claims are valued at the end of ${year}. If the files stop before that, set the valuation year to ${year - 1}.`;
  return { year, doubt };
}
