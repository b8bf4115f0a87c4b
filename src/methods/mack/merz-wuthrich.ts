import * as v from 'valibot';
import { factorAssumptions } from '../../development/notes';
import { InputError } from '../../input-error';
import type { Errors, Method } from '../method';
import { requireFullDiagonal, reservesFrom } from '../study';
import { modelSteps, predictionErrors, type ErrorParts } from './errors';
import { mackModel, scaledErrors, sigmaOptions } from './model';
import { oneYearObstacle, runOffErrors, yearsToRunOff } from './run-off';

const options = v.strictObject(sigmaOptions);

export interface MerzWuthrichDetail {
  /** By future year, the standard error of its claims development result. None if σ cannot be had. */
  runOff: Errors[];
  scaled: boolean;
}

export const merzWuthrich: Method<v.InferOutput<typeof options>, MerzWuthrichDetail> = {
  name: 'Merz-Wüthrich',
  colour: '#174f86',
  summary:
    'How far the Chain-Ladder ultimate may move in one year (boni/mali), which is the Solvency II view of reserve risk, and in each year after. It rests on Mack’s assumptions and takes no tail.',
  options,
  estimate(study, chosen) {
    const { development } = study;
    const { projection, model, completed, variances, scaled, scales, warnings, ...notes } = mackModel(
      study,
      chosen,
    );
    requireFullDiagonal(development.cells, 'Merz-Wüthrich');
    const obstacle = oneYearObstacle(model);
    if (obstacle) {
      throw new InputError(
        `The Merz-Wüthrich formula does not hold with ${obstacle}. Use the one-year bootstrap, or change that on the Development page.`,
      );
    }
    const reserves = reservesFrom(study, projection.ultimates);
    const assumptions = [...factorAssumptions(development), ...notes.assumptions];
    if (!variances) return { reserves, warnings, assumptions, detail: { runOff: [], scaled } };

    if (model.steps.some(({ pairs }) => pairs.some((pair) => pair.excluded))) {
      warnings.push(
        'Excluded ratios stay out of σ and of the factors, and every future ratio is taken in. The published formula has no exclusions, so compare with the one-year bootstrap.',
      );
    }
    const { sigmaSquared } = variances;
    const parts = predictionErrors(model.cells, completed, modelSteps(model, sigmaSquared));
    const whole = ({ process, parameter }: ErrorParts) => Math.sqrt(process + parameter);
    const runOff = runOffErrors(model, completed, sigmaSquared, yearsToRunOff(model)).map((year) =>
      scaledErrors(year, scales),
    );
    return {
      reserves,
      errors: scaledErrors({ origins: parts.origins.map(whole), total: whole(parts.total) }, scales),
      oneYearErrors: runOff[0],
      warnings,
      assumptions,
      detail: { runOff, scaled },
    };
  },
};
