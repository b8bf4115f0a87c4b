import type { Development } from '../development/development';
import type { Pair } from '../development/link-ratios';
import { estimateVariance } from '../methods/mack/sigma';
import { studentT } from '../numerics/distributions';
import { fitLine, mean, sum } from '../numerics/statistics';
import { diagonalOf } from '../triangle/frame';

/** A residual beyond this many standard deviations is flagged. */
export const LARGE_RESIDUAL = 2;

export interface Residual {
  origin: number;
  /** The age that its ratio starts from, and the diagonal that it ends on. */
  age: number;
  diagonal: number;
  fitted: number;
  value: number;
}

/** Mack's standardised residuals of a volume-weighted model. An age whose ratios do not vary has none. */
export function residualsOf({ cells, steps }: Development): Residual[] {
  return steps.flatMap((step, age) => {
    const variance = estimateVariance(step);
    if (!variance) return [];
    return step.used
      .filter(({ from }) => from > 0)
      .map(({ origin, from, to }) => ({
        origin,
        age,
        diagonal: diagonalOf(cells.frame, origin, age + 1),
        fitted: step.factor * from,
        value: (to - step.factor * from) / Math.sqrt(variance * from),
      }));
  });
}

/** The ordinary regression of an age's next amounts on its own. Chain-Ladder assumes no intercept. */
export interface Regression {
  slope: number;
  intercept: number;
  /** Centred. Null when the next amounts are all equal. */
  rSquared: number | null;
  /** Of a zero intercept. Null when the points lie on the line. */
  t: number | null;
  p: number | null;
}

/** Null with fewer than three pairs, or with all of them from one amount. */
export function regressionOf(pairs: readonly Pair[]): Regression | null {
  const [x, y] = [pairs.map((pair) => pair.from), pairs.map((pair) => pair.to)];
  if (x.length < 3 || x.every((amount) => amount === x[0])) return null;
  const { slope, intercept } = fitLine(x, y);
  const squaresAbout = (values: number[], centre: number) =>
    sum(values.map((value) => (value - centre) ** 2));
  const unexplained = sum(x.map((amount, index) => (y[index] - intercept - slope * amount) ** 2));
  const rSquared = y.every((amount) => amount === y[0]) ? null : 1 - unexplained / squaresAbout(y, mean(y));
  // On a perfect line, t would be one rounding error over another.
  if (unexplained <= 1e-24 * squaresAbout(y, 0)) return { slope, intercept, rSquared, t: null, p: null };
  const degrees = x.length - 2;
  const t =
    intercept / Math.sqrt((unexplained / degrees) * (1 / x.length + mean(x) ** 2 / squaresAbout(x, mean(x))));
  return { slope, intercept, rSquared, t, p: studentT.twoSided(t, degrees) };
}
