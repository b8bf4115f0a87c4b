import { excludedIncrements, type Development } from '../development/development';
import { InputError } from '../input-error';
import { requireFullDiagonal } from '../methods/study';
import { indices, mean, sampleVariance, sum } from '../numerics/statistics';
import { countOf, listOf } from '../phrases';
import { grainName } from '../triangle/calendar';
import type { Cells } from '../triangle/cells';
import { ageLabel, type Frame } from '../triangle/frame';

/** How each origin's ultimate follows from the one before. The first entries are unused. */
export interface Walk {
  growth: Float64Array;
  drift: Float64Array;
}

/**
 * Ultimates follow a random walk from origin to origin, S[i] = growth·S[i−1] + drift + noise, and each
 * increment is a noisy share of its origin's ultimate. The literature calls the shares h and the variances q and r².
 * The walk may run on past `origins`, into future ones.
 */
export interface KalmanModel extends Walk {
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
  /** q, by origin. */
  stepVariances: Float64Array;
  /** The first origin's ultimate, taken as certain; null for a diffuse start. */
  start: number | null;
}

/** What the parameters are estimated from. */
export interface Observations extends Walk, Pick<KalmanModel, 'ages' | 'increments' | 'cellFactors'> {
  pilot: ArrayLike<number>;
  /** By origin, what the step's standard deviation is in proportion to. */
  stepScales: Float64Array;
}

export interface ModelSettings {
  start: 'pilot' | 'diffuse';
  /** Whether q comes from every step, or at each origin from the steps up to it. */
  steps: 'all' | 'expanding';
  h?: number[];
  q?: number;
  r2?: number;
}

export function checkFilterable(cells: Cells): void {
  const { frame, origins } = cells;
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
  requireFullDiagonal(cells, 'The Kalman filter');
}

/** The increments over each origin's scale, without those behind an excluded ratio. */
export function observedIncrements(development: Development, scales: readonly number[]): Float64Array {
  const { ages, incremental } = development.cells;
  const excluded = excludedIncrements(development);
  const increments = new Float64Array(incremental.length);
  let known = 0;
  for (let cell = 0; cell < increments.length; cell++) {
    increments[cell] = excluded[cell] ? NaN : incremental[cell] / scales[(cell / ages) | 0];
    if (!Number.isNaN(increments[cell])) known++;
  }
  if (known < 2) {
    throw new InputError(
      'The Kalman filter needs at least two known increments. Fill unknown cells, or restore excluded ratios.',
    );
  }
  return increments;
}

/** Estimates the parameters from pilot ultimates, except those that are typed. */
export function estimateModel(observed: Observations, settings: ModelSettings): KalmanModel {
  const { ages, increments, cellFactors, pilot, growth, drift, stepScales } = observed;
  const shares = settings.h ? typedShares(settings.h, ages) : sharesOf(increments, pilot, ages);

  // Rounding error must not pass for a variance: it would decide the limit when the other one is zero.
  const floor = 1e-20 * mean(pilot) ** 2;
  const floored = (variance: number, scale = 1) => (variance * scale ** 2 < floor ? 0 : variance);
  const steps = surprisesOf(observed);
  const varianceUpTo = (origin: number) =>
    settings.q ?? floored(sampleVariance(steps.subarray(0, Math.max(2, origin))), stepScales[0]);
  const overall = varianceUpTo(steps.length);
  return {
    origins: pilot.length,
    ages,
    increments,
    shares,
    cellVariance: settings.r2 ?? floored(residualVariance(increments, shares, pilot)),
    cellFactors,
    growth,
    drift,
    stepVariances: stepScales.map(
      (scale, origin) => scale ** 2 * (settings.steps === 'all' ? overall : varianceUpTo(origin)),
    ),
    start: settings.start === 'pilot' ? pilot[0] : null,
  };
}

/** On a triangle cut to an earlier date, the shares that remain are scaled up to the same total. */
function typedShares(typed: readonly number[], ages: number): Float64Array {
  const kept = Float64Array.from(typed.slice(0, ages));
  if (typed.length === ages) return kept;
  if (typed.length < ages || sum(kept) === 0) {
    throw new InputError(
      `The typed pattern has ${countOf(typed.length, 'share')} and the triangle has ${ages} ages. Type one share an age.`,
    );
  }
  const scale = sum(typed) / sum(kept);
  return kept.map((share) => scale * share);
}

/** What the walk leaves unexplained of each step between pilots. The first leads into the second origin. */
export function surprisesOf({ pilot, growth, drift, stepScales }: Observations): Float64Array {
  const steps = new Float64Array(pilot.length - 1);
  for (let origin = 1; origin < pilot.length; origin++)
    steps[origin - 1] =
      (pilot[origin] - growth[origin] * pilot[origin - 1] - drift[origin]) / stepScales[origin];
  return steps;
}

/** An age with nothing observed, or only origins with no ultimate, gets a share of 0. */
export function sharesOf(increments: Float64Array, pilot: ArrayLike<number>, ages: number): Float64Array {
  const shares = new Float64Array(ages);
  for (let age = 0; age < ages; age++) {
    let paid = 0;
    let ultimates = 0;
    for (let origin = 0, cell = age; origin < pilot.length; origin++, cell += ages) {
      if (Number.isNaN(increments[cell])) continue;
      paid += increments[cell];
      ultimates += pilot[origin];
    }
    if (ultimates !== 0) shares[age] = paid / ultimates;
  }
  return shares;
}

function residualVariance(increments: Float64Array, shares: Float64Array, pilot: ArrayLike<number>): number {
  let count = 0;
  let centre = 0;
  let squares = 0;
  for (let origin = 0, cell = 0; origin < pilot.length; origin++) {
    for (let age = 0; age < shares.length; age++, cell++) {
      if (Number.isNaN(increments[cell])) continue;
      const gap = increments[cell] - shares[age] * pilot[origin] - centre;
      centre += gap / ++count;
      squares += (gap * gap * (count - 1)) / count;
    }
  }
  return squares / (count - 1);
}

export function unseenAgeWarnings(
  frame: Frame,
  { origins, ages, increments }: Pick<KalmanModel, 'origins' | 'ages' | 'increments'>,
): string[] {
  const rows = indices(origins);
  const unseen = indices(ages)
    .filter((age) => rows.every((origin) => Number.isNaN(increments[origin * ages + age])))
    .map((age) => ageLabel(frame, age));
  if (unseen.length === 0) return [];
  return [
    `No increment is observed at age ${listOf(unseen)}, so the filter expects nothing there. If you expect payments, fill in a cell or type the Kalman filter’s pattern.`,
  ];
}
