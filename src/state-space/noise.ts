import { cholesky, solveCholesky } from '../numerics/cholesky';
import { mean } from '../numerics/statistics';
import type { Frame } from '../triangle/frame';
import { LONGEST_MOVE } from './blocks';
import { caseReserveAt, isJoint, movementOf, type Step } from './evidence';
import type { Model } from './model';
import { PRIORS } from './priors';
import { INCURRED } from './sides';
import { clamp } from './smooth';

/** What a fit leaves of one step: its squared residual over its variance, and what that would be on average. */
export interface Misfit {
  step: Step;
  square: number;
  freedom: number;
}

/** Even a triangle without any noise is not taken as exact. */
const LEAST_VARIANCE = 1e-8;
const { sizePower, agePower, openShare, scale, firstAge } = PRIORS.noise;
const SPREADS = [scale, agePower.sd, firstAge];

/** In a smaller cell a few claims make most of the mean, and discounting them as outliers would understate it. */
export function degreesOf({ originMonths, developmentMonths }: Frame): number {
  return PRIORS.noise.degrees * Math.max(1, 144 / (originMonths * developmentMonths));
}

/** The variance of one side's steps. Its log is linear in a constant, the usual movement, and being the first age. */
export class Noise {
  private readonly model: Model;
  private readonly side: number;
  private readonly centre: number;
  private readonly priorMean: number[];
  private coefficients: number[];

  constructor(model: Model, side: number) {
    const { evidence, pilot } = model;
    this.model = model;
    this.side = side;
    this.centre = mean(pilot.activity[side].map(Math.log));
    const squares = evidence.steps.map((step) => {
      const residual = movementOf(evidence, side, step) - model.movement(side, step);
      return residual ** 2 / this.sizeTerm(step.origin) / Math.exp(agePower.mean * this.features(step)[1]);
    });
    this.priorMean = [Math.log(mean(squares) + LEAST_VARIANCE), agePower.mean, 0];
    this.coefficients = this.priorMean;
  }

  /** `open` is the case reserve at the start of the step, where that is not yet known. */
  variance(step: Step, open?: number): number {
    const { model, coefficients } = this;
    const { evidence, pilot } = model;
    const { origin, from } = step;
    const [, usual, isFirst] = this.features(step);
    const log = coefficients[0] + coefficients[1] * usual + coefficients[2] * isFirst;
    const variance = this.sizeTerm(origin) * (Math.exp(log) + LEAST_VARIANCE);
    if (from < 0 || !isJoint(evidence)) return variance;
    const usualOpen = pilot.shapes[INCURRED][from] * model.sizeOf(origin);
    const openness = Math.abs(open ?? caseReserveAt(evidence, origin, from)) / usualOpen;
    return variance * (1 - openShare + openShare * openness);
  }

  /** One scoring step towards the mode of the marginal likelihood times the prior. */
  learn(misfits: readonly Misfit[]): void {
    const { coefficients, priorMean } = this;
    const slopes = SPREADS.map((spread, at) => (priorMean[at] - coefficients[at]) / spread ** 2);
    const information = new Float64Array(9);
    SPREADS.forEach((spread, at) => (information[4 * at] = 1 / spread ** 2));
    for (const { step, square, freedom } of misfits) {
      const features = this.features(step);
      for (let row = 0; row < 3; row++) {
        slopes[row] += (features[row] * (square - freedom)) / 2;
        for (let column = 0; column <= row; column++)
          information[3 * row + column] += (features[row] * features[column] * (square + freedom)) / 4;
      }
    }
    const factor = cholesky(information, 3);
    if (!factor) return;
    const moves = solveCholesky(factor, slopes);
    this.coefficients = coefficients.map(
      (value, at) => value + clamp(moves[at], -LONGEST_MOVE, LONGEST_MOVE),
    );
  }

  private sizeTerm(origin: number): number {
    const { meanSize } = this.model.pilot;
    return meanSize ** 2 * (this.model.sizeOf(origin) / meanSize) ** sizePower;
  }

  private features({ from, to }: Step): number[] {
    const activity = this.model.pilot.activity[this.side];
    let usual = 0;
    for (let age = from + 1; age <= to; age++) usual += activity[age];
    return [1, Math.log(usual) - this.centre, Number(from < 0)];
  }
}
