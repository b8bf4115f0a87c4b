import * as v from 'valibot';
import { figure } from '../../phrases';
import { between } from '../options';
import type { ModelStep } from './errors';
import { trendOf } from './sigma';

export const tailErrorOptions = {
  tailSigma: v.optional(between(0, 1e15, 'The tail’s σ, in place of the extrapolated one')),
  tailSe: v.optional(
    between(0, 1000, 'The standard error of the tail factor, in place of the extrapolated one'),
  ),
};

interface Typed {
  tailSigma?: number;
  tailSe?: number;
}

export interface TailErrors {
  /** Null where it is neither typed nor can be extrapolated. */
  sigma: number | null;
  se: number | null;
  warnings: string[];
}

/**
 * The tail's σ and standard error. Each is read off its log-linear trend at the age where the trend of the
 * factors reaches the tail factor, so a tail varies like an observed factor of its size.
 */
export function tailErrors(steps: readonly ModelStep[], tail: number, typed: Typed): TailErrors {
  const factors = trendOf(steps.map(({ factor }) => factor - 1));
  const isPlaced = factors !== null && factors.slope < 0 && tail > 1;
  const age = isPlaced ? (Math.log(tail - 1) - factors.intercept) / factors.slope : steps.length;
  const read = (variances: number[]) => {
    const trend = trendOf(variances);
    // Before the first age, the tail is larger than anything that the triangle has seen.
    if (trend === null || age < 0) return null;
    const value = Math.exp((trend.intercept + trend.slope * age) / 2);
    // A rising trend, read far beyond the triangle, gives any figure at all.
    return age > 2 * steps.length && trend.slope > 0 ? null : value;
  };
  const sigma = typed.tailSigma ?? read(steps.map((step) => step.sigmaSquared));
  const se = typed.tailSe ?? read(steps.map((step) => step.factorVariance));

  const warnings: string[] = [];
  if (sigma === null || se === null) {
    const missing = [sigma === null && 'σ', se === null && 'standard error'].filter(Boolean).join(' and ');
    warnings.push(
      `The reserve has no standard error, because the tail lies beyond what the triangle’s trends can tell. Type the tail’s ${missing}.`,
    );
  } else if (!isPlaced && (typed.tailSigma === undefined || typed.tailSe === undefined)) {
    warnings.push(
      'The tail cannot be placed on a decaying trend of the factors, so it varies like one more age. Type its σ and standard error if it is less certain than that.',
    );
  }
  return { sigma, se, warnings };
}

export function tailErrorsLine(sigma: number, se: number, { tailSigma, tailSe }: Typed): string {
  return `Tail: σ ${stated(sigma, tailSigma)}, standard error ${stated(se, tailSe)}`;
}

function stated(value: number, typed: number | undefined): string {
  return typed === undefined ? `extrapolated as ${figure(value)}` : `typed as ${figure(typed, 15)}`;
}
