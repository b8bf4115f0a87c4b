import * as v from 'valibot';
import { differingAges, weightedBy, type Development } from '../../development/development';
import { factorWarnings } from '../../development/notes';
import { project, type Projection } from '../../development/projection';
import { sum } from '../../numerics/statistics';
import { figure, listOf, named } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { stepLabel } from '../../triangle/frame';
import type { Errors, Study } from '../method';
import { between, choice } from '../options';
import { reservesFrom } from '../study';
import { modelSteps, predictionErrors, type ErrorParts } from './errors';
import { estimateVariances, type SigmaRule, type Variances } from './sigma';

export const sigmaOptions = {
  sigmaRule: choice(['mack', 'log-linear'], 'How σ is extrapolated to an age with a single ratio'),
  sigma: v.optional(between(0, 1e15, 'A typed σ for those ages, in place of the rule')),
};

/** By variance exponent, the average with the least variance. */
const WEIGHTINGS = ['regression', 'volume', 'simple'] as const;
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
  study: Study,
  { sigmaRule, sigma }: { sigmaRule: SigmaRule; sigma?: number },
  exponent = 1,
): MackModel {
  const selected = study.development;
  const { cells } = selected;
  const projection = project(selected);
  const model = weightedBy(selected, WEIGHTINGS[exponent]);
  const stepNames = (ages: number[]) => listOf(ages.map((age) => stepLabel(cells.frame, age)));
  const unscaled = { origins: cells.frame.origins.map(() => 1), total: 1 };
  const unmodelled = (reason: string): MackModel => ({
    projection,
    model,
    completed: projection.completed,
    scaled: false,
    scales: unscaled,
    warnings: [`The reserve has no standard error. ${reason}`, ...factorWarnings(selected)],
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
  const departures = differingAges(selected, model);
  const scaled = departures.length > 0;
  const scaling = scaled
    ? scalingOf(
        cells,
        reservesFrom(study, projection.ultimates),
        reservesFrom(study, modelled.ultimates),
        predictionErrors(cells, modelled.completed, modelSteps(model, variances.sigmaSquared, exponent), {
          exponent,
        }),
      )
    : { scales: unscaled, notes: [] };

  const warnings = [...factorWarnings(selected), ...variances.warnings];
  const negative = model.steps.flatMap(({ used }, age) => (used.some((pair) => pair.from < 0) ? [age] : []));
  if (negative.length > 0)
    warnings.push(`Ratios from a negative amount, at ${stepNames(negative)}, stay out of σ².`);
  if (scaled) {
    warnings.push(
      `The selected factors are not ${WEIGHTING_NAMES[exponent]} at ${stepNames(departures)}, as the model’s are, so errors are scaled: its coefficient of variation is applied to the selected reserve.`,
      ...scaling.notes,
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
    scales: scaling.scales,
    warnings,
    assumptions: [`Last σ: ${rule}`, ...(scaled ? ['Errors scaled to the selected factors'] : [])],
  };
}

/**
 * What carries the model's errors over to the selected reserves. A reserve that is near zero by chance has any
 * coefficient of variation at all, so scaling never takes an error above both its own size and the selected reserve.
 */
function scalingOf(
  cells: Cells,
  selected: number[],
  modelled: number[],
  errors: { origins: ErrorParts[]; total: ErrorParts },
): { scales: Errors; notes: string[] } {
  const scaleOf = (to: number, from: number, { process, parameter }: ErrorParts) => {
    if (from === 0) return { scale: 1, isCapped: false };
    const ratio = Math.abs(to / from);
    const most = Math.max(1, Math.abs(to) / Math.sqrt(process + parameter));
    return ratio > most ? { scale: most, isCapped: true } : { scale: ratio, isCapped: false };
  };
  const origins = selected.map((reserve, origin) =>
    scaleOf(reserve, modelled[origin], errors.origins[origin]),
  );
  const total = scaleOf(sum(selected), sum(modelled), errors.total);
  const unexpected = originsWhere(cells, (origin) => modelled[origin] === 0 && selected[origin] !== 0);
  const capped = originsWhere(cells, (origin) => origins[origin].isCapped);
  const places = [total.isCapped && 'the total', capped.length > 0 && named('origin', capped)].filter(
    Boolean,
  );
  const notes = [
    unexpected.length > 0 &&
      `The model expects no reserve for ${named('origin', unexpected)}, where its own error is kept.`,
    places.length > 0 &&
      `The model’s coefficient of variation is over 100% for ${places.join(' and for ')}, so the error there is the larger of the model’s own and the selected reserve.`,
  ];
  return {
    scales: { origins: origins.map(({ scale }) => scale), total: total.scale },
    notes: notes.filter((note) => note !== false),
  };
}

export function scaledErrors({ origins, total }: Errors, scales: Errors): Errors {
  return {
    origins: origins.map((error, origin) => error * scales.origins[origin]),
    total: total * scales.total,
  };
}
