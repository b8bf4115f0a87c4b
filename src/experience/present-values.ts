import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import type { Holding } from './portfolio';
import type { ProvisionTerms } from './schema';
import { percentage } from './wording';

/** The yearly rates of entry and lapse at each age, up to the last age that is covered. */
export interface Laws {
  entry: (age: number) => number;
  lapse: (age: number) => number;
  lastAge: number;
}

/** One future year of a member. The two present values are for a claim cost of 1 and a premium of 1. */
export interface ProjectedYear {
  age: number;
  entry: number;
  lapse: number;
  /** The chance of being in the scheme to pay and to claim. */
  presence: number;
  discount: number;
  insurer: number;
  member: number;
}

function stayingAt(age: number, laws: Laws, form: ProvisionTerms['survival']): number {
  const [entry, lapse] = [laws.entry(age), laws.lapse(age)];
  if (Math.max(entry, lapse) > 1) throw new InputError(`At age ${age} a rate is over 100%.`);
  if (form === 'independent') return (1 - lapse) * (1 - entry);
  if (form === 'lapse-only') return 1 - lapse;
  if (entry + lapse > 1 + 1e-12) {
    throw new InputError(
      `At age ${age} the two rates, ${percentage(entry, 4)} and ${percentage(lapse, 4)}, add up to more than 100%. Override one in the final tables, lower the last age, or treat the causes as independent.`,
    );
  }
  return Math.max(0, 1 - lapse - entry);
}

/** Flows fall at mid-year. Past the last age there are none. */
export function projectYears(from: number, laws: Laws, terms: ProvisionTerms): ProjectedYear[] {
  const years: ProjectedYear[] = [];
  let atStart = 1;
  for (let age = from; age <= laws.lastAge; age++) {
    const elapsed = age - from;
    const atEnd = atStart * stayingAt(age, laws, terms.survival);
    const presence = terms.timing === 'start-of-year' ? atStart : atEnd;
    const discount = (1 + terms.interest) ** -(elapsed + 0.5);
    const [entry, lapse] = [laws.entry(age), laws.lapse(age)];
    const claims = (1 + terms.handling) * entry * (1 + terms.benefitInflation) ** elapsed;
    const premiums = terms.callRate * (1 - terms.commission) * (1 + terms.wageInflation) ** elapsed;
    const weight = presence * discount;
    years.push({
      age,
      entry,
      lapse,
      presence,
      discount,
      insurer: weight * claims,
      member: weight * premiums,
    });
    atStart = atEnd;
  }
  return years;
}

/** The insurer's commitment for a claim cost of 1, and the member's for a premium of 1. */
export function commitmentsAt(age: number, laws: Laws, terms: ProvisionTerms) {
  const years = projectYears(age, laws, terms);
  return { insurer: sum(years.map((year) => year.insurer)), member: sum(years.map((year) => year.member)) };
}

export interface AgeValue {
  age: number;
  count: number;
  insurer: number;
  member: number;
  /** The sum over members of insurer less member, each floored at nil. */
  floored: number;
}

export interface Valuation {
  byAge: AgeValue[];
  insurer: number;
  member: number;
  signed: number;
  totals: Record<ProvisionTerms['total'], number>;
}

export function valuePortfolio(holdings: readonly Holding[], laws: Laws, terms: ProvisionTerms): Valuation {
  const ages = [...new Set(holdings.map(({ age }) => age))].sort((a, b) => a - b);
  const commitments = new Map(ages.map((age) => [age, commitmentsAt(age, laws, terms)]));
  const values = new Map(ages.map((age) => [age, { age, count: 0, insurer: 0, member: 0, floored: 0 }]));
  for (const { age, count, cost, premium } of holdings) {
    const [unit, value] = [commitments.get(age)!, values.get(age)!];
    const [insurer, member] = [count * cost * unit.insurer, count * premium * unit.member];
    value.count += count;
    value.insurer += insurer;
    value.member += member;
    value.floored += Math.max(0, insurer - member);
  }
  const byAge = [...values.values()];
  const total = (field: keyof AgeValue) => sum(byAge.map((value) => value[field]));
  const [insurer, member] = [total('insurer'), total('member')];
  const signed = insurer - member;
  return {
    byAge,
    insurer,
    member,
    signed,
    totals: { 'by-member': total('floored'), pooled: Math.max(0, signed) },
  };
}
