import type { MethodInput } from '../methods/method';
import { parseOptions } from '../methods/options';
import { studyOf } from '../methods/study';
import { indices, sum } from '../numerics/statistics';
import { evidenceAt, filter } from './filter';
import { fitKalman, reservesOf } from './fit';
import { FACTOR_DECADES, kalman } from './kalman';

const POINTS_PER_DECADE = 8;
const MOST_GAIN_CURVES = 16;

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
  const options = parseOptions(kalman, given);
  const fit = fitKalman(studyOf(input), options);
  const alphas = indices(2 * FACTOR_DECADES * POINTS_PER_DECADE + 1).map(
    (point) => 10 ** (point / POINTS_PER_DECADE - FACTOR_DECADES),
  );
  const posteriorsAt = (period: number) => {
    const evidence = evidenceAt(fit.model, period);
    return alphas.map((alpha) => filter(fit.model, evidence, { ...options, alpha }));
  };
  const stride = Math.ceil(fit.period / MOST_GAIN_CURVES);
  const gains = indices(Math.ceil(fit.period / stride)).map((curve) => ({
    diagonal: 0 - curve * stride,
    values: posteriorsAt(fit.period - curve * stride).map((posterior) => posterior.gain),
  }));
  const byOrigin = posteriorsAt(fit.period).map((posterior) => reservesOf(fit, posterior)[options.reserve]);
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
