import * as v from 'valibot';
import { tailFactor } from '../../development/development';
import { factorAssumptions } from '../../development/notes';
import { sum } from '../../numerics/statistics';
import { distributionOf, fittedLaw, type Family } from '../../simulation/distribution';
import type { Method } from '../method';
import { choice, distributionOption, wholeBetween } from '../options';
import { requireFullDiagonal, reservesFrom } from '../study';
import { modelSteps, predictionErrors, type ErrorParts } from './errors';
import { mackModel, scaledErrors, sigmaOptions } from './model';
import { errorOver, movementOver } from './period-errors';
import { oneYearObstacle, runOffErrors } from './run-off';
import type { SigmaSource } from './sigma';
import { tailErrorOptions, tailErrorsLine, tailErrors } from './tail-step';

const options = v.strictObject({
  ...sigmaOptions,
  distribution: distributionOption,
  varianceExponent: v.optional(
    wholeBetween(
      0,
      2,
      'The power of the amount in the variance: 0 goes with average=regression, 2 with average=simple',
    ),
    1,
  ),
  estimationError: choice(
    ['mack', 'independence'],
    'The independence form keeps the products of the factors’ variances',
  ),
  ...tailErrorOptions,
});

export type MackOptions = v.InferOutput<typeof options>;

export interface SplitError {
  processSe: number;
  parameterSe: number;
}

export interface MackDetail {
  /** The model, by age. None if σ cannot be had. */
  steps: { factor: number; factorSe: number; sigmaSquared: number; source: SigmaSource; ratios: number }[];
  tail?: { factor: number; sigma: number | null; se: number | null };
  /** Their errors are left out with the result's. */
  origins: (Partial<SplitError> & { toUltimate: number; latestAge: number })[];
  total: Partial<SplitError>;
  /** The selected factors are not the model's, so the errors are its coefficients of variation, scaled. */
  scaled: boolean;
  family: Family;
  /** Cumulative amounts and their standard errors, row by row. NaN marks unknown history. */
  completed: Float64Array;
  cellErrors?: Float64Array;
}

export const mack: Method<MackOptions, MackDetail> = {
  name: 'Mack',
  colour: '#2b7bba',
  summary:
    'Chain-Ladder with a prediction error in closed form. It assumes independent origins and a variance proportional to the amount developed, so a calendar-period effect makes it too narrow.',
  options,
  estimate(study, chosen) {
    const { distribution, varianceExponent: exponent, estimationError } = chosen;
    const { development } = study;
    const { cells } = development;
    const { projection, model, completed, variances, scaled, scales, warnings, ...notes } = mackModel(
      study,
      chosen,
      exponent,
    );
    requireFullDiagonal(cells, 'Mack');
    const reserves = reservesFrom(study, projection.ultimates);
    const family = sum(reserves) > 0 ? distribution : 'normal';
    const assumptions = [...factorAssumptions(development), ...notes.assumptions];
    const detail: MackDetail = {
      steps: [],
      origins: projection.toUltimate.map((toUltimate, origin) => ({
        toUltimate,
        latestAge: cells.latestAge[origin],
      })),
      total: {},
      scaled,
      family,
      completed: projection.completed,
    };
    if (!variances) return { reserves, warnings, assumptions, detail };

    const steps = modelSteps(model, variances.sigmaSquared, exponent);
    detail.steps = steps.map(({ factor, sigmaSquared, factorVariance }, age) => ({
      factor,
      factorSe: Math.sqrt(factorVariance),
      sigmaSquared,
      source: variances.sources[age],
      ratios: model.steps[age].used.filter((pair) => pair.from > 0).length,
    }));
    if (development.tail.length > 0) {
      const factor = tailFactor(development.tail);
      const { sigma, se, warnings: doubts } = tailErrors(steps, factor, chosen);
      detail.tail = { factor, sigma, se };
      warnings.unshift(...doubts);
      if (sigma === null || se === null) return { reserves, warnings, assumptions, detail };
      steps.push({ factor, sigmaSquared: sigma ** 2, factorVariance: se ** 2 });
      assumptions.push(tailErrorsLine(sigma, se, chosen));
    }

    const independence = estimationError === 'independence';
    const parts = predictionErrors(cells, completed, steps, { exponent, independence });
    const origins = parts.origins.map((each, origin) => splitError(each, scales.origins[origin]));
    const total = splitError(parts.total, scales.total);
    const errors = { origins: origins.map(wholeError), total: wholeError(total) };
    if (family !== distribution && errors.total > 0) {
      warnings.push('A log-normal law needs a positive reserve, so the quantiles come from a normal one.');
    }
    if (exponent !== 1) assumptions.push(`Variance exponent: ${exponent}`);
    if (independence) assumptions.push('Estimation error: independence form');
    const hasOneYear = exponent === 1 && !independence && !oneYearObstacle(model);
    return {
      reserves,
      errors,
      ...(hasOneYear && {
        oneYearErrors: scaledErrors(runOffErrors(model, completed, variances.sigmaSquared, 1)[0], scales),
      }),
      distribution: distributionOf(fittedLaw(family, sum(reserves), errors.total)),
      overPeriods: (first, last) => ({
        mean: movementOver(cells, projection.completed, first, last),
        sd: scales.total * errorOver(cells, completed, steps, exponent, [first, last]),
      }),
      warnings,
      assumptions: [...assumptions, `Quantiles: ${family}`],
      detail: {
        ...detail,
        origins: origins.map((split, origin) => ({ ...split, ...detail.origins[origin] })),
        total,
        cellErrors: parts.cellErrors.map(
          (error, cell) => error * scales.origins[Math.floor(cell / cells.ages)],
        ),
      },
    };
  },
};

function splitError({ process, parameter }: ErrorParts, scale: number): SplitError {
  return { processSe: scale * Math.sqrt(process), parameterSe: scale * Math.sqrt(parameter) };
}

function wholeError({ processSe, parameterSe }: SplitError): number {
  return Math.hypot(processSe, parameterSe);
}
