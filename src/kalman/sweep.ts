import type { MethodInput } from '../methods/method';
import { parseOptions } from '../methods/options';
import { studyOf } from '../methods/study';
import { indices, sum } from '../numerics/statistics';
import { FACTOR_DECADES } from './factors';
import { emptyPosterior, evidenceAt, filter, gainOf, type Evidence, type Posterior } from './filter';
import { fitKalman, reservesOf, totalErrorOf, type KalmanFit } from './fit';
import { kalman } from './kalman';
import { notesOf } from './notes';
import type { KalmanOptions } from './options';

const POINTS_PER_DECADE = 8;
const MOST_GAIN_CURVES = 16;

export function fitOf(input: MethodInput, given: unknown): { fit: KalmanFit; options: KalmanOptions } {
  const options = parseOptions(kalman, given);
  return { fit: fitKalman(studyOf(input), options), options };
}

/** The range of a factor, evenly on a log scale. */
export function factorRange(pointsPerDecade: number): number[] {
  return indices(2 * FACTOR_DECADES * pointsPerDecade + 1).map((point) =>
    Number((10 ** (point / pointsPerDecade - FACTOR_DECADES)).toPrecision(15)),
  );
}

/** The filter over the whole range of the R factor: the curves that the slider moves along. */
export interface AlphaSweep {
  alphas: number[];
  /** Latest valuation first. `diagonal` counts back from it: 0, −1, … */
  gains: { diagonal: number; values: number[] }[];
  reserves: number[];
  /** The extremes of any origin's reserve, so that an axis can hold still during a drag. */
  originRange: [number, number];
}

export function sweepAlpha(input: MethodInput, given: unknown): AlphaSweep {
  const { fit, options } = fitOf(input, given);
  const alphas = factorRange(POINTS_PER_DECADE);
  const along = <Value>(period: number, read: (evidence: Evidence, posterior: Posterior) => Value) => {
    const evidence = evidenceAt(fit.model, period);
    const posterior = emptyPosterior(evidence.weights.length);
    return alphas.map((alpha) =>
      read(evidence, filter(fit.model, evidence, { alpha, qFactor: options.qFactor }, posterior)),
    );
  };
  const stride = Math.ceil(fit.period / MOST_GAIN_CURVES);
  const gains = indices(Math.ceil(fit.period / stride)).map((curve) => ({
    diagonal: 0 - curve * stride,
    values: along(fit.period - curve * stride, gainOf),
  }));
  const byOrigin = along(fit.period, (_, posterior) => reservesOf(fit, posterior)[options.reserve]);
  return {
    alphas,
    gains,
    reserves: byOrigin.map(sum),
    originRange: [
      Math.min(...byOrigin.map((row) => Math.min(...row))),
      Math.max(...byOrigin.map((row) => Math.max(...row))),
    ],
  };
}

/** The total reserve and its error over both global factors. */
export interface FactorMap {
  factors: number[];
  assumptions: string[];
  /** By Q factor, then R factor. */
  cells: { reserve: number; se: number }[][];
}

export function mapFactors(input: MethodInput, given: unknown): FactorMap {
  const { fit, options } = fitOf(input, given);
  const factors = factorRange(1);
  const cells = factors.map((qFactor) =>
    factors.map((alpha) => {
      const posterior = filter(fit.model, fit.evidence, { alpha, qFactor });
      return { reserve: sum(reservesOf(fit, posterior)[options.reserve]), se: totalErrorOf(fit, posterior) };
    }),
  );
  return { factors, cells, assumptions: notesOf(fit, options).assumptions };
}
