import type { Stream } from '../numerics/random';
import { normal } from '../numerics/samplers';
import { sum } from '../numerics/statistics';
import type { Simulation } from '../simulation/blocks';
import { emptyPosterior, evidenceAt, filter, type Posterior } from './filter';
import { reservesOf, type KalmanFit } from './fit';
import type { KalmanModel } from './model';
import type { KalmanOptions } from './options';
import { resampler } from './resample';

/** A refit costs about this many times the draws of a run. */
const REFIT_WORK = 8;

/** Draws the states from their posterior, newest first, then every future cell. */
export function kalmanSimulation(fit: KalmanFit, posterior: Posterior, options: KalmanOptions): Simulation {
  const { study, scales, tailShares, period } = fit;
  const { origins, ages, latestAge } = study.development.cells;
  const reserves = reservesOf(fit, posterior);
  // What no future cell holds: case reserves, and the gap between the two reserves when `state` is chosen.
  const held = reserves[options.reserve].map(
    (reserve, origin) => study.outstanding[origin] + reserve - reserves.increments[origin],
  );
  const tail = sum(tailShares);

  function draw(
    stream: Stream,
    { shares, cellVariance }: KalmanModel,
    { ultimates, variances, links }: Posterior,
    byOrigin: Float64Array,
    byPeriod: Float64Array,
  ): number {
    const cellError = Math.sqrt(cellVariance);
    let departure = 0;
    for (let origin = origins - 1; origin >= 0; origin--) {
      const explained = origin === origins - 1 ? 0 : links[origin] ** 2 * variances[origin + 1];
      departure =
        links[origin] * departure + Math.sqrt(Math.max(0, variances[origin] - explained)) * normal(stream);
      const state = scales[origin] * (ultimates[origin] + departure);
      const noise = scales[origin] * cellError;
      // Cells missing before the valuation date fall in the first future period.
      const periodAtAge0 = origin - period - 1;
      let reserve = held[origin] + tail * state;
      for (let age = latestAge[origin] + 1; age < ages; age++) {
        const payment = shares[age] * state + noise * normal(stream);
        reserve += payment;
        byPeriod[Math.max(0, periodAtAge0 + age)] += payment;
      }
      for (let later = 0; later < tailShares.length; later++)
        byPeriod[Math.max(0, periodAtAge0 + ages + later)] += tailShares[later] * state;
      byOrigin[origin] = reserve;
    }
    return 0;
  }

  const refit = options.parameters === 'resampled' && resampler(fit, options);
  const refiltered = emptyPosterior(origins);
  return {
    runs: options.simulations,
    seed: options.seed,
    origins,
    periods: Math.max(1, origins - period - 2 + ages + tailShares.length),
    work: origins * (ages * (refit ? REFIT_WORK : 1) + tailShares.length),
    run(stream, byOrigin, byPeriod) {
      if (!refit) return draw(stream, fit.model, posterior, byOrigin, byPeriod);
      const model = refit(stream);
      return draw(
        stream,
        model,
        filter(model, evidenceAt(model, period), options, refiltered),
        byOrigin,
        byPeriod,
      );
    },
  };
}
