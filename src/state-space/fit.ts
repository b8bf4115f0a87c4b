import { anchorsOf } from './anchors';
import { inverseOf, learnVariances, precisionOf } from './blocks';
import { along, equationsOf, varianceAlong, type Equation, type Linear } from './equations';
import { isJoint, type Evidence } from './evidence';
import { Model } from './model';
import { degreesOf, Noise, type Misfit } from './noise';
import type { Factors } from './options';
import { pilotOf } from './pilot';
import { clamp } from './smooth';
import { stateOf } from './state';

export interface Fit {
  /** At the mode of the state. */
  model: Model;
  /** Of the state, given the data. */
  covariance: Float64Array;
  /** By side. */
  noises: Noise[];
  equations: Equation[];
  /** By equation, the variance that it was given. */
  variances: number[];
}

// A fixed number of passes, so that the result moves smoothly with the data and with a slider.
const LEARNING_PASSES = 8;
const SETTLING_PASSES = 4;
const DAMPING = 0.8;
const LONGEST_LEVEL_MOVE = 0.7;

/**
 * An iterated Kalman smoother in information form. The first passes also estimate the variances and discount
 * outliers. The last ones hold those, times the analyst's factors.
 */
export function fitStateSpace(evidence: Evidence, factors: Factors): Fit {
  const pilot = pilotOf(evidence);
  const model = new Model(evidence, pilot, stateOf(evidence, pilot));
  const { blocks, priorMean, size } = model.state;
  const noises = evidence.cumulative.map((_, side) => new Noise(model, side));
  const weights = new Float64Array(evidence.steps.length * noises.length).fill(1);
  const degrees = degreesOf(evidence.frame);

  for (let pass = 1; ; pass++) {
    const tuning = pass > LEARNING_PASSES ? factors : undefined;
    const equations = equationsOf(model);
    const variances = equations.map(
      ({ side, step }, at) => (noises[side].variance(step) / weights[at]) * (tuning?.noiseFactor ?? 1),
    );
    const precisions = blocks.map((block) => precisionOf(block, tuning));
    const { covariance, moves } = solve(model, equations, variances, precisions);
    if (!tuning) {
      const departures = model.values.map((value, entry) => value + moves[entry] - priorMean[entry]);
      blocks.forEach((block, at) => learnVariances(block, precisions[at], departures, covariance));
      const misfits: Misfit[][] = noises.map(() => []);
      equations.forEach((equation, at) => {
        const square = (equation.residual - along(equation, moves)) ** 2 / variances[at];
        const freedom = Math.max(0, 1 - varianceAlong(equation, covariance, size) / variances[at]);
        misfits[equation.side].push({ step: equation.step, square, freedom });
        weights[at] = (degrees + 1) / (degrees + (square + 1 - freedom) / weights[at]);
      });
      noises.forEach((noise, side) => noise.learn(misfits[side]));
    }
    advance(model, moves);
    if (pass === LEARNING_PASSES + SETTLING_PASSES)
      return { model, covariance, noises, equations, variances };
  }
}

function solve(model: Model, equations: Equation[], variances: number[], precisions: Float64Array[]) {
  const { state, values } = model;
  const { size } = state;
  const information = new Float64Array(size * size);
  const pulls = new Float64Array(size);
  const observe = ({ entries, slopes, residual }: Linear, variance: number) => {
    for (let row = 0; row < entries.length; row++) {
      const weighted = slopes[row] / variance;
      const offset = entries[row] * size;
      pulls[entries[row]] += weighted * residual;
      for (let column = 0; column <= row; column++)
        information[offset + entries[column]] += weighted * slopes[column];
    }
  };
  equations.forEach((equation, at) => observe(equation, variances[at]));
  for (const anchor of anchorsOf(model)) observe(anchor, anchor.variance);
  state.blocks.forEach(({ start, size: width }, at) => {
    for (let row = 0; row < width; row++) {
      for (let column = 0; column < width; column++) {
        const entry = precisions[at][row * width + column];
        information[(start + row) * size + start + column] += entry;
        pulls[start + row] -= entry * (values[start + column] - state.priorMean[start + column]);
      }
    }
  });
  const covariance = inverseOf(information, size);
  return { covariance, moves: times(covariance, pulls) };
}

export function times(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  return vector.map((_, row) => {
    let total = 0;
    for (let column = 0; column < size; column++) total += matrix[row * size + column] * vector[column];
    return total;
  });
}

function advance({ evidence, state, values }: Model, moves: Float64Array): void {
  for (let origin = 0; origin < evidence.origins; origin++)
    moves[state.levels + origin] = clamp(
      moves[state.levels + origin],
      -LONGEST_LEVEL_MOVE,
      LONGEST_LEVEL_MOVE,
    );
  moves.forEach((move, entry) => (values[entry] += DAMPING * move));
  if (!isJoint(evidence)) return;
  // Outside these bounds a surplus of case reserves would grow or swing rather than run off.
  const at = state.couplings;
  values[at] = clamp(values[at], 0, 1.5);
  values[at + 1] = clamp(values[at + 1], values[at] - 1.5, values[at]);
  values[at + 2] = clamp(values[at + 2], 0, 1);
}
