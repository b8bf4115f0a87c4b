import { exclusionAssumptions } from '../../development/notes';
import { indices, sum } from '../../numerics/statistics';
import { countOf } from '../../phrases';
import type { Family } from '../../simulation/distribution';
import type { Cells } from '../../triangle/cells';
import type { Estimate, Study } from '../method';
import { flag } from '../options';
import type { Design } from './design';
import { unusedJudgement } from '../unused-judgement';
import { outlierWarnings, predictionOf, type SplitErrors } from './prediction';
import type { Validation } from './validation';

// What the GLMs and the log-normal regression share: one effect an origin and one an age.

export const positiveOnlyOption = flag(
  false,
  'Leave zero and negative increments out of the fit, which biases the reserve upwards',
);

export interface EffectsDetail extends Validation {
  /** The increments in the fit, row by row. NaN elsewhere. */
  observed: Float64Array;
  /** The expected increment of every cell, row by row. */
  expected: Float64Array;
  latestAge: Int32Array;
  variances: SplitErrors | null;
}

/** Null without a degree of freedom. `scale` is the size of the squares' terms, to tell a perfect fit from rounding error. */
export function dispersionOf(
  { observations, parameters }: Design,
  squares: number,
  scale: number,
): number | null {
  if (observations <= parameters) return null;
  return squares > 1e-24 * scale ? squares / (observations - parameters) : 0;
}

/** An origin's cells after its latest age. */
export function futureOf({ ages, latestAge }: Cells, square: Float64Array, origin: number): Float64Array {
  return square.subarray(origin * ages + latestAge[origin] + 1, (origin + 1) * ages);
}

export function effectsEstimate(
  study: Study,
  design: Design,
  model: {
    expected: Float64Array;
    variances: SplitErrors | null;
    validation: Validation;
    law: Family;
    warnings?: string[];
    assumptions: string[];
  },
): Estimate<EffectsDetail> {
  const { cells, observed, observations, parameters } = design;
  const { expected, variances, validation } = model;
  const toCome = indices(cells.origins).map((origin) => sum(futureOf(cells, expected, origin)));
  const prediction = predictionOf(study, toCome, variances, model.law);
  const size = `${countOf(observations, 'increment')} for ${countOf(parameters, 'parameter')}`;
  const warnings = [
    ...unusedJudgement(study.development, 'the model stops at the last age, and so does this reserve'),
    ...design.warnings,
    ...(model.warnings ?? []),
    ...outlierWarnings(cells, validation.standardised, observations - parameters),
  ];
  if (validation.dispersion === null) {
    warnings.push(
      `The fit has ${size}, so nothing is left to estimate the dispersion and there is no standard error.`,
    );
  } else if (validation.dispersion === 0) {
    warnings.push('The model fits every increment exactly, which leaves no scatter to measure an error by.');
  }
  return {
    ...prediction,
    warnings: [...warnings, ...prediction.warnings],
    assumptions: [
      ...model.assumptions,
      `One effect an origin and one an age: ${size}; no tail`,
      ...exclusionAssumptions(study.development),
      ...prediction.assumptions,
    ],
    future: expected,
    detail: { ...validation, observed, expected, latestAge: cells.latestAge, variances },
  };
}
