import type { Development, Step } from '../development/development';
import { standardNormal } from '../numerics/distributions';
import { countBelow, indices, quantileSorted, sum } from '../numerics/statistics';
import { diagonalOf } from '../triangle/frame';

const LEAST_AGES = 4;

/** A statistic with its mean and variance under Chain-Ladder's assumptions. */
export interface Statistic {
  value: number;
  expected: number;
  variance: number;
}

export interface CorrelationTest extends Statistic {
  /** Between the ratios from `age` and those of the age before. */
  ages: { age: number; origins: number; correlation: number }[];
}

export interface CalendarTest extends Statistic {
  /** By the diagonal that a ratio ends on, oldest first. */
  diagonals: (Statistic & { diagonal: number; below: number; above: number })[];
}

/** The central range at this level, by the normal approximation, and whether the statistic is outside it. */
export function rangeOf({ value, expected, variance }: Statistic, level: number) {
  const reach = standardNormal.quantile((1 + level) / 2) * Math.sqrt(variance);
  return { low: expected - reach, high: expected + reach, outside: Math.abs(value - expected) > reach };
}

/** By origin. Rounded, so that ratios that are equal on paper tie. */
function ratiosOf({ used }: Step): Map<number, number> {
  return new Map(
    used
      .filter(({ from }) => from !== 0)
      .map(({ origin, from, to }) => [origin, Number((to / from).toPrecision(14))]),
  );
}

/** Mack's (1994) test: Spearman's correlation between successive ages' ratios, pooled. Null on too few. */
export function correlationTest({ cells, steps }: Development): CorrelationTest | null {
  const ratios = steps.map(ratiosOf);
  const ages = indices(steps.length)
    .slice(1)
    .flatMap((age) => {
      const shared = [...ratios[age].keys()].filter((origin) => ratios[age - 1].has(origin));
      const [earlier, later] = [age - 1, age].map((at) =>
        centredRanks(shared.map((origin) => ratios[at].get(origin)!)),
      );
      const spread = Math.sqrt(dot(earlier, earlier) * dot(later, later));
      return spread === 0 ? [] : [{ age, origins: shared.length, correlation: dot(earlier, later) / spread }];
    });
  if (cells.ages < LEAST_AGES || ages.length === 0) return null;
  const weights = ages.map(({ origins }) => origins - 1);
  const value = sum(ages.map(({ correlation }, index) => weights[index] * correlation)) / sum(weights);
  return { ages, value, expected: 0, variance: 1 / sum(weights) };
}

/** Mid-ranks less their mean. */
function centredRanks(values: readonly number[]): number[] {
  const rising = values.toSorted((a, b) => a - b);
  const falling = rising.map((value) => -value).reverse();
  return values.map((value) => (countBelow(rising, value) - countBelow(falling, -value)) / 2);
}

function dot(a: readonly number[], b: readonly number[]): number {
  return sum(a.map((value, index) => value * b[index]));
}

/** Mack's (1994) test: do a diagonal's ratios fall on one side of their ages' medians too often? Null on too few. */
export function calendarTest({ cells, steps }: Development): CalendarTest | null {
  const counts = new Map<number, { below: number; above: number }>();
  steps.map(ratiosOf).forEach((ratios, age) => {
    const median = quantileSorted(
      [...ratios.values()].sort((a, b) => a - b),
      0.5,
    );
    for (const [origin, ratio] of ratios) {
      const diagonal = diagonalOf(cells.frame, origin, age + 1);
      const { below = 0, above = 0 } = counts.get(diagonal) ?? {};
      counts.set(diagonal, { below: below + Number(ratio < median), above: above + Number(ratio > median) });
    }
  });
  const diagonals = [...counts]
    .sort(([a], [b]) => a - b)
    .map(([diagonal, { below, above }]) => ({
      diagonal,
      below,
      above,
      value: Math.min(below, above),
      ...smallerSide(below + above),
    }));
  const total = (field: keyof Statistic) => sum(diagonals.map((each) => each[field]));
  if (cells.ages < LEAST_AGES || total('variance') === 0) return null;
  return { diagonals, value: total('value'), expected: total('expected'), variance: total('variance') };
}

/** The mean and variance of the smaller of the heads and the tails in so many tosses. */
function smallerSide(tosses: number): { expected: number; variance: number } {
  if (tosses < 2) return { expected: 0, variance: 0 };
  // binom(tosses − 1, ⌊(tosses − 1) / 2⌋) / 2^tosses, as a product that cannot overflow.
  let central = 0.5;
  for (let pair = 1; 2 * pair <= tosses; pair++) central *= (2 * pair - 1) / (2 * pair);
  const expected = tosses / 2 - central * tosses;
  return { expected, variance: tosses * (tosses - 1) * (1 / 4 - central) + expected - expected ** 2 };
}
