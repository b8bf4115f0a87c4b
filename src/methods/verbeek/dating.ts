import * as v from 'valibot';
import { countOf } from '../../phrases';
import { addMonths, isoMonth, isoMonthEnd, monthOf, periodLabel } from '../../triangle/calendar';
import type { Frame } from '../../triangle/frame';

// Typed rates count from the valuation date, so they fall in other years once that date moves.

const MONTH = 'a month, such as "2024-12"';

export const ratesSetAtOption = v.optional(
  v.pipe(
    v.string(MONTH),
    v.regex(/^\d{4}-(0[1-9]|1[0-2])$/, MONTH),
    v.description('The valuation month of the rates; at any other, a warning says that they have moved'),
  ),
);

export interface DatedRates {
  rates?: number[];
  ratesSetAt?: string;
}

/** The options that hold these rates as of the frame's valuation date. */
export function datedRates(rates: number[], { dated, valuation }: Frame): DatedRates {
  const isTyped = rates.length > 0;
  return {
    rates: isTyped ? rates : undefined,
    ratesSetAt: isTyped && dated ? isoMonth(valuation) : undefined,
  };
}

/** How far the valuation date has moved since the rates were typed. */
export function monthsMoved({ rates = [], ratesSetAt }: DatedRates, { dated, valuation }: Frame): number {
  if (!dated || rates.length === 0 || ratesSetAt === undefined) return 0;
  const [year, month] = ratesSetAt.split('-').map(Number);
  return valuation - monthOf(year, month);
}

/** Puts the rates back on their own calendar years, if whole years have gone by. */
export function withoutPastYears(given: DatedRates, frame: Frame): DatedRates | undefined {
  const years = monthsMoved(given, frame) / 12;
  return years > 0 && Number.isInteger(years) ? datedRates(given.rates!.slice(years), frame) : undefined;
}

export function datingWarnings(given: DatedRates, frame: Frame): string[] {
  const months = monthsMoved(given, frame);
  if (months === 0) return [];
  const length = Math.abs(months);
  const span = length % 12 === 0 ? countOf(length / 12, 'year') : countOf(length, 'month');
  return [
    `The future rates were typed at ${isoMonthEnd(addMonths(frame.valuation, -months))} and count from the valuation date, so each now falls ${span} ${months > 0 ? 'later' : 'earlier'}. Review them on the Verbeek tab.`,
  ];
}

/** The twelve months that a typed rate covers, counted from 0. */
export function futureYearName({ dated, valuation, yearEnd }: Frame, year: number): string {
  return dated ? periodLabel(addMonths(valuation, 1 + 12 * year), 12, yearEnd) : `future year ${year + 1}`;
}
