import { exclusionAssumptions } from '../../../development/notes';
import { InputError } from '../../../input-error';
import { quadraticForm } from '../../../numerics/cholesky';
import { indices, sum } from '../../../numerics/statistics';
import { capitalised, countOf, figure } from '../../../phrases';
import type { Family } from '../../../simulation/distribution';
import type { Cells } from '../../../triangle/cells';
import { ageMonths, ageUnit, type Frame } from '../../../triangle/frame';
import type { Estimate, Study } from '../../method';
import { namedAges } from '../design';
import { unusedJudgement } from '../../unused-judgement';
import { outlierWarnings, predictionOf, type SplitErrors, type Variances } from '../prediction';
import { fitGrowth, type Group, type GrowthFit } from './fit';
import { growthBetween, pointAt, shareBetween, type Curve, type Growth } from './growth';
import { monthsAt } from './movements';

export interface GrowthDetail {
  growth: Growth;
  omegaSe: number;
  thetaSe: number;
  dispersion: number;
  observations: number;
  parameters: number;
  /** By group of origins: the ultimate or the loss ratio at the end of the curve. */
  levels: { level: number; se: number }[];
  /** The age in months at which development stops; null for never. */
  stop: number | null;
  /** By origin: the share developed of what there will be at `stop`, and the part of the reserve after the last age. */
  developed: number[];
  tails: number[];
  variances: SplitErrors;
  /** Row by row: the fitted amount of each movement in the fit, and its Pearson residual over √φ. NaN elsewhere. */
  expected: Float64Array;
  standardised: Float64Array;
  /** By age, the cumulative share that the movements in the fit imply. Null from the first age without any. */
  observedShares: (number | null)[];
}

interface Settings {
  curve: Curve;
  extrapolate: boolean;
  truncationMonths?: number;
  distribution: Family;
}

export const CURVE_NAMES: Record<Curve, string> = { loglogistic: 'loglogistic', weibull: 'Weibull' };

/** Months in the unit that ages are shown in: periods on an undated triangle. */
export function monthsPerAgeUnit(frame: Frame): number {
  return frame.dated ? 1 : frame.developmentMonths;
}

const timeText = (frame: Frame, months: number) =>
  `${figure(months / monthsPerAgeUnit(frame))} ${ageUnit(frame)}`;

export function estimateGrowth(
  study: Study,
  groups: readonly Group[],
  { curve, extrapolate, truncationMonths, distribution }: Settings,
  own: { form: string; warnings: string[] },
): Estimate<GrowthDetail> {
  const { development } = study;
  const { cells } = development;
  const { frame } = cells;
  const lastAge = ageMonths(frame, cells.ages - 1);
  const stop = extrapolate ? (truncationMonths ?? Infinity) : lastAge;
  if (stop < lastAge) {
    throw new InputError(
      `Development cannot stop at ${timeText(frame, stop)}, since the triangle runs to ${timeText(frame, lastAge)}. Type a later truncation age, or none.`,
    );
  }
  const observations = sum(groups.map(({ movements }) => movements.length));
  const parameters = groups.length + 2;
  const size = `${countOf(observations, 'increment')} for ${parameters} parameters`;
  if (observations <= parameters) {
    throw new InputError(
      `A growth curve needs more increments than parameters, and the origins that have moved give ${size}. Add origins, fill unknown cells or restore excluded ratios.`,
    );
  }
  const fit = fitOrRefuse(groups, curve, frame);
  const { growth, covariance } = fit;
  const levels = fit.groups.map(({ total, base }) => total / base[0]);
  const ultimates = indices(cells.origins).map((origin) =>
    sum(groups.map(({ volumes }, group) => volumes[origin] * levels[group])),
  );
  const { squares, residuals, ...fitted } = compare(cells, groups, growth, ultimates);
  const dispersion = squares / (observations - parameters);
  if (!(dispersion < 1e12 * sum(ultimates))) {
    throw new InputError(
      `The best ${CURVE_NAMES[curve]} curve has all but ended while amounts still move, so it gives no usable error. Try the other curve, or exclude the ratios behind the late movements.`,
    );
  }

  const reached = indices(cells.origins).map((origin) => monthsAt(frame, origin, cells.latestAge[origin]));
  const toCome = ultimates.map(
    (ultimate, origin) => ultimate * shareBetween(growth, reached[origin], stop)[0],
  );
  const tails = ultimates.map((ultimate) => ultimate * shareBetween(growth, lastAge, stop)[0]);
  const variances = variancesOf(fit, groups, reached, stop, dispersion);
  const prediction = predictionOf(study, toCome, variances, distribution, sum(tails));
  // On a perfect fit the residuals are rounding error, which is not worth standardising.
  const isExact = dispersion < 1e-14 * sum(ultimates);
  const standardised = residuals.map((residual) => (isExact ? NaN : residual / Math.sqrt(dispersion)));
  const warnings = [
    ...unusedJudgement(
      development,
      extrapolate ? 'the curve gives its own' : 'this reserve stops at the last age',
    ),
    ...own.warnings,
    ...shapeWarnings(cells, groups),
    ...outlierWarnings(cells, standardised, observations - parameters),
  ];
  if (stop === Infinity && sum(tails) > 0.25 * sum(toCome)) {
    warnings.push(
      `${figure((100 * sum(tails)) / sum(toCome), 2)}% of the development to come lies beyond the last age, where no data tests the curve. Type a truncation age${curve === 'weibull' ? '' : ', or try the lighter Weibull curve'}.`,
    );
  }
  return {
    ...prediction,
    warnings: [...warnings, ...prediction.warnings],
    assumptions: [
      `${capitalised(CURVE_NAMES[curve])} growth from the average date of loss: ω = ${figure(growth.omega)}, θ = ${timeText(frame, growth.theta)}`,
      `Over-dispersed Poisson likelihood, ${own.form}: ${size}; dispersion ${figure(dispersion)} in the unit of the data`,
      stop === Infinity ? 'Development is not truncated' : `Development stops at ${timeText(frame, stop)}`,
      ...exclusionAssumptions(development),
      ...prediction.assumptions,
    ],
    future: futureCells(cells, growth, ultimates, reached),
    detail: {
      growth,
      omegaSe: growth.omega * Math.sqrt(dispersion * covariance[0]),
      thetaSe: growth.theta * Math.sqrt(dispersion * covariance[3]),
      dispersion,
      observations,
      parameters,
      levels: fit.groups.map(({ total, base }, group) => {
        const logVariance = 1 / total + quadraticForm(covariance, [base[1] / base[0], base[2] / base[0]]);
        return { level: levels[group], se: levels[group] * Math.sqrt(dispersion * logVariance) };
      }),
      stop: stop === Infinity ? null : stop,
      developed: reached.map(
        (months) => shareBetween(growth, 0, months)[0] / shareBetween(growth, 0, stop)[0],
      ),
      tails,
      variances,
      standardised,
      ...fitted,
    },
  };
}

function fitOrRefuse(groups: readonly Group[], curve: Curve, frame: Frame): GrowthFit {
  const fit = fitGrowth(groups, curve, frame.originMonths);
  if (typeof fit !== 'string') return fit;
  throw new InputError(
    fit === 'endless'
      ? `Development shows no sign of levelling off, so a ${CURVE_NAMES[curve]} curve finds no ultimate within reach. Use Chain-Ladder with a typed tail, or a method with a prior.`
      : `No ${CURVE_NAMES[curve]} curve fits best: the movement is bunched at one or two ages, or later amounts are mostly negative. Try the other curve, exclude odd ratios, or use Chain-Ladder.`,
  );
}

/** The movements against the fitted curve. */
function compare(
  { frame, origins, ages }: Cells,
  groups: readonly Group[],
  growth: Growth,
  ultimates: number[],
) {
  const expected = new Float64Array(origins * ages).fill(NaN);
  const residuals = expected.slice();
  const byAge = indices(ages).map(() => ({ amount: 0, ultimate: 0 }));
  let squares = 0;
  for (const { origin, age, from, to, amount } of groups.flatMap((group) => group.movements)) {
    const cell = origin * ages + age;
    expected[cell] = ultimates[origin] * shareBetween(growth, from, to)[0];
    residuals[cell] = amount === expected[cell] ? 0 : (amount - expected[cell]) / Math.sqrt(expected[cell]);
    squares += residuals[cell] ** 2;
    if (from !== (age === 0 ? 0 : ageMonths(frame, age - 1)) || to !== ageMonths(frame, age)) continue;
    byAge[age].amount += amount;
    byAge[age].ultimate += ultimates[origin];
  }
  let share: number | null = 0;
  const observedShares = byAge.map(
    ({ amount, ultimate }) => (share = share === null || ultimate === 0 ? null : share + amount / ultimate),
  );
  return { expected, residuals, squares, observedShares };
}

/**
 * The delta method on the inverse of the observed information. A level is its group's total over a function of
 * the curve, and the total is uncorrelated with the curve's parameters, so only a 2×2 matrix is inverted.
 */
function variancesOf(
  fit: GrowthFit,
  groups: readonly Group[],
  reached: number[],
  stop: number,
  dispersion: number,
): SplitErrors {
  const ahead = reached.map((months) => shareBetween(fit.growth, months, stop));
  const over = (origins: readonly number[]): Variances => {
    const gradient = [0, 0];
    let toCome = 0;
    let ofLevels = 0;
    fit.groups.forEach(({ total, base }, group) => {
      let amount = 0;
      for (const origin of origins) {
        const ultimate = (groups[group].volumes[origin] * total) / base[0];
        const share = ahead[origin];
        amount += ultimate * share[0];
        for (const by of [1, 2]) gradient[by - 1] += ultimate * (share[by] - (share[0] * base[by]) / base[0]);
      }
      toCome += amount;
      ofLevels += amount ** 2 / total;
    });
    return {
      process: dispersion * toCome,
      parameter: dispersion * (ofLevels + quadraticForm(fit.covariance, gradient)),
    };
  };
  const all = indices(reached.length);
  return { origins: all.map((origin) => over([origin])), total: over(all) };
}

/** Row by row, the increments expected after each origin's latest age. The first takes in the rest of a short cell. */
function futureCells(
  { frame, origins, ages, latestAge }: Cells,
  growth: Growth,
  ultimates: number[],
  reached: number[],
) {
  const future = new Float64Array(origins * ages);
  const ends = indices(ages).map((age) => pointAt(growth, ageMonths(frame, age)));
  for (let origin = 0; origin < origins; origin++) {
    let from = pointAt(growth, reached[origin]);
    for (let age = latestAge[origin] + 1; age < ages; from = ends[age++])
      future[origin * ages + age] = ultimates[origin] * growthBetween(from, ends[age])[0];
  }
  return future;
}

function shapeWarnings(cells: Cells, groups: readonly Group[]): string[] {
  const totals = new Float64Array(cells.ages);
  for (const { movements } of groups) for (const { age, amount } of movements) totals[age] += amount;
  const falling = indices(cells.ages).filter((age) => totals[age] < 0);
  if (falling.length === 0) return [];
  return [
    `The increments add up to less than zero at ${namedAges(cells, falling)}, which a curve that only rises cannot follow.`,
  ];
}
