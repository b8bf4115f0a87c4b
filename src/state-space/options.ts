import * as v from 'valibot';
import { between, choice, flag } from '../methods/options';

/** A factor runs from 10 to the minus this to 10 to the this. */
export const FACTOR_DECADES = 2;

const factor = (description: string) =>
  v.optional(between(10 ** -FACTOR_DECADES, 10 ** FACTOR_DECADES, description), 1);

export const stateSpaceOptions = v.strictObject({
  incurred: flag(true, 'Whether paid and incurred are modelled together, where the segment has both'),
  premium: flag(true, 'Whether premium, or else exposure, measures the size of each origin'),
  bulk: choice(['subtract', 'ignore'], 'Whether a triangle named bulk is taken out of incurred'),
  noiseFactor: factor('The factor on the variance of the data. Above 1 trusts the model, below 1 the data'),
  levelFactor: factor('The factor on the variance of the loss ratio from one origin to the next'),
  speedFactor: factor('The factor on the variance of the drift in settlement speed'),
  strengthFactor: factor('The factor on the variance of the drift in the strength of case reserves'),
  calendarFactor: factor('The factor on the variance of calendar effects'),
});

export type StateSpaceOptions = v.InferOutput<typeof stateSpaceOptions>;

export const FACTOR_NAMES = {
  noiseFactor: 'Noise',
  levelFactor: 'Loss ratio',
  speedFactor: 'Settlement',
  strengthFactor: 'Strength',
  calendarFactor: 'Calendar',
} as const;

export type FactorKey = keyof typeof FACTOR_NAMES;
export type Factors = Record<FactorKey, number>;

export const FACTOR_KEYS = Object.keys(FACTOR_NAMES) as FactorKey[];
