import type { MethodInput } from '../methods/method';
import { stepsOf } from './fit';
import type { Regression } from './indicators';
import { notesOf } from './notes';
import { fitOf } from './sweep';

/** The indicators beside what they are meant to explain, in the model's unit. Null without indicators. */
export type IndicatorReview =
  (Regression & { steps: number[]; pilot: number[]; perUnit: boolean; assumptions: string[] }) | null;

export function reviewIndicators(input: MethodInput, given: unknown): IndicatorReview {
  const { fit, options } = fitOf(input, given);
  const { pilot, growth } = fit.observed;
  if (!fit.regression) return null;
  return {
    ...fit.regression,
    steps: stepsOf(pilot, growth),
    pilot: fit.pilot.ultimates,
    assumptions: notesOf(fit, options).assumptions,
    perUnit: options.exposure === 'ratio',
  };
}
