import * as v from 'valibot';
import { tailFactor } from '../../development/development';
import { project } from '../../development/projection';
import { InputError } from '../../input-error';
import { figure } from '../../phrases';
import type { SimulationSummary } from '../../simulation/summary';
import { modelSteps, predictionErrors } from '../mack/errors';
import { sigmaOptions } from '../mack/model';
import { oneYearObstacle, runOffErrors } from '../mack/run-off';
import { variancesOf } from '../mack/sigma';
import { tailErrorOptions, tailErrors, tailErrorsLine } from '../mack/tail-step';
import type { Method } from '../method';
import { choice, seedOption, simulationsOption } from '../options';
import { nextYear, toUltimate } from './horizon';
import { MackPaths } from './mack-paths';
import { modelOf } from './model';
import { simulateOneYear, simulateToUltimate } from './simulations';

const shared = {
  seed: seedOption,
  process: choice(
    ['log-normal', 'gamma', 'normal', 'none'],
    'The law of each cumulative amount, given the one before',
  ),
  ...sigmaOptions,
};

const options = v.strictObject({
  simulations: simulationsOption,
  ...shared,
  ...tailErrorOptions,
});

const oneYearOptions = v.strictObject({
  simulations: v.optional(simulationsOption.wrapped, 20_000),
  ...shared,
});

export type MackBootstrapOptions = v.InferOutput<typeof options>;
export type OneYearOptions = v.InferOutput<typeof oneYearOptions>;

export interface MackBootstrapDetail extends SimulationSummary {
  /** The total's error by formula, where one applies. */
  closedForm?: number;
}

const CONSTANT_TAIL = { sigmaSquared: 0, factorVariance: 0 };

export const mackBootstrap: Method<MackBootstrapOptions, MackBootstrapDetail> = {
  name: 'Mack bootstrap',
  colour: '#0d5c4a',
  summary:
    'Resamples the link ratios of Mack’s model and draws each amount from the one before, giving a whole distribution with Mack’s error. Each age has its own spread, so it suits incurred data and negative increments.',
  options,
  estimate(study, chosen) {
    const model = modelOf(study);
    const { development } = model;
    const { sigmaSquared, warnings } = variancesOf(development, chosen.sigmaRule, chosen.sigma);
    const steps = modelSteps(development, sigmaSquared).map((step, age) =>
      model.refitted[age] ? step : { ...step, factorVariance: 0 },
    );
    const assumptions = [settingsOf(chosen)];
    let tail = CONSTANT_TAIL;
    if (development.tail.length > 0) {
      const factor = tailFactor(development.tail);
      const { sigma, se, warnings: doubts } = tailErrors(steps, factor, chosen);
      if (sigma === null || se === null) {
        throw new InputError(
          'The tail lies beyond what the triangle’s trends can tell, so the Mack bootstrap cannot draw it. Type the tail’s σ and standard error.',
        );
      }
      tail = { sigmaSquared: sigma ** 2, factorVariance: se ** 2 };
      steps.push({ factor, ...tail });
      warnings.push(...doubts);
      assumptions.push(tailErrorsLine(sigma, se, chosen));
    }
    const { total } = predictionErrors(development.cells, project(development).completed, steps);
    return simulateToUltimate(model, {
      name: 'Mack bootstrap',
      paths: new MackPaths(model, toUltimate(development), sigmaSquared, tail, chosen.process),
      runs: chosen.simulations,
      seed: chosen.seed,
      warnings,
      assumptions: () => assumptions,
      extra: { closedForm: Math.sqrt(total.parameter + (chosen.process === 'none' ? 0 : total.process)) },
    });
  },
};

export const oneYearBootstrap: Method<OneYearOptions, MackBootstrapDetail> = {
  name: 'One-year bootstrap',
  colour: '#3f9c5b',
  summary:
    'Simulates the next twelve months under Mack’s model, then runs Chain-Ladder again with them. It gives Merz-Wüthrich’s one-year error a distribution, and takes a tail.',
  options: oneYearOptions,
  estimate(study, chosen) {
    const model = modelOf(study);
    const { development } = model;
    const { sigmaSquared, warnings } = variancesOf(development, chosen.sigmaRule, chosen.sigma);
    const hasFormula =
      !oneYearObstacle(development) &&
      chosen.process !== 'none' &&
      development.steps.every(({ assumed }, age) => assumed || model.refitted[age]);
    if (development.tail.length > 0) {
      warnings.push(
        'The tail is a constant multiplier: it scales the one-year risk and adds none of its own.',
      );
    }
    return simulateOneYear(model, {
      name: 'One-year bootstrap',
      paths: new MackPaths(model, nextYear(development), sigmaSquared, CONSTANT_TAIL, chosen.process),
      runs: chosen.simulations,
      seed: chosen.seed,
      warnings,
      assumptions: () => [settingsOf(chosen)],
      extra: hasFormula
        ? { closedForm: runOffErrors(development, project(development).completed, sigmaSquared, 1)[0].total }
        : {},
    });
  },
};

function settingsOf({ sigma, sigmaRule, process }: OneYearOptions): string {
  const rule = { mack: 'Mack’s rule', 'log-linear': 'log-linear rule' }[sigmaRule];
  return `Last σ: ${sigma === undefined ? rule : `typed as ${figure(sigma, 15)}`}; process error: ${process}`;
}
