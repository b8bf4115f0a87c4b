import * as v from 'valibot';
import { differingAges, volumeWeighted, type Development } from '../../development/development';
import { factorAssumptions, factorWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { sum } from '../../numerics/statistics';
import { figure, listOf, named } from '../../phrases';
import { distributionOf, fittedLaw, type Family } from '../../simulation/distribution';
import { originsWhere } from '../../triangle/cells';
import { stepLabel } from '../../triangle/frame';
import type { Method } from '../method';
import { between, choice } from '../options';
import { requireFullDiagonal, reservesFrom } from '../study';
import { predictionErrors, type ErrorParts } from './errors';
import { variancesOf, type SigmaSource } from './sigma';

const options = v.strictObject({
  sigmaRule: choice(['mack', 'log-linear'], 'How σ is extrapolated to an age with a single ratio'),
  sigma: v.optional(between(0, 1e9, 'A typed σ for those ages, in place of the rule')),
  distribution: choice(
    ['log-normal', 'normal'],
    'The law fitted to the reserve and its error, for quantiles',
  ),
});

export type MackOptions = v.InferOutput<typeof options>;

export interface SplitError {
  processSe: number;
  parameterSe: number;
}

export interface MackDetail {
  /** The volume-weighted model, by age. */
  steps: { factor: number; factorSe: number; sigmaSquared: number; source: SigmaSource; ratios: number }[];
  origins: (SplitError & { toUltimate: number; latestAge: number })[];
  total: SplitError;
  /** The selected factors are not the model's, so the errors are its coefficients of variation, scaled. */
  scaled: boolean;
  family: Family;
  /** Cumulative amounts and their standard errors, row by row. NaN marks unknown history. */
  completed: Float64Array;
  cellErrors: Float64Array;
}

export const mack: Method<MackOptions, MackDetail> = {
  name: 'Mack',
  colour: '#2b7bba',
  summary:
    'Chain-Ladder with a prediction error in closed form. It assumes independent origins and a variance proportional to the amount developed, so a calendar-period effect makes it too narrow.',
  options,
  estimate(study, { sigmaRule, sigma, distribution }) {
    const selected = study.development;
    const { cells } = selected;
    const projection = project(selected);
    requireFullDiagonal(cells, 'Mack');
    const model = volumeWeighted(selected);
    const modelled = project(model);
    const { sigmaSquared, sources, warnings } = variancesOf(model, sigmaRule, sigma);
    const errors = predictionErrors(model, modelled.completed, sigmaSquared);

    const toCome = (ultimates: number[]) =>
      ultimates.map((ultimate, origin) => ultimate - cells.latest[origin]);
    const [selectedToCome, modelToCome] = [toCome(projection.ultimates), toCome(modelled.ultimates)];
    const departures = differingAges(selected, model);
    const scaleOf = (to: number, from: number) =>
      departures.length === 0 || from === 0 ? 1 : Math.abs(to / from);
    const scales = selectedToCome.map((amount, origin) => scaleOf(amount, modelToCome[origin]));
    const origins = errors.origins.map((parts, origin) => splitError(parts, scales[origin]));
    const total = splitError(errors.total, scaleOf(sum(selectedToCome), sum(modelToCome)));
    if (departures.length > 0) {
      const unscaled = originsWhere(
        cells,
        (origin) => modelToCome[origin] === 0 && selectedToCome[origin] !== 0,
      );
      warnings.push(
        `The selected factors are not volume-weighted at ${listOf(departures.map((age) => stepLabel(cells.frame, age)))}, so errors are scaled: the volume-weighted model’s coefficient of variation is applied to the selected development.` +
          (unscaled.length > 0
            ? ` The model expects none for ${named('origin', unscaled)}, where its own error is kept.`
            : ''),
      );
    }

    const reserves = reservesFrom(study, projection.ultimates);
    const totalSe = Math.hypot(total.processSe, total.parameterSe);
    const family = sum(reserves) > 0 ? distribution : 'normal';
    if (family !== distribution && totalSe > 0) {
      warnings.push('A log-normal law needs a positive reserve, so the quantiles come from a normal one.');
    }
    const rule =
      sigma === undefined
        ? { mack: 'Mack’s rule', 'log-linear': 'log-linear rule' }[sigmaRule]
        : `typed as ${figure(sigma, 15)}`;
    return {
      reserves,
      errors: {
        origins: origins.map((split) => Math.hypot(split.processSe, split.parameterSe)),
        total: totalSe,
      },
      distribution: distributionOf(fittedLaw(family, sum(reserves), totalSe)),
      warnings: [...factorWarnings(selected), ...negativeAmountWarnings(model), ...warnings],
      assumptions: [
        ...factorAssumptions(selected),
        `Last σ: ${rule}`,
        `Quantiles: ${family}`,
        ...(departures.length > 0 ? ['Errors scaled to the selected factors'] : []),
      ],
      detail: {
        steps: model.steps.map(({ factor, used }, age) => ({
          factor,
          factorSe: Math.sqrt(errors.factorVariances[age]),
          sigmaSquared: sigmaSquared[age],
          source: sources[age],
          ratios: used.filter((pair) => pair.from > 0).length,
        })),
        origins: origins.map((split, origin) => ({
          ...split,
          toUltimate: projection.toUltimate[origin],
          latestAge: cells.latestAge[origin],
        })),
        total,
        scaled: departures.length > 0,
        family,
        completed: projection.completed,
        cellErrors: errors.cellErrors.map((error, cell) => error * scales[Math.floor(cell / cells.ages)]),
      },
    };
  },
};

function splitError({ process, parameter }: ErrorParts, scale: number): SplitError {
  return { processSe: scale * Math.sqrt(process), parameterSe: scale * Math.sqrt(parameter) };
}

function negativeAmountWarnings({ cells, steps }: Development): string[] {
  const ages = steps.flatMap(({ used }, age) =>
    used.some((pair) => pair.from < 0) ? [stepLabel(cells.frame, age)] : [],
  );
  return ages.length === 0 ? [] : [`Ratios from a negative amount, at ${listOf(ages)}, stay out of σ².`];
}
