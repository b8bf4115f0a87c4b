import { InputError } from '../input-error';
import { countOf } from '../phrases';
import { yearOfDay } from '../records/day';
import { labelsIn, numbersIn, placeOf } from '../records/records';
import { benefitAssumptions, claimCost, dailyBenefit, monthsPaid } from './benefit';
import type { Observed } from './observation';
import {
  MOST_BENEFIT_MONTHS,
  type Benefit,
  type Membership,
  type ModelPoint,
  type ProvisionTerms,
} from './schema';
import { DAYS_A_YEAR } from './spells';

/** Members alike in attained age, cost of one claim and yearly premium before tax. */
export interface Holding {
  age: number;
  count: number;
  cost: number;
  premium: number;
}

export interface Portfolio {
  holdings: Holding[];
  /** The date at which the members are in force. Model points have none. */
  valuation?: string;
  assumptions: string[];
  warnings: string[];
}

const POINT_FIELDS = { age: 'age', count: 'count', cost: 'cost of a claim', premium: 'premium' } as const;

export function portfolioOfPoints(points: readonly ModelPoint[]): Portfolio {
  const fields = Object.keys(POINT_FIELDS) as (keyof ModelPoint)[];
  const holdings = points.flatMap((point, row) => {
    const missing = fields.filter((field) => point[field] === null);
    if (missing.length === fields.length) return [];
    if (missing.length > 0)
      throw new InputError(
        `Model point ${row + 1} has no ${POINT_FIELDS[missing[0]]}. Type it, or clear the row.`,
      );
    return [point as Holding];
  });
  if (!holdings.some(({ count }) => count > 0)) {
    throw new InputError(
      'The provision needs members to value. Type or import model points, or import dated member records.',
    );
  }
  return {
    holdings,
    assumptions: [`${countOf(holdings.length, 'model point')}, at attained ages`],
    warnings: [],
  };
}

const PRICING_FIELDS: Record<string, string> = {
  income: 'income',
  formula: 'formula',
  months: 'benefit duration',
  cost: 'cost of a claim',
  premium: 'premium',
};

/** Those in force at the end of the observation. Whoever has claimed has left, and belongs to the claims provision. */
export function portfolioOfMembers(observed: Observed, benefit: Benefit, terms: ProvisionTerms): Portfolio {
  const { records, screening, observation } = observed;
  const { window, inForce } = screening;
  if (!window)
    throw new InputError('Spells by age do not say who is in force. Value model points in their place.');
  const valuation = observation.window!.to;
  if (inForce.length === 0)
    throw new InputError(`No member is in force on ${valuation}. Change that date, or value model points.`);
  checkPricing(observed);

  const [births, incomes, durations, costs, premiums] = ['birth', 'income', 'months', 'cost', 'premium'].map(
    (key) => numbersIn(records, key),
  );
  const formulas = labelsIn(records, 'formula');
  const known = (value: number) => (Number.isNaN(value) ? undefined : value);
  const used = { formula: 0, terms: 0, cost: 0, premium: 0 };
  const costByFormula = (index: number): number | undefined => {
    const own = formulas.levels[formulas.codes[index]] as Membership['formula'] | undefined;
    const formula = own ?? terms.formula;
    if (!formula) return undefined;
    const membership = {
      formula,
      income: incomes[index],
      months: known(durations[index]) ?? terms.months ?? NaN,
    };
    const daily = dailyBenefit(membership.income, formula, benefit);
    const cost = known(claimCost(daily, monthsPaid(membership, benefit), benefit));
    if (cost === undefined) return undefined;
    used.formula++;
    if (!own || (formula !== 'founder' && Number.isNaN(durations[index]))) used.terms++;
    return cost;
  };
  const assumed = (field: 'cost' | 'premium', index: number): number => {
    used[field]++;
    if (terms[field] !== undefined) return terms[field];
    const lack =
      field === 'cost' ? 'neither the cost of a claim nor an income, formula and duration' : 'no premium';
    throw new InputError(
      `${placeOf(records, index)} has ${lack}. Add it to the file, or fill in “Where a record is silent” on the Provision tab.`,
    );
  };
  const holdings = inForce.map((index) => ({
    age: Math.floor((window.to - births[index]) / DAYS_A_YEAR),
    count: 1,
    cost: known(costs[index]) ?? costByFormula(index) ?? assumed('cost', index),
    premium: known(premiums[index]) ?? assumed('premium', index),
  }));

  const standIn = (count: number, what: string) =>
    count > 0 ? [`The ${what} that you typed stands in for ${countOf(count, 'member')}.`] : [];
  const yearsAhead = benefit.ceilingYear - yearOfDay(window.to);
  const isCeilingDated = used.formula > 0 && yearsAhead !== 0 && yearsAhead !== 1;
  return {
    holdings,
    valuation,
    assumptions: [
      `${countOf(holdings.length, 'member')} of ${records.file} in force on ${valuation}, at attained ages; those on benefit belong to the claims provision`,
      ...(used.formula > 0 ? benefitAssumptions(benefit) : []),
    ],
    warnings: [
      ...observation.warnings,
      ...standIn(used.terms, 'formula or duration'),
      ...standIn(used.cost, 'cost of a claim'),
      ...standIn(used.premium, 'premium'),
      ...(isCeilingDated
        ? [
            `The social security ceiling is that of ${benefit.ceilingYear}, and members are valued on ${valuation}. Update it on the Benefit tab.`,
          ]
        : []),
    ],
  };
}

/** A figure that cannot be read is not an empty cell, so nothing stands in for it. */
function checkPricing({ records, screening }: Observed): void {
  const inForce = new Set(screening.inForce);
  const remedy = 'Correct the file and import it again.';
  const fault = records.faults?.find(({ index, key }) => key in PRICING_FIELDS && inForce.has(index));
  if (fault) throw new InputError(`In ${records.file}: ${fault.text} ${remedy}`);
  for (const key of ['income', 'months', 'cost', 'premium']) {
    const values = numbersIn(records, key);
    const index = screening.inForce.find((each) => values[each] < 0);
    if (index !== undefined)
      throw new InputError(`${placeOf(records, index)}: the ${PRICING_FIELDS[key]} is negative. ${remedy}`);
  }
  const months = numbersIn(records, 'months');
  const long = screening.inForce.find((index) => months[index] > MOST_BENEFIT_MONTHS);
  if (long !== undefined) {
    throw new InputError(
      `${placeOf(records, long)}: a benefit of ${months[long]} months is over the ${MOST_BENEFIT_MONTHS} allowed, and may be in days. ${remedy}`,
    );
  }
}
