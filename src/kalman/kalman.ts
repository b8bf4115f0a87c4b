import type { Estimate, Method } from '../methods/method';
import { sum } from '../numerics/statistics';
import { countOf } from '../phrases';
import { distributionOf, fittedLaw } from '../simulation/distribution';
import type { SimulationSummary } from '../simulation/summary';
import { expectedCells, filter, gainOf, statesOf, type OriginState } from './filter';
import { fitKalman, reservesOf, totalErrorOf } from './fit';
import { predictFuture, type FutureOrigins } from './future';
import { notesOf, tunedAssumptions } from './notes';
import { kalmanOptions, type KalmanOptions } from './options';
import { kalmanSimulation } from './simulate';

/** The summary's fields are there when `uncertainty` is `simulation`. */
export interface KalmanDetail extends Partial<SimulationSummary> {
  shares: number[];
  /** At the newest origin, and before any factor. */
  q: number;
  r2: number;
  gain: number;
  states: (OriginState & { pilot: number })[];
  /** In closed form, even where the reserves are the means of the runs. */
  totals: Record<KalmanOptions['reserve'], number>;
  future?: FutureOrigins;
}

export const kalman: Method<KalmanOptions, KalmanDetail> = {
  name: 'Kalman',
  colour: '#cf5416',
  summary:
    'Weighs each origin’s payments against its neighbours’ ultimates. It steadies young origins where volume is stable, and lags where it changes fast.',
  options: kalmanOptions,
  withinTriangle: { developed: undefined, futureOrigins: 0 },
  estimate(study, options) {
    const fit = fitKalman(study, options);
    const { model, loadings, futureNoise } = fit;
    const posterior = filter(model, fit.evidence, options);
    const both = reservesOf(fit, posterior);
    const reserves = both[options.reserve];
    const total = totalErrorOf(fit, posterior);
    const assumptions = tunedAssumptions(fit, options);
    const closedForm: Estimate<KalmanDetail> = {
      reserves,
      errors: {
        origins: loadings.map((loading, origin) =>
          Math.sqrt(loading ** 2 * posterior.variances[origin] + futureNoise[origin]),
        ),
        total,
      },
      distribution: distributionOf(fittedLaw('normal', sum(reserves), total)),
      ...(options.reserve === 'increments' && {
        future: () =>
          expectedCells(model.shares, posterior.ultimates, fit.scales, study.development.cells.latestAge),
      }),
      warnings: notesOf(fit, options).warnings,
      assumptions: [...assumptions, 'Errors are conditional on h, q and r²'],
      detail: {
        shares: Array.from(model.shares),
        q: model.stepVariances[model.origins - 1],
        r2: model.cellVariance,
        gain: gainOf(fit.evidence, posterior),
        states: statesOf(fit.evidence, posterior, fit.scales).map((state, origin) => ({
          ...state,
          pilot: fit.pilot.ultimates[origin],
        })),
        totals: { increments: sum(both.increments), state: sum(both.state) },
        ...(options.futureOrigins > 0 && { future: predictFuture(fit, options) }),
      },
    };
    if (options.uncertainty === 'closed-form') return closedForm;
    return {
      simulation: kalmanSimulation(fit, posterior, options),
      conclude: (summary) => ({
        reserves: summary.origins.map(({ mean }) => mean),
        warnings: closedForm.warnings,
        errors: { origins: summary.origins.map(({ sd }) => sd), total: summary.total.sd },
        distribution: summary.total,
        assumptions: [
          ...assumptions,
          `Monte Carlo: ${countOf(summary.runs, 'run')}, seed ${options.seed}; h, q and r² ${options.parameters === 'fixed' ? 'held fixed' : 'estimated again from a resampled triangle in each run'}`,
        ],
        detail: { ...closedForm.detail, ...summary },
      }),
    };
  },
};
