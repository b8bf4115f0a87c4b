import { volumeOf, type Development } from '../../development/development';
import { InputError } from '../../input-error';
import { uniformIndex, type Stream } from '../../numerics/random';
import { gamma, poisson } from '../../numerics/samplers';
import type { Simulation } from '../../simulation/blocks';
import { diagonalOf } from '../../triangle/frame';
import type { OdpFit } from './residuals';

export type ProcessError = 'gamma' | 'poisson' | 'none';

/** Were half of all attempts degenerate, this many in a row would never be seen. */
const MOST_ATTEMPTS = 100;

export const TOO_DEGENERATE =
  'More than half of the resampled triangles have no positive volume at some age, so the bootstrap would mean nothing. The triangle is too thin or too erratic for it: exclude the outlying ratios, or use Mack.';

/** Makes pseudo-triangles from residuals and refits Chain-Ladder to each, without allocating. */
export class Replicate {
  readonly factors: Float64Array;
  readonly latest: Float64Array;
  /** The cells up to each origin's latest age, row after row: one residual is drawn for each. */
  readonly size: number;
  private readonly means: Float64Array;
  private readonly spreads: Float64Array;
  /** 1 where the ratio that ends in the cell counts in its factor. */
  private readonly counts: Float64Array;
  /** 1 where an age's factor is refitted; the others stay at 1. */
  private readonly refitted: Uint8Array;
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly latestAge: Int32Array;

  constructor({ cells, steps }: Development, { expected }: OdpFit) {
    const { ages, latestAge } = cells;
    const counts = new Float64Array(expected.length);
    steps.forEach(({ used }, age) => used.forEach(({ origin }) => (counts[origin * ages + age + 1] = 1)));
    const isPast = (_: number, cell: number) => cell % ages <= latestAge[Math.floor(cell / ages)];
    this.means = expected.filter(isPast);
    this.spreads = this.means.map((mean) => Math.sqrt(Math.abs(mean)));
    this.counts = counts.filter(isPast);
    this.size = this.means.length;
    // An age whose origins all end at zero has no pseudo-volume, and nothing to refit from.
    this.refitted = Uint8Array.from(steps, ({ used, assumed }, age) =>
      Number(
        !assumed &&
          volumeOf(used) !== 0 &&
          used.some(({ origin }) =>
            expected.subarray(origin * ages, origin * ages + age + 1).some((mean) => mean !== 0),
          ),
      ),
    );
    this.factors = new Float64Array(steps.length).fill(1);
    this.latest = new Float64Array(cells.origins);
    this.before = new Float64Array(ages);
    this.after = new Float64Array(ages);
    this.latestAge = latestAge;
  }

  /** Sets `factors` and `latest` from one residual a cell. False if an age has no positive volume to develop from. */
  refit(residuals: Float64Array): boolean {
    const { means, spreads, counts, before, after, latest, latestAge, factors, refitted } = this;
    for (let age = 0; age < before.length; age++) before[age] = after[age] = 0;
    for (let origin = 0, cell = 0; origin < latest.length; origin++) {
      let amount = 0;
      for (let age = 0, last = latestAge[origin]; age <= last; age++, cell++) {
        before[age] += counts[cell] * amount;
        amount += means[cell] + residuals[cell] * spreads[cell];
        after[age] += counts[cell] * amount;
      }
      latest[origin] = amount;
    }
    for (let age = 0; age < factors.length; age++) {
      if (!refitted[age]) continue;
      if (!(before[age + 1] > 0)) return false;
      factors[age] = after[age + 1] / before[age + 1];
    }
    return true;
  }
}

export interface BootstrapSettings {
  pool: Float64Array;
  process: ProcessError;
  outstanding: readonly number[];
  runs: number;
  seed: number;
}

export function bootstrapSimulation(
  model: Development,
  fit: OdpFit,
  settings: BootstrapSettings,
): Simulation {
  const { frame, origins, ages, latestAge } = model.cells;
  const { pool, runs, seed } = settings;
  const { dispersion } = fit;
  const replicate = new Replicate(model, fit);
  const { factors, latest } = replicate;
  const residuals = new Float64Array(replicate.size);
  const outstanding = Float64Array.from(settings.outstanding);
  const sample = dispersion === 0 ? null : { gamma, poisson, none: null }[settings.process];
  // A cell's future period is this plus its age. Cells missing before the valuation date fall in the first.
  const periodAtAge0 = Int32Array.from(latestAge, (_, origin) => diagonalOf(frame, origin, 0) - 1);

  function run(stream: Stream, byOrigin: Float64Array, byPeriod: Float64Array): number {
    let redrawn = -1;
    do {
      if (++redrawn === MOST_ATTEMPTS) throw new InputError(TOO_DEGENERATE);
      for (let cell = 0; cell < residuals.length; cell++)
        residuals[cell] = pool[uniformIndex(stream, pool.length)];
    } while (!replicate.refit(residuals));

    for (let origin = 0; origin < origins; origin++) {
      let amount = latest[origin];
      let reserve = outstanding[origin];
      for (let age = latestAge[origin] + 1; age < ages; age++) {
        const mean = amount * (factors[age - 1] - 1);
        amount += mean;
        // A negative mean is drawn on its absolute value and given its sign back.
        const payment =
          sample === null
            ? mean
            : (mean < 0 ? -dispersion : dispersion) * sample(stream, Math.abs(mean) / dispersion);
        reserve += payment;
        byPeriod[Math.max(0, periodAtAge0[origin] + age)] += payment;
      }
      byOrigin[origin] = reserve;
    }
    return redrawn;
  }
  const periods = Math.max(1, periodAtAge0[origins - 1] + ages);
  return { runs, seed, origins, periods, work: origins * ages, run };
}
