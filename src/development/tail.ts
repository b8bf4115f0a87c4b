import type { Frame } from '../triangle/frame';
import { DEFAULT_CURVE, type Curve, type DevelopmentChoices } from './choices';
import type { CurveOutcome, CurveRequest } from './curve-fit';

export function curveOf(choices: DevelopmentChoices): Curve {
  return choices.curve ?? DEFAULT_CURVE;
}

/** By default five years past the last age, and at least twenty periods past the first. */
export function ultimateAgeOf(frame: Frame, curve: Curve): number {
  return curve.ultimateAge ?? Math.max(20, frame.ages - 1 + Math.ceil(60 / frame.developmentMonths));
}

/** The fit that a curve's settings ask for, given each age's own factor. */
export function curveRequest(frame: Frame, curve: Curve, observed: readonly (number | null)[]): CurveRequest {
  const { shape, fit, firstAge = 0, lastAge = Infinity, skipped = [] } = curve;
  return {
    shape,
    fit,
    factors: observed.map((factor, age) =>
      age < firstAge || age > lastAge || skipped.includes(age) ? null : factor,
    ),
    ultimateAge: ultimateAgeOf(frame, curve),
  };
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
