import { InputError } from '../input-error';
import { listOf } from '../phrases';
import { rollFund, USUAL_FUND_TERMS, type FundMovement } from './balancing-fund';
import { checkYears, filledRows, given, inPercent, rowError, yearWarning } from './line';
import type { Inputs } from './schema';

export interface Fund {
  years: FundMovement[];
  amount: number;
  basis: string;
  warnings: string[];
}

/** A scheme's balancing fund, from its tables as typed. */
export function fundOf(inputs: Inputs<'fund'>, valuationYear?: number): Fund {
  const { base = 'booked' } = inputs;
  const terms = {
    life: inputs.life ?? USUAL_FUND_TERMS.life,
    cap: inputs.cap ?? USUAL_FUND_TERMS.cap,
    floor: inputs.floor ?? USUAL_FUND_TERMS.floor,
    insurerShare: inputs.insurerShare ?? USUAL_FUND_TERMS.insurerShare,
  };
  const rows = filledRows(inputs.years, 'the premiums', { year: 'year' });
  const results = filledRows(inputs.results, 'the results', { year: 'year', result: 'result' });
  if (rows.length === 0) throw new InputError('Type the premiums and the results of each year.');
  checkYears(rows, 'the premiums');
  const stray = results.find(({ year }) => !rows.some((row) => row.year === year));
  if (stray) throw rowError(stray.row, 'the results', `${stray.year} has no row among the premiums.`);
  const opening = filledRows(inputs.opening, 'the opening balance', { amount: 'amount' }).map(
    ({ year, amount }) => ({ year: year ?? rows[0].year - 1, amount }),
  );

  const years = rollFund(
    opening,
    rows.map(({ year, row, draw, [base]: premiums }) => {
      const own = results.filter((each) => each.year === year).map(({ result }) => result);
      if (typeof premiums !== 'number') throw rowError(row, 'the premiums', `type the ${base} premiums.`);
      if (own.length === 0)
        throw new InputError(`The results have no row for ${year}. Type one, as 0 if need be.`);
      return { year, results: own, base: premiums, draw: draw ?? 0 };
    }),
    terms,
  );
  const last = years.at(-1)!;
  const uncovered = years.filter((each) => each.uncovered > 0).map(({ year }) => year);
  return {
    years,
    amount: last.closing,
    basis: `Balancing fund: cap ${inPercent(terms.cap)} and floor ${inPercent(terms.floor)} of ${base} premiums; released after ${terms.life} years, ${inPercent(terms.insurerShare)} to the insurer`,
    warnings: [
      ...(last.belowFloor ? [`The balancing fund is below its floor at the end of ${last.year}.`] : []),
      ...(uncovered.length > 0
        ? [`The balancing fund left a deficit to the insurer in ${listOf(uncovered)}.`]
        : []),
      ...yearWarning('the balancing fund', last.year, valuationYear),
    ],
  };
}

export const CONTINUED_COVER = { growth: 0, callRate: 0.75, months: 9 };

export interface ContinuedCover {
  premium: number;
  lossRatio: number;
  growth: number;
  callRate: number;
  months: number;
  /** A full year's cost, as the contractual formula has it, and that of the months of free cover. */
  wholeYear: number;
  proRata: number;
  amount: number;
  basis: string;
}

/** The provision for cover that goes on without premiums after a group contract ends (PMG). */
export function continuedCoverOf(inputs: Inputs<'continuedCover'>): ContinuedCover {
  const {
    growth = CONTINUED_COVER.growth,
    callRate = CONTINUED_COVER.callRate,
    months = CONTINUED_COVER.months,
  } = inputs;
  const premium = given(inputs.premium, 'Type the forecast tariff premium, net of management expenses.');
  const lossRatio = given(inputs.lossRatio, 'Type the loss ratio expected on called premium.');
  const wholeYear = premium * lossRatio * (1 + growth) * callRate;
  const proRata = (wholeYear * months) / 12;
  return {
    premium,
    lossRatio,
    growth,
    callRate,
    months,
    wholeYear,
    proRata,
    amount: inputs.isProRata ? proRata : wholeYear,
    basis: `Continued cover: loss ratio ${inPercent(lossRatio)}, growth ${inPercent(growth)}, call rate ${inPercent(callRate)}, for ${inputs.isProRata ? `${months} months` : 'a whole year'}`,
  };
}
