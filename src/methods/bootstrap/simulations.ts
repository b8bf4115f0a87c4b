import { factorAssumptions } from '../../development/notes';
import { InputError } from '../../input-error';
import type { Stream } from '../../numerics/random';
import { sum } from '../../numerics/statistics';
import { countOf, figure } from '../../phrases';
import type { Simulation } from '../../simulation/blocks';
import type { SimulationSummary } from '../../simulation/summary';
import type { Estimate, Simulated } from '../method';
import type { Horizon } from './horizon';
import type { Model } from './model';
import { Rereserving } from './rereserving';

/** A model of the future, which can be followed to ultimate or for one year. */
export interface Paths {
  readonly horizon: Horizon;
  /** The latest run's increments, for the horizon's cells. */
  readonly increments: Float64Array;
  readonly work: number;
  readonly fallbacks: number;
  /** Returns the attempts it threw away. */
  draw(stream: Stream): number;
  /** The same to ultimate, for models that can draw each origin's sum without its increments. */
  drawSums?(stream: Stream, sums: Float64Array): number;
}

/** What sets one bootstrap apart from the others. */
export interface Recipe<Extra> {
  name: string;
  paths: Paths;
  runs: number;
  seed: number;
  warnings: string[];
  assumptions(summary: SimulationSummary): string[];
  extra: Extra;
}

export const TOO_DEGENERATE =
  'More than half of the resampled triangles have no positive volume at some age, so the bootstrap would mean nothing. The triangle is too thin or too erratic for it: exclude the outlying ratios, or use Mack.';

/** The reserve is the mean of the runs. */
export function simulateToUltimate<Extra>(
  model: Model,
  recipe: Recipe<Extra>,
): Simulated<SimulationSummary & Extra> {
  return {
    simulation: recipe.paths.drawSums
      ? new SummedRuns(model, recipe)
      : new Runs(recipe, new Paying(model, recipe.paths.horizon)),
    conclude: (summary) => ({
      reserves: summary.origins.map((origin) => origin.mean),
      errors: errorsOf(summary),
      distribution: summary.total,
      ...notesOf(model, recipe, summary),
    }),
  };
}

/**
 * The reserve is today's, without simulation. The runs are of the one-year cost, so they fill the one-year fields
 * alone: nothing here can be read as an error or a distribution to ultimate.
 */
export function simulateOneYear<Extra>(
  model: Model,
  recipe: Recipe<Extra>,
): Simulated<SimulationSummary & Extra> {
  return {
    simulation: new Runs(recipe, new Rereserving(model, recipe.paths.horizon)),
    conclude: (summary) => ({
      reserves: model.reserves,
      oneYearErrors: errorsOf(summary),
      oneYearDistribution: summary.total,
      ...notesOf(model, recipe, summary),
    }),
  };
}

type Settlement = Pick<Rereserving, 'settle'>;

// Classes rather than closures: V8 would compile the loop again for each new simulation's functions.
class Runs implements Simulation {
  readonly runs: number;
  readonly seed: number;
  readonly origins: number;
  readonly periods: number;
  readonly work: number;
  protected readonly paths: Paths;

  constructor(
    { runs, seed, paths }: Recipe<unknown>,
    private readonly settlement: Settlement,
  ) {
    this.runs = runs;
    this.seed = seed;
    this.origins = paths.horizon.from.length;
    this.periods = paths.horizon.periods;
    this.work = paths.work;
    this.paths = paths;
  }

  get fallbacks(): number {
    return this.paths.fallbacks;
  }

  run(stream: Stream, byOrigin: Float64Array, byPeriod: Float64Array): number {
    const redrawn = this.paths.draw(stream);
    this.settlement.settle(this.paths.increments, byOrigin, byPeriod);
    return redrawn;
  }
}

class SummedRuns extends Runs {
  private readonly outstanding: Float64Array;

  constructor(model: Model, recipe: Recipe<unknown>) {
    super(recipe, new Paying(model, recipe.paths.horizon));
    this.outstanding = model.outstanding;
  }

  shortcut(stream: Stream, byOrigin: Float64Array): number {
    const { outstanding } = this;
    const redrawn = this.paths.drawSums!(stream, byOrigin);
    for (let origin = 0; origin < byOrigin.length; origin++) byOrigin[origin] += outstanding[origin];
    return redrawn;
  }
}

class Paying implements Settlement {
  constructor(
    private readonly model: Model,
    private readonly horizon: Horizon,
  ) {}

  settle(increments: Float64Array, byOrigin: Float64Array, byPeriod: Float64Array): void {
    const { outstanding } = this.model;
    const { from, to, periodOf } = this.horizon;
    for (let origin = 0, cell = 0; origin < outstanding.length; origin++) {
      let reserve = outstanding[origin];
      for (const end = cell + to[origin] - from[origin]; cell < end; cell++) {
        const increment = increments[cell];
        reserve += increment;
        byPeriod[periodOf[cell]] += increment;
      }
      byOrigin[origin] = reserve;
    }
  }
}

function errorsOf({ origins, total }: SimulationSummary) {
  return { origins: origins.map((origin) => origin.sd), total: total.sd };
}

function notesOf<Extra>(
  model: Model,
  recipe: Recipe<Extra>,
  summary: SimulationSummary,
): Pick<Estimate<SimulationSummary & Extra>, 'warnings' | 'assumptions' | 'detail'> {
  if (summary.redrawn > summary.runs) throw new InputError(TOO_DEGENERATE);
  return {
    warnings: [...model.warnings, ...recipe.warnings, ...stabilityWarnings(summary, sum(model.reserves))],
    assumptions: [
      ...factorAssumptions(model.development),
      `${recipe.name}: ${countOf(summary.runs, 'run')}, seed ${recipe.seed}`,
      ...recipe.assumptions(summary),
    ],
    detail: { ...summary, ...recipe.extra },
  };
}

function stabilityWarnings(
  { runs, redrawn, fallbacks, total, meanError, sdError }: SimulationSummary,
  modelReserve: number,
): string[] {
  const percent = (share: number) => `${figure(100 * share, 2)}%`;
  const warnings: string[] = [];
  if (redrawn > 0.01 * (runs + redrawn)) {
    warnings.push(
      `${percent(redrawn / (runs + redrawn))} of the resampled triangles had no positive volume at some age and were redrawn. That cuts off part of the distribution: treat it as unstable.`,
    );
  }
  if (fallbacks > 0) {
    warnings.push(
      `Over ${countOf(runs, 'run')}, ${countOf(fallbacks, 'amount')} had no positive mean and came from a normal law instead. Look for negative amounts or very erratic ratios.`,
    );
  }
  // Rounding error alone is not instability.
  const noise = 1e-9 * Math.abs(modelReserve);
  if (sdError > 0.05 * total.sd && total.sd > noise) {
    warnings.push(
      `The result is unstable: the standard deviation has a Monte Carlo error of ${percent(sdError / total.sd)}. Add runs; if that does not help, a few wild runs drive it and quantiles are the safer guide.`,
    );
  }
  const gap = Math.abs(total.mean - modelReserve);
  if (modelReserve !== 0 && gap > 0.05 * Math.abs(modelReserve) && gap > 3 * meanError) {
    warnings.push(
      `The mean is ${percent(gap / Math.abs(modelReserve))} away from volume-weighted Chain-Ladder, more than Monte Carlo error explains. Small volumes make some refitted factors unstable.`,
    );
  }
  return warnings;
}
