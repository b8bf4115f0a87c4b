import { sum } from '../numerics/statistics';
import { filter, varianceOfSum, type Tuning } from './filter';
import type { KalmanFit } from './fit';
import { originLabels } from './series';

export interface Liability {
  liability: number;
  se: number;
}

/** Origins that have not begun. Their cost is no part of the reserve. */
export interface FutureOrigins {
  origins: (Liability & { origin: string })[];
  total: Liability;
  /** Of the reserve and these liabilities together, which share the newest states. */
  combinedSe: number;
}

/** Runs the walk on without observing anything, and grosses each state up to its ultimate. */
export function predictFuture(fit: KalmanFit, tuning: Tuning): FutureOrigins {
  const { study, model, evidence, scales, tailShares } = fit;
  const past = model.origins;
  const padded = (values: Float64Array) => Float64Array.from(scales, (_, origin) => values[origin] ?? 0);
  const posterior = filter(
    model,
    {
      weights: padded(evidence.weights),
      ultimates: padded(evidence.ultimates),
      newWeights: padded(evidence.newWeights),
    },
    tuning,
  );
  const grossUp = 1 + sum(tailShares);
  const loadings = scales.map((scale, origin) => (origin < past ? 0 : grossUp * scale));
  const noise = scales.map((scale, origin) =>
    origin < past ? 0 : model.ages * scale ** 2 * model.cellVariance,
  );
  const origins = originLabels(study.data.frame, scales.length - past)
    .map((label, origin) => ({
      origin: label,
      liability: loadings[origin] * posterior.ultimates[origin],
      se: Math.sqrt(loadings[origin] ** 2 * posterior.variances[origin] + noise[origin]),
    }))
    .slice(past);
  const together = [...fit.loadings, ...loadings.slice(past)];
  return {
    origins,
    total: {
      liability: sum(origins.map(({ liability }) => liability)),
      se: Math.sqrt(varianceOfSum(posterior, loadings) + sum(noise)),
    },
    combinedSe: Math.sqrt(varianceOfSum(posterior, together) + sum(noise) + sum(fit.futureNoise)),
  };
}
