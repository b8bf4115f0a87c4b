import { DEFAULT_CHOICES } from '../development/choices';
import { develop, volumeWeighted, type Development } from '../development/development';
import { residualsOf, type Residual } from '../diagnostics/residuals';
import { standardNormal } from '../numerics/distributions';
import { indices, mean, sum } from '../numerics/statistics';
import { cellsOf } from '../triangle/cells';
import { diagonalLabel, stepLabel, type Frame } from '../triangle/frame';
import type { Entry } from '../triangle/triangle';
import { spearman, type RankCorrelation } from './spearman';

export const TEST_LEVEL = 0.05;
export const LEAST_R_SQUARED = 0.9;

/** An age with two ratios or more. */
export interface TestedAge {
  age: number;
  factor: number;
  pairs: { origin: number; from: number; to: number }[];
  /** Uncentred, of the regression through the origin. Null when the amounts are all zero. */
  rSquared: number | null;
}

export interface CorrelationAxis {
  axis: 'ages' | 'origins' | 'diagonals';
  /** Neighbours with three residuals or more in common. No result when either is constant. */
  tests: { between: [string, string]; pairs: number; result: RankCorrelation | null }[];
  tested: number;
  rejected: number;
  /** The most rejections that chance explains, 19 times out of 20. */
  allowed: number;
}

export interface AssumptionTests {
  frame: Frame;
  ages: TestedAge[];
  meanRSquared: number | null;
  correlations: CorrelationAxis[];
  /** Kolmogorov-Smirnov, of the bootstrap's pool of residuals against the standard normal law. */
  normality: { pool: number[]; distance: number; p: number } | null;
}

/** For cumulative rows with no judgement on them. */
export function testTriangle(frame: Frame, rows: Entry[][]): AssumptionTests {
  const cells = cellsOf(frame, { measure: 'incurred', kind: 'amount', basis: 'cumulative', rows });
  return testAssumptions(develop(cells, DEFAULT_CHOICES));
}

/** What the one-year bootstrap assumes, tested on the ratios that it uses. */
export function testAssumptions(selected: Development): AssumptionTests {
  const model = volumeWeighted(selected);
  const { frame } = model.cells;
  const ages = model.steps.flatMap(({ used, factor }, age) => {
    const pairs = used.map(({ origin, from, to }) => ({ origin, from, to }));
    return pairs.length < 2 ? [] : [{ age, factor, pairs, rSquared: rSquaredOf(pairs) }];
  });
  const fits = ages.flatMap(({ rSquared }) => rSquared ?? []);
  const residuals = rescaled(residualsOf(model));
  return {
    frame,
    ages,
    meanRSquared: fits.length > 0 ? mean(fits) : null,
    correlations: [
      correlationsAlong('ages', residuals, 'age', 'origin', (age) => stepLabel(frame, age)),
      correlationsAlong('origins', residuals, 'origin', 'age', (origin) => frame.origins[origin]),
      correlationsAlong('diagonals', residuals, 'diagonal', 'age', (at) => diagonalLabel(frame, at)),
    ],
    normality: normalityOf(residuals.map(({ value }) => value)),
  };
}

function rSquaredOf(pairs: TestedAge['pairs']): number | null {
  const squares = sum(pairs.map(({ from }) => from ** 2)) * sum(pairs.map(({ to }) => to ** 2));
  return squares === 0 ? null : sum(pairs.map(({ from, to }) => from * to)) ** 2 / squares;
}

/** To a mean square of 1 at each age, as the bootstrap draws them. */
function rescaled(residuals: readonly Residual[]): Residual[] {
  const counts: number[] = [];
  for (const { age } of residuals) counts[age] = (counts[age] ?? 0) + 1;
  return residuals.map((each) => ({
    ...each,
    value: each.value * Math.sqrt(counts[each.age] / (counts[each.age] - 1)),
  }));
}

function correlationsAlong(
  axis: CorrelationAxis['axis'],
  residuals: readonly Residual[],
  line: 'age' | 'origin' | 'diagonal',
  pairedBy: 'age' | 'origin',
  labelOf: (line: number) => string,
): CorrelationAxis {
  const lines = new Map<number, Map<number, number>>();
  for (const residual of residuals) {
    const values = lines.get(residual[line]) ?? new Map<number, number>();
    lines.set(residual[line], values.set(residual[pairedBy], residual.value));
  }
  const tests = [...lines.keys()]
    .sort((a, b) => a - b)
    .flatMap((at): CorrelationAxis['tests'] => {
      const [own, next] = [lines.get(at)!, lines.get(at + 1)];
      const shared = [...own.keys()].filter((key) => next?.has(key));
      if (!next || shared.length < 3) return [];
      const [x, y] = [own, next].map((values) => shared.map((key) => values.get(key)!));
      return [{ between: [labelOf(at), labelOf(at + 1)], pairs: shared.length, result: spearman(x, y) }];
    });
  const results = tests.flatMap(({ result }) => result ?? []);
  return {
    axis,
    tests,
    tested: results.length,
    rejected: results.filter(({ p }) => p < TEST_LEVEL).length,
    allowed: rejectionsAllowed(results.length),
  };
}

/** The 95% quantile of the binomial count of false rejections. */
export function rejectionsAllowed(tests: number): number {
  let chance = (1 - TEST_LEVEL) ** tests;
  let count = 0;
  for (let covered = chance; covered < 0.95 - 1e-12; covered += chance) {
    chance *= ((tests - count) / (count + 1)) * (TEST_LEVEL / (1 - TEST_LEVEL));
    count++;
  }
  return count;
}

function normalityOf(residuals: readonly number[]): AssumptionTests['normality'] {
  const count = residuals.length;
  if (count < 3) return null;
  const centre = mean(residuals);
  const pool = residuals.map((value) => value - centre).sort((a, b) => a - b);
  const distance = pool.reduce((largest, value, rank) => {
    const expected = standardNormal.cdf(value);
    return Math.max(largest, expected - rank / count, (rank + 1) / count - expected);
  }, 0);
  const size = count * distance ** 2;
  const terms = indices(100).map((term) => (-1) ** term * Math.exp(-2 * (term + 1) ** 2 * size));
  // The series converges slowly where the answer is 1 to twelve digits.
  return { pool, distance, p: size < 0.03 ? 1 : Math.min(1, 2 * sum(terms)) };
}
