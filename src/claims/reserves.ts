import { InputError } from '../input-error';
import { figure } from '../phrases';
import type { Portfolio } from './portfolio/portfolio';

/** The open claims, in the order of `portfolio.open`. It stands without the portfolio. */
export interface OpenPositions {
  valuation: number;
  ids: string[];
  accidentYear: Int32Array;
  /** Years since the year of report. */
  age: Int32Array;
  paid: Float64Array;
  caseReserve: Float64Array;
  /** For the synthetic sample: the true mean of future payments, and what they turn out to be. */
  truth?: { expected: Float64Array; realised: Float64Array };
}

/** What any method makes of them. */
export interface ClaimReserves extends OpenPositions {
  /** Expected future payments. The ultimate is this plus `paid`. */
  reserve: Float64Array;
  /** Of future payments, from process error alone. */
  sd?: Float64Array;
}

export function openPositions(portfolio: Portfolio): OpenPositions {
  const { open, valuation, truth, paid } = portfolio;
  const ofOpen = (values: Float64Array) => Float64Array.from(open, (claim) => values[claim]);
  return {
    valuation,
    ids: Array.from(open, (claim) => portfolio.claims[claim].id),
    accidentYear: open.map((claim) => portfolio.accidentYear[claim]),
    age: open.map((claim) => valuation - portfolio.reportYear[claim]),
    paid: ofOpen(paid),
    caseReserve: ofOpen(portfolio.caseReserve),
    truth: truth && {
      expected: ofOpen(truth.expectedReserve),
      realised: Float64Array.from(open, (claim) => truth.ultimate[claim] - paid[claim]),
    },
  };
}

/** Open claims alone: `paid` leaves out what closed claims cost. */
export interface OriginReserve {
  year: number;
  open: number;
  paid: number;
  caseReserve: number;
  reserve: number;
}

/** Every accident year from the first with an open claim to the valuation. */
export function reservesByOrigin(reserves: ClaimReserves): OriginReserve[] {
  const first = reserves.accidentYear.reduce((least, year) => Math.min(least, year), reserves.valuation);
  const origins = Array.from({ length: reserves.valuation - first + 1 }, (_, index) => ({
    year: first + index,
    open: 0,
    paid: 0,
    caseReserve: 0,
    reserve: 0,
  }));
  reserves.accidentYear.forEach((year, claim) => {
    const origin = origins[year - first];
    origin.open++;
    origin.paid += reserves.paid[claim];
    origin.caseReserve += reserves.caseReserve[claim];
    origin.reserve += reserves.reserve[claim];
  });
  return origins;
}

export function requireClaims({ count, threshold, valuation }: Portfolio): void {
  if (count > 0) return;
  throw new InputError(
    `No claim that passes the checks had reached the threshold of ${figure(threshold, 12)} by the end of ${valuation}. Lower the threshold, which is in the unit of the files, or look at the quality log.`,
  );
}
