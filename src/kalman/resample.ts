import { uniformIndex, type Stream } from '../numerics/random';
import { indices, mean, sum } from '../numerics/statistics';
import type { KalmanFit } from './fit';
import { estimateModel, sharesOf, type KalmanModel, type ModelSettings } from './model';

/** Shares and Chain-Ladder ultimates are each other's marginal totals; from the fitted ones, a few rounds settle them. */
const PILOT_ROUNDS = 2;

/**
 * Makes a function that resamples the triangle and estimates h, q and r² from it. Residuals stay within
 * their age, since a late cell never varies as an early one does. The model keeps the real increments, so
 * that their noise is not counted twice.
 */
export function resampler(
  { observed, model, pilot: { projected } }: KalmanFit,
  settings: ModelSettings,
): (stream: Stream) => KalmanModel {
  const { origins, ages, increments, shares } = model;
  const seen = indices(ages).map((age) =>
    indices(origins).filter((origin) => !Number.isNaN(increments[origin * ages + age])),
  );
  // Residuals are narrower than the noise by the shares and ultimates fitted, and each run fits them again.
  const cells = sum(seen.map((rows) => rows.length));
  const fitted = (settings.h ? 0 : ages - 1) + projected.filter(Boolean).length;
  const widening = Math.sqrt(cells / Math.max(1, cells - fitted));
  const pools = seen.map((rows, age) => {
    const residuals = rows.map(
      (origin) => increments[origin * ages + age] - shares[age] * observed.pilot[origin],
    );
    const centre = mean(residuals);
    return Float64Array.from(residuals, (residual) => widening * (residual - centre));
  });
  const drawn = increments.slice();
  const pilot = new Float64Array(origins);
  const total = sum(shares);

  const project = (pattern: Float64Array) => {
    const scale = total / sum(pattern);
    for (let origin = 0; origin < origins; origin++) {
      let paid = 0;
      let developed = 0;
      for (let age = 0, cell = origin * ages; age < ages; age++, cell++) {
        if (Number.isNaN(drawn[cell])) continue;
        paid += drawn[cell];
        developed += scale * pattern[age];
      }
      pilot[origin] = projected[origin] && developed > 0 ? paid / developed : observed.pilot[origin];
    }
  };
  return (stream) => {
    for (let age = 0; age < ages; age++) {
      const pool = pools[age];
      for (const origin of seen[age])
        drawn[origin * ages + age] =
          shares[age] * observed.pilot[origin] + pool[uniformIndex(stream, pool.length)];
    }
    project(shares);
    for (let round = 0; round < PILOT_ROUNDS && !settings.h; round++) project(sharesOf(drawn, pilot, ages));
    return {
      ...estimateModel({ ...observed, increments: drawn, pilot }, settings),
      increments,
      start: model.start,
    };
  };
}
