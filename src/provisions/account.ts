import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { listOf } from '../phrases';
import { addMonths, monthOfYear, periodStart, yearOf, type Month } from '../triangle/calendar';
import type { Cells } from '../triangle/cells';
import { cellEnd, valuationLabel, type Frame } from '../triangle/frame';
import { checkYears, filledRows, rowError, type Line } from './line';
import type { Inputs } from './schema';

/** A financial year takes the name of the year it ends in. */
export const financialYear = (month: Month, { yearEnd }: Pick<Frame, 'yearEnd'>) =>
  yearOf(addMonths(periodStart(month, 12, yearEnd), 11));

export const valuationYearOf = (frame: Frame) =>
  frame.dated ? financialYear(frame.valuation, frame) : undefined;

export interface Balances {
  unearned: number;
  outstanding: number;
  other: number;
}

export interface AccountYear {
  year: number;
  written: number;
  earned: number;
  paid: number;
  commissions: number;
  expenses: number;
  opening: Balances;
  closing: Balances;
  /** Before financial income and reinsurance. */
  result: number;
  financial: number;
  reinsurance: number;
  /** Of the origins that begin in the year. Null if the triangle lacks any of them, or the claims of one are still to occur. */
  ultimate: number | null;
  /** On the premium chosen. Null without premium or ultimate. */
  lossRatio: number | null;
  combinedRatio: number | null;
}

export interface Account {
  years: AccountYear[];
  denominator: 'written' | 'earned';
  warnings: string[];
}

export interface AccountBasis {
  paid: Cells;
  /** Of the claims that have occurred, by origin. Null where those still to occur are not taken out. */
  ultimates: readonly (number | null)[];
  /** The provisions at the valuation date. One that is absent is nil. */
  closing: { [Name in keyof Balances]?: Line<number> };
}

const TABLE = 'the account';

const BALANCE_NAMES = { outstanding: 'PSAP', unearned: 'PPNA', other: 'other provisions' };

/** The technical account. The first row gives only the provisions that the second opens with. */
export function accountOf(inputs: Inputs<'account'>, basis: AccountBasis): Account {
  const { denominator = 'written' } = inputs;
  const { frame } = basis.paid;
  const rows = filledRows(inputs.years, TABLE, { year: 'year' });
  if (rows.length < 2)
    throw new InputError(
      'Type one row a year. The first needs only its year and closing provisions, which open the next.',
    );
  checkYears(rows, TABLE);
  const valuationYear = valuationYearOf(frame);
  const computedFor = (row: { year: number }) => (row.year === valuationYear ? basis.closing : {});
  const balances = rows.map((row): Balances => {
    const own = computedFor(row);
    if (typeof row.outstanding !== 'number' && !own.outstanding)
      throw rowError(row.row, TABLE, 'type the closing PSAP.');
    const balance = (name: keyof Balances) => {
      const line = own[name];
      if (typeof row[name] !== 'number' && line?.error)
        throw rowError(row.row, TABLE, `a closing provision is neither typed nor computed. ${line.error}`);
      const amount = row[name] ?? line?.value;
      // Read as nil, an empty cell would put the whole of another year's provision through the result.
      const holder = rows.find((each) => each[name] ?? computedFor(each)[name]?.value);
      if (amount === undefined && holder) {
        throw rowError(
          row.row,
          TABLE,
          `type the closing ${BALANCE_NAMES[name]}, as 0 if need be, since ${holder.year} closes with some.`,
        );
      }
      return amount ?? 0;
    };
    return { outstanding: balance('outstanding'), unearned: balance('unearned'), other: balance('other') };
  });

  const years = rows.slice(1).map((row, index): AccountYear => {
    const { year, written } = row;
    const paid = row.paid ?? paidIn(basis.paid, year);
    if (typeof written !== 'number') throw rowError(row.row, TABLE, 'type the written premiums.');
    if (paid === null)
      throw rowError(
        row.row,
        TABLE,
        `type the claims paid, since the triangle does not give all of ${year}.`,
      );
    const [opening, closing] = [balances[index], balances[index + 1]];
    const [commissions, expenses, reinsurance] = [
      row.commissions ?? 0,
      row.expenses ?? 0,
      row.reinsurance ?? 0,
    ];
    const earned = written - (closing.unearned - opening.unearned);
    const held = (each: Balances) => each.unearned + each.outstanding + each.other;
    const ultimate = ultimateOf(frame, basis.ultimates, year);
    const premium = denominator === 'written' ? written : earned;
    const onPremium = (costs: number) =>
      ultimate === null || premium === 0 ? null : (ultimate + costs) / premium;
    return {
      year,
      written,
      earned,
      paid,
      commissions,
      expenses,
      opening,
      closing,
      result: written + held(opening) - paid - held(closing) - commissions - expenses,
      financial: row.financial ?? 0,
      reinsurance,
      ultimate,
      lossRatio: onPremium(0),
      combinedRatio: onPremium(commissions + expenses + reinsurance),
    };
  });
  const reachesValuation = years.some(({ year }) => year === valuationYear);
  const costless = rows
    .slice(1)
    .filter(({ commissions, expenses }) => typeof (commissions ?? expenses) !== 'number')
    .map(({ year }) => year);
  const warnings = [
    ...(costless.length > 0
      ? [
          `No commissions or expenses are typed for ${listOf(costless)}, so the result and the combined ratio hold none.`,
        ]
      : []),
    ...(reachesValuation ? partYearWarnings(basis) : []),
  ];
  return { years, denominator, warnings };
}

function partYearWarnings({ paid: { frame }, ultimates }: AccountBasis): string[] {
  const year = valuationYearOf(frame);
  return [
    monthOfYear(frame.valuation) !== frame.yearEnd &&
      `The account of ${year} runs only to ${valuationLabel(frame)}: its premiums and expenses are those to that date.`,
    ultimates.includes(null) &&
      `The PSAP of ${year} includes claims that have not occurred, which lowers the result and leaves no ratios. The PSAP tab can take them out.`,
  ].filter((warning) => warning !== false);
}

/** Whether periods of so many months, one of which ends in `end`, fit the financial years. */
const fitsYears = (frame: Frame, months: number, end: Month) =>
  frame.dated && 12 % months === 0 && (monthOfYear(end) - frame.yearEnd) % months === 0;

/** The increments of the year's diagonals. Null if any is unknown, or an origin had left the triangle by then. */
function paidIn({ frame, origins, ages, toDate, incremental }: Cells, year: number): number | null {
  if (!fitsYears(frame, frame.developmentMonths, cellEnd(frame, 0, 0))) return null;
  const cells = indices(origins).flatMap((origin) =>
    indices(toDate[origin])
      .filter((age) => financialYear(cellEnd(frame, origin, age), frame) === year)
      .map((age) => incremental[origin * ages + age]),
  );
  const oldestEnd = cellEnd(frame, 0, ages - 1);
  const isCovered = oldestEnd >= frame.valuation || financialYear(addMonths(oldestEnd, 1), frame) > year;
  return cells.length > 0 && isCovered && !cells.some(Number.isNaN) ? sum(cells) : null;
}

function ultimateOf(frame: Frame, ultimates: AccountBasis['ultimates'], year: number): number | null {
  const before = addMonths(frame.start, -1);
  if (!fitsYears(frame, frame.originMonths, before) || financialYear(before, frame) >= year) return null;
  const own = ultimates.filter(
    (_, origin) => financialYear(addMonths(frame.start, origin * frame.originMonths), frame) === year,
  );
  return own.length > 0 && !own.includes(null) ? sum(own as number[]) : null;
}
