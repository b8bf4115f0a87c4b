import type { Frame } from '../triangle/frame';
import { DEFAULT_CURVE, type Curve, type DevelopmentChoices } from './choices';
import { fitCurveOnce, type CurveOutcome } from './curve-fit';

export function curveOf(choices: DevelopmentChoices): Curve {
  return choices.curve ?? DEFAULT_CURVE;
}

/** By default five years past the last age, and at least twenty periods past the first. */
export function ultimateAgeOf(frame: Frame, curve: Curve): number {
  return curve.ultimateAge ?? Math.max(20, frame.ages - 1 + Math.ceil(60 / frame.developmentMonths));
}

/** Fits a curve to the ages' own factors, as its settings ask. */
export function fitThrough(
  frame: Frame,
  curve: Curve,
  steps: readonly { observed: number | null }[],
): CurveOutcome {
  return fitCurveOnce({
    shape: curve.shape,
    fit: curve.fit,
    factors: steps.map(({ observed }, age) => (isOffered(curve, age) ? observed : null)),
    ultimateAge: ultimateAgeOf(frame, curve),
  });
}

/** Whether an age is among those that she wants the curve fitted to. */
export function isOffered({ firstAge = 0, lastAge = Infinity, skipped = [] }: Curve, age: number): boolean {
  return age >= firstAge && age <= lastAge && !skipped.includes(age);
}

/** The factors after `lastAge`. */
export function tailOf(
  { tail, benchmark }: DevelopmentChoices,
  lastAge: number,
  curve?: CurveOutcome,
): number[] {
  let factors: number[] = [];
  if (typeof tail === 'number') factors = [tail];
  else if (tail === 'curve' && curve && 'factors' in curve) factors = curve.factors.slice(lastAge);
  else if (tail === 'benchmark' && benchmark) {
    // Ages that neither the triangle nor the benchmark covers keep their place in time.
    factors = [...Array<number>(benchmark.firstAge).fill(1), ...benchmark.factors].slice(lastAge);
  }
  return factors.slice(0, factors.findLastIndex((factor) => factor !== 1) + 1);
}
