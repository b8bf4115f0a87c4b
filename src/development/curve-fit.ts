import { fitLine, indices, sum } from '../numerics/statistics';
import { countOf, figure, listOf } from '../phrases';
import { CURVES, fitsOf, type CurveShape, type Fit, type Shape } from './curves';
import { leastSquares } from './least-squares';

/** The logarithm of a smaller excess over 1 would be noise, and would steer the whole line. */
const LEAST_FACTOR = 1.00001;

/** A tail carries on from this many factors, so the curve must come near them: within this gap, or a multiple of two. */
const LATE_AGES = 3;
const LATE_GAP = 0.02;

export interface CurveRequest {
  shape: Shape;
  fit: Fit;
  /** By age; null where the factor stays out of the fit. */
  factors: (number | null)[];
  /** The tail's factors run from the last age to this one. */
  ultimateAge: number;
}

export interface FittedCurve {
  /** The formula's a, b and c. None when no factor is above 1, and the curve is 1 throughout. */
  parameters: number[];
  /** The ages whose factors it was fitted to. */
  ages: number[];
  /** Σ(factor − fitted)² over every factor offered, so that fits can be compared. */
  squaredError: number;
  /** By age, up to the ultimate age. */
  factors: number[];
  /** The product of those after the last age, and what it would be over a hundred periods more. */
  tail: number;
  longerTail: number;
  doubts: string[];
}

export type CurveOutcome = FittedCurve | { refusal: string };

export function fitCurve({ shape, fit, factors, ultimateAge }: CurveRequest): CurveOutcome {
  const curve = CURVES[shape];
  if (!fitsOf(shape).includes(fit))
    return { refusal: 'A curve with three parameters has no log-linear fit.' };
  const offered = indices(factors.length).filter((age) => factors[age] !== null);
  const rising = offered.filter((age) => factors[age]! > LEAST_FACTOR);
  const excessAt = (age: number) => factors[age]! - 1;
  const outcome = (
    excess: (age: number) => number,
    ages: number[],
    parameters: number[],
    doubts: string[],
  ) => {
    const productTo = (end: number) =>
      indices(Math.max(0, end - factors.length)).reduce(
        (product, period) => product * (1 + excess(factors.length + period)),
        1,
      );
    const end = Math.max(ultimateAge, factors.length);
    return {
      parameters,
      ages,
      squaredError: sum(offered.map((age) => (excessAt(age) - excess(age)) ** 2)),
      factors: indices(end).map((age) => 1 + excess(age)),
      tail: productTo(end),
      longerTail: productTo(end + 100),
      doubts,
    };
  };
  if (offered.length > 0 && rising.length === 0) {
    return outcome(() => 0, [], [], ['No factor is above 1, so the curve is 1 throughout.']);
  }

  const ages = fit === 'direct' ? offered : rising;
  const needed = curve.bounds.length + 1;
  if (ages.length < needed) {
    return {
      refusal: `It needs ${needed} factors${fit === 'direct' ? '' : ' above 1'} and has ${countOf(ages.length, 'factor')}.`,
    };
  }
  const { coefficients, converged } = coefficientsOf(curve, fit, ages, rising, excessAt);

  const excess = (age: number) => curve.excess(coefficients, age);
  const [first, second] = [excess(factors.length), excess(factors.length + 1)];
  const parameters = curve.parameters(coefficients);
  const fitted = outcome(excess, ages, parameters, []);
  const isFinite = [...parameters, ...fitted.factors, fitted.longerTail].every(Number.isFinite);
  if (!isFinite || (first > 0 && second > first * (1 - 1e-9))) {
    return { refusal: 'The factors do not decay towards 1.' };
  }

  const bound = curve.bounds.flatMap((ends, index) =>
    fit === 'direct' && ends.includes(coefficients[index])
      ? [`${'abc'[index]} = ${figure(parameters[index])}`]
      : [],
  );
  if (!converged) fitted.doubts.push('The fit did not converge.');
  if (bound.length > 0) fitted.doubts.push(`The fit stops at the bound ${listOf(bound)}.`);
  if (shape.endsWith('power') && parameters[1] <= 1) {
    fitted.doubts.push('With b at 1 or less, the tail grows without limit as the ultimate age rises.');
  }
  const late = offered.slice(-LATE_AGES);
  const growthBy = (at: (age: number) => number) =>
    late.reduce((product, age) => product * (1 + at(age)), 1) - 1;
  const [byCurve, seen] = [growthBy(excess), growthBy(excessAt)];
  if (Math.abs(byCurve - seen) > Math.max(LATE_GAP, Math.min(byCurve, seen))) {
    fitted.doubts.push(
      `It misses the last ${late.length} factors, which multiply to ${figure(1 + seen, 4)} against its ${figure(1 + byCurve, 4)}, so its tail is likely too ${byCurve > seen ? 'large' : 'small'}.`,
    );
  }
  return fitted;
}

function coefficientsOf(
  curve: CurveShape,
  fit: Fit,
  ages: number[],
  rising: readonly number[],
  excessAt: (age: number) => number,
): { coefficients: number[]; converged: boolean } {
  const [x, y] = [rising.map((age) => curve.line.x(age)), rising.map((age) => curve.line.y(excessAt(age)))];
  const { intercept, slope } = fitLine(x, y);
  if (fit === 'log-linear') return { coefficients: curve.fromLine(intercept, slope), converged: true };
  // The line can miss the large factors by so much that the search drops into a spike at the first age.
  // A gentle curve through the first factor is a second start.
  const starts = [curve.fromLine(y[0] - x[0] / 2, 1 / 2)];
  if (rising.length > 1) starts.unshift(curve.fromLine(intercept, slope));
  return starts
    .map((start) => leastSquares(curve, ages, ages.map(excessAt), start))
    .reduce((best, other) => (best.error <= other.error * (1 + 1e-9) + 1e-20 ? best : other));
}

const REMEMBERED = 16;
const remembered = new Map<string, CurveOutcome>();

/** Every run of every method starts from the pattern, so a slider would repeat one fit at each step. */
export function fitCurveOnce(request: CurveRequest): CurveOutcome {
  const key = JSON.stringify(request);
  const outcome = remembered.get(key) ?? fitCurve(request);
  remembered.delete(key);
  remembered.set(key, outcome);
  if (remembered.size > REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return outcome;
}
