import { DEFAULT_CHOICES } from '../../development/choices';
import { chainLadder } from '../../methods/chain-ladder';
import { mack, type MackDetail, type MackOptions } from '../../methods/mack/mack';
import type { MethodInput, MethodResult } from '../../methods/method';
import { runMethod } from '../../methods/run';
import { indices } from '../../numerics/statistics';
import { cohortTriangles, type Cohorts } from '../learning/cohorts';
import type { ComparisonChoices } from '../learning/schema';
import type { Portfolio } from '../portfolio/portfolio';
import { requireClaims } from '../reserves';

export type Exclusions = NonNullable<ComparisonChoices['exclusions']>;

/** Chain-Ladder and Mack on the incurred triangle of the same claims. */
export interface Benchmark {
  input: MethodInput;
  mack: MethodResult<MackOptions, MackDetail>;
  open: number;
  /** Claims that have occurred and are expected to cross later. None by crossing year. */
  late: number;
  /** The open claims' part of the reserve. */
  openReserve: number;
}

/** It prices a late claim like what is left to pay on an open one. */
export function openShare(reserve: number, open: number, late: number): number {
  return open === 0 ? 0 : (reserve * open) / (open + late);
}

export function benchmarkOf(portfolio: Portfolio, cohorts: Cohorts, excluded: Exclusions = []): Benchmark {
  requireClaims(portfolio);
  const { data, firstYear } = cohortTriangles(portfolio, cohorts);
  const { origins } = data.frame;
  const exclusions = origins.flatMap((origin, row) =>
    indices(origins.length - 1 - row)
      .filter((at) => excluded.some(({ year, age = at }) => year === firstYear + row && age === at))
      .map((age) => ({ origin, age, reason: '' })),
  );
  const input = { data, measure: 'incurred', choices: { ...DEFAULT_CHOICES, exclusions } };
  const result = runMethod(mack, input);
  const late = runMethod(chainLadder, { data, measure: 'count', choices: DEFAULT_CHOICES }).total.reserve;
  const open = portfolio.open.length;
  return { input, mack: result, open, late, openReserve: openShare(result.total.reserve, open, late) };
}

/** Excludes a ratio or a whole year, or restores it. Restoring one ratio of an excluded year leaves its others out. */
export function toggled(
  excluded: Exclusions,
  { year, age }: Exclusions[number],
  valuation: number,
): Exclusions {
  const others = excluded.filter((each) => each.year !== year);
  const own = excluded.filter((each) => each.year === year).map((each) => each.age);
  if (age === undefined) return own.includes(undefined) ? others : [...others, { year }];
  const ages = own.includes(undefined) ? indices(valuation - year) : own;
  const changed = ages.includes(age) ? ages.filter((each) => each !== age) : [...ages, age];
  return [...others, ...changed.map((each) => ({ year, age: each }))];
}
