import { InputError } from '../input-error';
import type { Study } from '../methods/method';
import { reservesFrom } from '../methods/study';
import { indices, sum } from '../numerics/statistics';
import { factorGrid, latestPeriod } from './factors';
import { evidenceAt, varianceOfSum, type Evidence, type Posterior } from './filter';
import { regressSteps, type Regression } from './indicators';
import {
  checkFilterable,
  estimateModel,
  observedIncrements,
  type KalmanModel,
  type Observations,
} from './model';
import type { KalmanOptions } from './options';
import { pilotOf, type Pilot } from './pilot';
import { readExposure, readSeries } from './series';
import { tailSharesOf } from './tail';

/** Everything about the filter that the global factors do not change. */
export interface KalmanFit {
  study: Study;
  pilot: Pilot;
  observed: Observations;
  model: KalmanModel;
  /** By origin, future ones too, what turns the model's amounts into the triangle's: 1 unless they are per unit of exposure. */
  scales: number[];
  regression?: Regression;
  /** By series, the future origins that keep the value before them. */
  held: { series: string; origins: string[] }[];
  /** The calendar period of the valuation date, from 0. */
  period: number;
  evidence: Evidence;
  /** The periods after the last age, as shares of the state. */
  tailShares: number[];
  /** By origin, what is still to come for each unit of its state, and the variance of its future cells. */
  loadings: number[];
  futureNoise: number[];
}

const AFTER_THE_FIT = { alpha: 0, qFactor: 0, uncertainty: 0, parameters: 0, simulations: 0, seed: 0 };

/** The last fit of each study, so that a drag on a global factor costs one pass along the origins. */
const fits = new WeakMap<Study, { settings: string; fit: KalmanFit }>();

export function fitKalman(study: Study, options: KalmanOptions): KalmanFit {
  const settings = JSON.stringify({ ...options, ...AFTER_THE_FIT });
  if (fits.get(study)?.settings !== settings) fits.set(study, { settings, fit: fitAfresh(study, options) });
  return fits.get(study)!.fit;
}

function fitAfresh(study: Study, options: KalmanOptions): KalmanFit {
  const { data, development } = study;
  const { cells } = development;
  checkFilterable(cells);
  const pilot = pilotOf(study, options);
  const count = cells.origins + options.futureOrigins;
  const ones = indices(count).map(() => 1);

  const form = options.exposure;
  const exposure =
    form === 'none' ? { values: ones, held: [] } : readExposure(data, options.exposureSeries, options);
  const scales = form === 'ratio' ? exposure.values : ones;
  const volumes = form === 'ratio' ? ones : exposure.values;
  const growth = Float64Array.from(volumes, (volume, origin) => volume / (volumes[origin - 1] ?? volume));
  const scaled = pilot.ultimates.map((ultimate, origin) => ultimate / scales[origin]);

  const series = options.indicators.map((each) =>
    readSeries(data, each.series, 'The indicator', options, each.lag),
  );
  const regression =
    series.length === 0
      ? undefined
      : regressSteps(
          stepsOf(scaled, growth),
          series.map(({ values }) => values),
          count,
          options,
        );
  const observed: Observations = {
    ages: cells.ages,
    increments: observedIncrements(development, scales),
    cellFactors: factorGrid(cells.frame, options),
    pilot: scaled,
    growth,
    drift: regression?.drift ?? new Float64Array(count),
    stepScales: Float64Array.from(form === 'transition-scaled' ? volumes : ones),
  };
  const model = estimateModel(observed, options);
  const period = latestPeriod(cells.frame);
  const evidence = evidenceAt(model, period);
  if (model.start === null && evidence.weights.every((weight) => weight === 0)) {
    throw new InputError(
      'A diffuse start needs a pattern that is not all zero, or nothing sets the level. Fix the first origin at its pilot.',
    );
  }
  const tailShares = tailSharesOf(development, options.developed);
  const tail = sum(tailShares);
  return {
    study,
    pilot,
    observed,
    model,
    scales,
    regression,
    held: [
      { series: options.exposureSeries, origins: exposure.held },
      ...series.map(({ held }, at) => ({ series: options.indicators[at].series, origins: held })),
    ].filter(({ origins }) => origins.length > 0),
    period,
    evidence,
    tailShares,
    loadings: Array.from(
      cells.latestAge,
      (age, origin) => scales[origin] * (sum(model.shares.subarray(age + 1)) + tail),
    ),
    // The factors express distrust of past cells; they do not make future ones noisier.
    futureNoise: Array.from(
      cells.latestAge,
      (age, origin) => (cells.ages - 1 - age) * scales[origin] ** 2 * model.cellVariance,
    ),
  };
}

/** By origin, its pilot less the one before, grown. The first entry is unused. */
export function stepsOf(pilot: ArrayLike<number>, growth: Float64Array): number[] {
  return Array.from(pilot, (ultimate, origin) =>
    origin === 0 ? 0 : ultimate - growth[origin] * pilot[origin - 1],
  );
}

/** `increments` adds up the expected future cells. `state` takes paid from the filtered ultimate, even on closed origins. */
export function reservesOf(
  { study, loadings, scales, tailShares }: KalmanFit,
  { ultimates }: Posterior,
): Record<'increments' | 'state', number[]> {
  const grossUp = 1 + sum(tailShares);
  return {
    increments: loadings.map((loading, origin) => loading * ultimates[origin] + study.outstanding[origin]),
    state: reservesFrom(
      study,
      loadings.map((_, origin) => grossUp * scales[origin] * ultimates[origin]),
    ),
  };
}

/** The prediction error of the total reserve, given h, q and r². */
export function totalErrorOf({ loadings, futureNoise }: KalmanFit, posterior: Posterior): number {
  return Math.sqrt(varianceOfSum(posterior, loadings) + sum(futureNoise));
}
