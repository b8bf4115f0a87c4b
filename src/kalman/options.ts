import * as v from 'valibot';
import { LIMITS } from '../limits';
import { between, choice, seedOption, simulationsOption, wholeBetween } from '../methods/options';
import { factorOption, factorsOption } from './factors';
import { coefficientOption, indicatorSchema } from './indicators';
import { PILOT_IDS, priorSchema } from './pilot';
import { exposureSeriesOption, futureValueSchema } from './series';
import { developedOption } from './tail';

const MOST_FUTURE_ORIGINS = 120;

const list = <Entry extends v.GenericSchema>(entry: Entry, description: string) =>
  v.optional(v.pipe(v.array(entry, 'a list'), v.description(description)), []);

export const kalmanOptions = v.strictObject({
  alpha: v.optional(
    factorOption('The factor on R, the variance of the data. Above 1 trusts the model, below 1 the data'),
    1,
  ),
  qFactor: v.optional(
    factorOption('The factor on Q, the variance of the step from one ultimate to the next'),
    1,
  ),
  periodFactors: factorsOption('Factors on R over the diagonal through a cell: origin, age, factor, reason'),
  cellFactors: factorsOption('Factors on R in single cells: origin, age, factor, reason'),
  reserve: choice(
    ['increments', 'state'],
    'The sum of expected future cells, or the filtered ultimate less paid',
  ),
  developed: developedOption,

  pilot: choice(PILOT_IDS, 'The method whose ultimates h, q and r² are estimated from'),
  pilotOptions: v.optional(
    v.pipe(v.record(v.string(), v.unknown(), 'a set of options'), v.description('That method’s options')),
    {},
  ),
  priors: list(priorSchema, 'Typed pilot ultimates, at the last age: origin, ultimate'),
  start: choice(['pilot', 'diffuse'], 'Whether the first origin’s pilot ultimate is taken as certain'),
  steps: choice(
    ['all', 'expanding'],
    'Whether q comes from every step between pilots, or from those up to each origin',
  ),
  h: v.optional(
    v.pipe(
      v.array(between(-10, 10, 'A share'), 'a list of shares'),
      v.description('A typed share of the ultimate for each age'),
    ),
  ),
  q: v.optional(between(0, 1e30, 'A typed q')),
  r2: v.optional(between(0, 1e30, 'A typed r²')),

  exposure: choice(
    ['none', 'transition', 'transition-scaled', 'ratio'],
    'Ultimates grow with exposure; q grows with it too; or amounts per unit of exposure are filtered',
  ),
  exposureSeries: exposureSeriesOption,
  indicators: list(indicatorSchema, 'Series that predict the steps: series, lag, firstWeight, coefficient'),
  intercept: coefficientOption('A typed intercept for the indicators'),
  window: v.optional(wholeBetween(2, LIMITS.periods, 'Fit the indicators over a rolling window of steps')),

  futureOrigins: v.optional(
    wholeBetween(0, MOST_FUTURE_ORIGINS, 'Origins to predict after the last. They stay out of the reserve'),
    0,
  ),
  futureValues: list(futureValueSchema, 'Exposure and indicators of future origins: origin, series, value'),

  uncertainty: choice(['closed-form', 'simulation'], 'How errors and quantiles are worked out'),
  parameters: choice(
    ['fixed', 'resampled'],
    'Whether each run resamples the triangle and estimates h, q and r² again',
  ),
  simulations: simulationsOption,
  seed: seedOption,
});

export type KalmanOptions = v.InferOutput<typeof kalmanOptions>;
