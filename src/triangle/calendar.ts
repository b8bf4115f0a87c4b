/** A calendar month, counted from January of year 0. No timestamps, so no time zone can move a date. */
export type Month = number & { readonly unit: 'month' };

/** `month` runs from 1 to 12. */
export function monthOf(year: number, month: number): Month {
  return (year * 12 + month - 1) as Month;
}

export function addMonths(month: Month, count: number): Month {
  return (month + count) as Month;
}

export function yearOf(month: Month): number {
  return Math.floor(month / 12);
}

export function monthOfYear(month: Month): number {
  return month - yearOf(month) * 12 + 1;
}

export function daysIn(month: Month): number {
  return new Date(Date.UTC(yearOf(month), monthOfYear(month), 0)).getUTCDate();
}

/** "2024-06". */
export function isoMonth(month: Month): string {
  return `${yearOf(month)}-${String(monthOfYear(month)).padStart(2, '0')}`;
}

/** The month's last day: "2024-06-30". */
export function isoMonthEnd(month: Month): string {
  return `${isoMonth(month)}-${daysIn(month)}`;
}

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** The first month of the period of `months` months that holds `month`, when years end in month `yearEnd`. */
export function periodStart(month: Month, months: number, yearEnd: number): Month {
  const intoPeriod = (((month - yearEnd) % months) + months) % months;
  return addMonths(month, -intoPeriod);
}

/** "2024", "2024-Q2", "2024-H1" or "2024-06". A fiscal year takes the name of the year it ends in: "FY2024". */
export function periodLabel(start: Month, months: number, yearEnd: number): string {
  if (months === 1) return isoMonth(start);
  const end = addMonths(start, months - 1);
  const isNamed = [3, 6, 12].includes(months) && periodStart(start, months, yearEnd) === start;
  if (!isNamed) return `${isoMonth(start)} to ${isoMonth(end)}`;

  const yearStart = periodStart(start, 12, yearEnd);
  const year = `${yearEnd === 12 ? '' : 'FY'}${yearOf(addMonths(yearStart, 11))}`;
  if (months === 12) return year;
  return `${year}-${months === 3 ? 'Q' : 'H'}${(start - yearStart) / months + 1}`;
}

export function grainName(months: number): string {
  return { 1: 'month', 3: 'quarter', 6: 'half-year', 12: 'year' }[months] ?? `${months}-month period`;
}
