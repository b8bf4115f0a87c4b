import { InputError } from '../input-error';
import { Vintages, type Vintage } from './vintages';

/** The terms of a scheme's balancing fund (provision d'équilibre). They come from its contract, not from regulation. */
export interface FundTerms {
  /** What is left of vintage N is released at the end of N + life. */
  life: number;
  /** As a share of the premium base. */
  cap: number;
  /** As a share of the premium base. Falling below it only raises an alert. */
  floor: number;
  /** The insurer's share of releases; the policyholders' association has the rest. */
  insurerShare: number;
}

export const USUAL_FUND_TERMS: FundTerms = { life: 10, cap: 1, floor: 0.25, insurerShare: 0.97 };

export interface FundYear {
  year: number;
  /** The result of each contract, oldest contract first: a surplus is positive. */
  results: readonly number[];
  /** The premiums that cap and floor apply to, booked or tariff. */
  base: number;
  /** The agreed draw that finances uncalled premiums. */
  draw?: number;
}

/** closing = opening + result + uncovered − draw − expired − excess. */
export interface FundMovement {
  year: number;
  opening: number;
  result: number;
  /** As agreed: the part the fund could not meet is in `uncovered`. */
  draw: number;
  /** Deficits and draw beyond the fund, borne by the insurer. */
  uncovered: number;
  uncoveredByContract: number[];
  /** Released for age. */
  expired: number;
  /** Released above the cap. */
  excess: number;
  toInsurer: number;
  toAssociation: number;
  closing: number;
  cap: number;
  floor: number;
  belowFloor: boolean;
  /** The closing balance by year of entry, oldest first. */
  vintages: Vintage[];
}

/**
 * Rolls the fund through consecutive years. The oldest vintages are spent first.
 * An opening balance given as one number belongs to the year before the first.
 */
export function rollFund(
  opening: number | readonly Vintage[],
  years: readonly FundYear[],
  terms: FundTerms = USUAL_FUND_TERMS,
): FundMovement[] {
  const first = years[0];
  if (!first) return [];
  const vintages = typeof opening === 'number' ? [{ year: first.year - 1, amount: opening }] : opening;
  checkRollForward(vintages, years);
  const fund = new Vintages(vintages);
  return years.map((year) => rollYear(fund, year, terms));
}

function rollYear(
  fund: Vintages,
  { year, results, base, draw = 0 }: FundYear,
  terms: FundTerms,
): FundMovement {
  if (!(base >= 0)) throw new InputError(`The premium base of ${year} is ${base}. Give zero or more.`);
  if (!(draw >= 0)) throw new InputError(`The draw of ${year} is ${draw}. Give zero or more.`);
  const opening = fund.balance;
  for (const result of results) fund.add(year, result);
  const uncoveredByContract = results.map((result) => (result < 0 ? -result - fund.take(-result) : 0));
  const uncoveredDraw = draw - fund.take(draw);
  const expired = fund.releaseThrough(year - terms.life);
  const cap = terms.cap * base;
  const excess = fund.take(Math.max(0, fund.balance - cap));
  const floor = terms.floor * base;
  return {
    year,
    opening,
    result: results.reduce((total, result) => total + result, 0),
    draw,
    uncovered: uncoveredByContract.reduce((total, amount) => total + amount, uncoveredDraw),
    uncoveredByContract,
    expired,
    excess,
    toInsurer: (expired + excess) * terms.insurerShare,
    toAssociation: (expired + excess) * (1 - terms.insurerShare),
    closing: fund.balance,
    cap,
    floor,
    belowFloor: fund.balance < floor,
    vintages: fund.list(),
  };
}

/** The years must follow one another, and the opening vintages must come before them. */
export function checkRollForward(opening: readonly Vintage[], years: readonly { year: number }[]): void {
  years.forEach(({ year }, k) => {
    const before = years[k - 1]?.year;
    if (before !== undefined && year !== before + 1)
      throw new InputError(`${year} follows ${before}. Give every year once, oldest first.`);
  });
  const first = years[0]?.year ?? Infinity;
  for (const { year, amount } of opening) {
    if (!(amount >= 0))
      throw new InputError(`The opening balance of ${year} is ${amount}. Give zero or more.`);
    if (year >= first)
      throw new InputError(
        `The opening balance holds a vintage of ${year}, but the roll-forward starts in ${first}. Date it earlier.`,
      );
  }
}
