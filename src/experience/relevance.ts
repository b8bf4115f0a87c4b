import { mean, sum } from '../numerics/statistics';
import type { IncreasingRisk } from './increasing-risk';

/** The portfolio's mean member, had they this age. */
export interface AgeProfile {
  age: number;
  entry: number;
  /** This year's expected cost over this year's premium net of commission. Null without a premium. */
  costRatio: number | null;
  insurer: number;
  member: number;
  provision: number;
}

export function profilesOf({ cost, premium, futures }: IncreasingRisk['average']): AgeProfile[] {
  return futures.map((years) => {
    const [first] = years;
    const insurer = cost * sum(years.map((year) => year.insurer));
    const member = premium * sum(years.map((year) => year.member));
    const income = premium * first.member;
    const costRatio = income > 0 ? (cost * first.insurer) / income : null;
    return { age: first.age, entry: first.entry, costRatio, insurer, member, provision: insurer - member };
  });
}

const AGE_GROUPS = [
  { name: 'Under 40', from: 0, to: 39 },
  { name: '40 to 60', from: 40, to: 60 },
  { name: 'Over 60', from: 61, to: Infinity },
];

/** Plain means over the ages of each group. */
export function ageGroupsOf(profiles: readonly AgeProfile[]) {
  const meanOf = (values: readonly (number | null)[]) =>
    values.length > 0 && !values.includes(null) ? mean(values as number[]) : null;
  return AGE_GROUPS.map(({ name, from, to }) => {
    const group = profiles.filter(({ age }) => age >= from && age <= to);
    return {
      name,
      entry: meanOf(group.map(({ entry }) => entry)),
      costRatio: meanOf(group.map(({ costRatio }) => costRatio)),
    };
  });
}

/** The ages at which someone may join and costs more than they will pay. */
export const losingJoiningAges = (profiles: readonly AgeProfile[], oldestJoiner = Infinity) =>
  profiles.filter(({ age, provision }) => age <= oldestJoiner && provision > 0).map(({ age }) => age);
