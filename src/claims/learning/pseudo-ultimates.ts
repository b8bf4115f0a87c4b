import { indices, sum } from '../../numerics/statistics';
import { triangleOf } from '../../triangle/segment';
import { oldestStillOpen } from '../portfolio/oldest';
import type { Portfolio } from '../portfolio/portfolio';
import { cohortTriangles } from './cohorts';
import type { LearningOptions } from './schema';

export type PseudoOptions = Pick<LearningOptions, 'pseudoUltimates' | 'cohorts' | 'pseudoBasis'>;

export interface PseudoUltimates {
  /** Volume-weighted, with no tail. */
  factors: number[];
  /** By claim. A closed claim has its true ultimate. */
  ultimates: Float64Array;
  /** The label of one of an open claim's views. */
  ofView: (view: number) => number;
}

/** Chain-Ladder's ultimates for the open claims, as labels to learn from. `copies` weighs claims, as in a bootstrap. */
export function pseudoUltimates(
  portfolio: Portfolio,
  { pseudoUltimates: rule, cohorts, pseudoBasis }: PseudoOptions,
  copies?: ArrayLike<number>,
): PseudoUltimates {
  const { views, open, paid, valuation } = portfolio;
  const { data, firstYear, yearOf } = cohortTriangles(portfolio, cohorts, copies);
  const rowsOf = (measure: string) => triangleOf(data, measure).rows as number[][];
  const rows = rowsOf(pseudoBasis);
  const factors = indices(rows.length - 1).map((age) => {
    const known = rows.filter((row) => row.length > age + 1);
    const from = sum(known.map((row) => row[age]));
    return from === 0 ? 1 : sum(known.map((row) => row[age + 1])) / from;
  });
  const toUltimate = rows.map((_, age) =>
    factors.slice(age).reduce((product, factor) => product * factor, 1),
  );
  const developed = (view: number) =>
    views[pseudoBasis][view] * toUltimate[views.year[view] - yearOf[views.claim[view]]];

  const ultimates = paid.slice();
  if (rule === 'allocated') {
    const paidRows = rowsOf('paid');
    rows.forEach((row, origin) => {
      const age = valuation - firstYear - origin;
      const reserve = Math.max(0, row[age] * toUltimate[age] - paidRows[origin][age]);
      const members = open.filter((claim) => yearOf[claim] === firstYear + origin);
      const incurred = Array.from(members, (claim) => paid[claim] + portfolio.caseReserve[claim]);
      const shares = sharesOf(incurred, copies && Array.from(members, (claim) => copies[claim]));
      members.forEach((claim, at) => (ultimates[claim] += reserve * shares[at]));
    });
  } else for (const claim of open) ultimates[claim] = developed(views.start[claim + 1] - 1);

  return {
    factors,
    ultimates,
    ofView: rule === 'factor-by-view' ? developed : (view) => ultimates[views.claim[view]],
  };
}

/** The tail holds a somewhat larger share of the reserve than this. */
const MOST_LEFT_OPEN = 0.05;

export function tailDoubt(portfolio: Portfolio): string | undefined {
  const { share, text } = oldestStillOpen(portfolio);
  if (share <= MOST_LEFT_OPEN) return undefined;
  return `${text} Pseudo-ultimates have no tail, so the reserve is likely to be too low.`;
}

/** Pro rata to the positive amounts, or equal if there is none. Counted `copies` times each, they add up to 1. */
export function sharesOf(amounts: readonly number[], copies?: readonly number[]): number[] {
  const counted = (values: number[]) => sum(values.map((value, at) => value * (copies?.[at] ?? 1)));
  const positive = amounts.map((amount) => Math.max(0, amount));
  const keys = counted(positive) > 0 ? positive : amounts.map(() => 1);
  const total = counted(keys);
  return keys.map((key) => (total > 0 ? key / total : 0));
}
