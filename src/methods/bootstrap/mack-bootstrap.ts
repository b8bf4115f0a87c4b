import * as v from 'valibot';
import { figure } from '../../phrases';
import type { SimulationSummary } from '../../simulation/summary';
import { mack } from '../mack/mack';
import { variancesOf } from '../mack/sigma';
import type { Method } from '../method';
import { choice, seedOption, simulationsOption } from '../options';
import { nextYear, toUltimate } from './horizon';
import { MackPaths } from './mack-paths';
import { modelOf } from './model';
import { simulateOneYear, simulateToUltimate } from './simulations';

const options = v.strictObject({
  simulations: simulationsOption,
  seed: seedOption,
  process: choice(
    ['log-normal', 'gamma', 'normal', 'none'],
    'The law of each cumulative amount, given the one before',
  ),
  sigmaRule: choice(['mack', 'log-linear'], 'How σ is extrapolated to an age with a single ratio'),
  sigma: mack.options.entries.sigma as v.OptionalSchema<v.NumberSchema<undefined>, undefined>,
});

const oneYearOptions = v.strictObject({
  ...options.entries,
  simulations: v.optional(simulationsOption.wrapped, 20_000),
});

export type MackBootstrapOptions = v.InferOutput<typeof options>;

const CONSTANT_TAIL = { sigmaSquared: 0, factorSe: 0 };

export const mackBootstrap: Method<MackBootstrapOptions, SimulationSummary> = {
  name: 'Mack bootstrap',
  colour: '#0d5c4a',
  summary:
    'Resamples the link ratios of Mack’s model and draws each amount from the one before, giving a whole distribution with Mack’s error. Each age has its own spread, so it suits incurred data and negative increments.',
  options,
  estimate(study, chosen) {
    const model = modelOf(study);
    const { sigmaSquared, warnings } = variancesOf(model.development, chosen.sigmaRule, chosen.sigma);
    return simulateToUltimate(model, {
      name: 'Mack bootstrap',
      paths: new MackPaths(model, toUltimate(model.development), sigmaSquared, CONSTANT_TAIL, chosen.process),
      runs: chosen.simulations,
      seed: chosen.seed,
      warnings,
      assumptions: () => [settingsOf(chosen)],
      extra: {},
    });
  },
};

export const oneYearBootstrap: Method<MackBootstrapOptions, SimulationSummary> = {
  name: 'One-year bootstrap',
  colour: '#3f9c5b',
  summary:
    'Simulates the next twelve months under Mack’s model, then runs Chain-Ladder again with them. Its error is that of one year, not to ultimate: Merz-Wüthrich’s, with a distribution, exclusions and a tail.',
  options: oneYearOptions,
  estimate(study, chosen) {
    const model = modelOf(study);
    const { sigmaSquared, warnings } = variancesOf(model.development, chosen.sigmaRule, chosen.sigma);
    if (model.development.tail.length > 0) {
      warnings.push(
        'The tail is a constant multiplier: it scales the one-year risk and adds none of its own.',
      );
    }
    return simulateOneYear(model, {
      name: 'One-year bootstrap',
      paths: new MackPaths(model, nextYear(model.development), sigmaSquared, CONSTANT_TAIL, chosen.process),
      runs: chosen.simulations,
      seed: chosen.seed,
      warnings,
      assumptions: () => [settingsOf(chosen)],
      extra: {},
    });
  },
};

function settingsOf({ sigma, sigmaRule, process }: MackBootstrapOptions): string {
  const rule = { mack: 'Mack’s rule', 'log-linear': 'log-linear rule' }[sigmaRule];
  return `Last σ: ${sigma === undefined ? rule : `typed as ${figure(sigma, 15)}`}; process error: ${process}`;
}
