import { InputError } from '../../input-error';
import { resample, type Stream } from '../../numerics/random';
import { gammasAround, poisson } from '../../numerics/samplers';
import type { Horizon } from './horizon';
import type { Model } from './model';
import { Replicate } from './replicate';
import type { OdpFit } from './residuals';
import { TOO_DEGENERATE, type Paths } from './simulations';

export type OdpProcess = 'gamma' | 'poisson' | 'none';

/** Were half of all attempts degenerate, this many in a row would never be seen. */
const MOST_ATTEMPTS = 100;

/** England and Verrall's bootstrap: future increments from a resampled triangle, with process error. */
export class OdpPaths implements Paths {
  readonly increments: Float64Array;
  readonly fallbacks = 0;
  readonly work: number;
  private readonly replicate: Replicate;
  private readonly residuals: Float64Array;
  /** By age, the positive and the negative increments to come from an amount of 1. */
  private readonly rises: Float64Array;
  private readonly falls: Float64Array;
  private readonly parts: Float64Array;
  private readonly dispersion: number;
  private readonly process: OdpProcess;

  constructor(
    model: Model,
    readonly horizon: Horizon,
    fit: OdpFit,
    private readonly pool: Float64Array,
    process: OdpProcess,
  ) {
    this.replicate = new Replicate(model, fit);
    this.residuals = new Float64Array(this.replicate.size);
    this.increments = new Float64Array(horizon.periodOf.length);
    this.rises = new Float64Array(this.replicate.factors.length + 1);
    this.falls = new Float64Array(this.rises.length);
    this.parts = new Float64Array(2 * horizon.from.length);
    this.dispersion = fit.dispersion;
    this.process = fit.dispersion === 0 ? 'none' : process;
    this.work = this.residuals.length + this.increments.length;
  }

  draw(stream: Stream): number {
    const redrawn = this.refit(stream);
    const { increments } = this;
    const { factors, latest } = this.replicate;
    const { from, to } = this.horizon;
    for (let origin = 0, cell = 0; origin < latest.length; origin++) {
      let amount = latest[origin];
      for (let age = from[origin], last = to[origin]; age < last; age++) {
        const next = amount * factors[age];
        increments[cell++] = next - amount;
        amount = next;
      }
    }
    this.addProcessError(stream, increments);
    return redrawn;
  }

  /**
   * Gammas of one scale add up to a gamma, and Poissons to a Poisson. So one draw for an origin's rises and one for
   * its falls have exactly the law of a draw for every cell.
   */
  drawSums(stream: Stream, sums: Float64Array): number {
    const redrawn = this.refit(stream);
    const { rises, falls, parts } = this;
    const { factors, latest } = this.replicate;
    const { from } = this.horizon;
    for (let age = factors.length - 1, rise = 0, fall = 0; age >= 0; age--) {
      const factor = factors[age];
      // A negative factor turns what follows upside down.
      const laterRise = factor * (factor < 0 ? fall : rise);
      const laterFall = factor * (factor < 0 ? rise : fall);
      const growth = factor - 1;
      rises[age] = rise = laterRise + (growth + Math.abs(growth)) / 2;
      falls[age] = fall = laterFall + (growth - Math.abs(growth)) / 2;
    }
    const origins = latest.length;
    for (let origin = 0; origin < origins; origin++) {
      parts[origin] = latest[origin] * rises[from[origin]];
      parts[origins + origin] = latest[origin] * falls[from[origin]];
    }
    this.addProcessError(stream, parts);
    for (let origin = 0; origin < origins; origin++) sums[origin] = parts[origin] + parts[origins + origin];
    return redrawn;
  }

  private refit(stream: Stream): number {
    for (let redrawn = 0; redrawn < MOST_ATTEMPTS; redrawn++) {
      resample(stream, this.pool, this.residuals);
      if (this.replicate.refit(this.residuals)) return redrawn;
    }
    throw new InputError(TOO_DEGENERATE);
  }

  private addProcessError(stream: Stream, means: Float64Array): void {
    if (this.process === 'gamma') gammasAround(stream, means, this.dispersion);
    else if (this.process === 'poisson') poissonsAround(stream, means, this.dispersion);
  }
}

/** A negative mean is drawn on its absolute value and given its sign back. */
function poissonsAround(stream: Stream, means: Float64Array, scale: number): void {
  for (let cell = 0; cell < means.length; cell++)
    means[cell] = (means[cell] < 0 ? -scale : scale) * poisson(stream, Math.abs(means[cell]) / scale);
}
