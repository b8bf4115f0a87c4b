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

/** Estimates σ² where an age has two ratios from positive amounts, and fills the other ages by rule or as typed. */
export function variancesOf({ cells, steps }: Development, rule: SigmaRule, typedSigma?: number): Variances {
  const estimates = steps.map(estimateOf);
  const estimated = estimates.filter((estimate) => estimate !== null);
  const sigmaSquared: number[] = [];
  const sources = estimates.map((estimate, age): SigmaSource => {
    if (estimate !== null || typedSigma !== undefined) {
      sigmaSquared.push(estimate ?? typedSigma! ** 2);
      return estimate === null ? 'typed' : 'estimated';
    }
    const trend = estimated.length < 2 ? null : logLinear(estimates, age);
    const byMack =
      estimated.length < 2 || age < 2 ? null : mackRule(sigmaSquared[age - 2], sigmaSquared[age - 1]);
    const source =
      rule === 'mack' ? (byMack === null ? 'log-linear' : 'mack') : trend === null ? 'mack' : 'log-linear';
    const value = source === 'mack' ? byMack : trend;
    if (value === null) {
      throw new InputError(
        `Mack cannot estimate σ at ${stepLabel(cells.frame, age)}. Its rules need two ages whose ratios vary, each with two ratios from positive amounts, and this triangle has ${countOf(estimated.filter((other) => other > 0).length, 'such age')}. Add origins, or type the missing σ.`,
      );
    }
    sigmaSquared.push(value);
    return source;
  });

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

function estimateOf({ used, factor, assumed }: Step): number | null {
  const positive = used.filter((pair) => pair.from > 0);
  if (positive.length < 2 || assumed) return null;
  const variance =
    sum(positive.map(({ from, to }) => from * (to / from - factor) ** 2)) / (positive.length - 1);
  // Equal ratios leave only rounding error, whose logarithm would wreck the log-linear rule.
  const roundingError = 1e-28 * factor ** 2 * sum(positive.map((pair) => pair.from));
  return variance > roundingError ? variance : 0;
}

/** Mack (1993): continue the decay of the two ages before, and never rise above either. */
function mackRule(earlier: number, later: number): number {
  return earlier === 0 ? 0 : Math.min(later ** 2 / earlier, earlier, later);
}

function logLinear(estimates: readonly (number | null)[], at: number): number | null {
  const ages = estimates.flatMap((estimate, age) => (estimate !== null && estimate > 0 ? [age] : []));
  if (ages.length < 2) return null;
  const { slope, intercept } = fitLine(
    ages,
    ages.map((age) => Math.log(estimates[age]!)),
  );
  return Math.exp(intercept + slope * at);
}
