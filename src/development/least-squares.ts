import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { indices, sum } from '../numerics/statistics';
import type { CurveShape } from './curves';

const ROUNDS = 80;
const STEPS_A_ROUND = 5;
const NUDGE = 1e-6;
/** The library keeps its damping between 1e-7 and 1e7, which suits values of about this size. */
const SIZE = 100;

/**
 * Minimises Σ(y − curve(x))² within the curve's bounds. The library clamps a step to the bounds and has no
 * test of convergence, so it is run in short rounds, each on the coefficients that no bound holds back.
 */
export function leastSquares(
  curve: CurveShape,
  x: number[],
  y: readonly number[],
  start: readonly number[],
): { coefficients: number[]; error: number; converged: boolean } {
  const { bounds } = curve;
  const scale = SIZE / Math.hypot(...y);
  const data = { x, y: y.map((value) => scale * value) };
  const errorOf = (at: readonly number[]) =>
    sum(x.map((t, point) => (data.y[point] - scale * curve.excess(at, t)) ** 2));

  let best = start.map((value, index) => Math.min(Math.max(value, bounds[index][0]), bounds[index][1]));
  let error = errorOf(best);
  let damping = 1e-2;
  for (let round = 0; round < ROUNDS && Number.isFinite(error); round++) {
    const free = indices(best.length).filter((index) => {
      const inwards = best[index] <= bounds[index][0] ? 1 : best[index] >= bounds[index][1] ? -1 : 0;
      return inwards === 0 || errorOf(best.with(index, best[index] + inwards * NUDGE)) < error;
    });
    const next = descend(curve, data, scale, best, free, damping);
    const gain = error - errorOf(next);
    if (gain > 0) [best, error] = [next, error - gain];
    if (gain > 1e-12 * error + 1e-22) damping = Math.max(damping / 100, 1e-7);
    else if (damping < 1e6) damping *= 100;
    // No step, bold or timid, does better.
    else return { coefficients: best, error, converged: true };
  }
  return { coefficients: best, error, converged: false };
}

/** One round of steps on the free coefficients. */
function descend(
  curve: CurveShape,
  data: { x: number[]; y: number[] },
  scale: number,
  from: number[],
  free: readonly number[],
  damping: number,
): number[] {
  const whole = (values: readonly number[]) => from.map((held, index) => values[free.indexOf(index)] ?? held);
  const model = (values: readonly number[]) => {
    const coefficients = whole(values);
    return (t: number) => scale * curve.excess(coefficients, t);
  };
  try {
    const { parameterValues } = levenbergMarquardt(data, model, {
      initialValues: free.map((index) => from[index]),
      minValues: free.map((index) => curve.bounds[index][0]),
      maxValues: free.map((index) => curve.bounds[index][1]),
      damping,
      maxIterations: STEPS_A_ROUND,
      errorTolerance: 0,
      gradientDifference: NUDGE,
      centralDifference: true,
    });
    return whole(parameterValues);
  } catch (error) {
    // It takes uphill steps too, and can land where the curve explodes. The next round is more timid.
    if (free.length === 0 || /singular/.test((error as Error).message)) return from;
    throw error;
  }
}
