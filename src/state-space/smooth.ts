import { cholesky, solveCholesky } from '../numerics/cholesky';

const PASSES = 8;
const STIFFNESS = 0.125;
const LONGEST_MOVE = 1.5;
/** Keeps the equations regular where nothing is observed. */
const RIDGE = 1e-6;

/**
 * Smooths positive values on the log scale, by a Poisson likelihood with a penalty on curvature. The penalty grows
 * with the square of the position, in years, so early ages follow the data and late ones decay steadily.
 */
export function smoothLogs(
  positions: readonly number[],
  values: readonly number[],
  weights: readonly number[],
): number[] {
  const count = values.length;
  const penalty = new Float64Array(count * count);
  for (let middle = 1; middle < count - 1; middle++) {
    const before = positions[middle] - positions[middle - 1];
    const after = positions[middle + 1] - positions[middle];
    const bend = [1 / before, -1 / before - 1 / after, 1 / after];
    const weight = (2 * STIFFNESS * positions[middle] ** 2) / (before + after);
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        penalty[(middle - 1 + row) * count + middle - 1 + column] += weight * bend[row] * bend[column];
    }
  }
  const lift = 0.02 * Math.max(...values);
  let logs = values.map((value) => Math.log(value + lift));
  for (let pass = 0; pass < PASSES; pass++) {
    const matrix = penalty.slice();
    const right = logs.map((log, at) => {
      const information = weights[at] * Math.exp(log) + RIDGE;
      matrix[at * count + at] += information;
      return information * log + weights[at] * (values[at] - Math.exp(log));
    });
    const solved = solveCholesky(cholesky(matrix, count)!, right);
    logs = logs.map((log, at) => log + clamp(solved[at] - log, -LONGEST_MOVE, LONGEST_MOVE));
  }
  return logs;
}

export const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

/** The knot at or before a position and the weight of the next one. Beyond the last, it stands or its slope carries on. */
export function between(knots: readonly number[], position: number, carriesOn = false): [number, number] {
  const before = clamp(
    knots.findLastIndex((knot) => knot <= position),
    0,
    Math.max(0, knots.length - 2),
  );
  const gap = (knots[before + 1] ?? Infinity) - knots[before];
  return [before, clamp((position - knots[before]) / gap, 0, carriesOn ? Infinity : 1)];
}

export function interpolate(knots: readonly number[], values: readonly number[], position: number): number {
  const [before, weight] = between(knots, position, true);
  return weight === 0 ? values[before] : (1 - weight) * values[before] + weight * values[before + 1];
}
