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
    this.dispersion = fit.dispersion;
    this.process = fit.dispersion === 0 ? 'none' : process;
    this.work = this.residuals.length + this.increments.length;
  }

  draw(stream: Stream): number {
    const { replicate, residuals, increments, dispersion } = this;
    let redrawn = -1;
    do {
      if (++redrawn === MOST_ATTEMPTS) throw new InputError(TOO_DEGENERATE);
      resample(stream, this.pool, residuals);
    } while (!replicate.refit(residuals));

    const { factors, latest } = replicate;
    const { from, to } = this.horizon;
    for (let origin = 0, cell = 0; origin < latest.length; origin++) {
      let amount = latest[origin];
      for (let age = from[origin], last = to[origin]; age < last; age++) {
        const next = amount * factors[age];
        increments[cell++] = next - amount;
        amount = next;
      }
    }
    if (this.process === 'gamma') gammasAround(stream, increments, dispersion);
    if (this.process === 'poisson') poissonsAround(stream, increments, dispersion);
    return redrawn;
  }
}

/** A negative mean is drawn on its absolute value and given its sign back. */
function poissonsAround(stream: Stream, means: Float64Array, scale: number): void {
  for (let cell = 0; cell < means.length; cell++)
    means[cell] = (means[cell] < 0 ? -scale : scale) * poisson(stream, Math.abs(means[cell]) / scale);
}
