import type { Errors } from './errors';
import { LAW_NAMES } from './laws';
import { LAW_KINDS, STATE_PRESETS, type StateOptions } from './options';

/** Another set of options to try beside hers. */
export interface Variant {
  name: string;
  options: StateOptions;
}

/** It has errors, or the reason why it cannot be fitted. */
export type TriedVariant = Variant & { errors?: Errors; failure?: string };

const SHIFTS = [1.00001, 1.01, 1.1];

/** Without a recovery nothing is shifted, so the factor cannot matter. */
export function lawVariants(options: StateOptions, hasRecoveries: boolean): Variant[] {
  const shifts = hasRecoveries
    ? [...new Set([...SHIFTS, options.shift])].sort((a, b) => a - b)
    : [options.shift];
  return LAW_KINDS.flatMap((paymentLaw) =>
    shifts.map((shift) => ({ name: LAW_NAMES[paymentLaw], options: { ...options, paymentLaw, shift } })),
  );
}

/** Each departs from rates by age in one way, and keeps her clusters unless that is the way. */
export function formVariants(options: StateOptions): Variant[] {
  const usual: StateOptions = {
    ...options,
    ...STATE_PRESETS.byAge.options,
    clock: 'annual',
    position: 'none',
  };
  return [
    { name: STATE_PRESETS.byAge.name, options: usual },
    { name: 'The same on dated movements', options: { ...usual, clock: 'continuous' } },
    { name: 'The same in one cluster', options: { ...usual, clusters: 'single' } },
    { name: 'By side of the threshold, on incurred', options: { ...usual, position: 'incurred' } },
    { name: 'By side of the threshold, on paid', options: { ...usual, position: 'paid' } },
    { name: STATE_PRESETS.constant.name, options: { ...usual, ...STATE_PRESETS.constant.options } },
  ];
}
