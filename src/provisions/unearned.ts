import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { countOf } from '../phrases';
import { dayOf, isoDay, type Day } from '../records/day';
import { numbersIn, placeOf, type Records } from '../records/records';
import { unpack } from '../records/stored';
import { addMonths, daysIn, monthOf, monthOfYear, yearOf, type Month } from '../triangle/calendar';
import type { Frame } from '../triangle/frame';
import { checkYears, filledRows, given, inPercent, yearWarning } from './line';
import { parameterOf, UNEXPIRED_YEARS, type Parameter } from './rules';
import type { Inputs } from './schema';

/** No premium pays for longer. A last day beyond it, such as 9999-12-31, stands for "open". */
const LONGEST_COVER_YEARS = 50;

export function checkContracts(contracts: Records): void {
  const [premiums, firsts, lasts] = ['premium', 'first', 'last'].map((key) => numbersIn(contracts, key));
  for (let index = 0; index < contracts.count; index++) {
    if (Number.isNaN(premiums[index] + firsts[index] + lasts[index]))
      throw new InputError(
        `${placeOf(contracts, index)} needs a premium, and the first and last day covered.`,
      );
    if (lasts[index] < firsts[index])
      throw new InputError(
        `${placeOf(contracts, index)}: cover ends on ${isoDay(lasts[index])}, before it starts on ${isoDay(firsts[index])}. Correct one of the dates.`,
      );
    if (lasts[index] - firsts[index] > 366 * LONGEST_COVER_YEARS)
      throw new InputError(
        `${placeOf(contracts, index)}: cover runs to ${isoDay(lasts[index])}, over ${LONGEST_COVER_YEARS} years. Give the last day that the premium pays for.`,
      );
  }
}

type Count = 'days' | 'months';

function monthOfDay(day: Day): Month {
  const date = new Date(day * 86_400_000);
  return monthOf(date.getUTCFullYear(), date.getUTCMonth() + 1);
}

const lastDayOf = (month: Month) => dayOf(yearOf(month), monthOfYear(month), daysIn(month));

/** Cover from `start` up to but not including `end`. By months, the month in which it starts counts whole. */
function coverOf(first: Day, last: Day, count: Count): { start: number; end: number } {
  if (count === 'days') return { start: first, end: last + 1 };
  const start = monthOfDay(first);
  return { start, end: Math.max(start + 1, monthOfDay(last + 1)) };
}

/** Five years; the rest is lumped together. */
const QUARTERS_SHOWN = 20;

/** In the unit of the file. */
export interface Earning {
  /** By contract, the share of its cover that falls after the closing date. */
  shares: Float64Array;
  written: number;
  unearned: number;
  /** What is earned in each following quarter, and after the last of them. */
  quarters: number[];
  later: number;
  notStarted: number;
}

const earnings = new WeakMap<Records, { closing: Month; count: Count; earning: Earning }>();

export function earningOf(contracts: Records, closing: Month, count: Count): Earning {
  const known = earnings.get(contracts);
  if (known?.closing === closing && known.count === count) return known.earning;
  checkContracts(contracts);
  const [premiums, firsts, lasts] = ['premium', 'first', 'last'].map((key) => numbersIn(contracts, key));
  // The first day or month after the closing date, and after each following quarter.
  const cuts = Array.from({ length: QUARTERS_SHOWN + 1 }, (_, quarter) => {
    const month = addMonths(closing, 3 * quarter);
    return 1 + (count === 'days' ? lastDayOf(month) : month);
  });
  const left = cuts.map(() => 0);
  const shares = new Float64Array(contracts.count);
  let notStarted = 0;
  let quarters = 0;
  for (let index = 0; index < contracts.count; index++) {
    const { start, end } = coverOf(firsts[index], lasts[index], count);
    if (start >= cuts[0]) notStarted++;
    for (let cut = 0; cut < cuts.length && cuts[cut] < end; cut++) {
      const share = Math.min(1, (end - cuts[cut]) / (end - start));
      if (cut === 0) shares[index] = share;
      left[cut] += share * premiums[index];
      quarters = Math.max(quarters, Math.min(cut + 1, QUARTERS_SHOWN));
    }
  }
  const earning = {
    shares,
    written: sum(premiums),
    unearned: left[0],
    quarters: left.slice(0, quarters).map((amount, quarter) => amount - left[quarter + 1]),
    later: left[QUARTERS_SHOWN],
    notStarted,
  };
  earnings.set(contracts, { closing, count, earning });
  return earning;
}

export interface Unearned {
  amount: number;
  /** With a list of contracts, whose amounts times `scale` are in the unit of the data. */
  list?: Earning & { scale: number };
  /** Written, less the change in the provision. Null until both are typed. */
  earned: number | null;
  basis: string;
  warnings: string[];
}

/** The unearned premium provision (PPNA). `entered` is what 1 stands for in the project's data. */
export function unearnedOf(inputs: Inputs<'unearned'>, frame: Frame, entered: number): Unearned {
  const { contracts, count = 'days', written, opening } = inputs;
  const earnedWith = (closing: number) =>
    written === undefined || opening === undefined ? null : written - (closing - opening);
  if (!contracts) {
    const amount = given(inputs.typed, 'Import the contracts, or type the unearned premium.');
    return { amount, earned: earnedWith(amount), basis: 'Unearned premium: typed', warnings: [] };
  }
  if (!frame.dated)
    throw new InputError(
      'Unearned premium needs a closing date. Give the origins their dates on the Data page.',
    );
  const scale = (inputs.scale ?? 1) / entered;
  const earning = earningOf(unpack(contracts), frame.valuation, count);
  const amount = scale * earning.unearned;
  return {
    amount,
    list: { ...earning, scale },
    earned: earnedWith(amount),
    basis: `Unearned premium: ${countOf(contracts.count, 'contract')} from ${contracts.file}, by ${count}`,
    warnings: [
      ...(earning.notStarted > 0
        ? [
            `The cover of ${countOf(earning.notStarted, 'contract')} starts after the closing date, and is wholly unearned.`,
          ]
        : []),
      ...(earning.quarters.length === 0
        ? [`No contract of ${contracts.file} runs past the closing date.`]
        : []),
    ],
  };
}

export interface Unexpired {
  /** Claims and expenses over earned premium. Null if there is no earned premium. */
  observed: number | null;
  ratio: number;
  unearned: number;
  toBeWritten: number;
  amount: number;
  basis: string;
  parameters: Parameter[];
  warnings: string[];
}

/** The unexpired risk provision (PREC). */
export function unexpiredOf(
  inputs: Inputs<'unexpired'>,
  unearned: number,
  valuationYear?: number,
): Unexpired {
  const table = 'the claims and expenses';
  const span = parameterOf(
    'Years behind the unexpired risk ratio',
    'unexpired',
    UNEXPIRED_YEARS,
    inputs.years,
    'number',
  );
  const all = filledRows(inputs.history, table, {
    year: 'year',
    claims: 'cost of claims',
    expenses: 'expenses',
    earned: 'earned premium',
  });
  checkYears(all, table);
  const rows = all.slice(-span.value);
  const earned = sum(rows.map((row) => row.earned));
  const observed = earned > 0 ? sum(rows.map(({ claims, expenses }) => claims + expenses)) / earned : null;
  const ratio = given(
    inputs.ratio ?? observed ?? undefined,
    rows.length === 0
      ? `Type the claims, expenses and earned premium of the last ${countOf(span.value, 'year')}.`
      : 'Those years have no earned premium, so type the ratio and say why.',
  );
  const { toBeWritten = 0, comment = '' } = inputs;
  const isTyped = inputs.ratio !== undefined;
  return {
    observed,
    ratio,
    unearned,
    toBeWritten,
    amount: Math.max(0, ratio - 1) * (unearned + toBeWritten),
    basis: `Unexpired risk: ratio of ${inPercent(ratio)}${isTyped ? `, typed${comment && ` (${comment})`}` : ''}`,
    parameters: [span],
    warnings: isTyped
      ? comment === ''
        ? ['The unexpired risk ratio is typed without a reason.']
        : []
      : [
          ...(rows.length < span.value
            ? [`The unexpired risk ratio rests on ${countOf(rows.length, 'year')} only.`]
            : []),
          ...yearWarning('the history behind the unexpired risk ratio', rows.at(-1)!.year, valuationYear),
        ],
  };
}
