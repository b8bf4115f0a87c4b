import * as v from 'valibot';
import { differingAges, weightedBy, type Development } from '../../development/development';
import { factorWarnings } from '../../development/notes';
import { project, type Projection } from '../../development/projection';
import { sum } from '../../numerics/statistics';
import { figure, listOf, named } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import { stepLabel } from '../../triangle/frame';
import type { Errors } from '../method';
import { between, choice } from '../options';
import { estimateVariances, type SigmaRule, type Variances } from './sigma';

export const sigmaOptions = {
  sigmaRule: choice(['mack', 'log-linear'], 'How σ is extrapolated to an age with a single ratio'),
  sigma: v.optional(between(0, 1e15, 'A typed σ for those ages, in place of the rule')),
};

/** By variance exponent, the average with the least variance. */
export const WEIGHTINGS = ['regression', 'volume', 'simple'] as const;
const WEIGHTING_NAMES = ['regression slopes', 'volume-weighted', 'simple means'];

/** Mack's model of a triangle, beside the selected projection that its errors are reported on. */
export interface MackModel {
  projection: Projection;
  model: Development;
  /** The model's own projection. */
  completed: Float64Array;
  /** Nothing if σ cannot be had, and then a warning says what to type. */
  variances?: Variances;
  /** The selected factors are not the model's, so its errors are scaled by these. */
  scaled: boolean;
  scales: Errors;
  warnings: string[];
  assumptions: string[];
}

export function mackModel(
  selected: Development,
  { sigmaRule, sigma }: { sigmaRule: SigmaRule; sigma?: number },
  exponent = 1,
): MackModel {
  const { cells } = selected;
  const projection = project(selected);
  const model = weightedBy(selected, WEIGHTINGS[exponent]);
  const stepNames = (ages: number[]) => listOf(ages.map((age) => stepLabel(cells.frame, age)));
  const unmodelled = (reason: string): MackModel => ({
    projection,
    model,
    completed: projection.completed,
    scaled: false,
    scales: { origins: cells.frame.origins.map(() => 1), total: 1 },
    warnings: [`The reserve has no error. ${reason}`, ...factorWarnings(selected)],
    assumptions: [],
  });
  if (model.steps.every(({ pairs }) => pairs.every((pair) => pair.excluded))) {
    return unmodelled(
      'Mack needs link ratios to estimate it from, and the factors are all typed. Add earlier diagonals, or restore ratios.',
    );
  }
  const variances = estimateVariances(model, sigmaRule, sigma, exponent);
  if ('missing' in variances) return unmodelled(variances.missing);

  const modelled = project(model);
  const toCome = (ultimates: number[]) =>
    ultimates.map((ultimate, origin) => ultimate - cells.latest[origin]);
  const [selectedToCome, modelToCome] = [toCome(projection.ultimates), toCome(modelled.ultimates)];
  const departures = differingAges(selected, model);
  const scaled = departures.length > 0;
  const scaleOf = (to: number, from: number) => (!scaled || from === 0 ? 1 : Math.abs(to / from));

  const warnings = [...factorWarnings(selected), ...variances.warnings];
  const negative = model.steps.flatMap(({ used }, age) => (used.some((pair) => pair.from < 0) ? [age] : []));
  if (negative.length > 0)
    warnings.push(`Ratios from a negative amount, at ${stepNames(negative)}, stay out of σ².`);
  if (scaled) {
    const unscaled = originsWhere(
      cells,
      (origin) => modelToCome[origin] === 0 && selectedToCome[origin] !== 0,
    );
    warnings.push(
      `The selected factors are not ${WEIGHTING_NAMES[exponent]} at ${stepNames(departures)}, as the model’s are, so errors are scaled: its coefficient of variation is applied to the selected development.` +
        (unscaled.length > 0
          ? ` The model expects none for ${named('origin', unscaled)}, where its own error is kept.`
          : ''),
    );
  }
  const rule =
    sigma === undefined
      ? { mack: 'Mack’s rule', 'log-linear': 'log-linear rule' }[sigmaRule]
      : `typed as ${figure(sigma, 15)}`;
  return {
    projection,
    model,
    completed: modelled.completed,
    variances,
    scaled,
    scales: {
      origins: selectedToCome.map((amount, origin) => scaleOf(amount, modelToCome[origin])),
      total: scaleOf(sum(selectedToCome), sum(modelToCome)),
    },
    warnings,
    assumptions: [`Last σ: ${rule}`, ...(scaled ? ['Errors scaled to the selected factors'] : [])],
  };
}

export function scaledErrors({ origins, total }: Errors, scales: Errors): Errors {
  return {
    origins: origins.map((error, origin) => error * scales.origins[origin]),
    total: total * scales.total,
  };
}
