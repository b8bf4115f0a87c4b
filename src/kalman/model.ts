import { incrementsBehind, type Development } from '../development/development';
import { InputError } from '../input-error';
import { indices, mean, sampleVariance } from '../numerics/statistics';
import { countOf } from '../phrases';
import { grainName } from '../triangle/calendar';
import type { Cells } from '../triangle/cells';

/**
 * Ultimates follow a random walk from origin to origin, S[i] = growth·S[i−1] + drift + noise, and each
 * increment is a noisy share of its origin's ultimate. The literature calls the shares h and the variances q and r².
 */
export interface KalmanModel {
  origins: number;
  ages: number;
  /** Increments, row by row. NaN where a cell is not observed. */
  increments: Float64Array;
  /** By age, the share of the ultimate paid in it. */
  shares: Float64Array;
  /** r², the variance of an increment around its share. */
  cellVariance: number;
  /** Row by row, what multiplies that variance. */
  cellFactors: Float64Array;
  /** By origin, the step into it from the origin before. The first entry is unused. */
  growth: Float64Array;
  drift: Float64Array;
  /** q, by origin. */
  stepVariances: Float64Array;
  /** The first origin's ultimate, taken as certain; null for a diffuse start. */
  start: number | null;
}

export interface ModelSettings {
  start: 'pilot' | 'diffuse';
  /** Whether q comes from every step, or at each origin from the steps up to it. */
  steps: 'all' | 'expanding';
  h?: number[];
  q?: number;
  r2?: number;
}

export function checkFilterable({ frame, origins }: Cells): void {
  if (frame.originMonths !== frame.developmentMonths) {
    throw new InputError(
      `The Kalman filter needs origins and development on one grain, and this triangle has origins by ${grainName(frame.originMonths)} developing by ${grainName(frame.developmentMonths)}. Change the grain on the Data page.`,
    );
  }
  if (origins < 3) {
    throw new InputError(
      `The Kalman filter needs at least 3 origins to see how ultimates vary, and this triangle has ${origins}. Add origins.`,
    );
  }
}

/** Estimates the parameters from pilot ultimates, except those that are typed. */
export function estimateModel(
  development: Development,
  pilot: readonly number[],
  settings: ModelSettings,
): KalmanModel {
  const { origins, ages, incremental } = development.cells;
  const excluded = incrementsBehind(development, ({ pairs }) => pairs.filter((pair) => pair.excluded));
  const increments = incremental.slice();
  for (let cell = 0; cell < excluded.length; cell++) if (excluded[cell]) increments[cell] = NaN;
  if (settings.h && settings.h.length !== ages) {
    throw new InputError(
      `The typed pattern has ${countOf(settings.h.length, 'share')} and the triangle has ${ages} ages. Type one share an age.`,
    );
  }
  const shares = settings.h ? Float64Array.from(settings.h) : sharesOf(increments, pilot, ages);

  const residuals = residualsOf(increments, shares, pilot);
  if (residuals.length < 2) {
    throw new InputError(
      'The Kalman filter needs at least two known increments. Fill unknown cells, or restore excluded ratios.',
    );
  }
  // Rounding error must not pass for a variance: it would decide the limit when the other one is zero.
  const floored = (variance: number) => (variance < 1e-20 * mean(pilot) ** 2 ? 0 : variance);
  const steps = pilotSteps(pilot);
  const stepVariance = (count: number) =>
    settings.q ?? floored(sampleVariance(steps.slice(0, Math.max(2, count))));
  return {
    origins,
    ages,
    increments,
    shares,
    cellVariance: settings.r2 ?? floored(sampleVariance(residuals)),
    cellFactors: new Float64Array(origins * ages).fill(1),
    growth: new Float64Array(origins).fill(1),
    drift: new Float64Array(origins),
    stepVariances:
      settings.steps === 'all'
        ? new Float64Array(origins).fill(stepVariance(steps.length))
        : Float64Array.from(indices(origins), stepVariance),
    start: settings.start === 'pilot' ? pilot[0] : null,
  };
}

export function pilotSteps(pilot: readonly number[]): number[] {
  return pilot.slice(1).map((ultimate, before) => ultimate - pilot[before]);
}

/** An age with nothing observed, or only origins with no ultimate, gets a share of 0. */
function sharesOf(increments: Float64Array, pilot: readonly number[], ages: number): Float64Array {
  const paid = new Float64Array(ages);
  const ultimates = new Float64Array(ages);
  for (let origin = 0, cell = 0; origin < pilot.length; origin++) {
    for (let age = 0; age < ages; age++, cell++) {
      if (Number.isNaN(increments[cell])) continue;
      paid[age] += increments[cell];
      ultimates[age] += pilot[origin];
    }
  }
  return paid.map((amount, age) => (ultimates[age] === 0 ? 0 : amount / ultimates[age]));
}

function residualsOf(increments: Float64Array, shares: Float64Array, pilot: readonly number[]): Float64Array {
  const residuals = new Float64Array(increments.length);
  let count = 0;
  for (let origin = 0, cell = 0; origin < pilot.length; origin++) {
    for (let age = 0; age < shares.length; age++, cell++) {
      if (!Number.isNaN(increments[cell]))
        residuals[count++] = increments[cell] - shares[age] * pilot[origin];
    }
  }
  return residuals.subarray(0, count);
}
