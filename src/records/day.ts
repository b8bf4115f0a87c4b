/** Days since 1 January 1970. A calendar date: it is only ever converted in UTC, so no time zone can move it. */
export type Day = number;

const DAY_MS = 86_400_000;

/** `month` runs from 1 to 12. */
export function dayOf(year: number, month: number, day: number): Day {
  return Date.UTC(year, month - 1, day) / DAY_MS;
}

export function yearOfDay(day: Day): number {
  return new Date(day * DAY_MS).getUTCFullYear();
}

/** "2024-06-30". */
export function isoDay(day: Day): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Nothing unless the text is a real date written as "2024-06-30". */
export function dayFromIso(text: string): Day | undefined {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) / DAY_MS : NaN;
  return Number.isFinite(day) && isoDay(day) === text ? day : undefined;
}
