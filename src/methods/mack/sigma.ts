import type { Development, Step } from '../../development/development';
import { InputError } from '../../input-error';
import { fitLine, sum } from '../../numerics/statistics';
import { countOf, listOf } from '../../phrases';
import { stepLabel } from '../../triangle/frame';

export type SigmaRule = 'mack' | 'log-linear';
export type SigmaSource = 'estimated' | SigmaRule | 'typed';

export interface Variances {
  /** Mack's σ², by age. */
  sigmaSquared: number[];
  sources: SigmaSource[];
  warnings: string[];
}

/** Why σ² cannot be had, and what to type. */
export interface MissingVariance {
  missing: string;
}

/** As `estimateVariances`, for a method that can do nothing without them. */
export function variancesOf(development: Development, rule: SigmaRule, typedSigma?: number): Variances {
  const variances = estimateVariances(development, rule, typedSigma);
  if ('missing' in variances) throw new InputError(variances.missing);
  return variances;
}

/**
 * Estimates σ² where an age has two ratios from positive amounts, and fills the other ages by rule or as typed.
 * The variance of the next amount is σ² times the present one to the power `exponent`.
 */
export function estimateVariances(
  { cells, steps }: Development,
  rule: SigmaRule,
  typedSigma?: number,
  exponent = 1,
): Variances | MissingVariance {
  const estimates = steps.map((step) => estimateVariance(step, exponent));
  const estimated = estimates.filter((estimate) => estimate !== null);
  const trend = trendOf(estimates);
  const sigmaSquared: number[] = [];
  const sources: SigmaSource[] = [];
  for (const [age, estimate] of estimates.entries()) {
    if (estimate !== null || typedSigma !== undefined) {
      sigmaSquared.push(estimate ?? typedSigma! ** 2);
      sources.push(estimate === null ? 'typed' : 'estimated');
      continue;
    }
    const byTrend = trend && Math.exp(trend.intercept + trend.slope * age);
    const byMack =
      estimated.length < 2 || age < 2 ? null : mackRule(sigmaSquared[age - 2], sigmaSquared[age - 1]);
    const source =
      rule === 'mack' ? (byMack === null ? 'log-linear' : 'mack') : byTrend === null ? 'mack' : 'log-linear';
    const value = source === 'mack' ? byMack : byTrend;
    if (value === null) {
      return {
        missing: `Mack cannot estimate σ at ${stepLabel(cells.frame, age)}. Its rules need two ages whose ratios vary, each with two ratios from positive amounts, and this triangle has ${countOf(estimated.filter((other) => other > 0).length, 'such age')}. Add origins, or type the missing σ.`,
      };
    }
    sigmaSquared.push(value);
    sources.push(source);
  }

  const other = rule === 'mack' ? 'log-linear' : 'mack';
  const fallbacks = sources.flatMap((source, age) => (source === other ? [stepLabel(cells.frame, age)] : []));
  const reason =
    rule === 'mack'
      ? 'Mack’s rule needs two earlier ages, so the log-linear trend is used'
      : 'The log-linear rule needs two positive estimates, so Mack’s rule is used';
  return {
    sigmaSquared,
    sources,
    warnings: fallbacks.length > 0 ? [`${reason} for σ at ${listOf(fallbacks)}.`] : [],
  };
}

/** Null without two ratios from positive amounts. */
export function estimateVariance({ used, factor, assumed }: Step, exponent = 1): number | null {
  const positive = used.filter((pair) => pair.from > 0);
  if (positive.length < 2 || assumed) return null;
  const variance =
    sum(positive.map(({ from, to }) => from ** (2 - exponent) * (to / from - factor) ** 2)) /
    (positive.length - 1);
  // Equal ratios leave only rounding error, whose logarithm would wreck the log-linear rule.
  const roundingError = 1e-28 * factor ** 2 * sum(positive.map(({ from }) => from ** (2 - exponent)));
  return variance > roundingError ? variance : 0;
}

/** Mack (1993): continue the decay of the two ages before, and never rise above either. */
function mackRule(earlier: number, later: number): number {
  return earlier === 0 ? 0 : Math.min(later ** 2 / earlier, earlier, later);
}

/** The regression of the logarithms of the positive values on age. */
export function trendOf(values: readonly (number | null)[]): { slope: number; intercept: number } | null {
  const ages = values.flatMap((value, age) => (value !== null && value > 0 ? [age] : []));
  if (ages.length < 2) return null;
  return fitLine(
    ages,
    ages.map((age) => Math.log(values[age]!)),
  );
}
