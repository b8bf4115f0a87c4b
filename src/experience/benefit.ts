import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { figure } from '../phrases';
import type { Benefit, Membership } from './schema';
import { percentage } from './wording';

const DAYS_PAID_A_YEAR = 365;

export const FORMULA_NAMES = { '55': 'Formula 55', '70': 'Formula 70', founder: 'Founder' };

/** The income in bands A, B and C. */
export function bandsOf(income: number, { ceiling, middleTop, upperTop }: Benefit): [number, number, number] {
  if (upperTop < middleTop)
    throw new InputError('Band C ends below band B. Change either on the Benefit tab.');
  const upTo = (ceilings: number) => Math.min(income, ceilings * ceiling);
  return [upTo(1), upTo(middleTop) - upTo(1), upTo(upperTop) - upTo(middleTop)];
}

export function dailyBenefit(income: number, formula: Membership['formula'], benefit: Benefit): number {
  if (formula === 'founder') {
    if (benefit.founderDaily === undefined)
      throw new InputError('The founder formula pays a flat daily amount. Type it on the Benefit tab.');
    return benefit.founderDaily;
  }
  const [a, b, c] = bandsOf(income, benefit);
  const rate = formula === '70' ? benefit.highRate : benefit.lowRate;
  return (rate * (a + b) + benefit.lowRate * c) / DAYS_PAID_A_YEAR;
}

export const monthsPaid = ({ formula, months }: Membership, benefit: Benefit) =>
  formula === 'founder' ? benefit.founderMonths : months;

/** The waiting period moves the payments and does not shorten them. */
export const claimCost = (daily: number, months: number, { utilisation }: Benefit) =>
  daily * DAYS_PAID_A_YEAR * (months / 12) * utilisation;

export interface Entitlement extends Membership {
  bands: [number, number, number];
  uncapped: number;
  daily: number;
  cost: number;
}

/** One person's memberships. Several together get no more than Formula 70 on the summed incomes. */
export function entitlementsOf(memberships: readonly Membership[], benefit: Benefit): Entitlement[] {
  const uncapped = memberships.map(({ income, formula }) => dailyBenefit(income, formula, benefit));
  const cap = dailyBenefit(sum(memberships.map(({ income }) => income)), '70', benefit);
  const share = memberships.length > 1 && sum(uncapped) > cap ? cap / sum(uncapped) : 1;
  return memberships.map((membership, at) => {
    const [daily, months] = [share * uncapped[at], monthsPaid(membership, benefit)];
    const bands = bandsOf(membership.income, benefit);
    return {
      ...membership,
      months,
      bands,
      uncapped: uncapped[at],
      daily,
      cost: claimCost(daily, months, benefit),
    };
  });
}

export function benefitAssumptions(benefit: Benefit): string[] {
  const { ceiling, ceilingYear, middleTop, upperTop, lowRate, highRate, founderDaily } = benefit;
  const founder =
    founderDaily === undefined
      ? ''
      : `; founders get ${figure(founderDaily)} a day for ${benefit.founderMonths} months`;
  return [
    `Social security ceiling (PASS) of ${figure(ceiling, 12)} for ${ceilingYear}; bands A, B and C end at 1, ${middleTop} and ${upperTop} ceilings`,
    `Formula 55 pays ${percentage(lowRate)} of all three bands, and Formula 70 pays ${percentage(highRate)} of A and B and ${percentage(lowRate)} of C${founder}`,
    `Payment starts after ${benefit.waitingDays} days, and a claim uses ${percentage(benefit.utilisation)} of its duration`,
  ];
}
