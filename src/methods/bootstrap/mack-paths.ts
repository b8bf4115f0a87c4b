import { tailFactor, volumeOf } from '../../development/development';
import { resample, type Stream } from '../../numerics/random';
import { gamma, logNormal, normal } from '../../numerics/samplers';
import { mean } from '../../numerics/statistics';
import { factorsOf, type Horizon } from './horizon';
import type { Model } from './model';
import type { Paths } from './simulations';

export type MackProcess = 'log-normal' | 'gamma' | 'normal' | 'none';

/** The uncertainty of the tail, taken as one last step. */
export interface TailErrors {
  sigmaSquared: number;
  factorVariance: number;
}

/**
 * The standardised residuals of the link ratios, age by age. Each age's have a mean square of 1. An age
 * with one ratio or no spread has none, since its zeros would narrow the pool.
 */
export function ratioResiduals(
  { development, refitted }: Model,
  sigmaSquared: readonly number[],
): number[][] {
  return development.steps.map(({ used, factor }, age) => {
    const pairs = used.filter((pair) => pair.from > 0);
    if (pairs.length < 2 || !refitted[age] || sigmaSquared[age] === 0) return [];
    const scale = Math.sqrt(pairs.length / (pairs.length - 1) / sigmaSquared[age]);
    return pairs.map(({ from, to }) => (scale * (to - factor * from)) / Math.sqrt(from));
  });
}

/** Mack's model by simulation: resampled link ratios give the factors, and each amount is drawn from the one before. */
export class MackPaths implements Paths {
  readonly increments: Float64Array;
  /** Amounts drawn from a normal law because their mean was not positive. */
  fallbacks = 0;
  readonly work: number;
  /** By future period, a rate that scales the expected increments before the tail. */
  uplift: Float64Array | null = null;
  private readonly pool: Float64Array;
  private readonly residuals: Float64Array;
  /** What a ratio's residual adds to its factor, σ √C / S, age after age. */
  private readonly weights: Float64Array;
  private readonly ratioCounts: Int32Array;
  private readonly estimates: Float64Array;
  private readonly factors: Float64Array;
  private readonly variances: Float64Array;
  private readonly latest: Float64Array;
  private readonly tail: number;
  /** The part of the tail's development that falls in each of its periods. */
  private readonly tailShares: Float64Array;

  constructor(
    model: Model,
    readonly horizon: Horizon,
    sigmaSquared: readonly number[],
    private readonly tailErrors: TailErrors,
    private readonly process: MackProcess,
  ) {
    const { cells, steps, tail } = model.development;
    const residuals = ratioResiduals(model, sigmaSquared).flat();
    const centre = mean(residuals);
    // With σ typed there may be no residual at all, and these two have the right mean and variance.
    this.pool =
      residuals.length > 0 ? Float64Array.from(residuals, (each) => each - centre) : Float64Array.of(-1, 1);
    const weights = steps.map(({ used }, age) => {
      const volume = volumeOf(used);
      return model.refitted[age]
        ? used.map(({ from }) => Math.sqrt(sigmaSquared[age] * Math.abs(from)) / volume)
        : [];
    });
    this.weights = Float64Array.from(weights.flat());
    this.ratioCounts = Int32Array.from(weights, (each) => each.length);
    this.residuals = new Float64Array(this.weights.length);
    this.estimates = factorsOf(model.development);
    this.factors = new Float64Array(steps.length);
    this.variances = Float64Array.from(sigmaSquared);
    this.latest = cells.latest;
    this.tail = tailFactor(tail);
    this.tailShares = Float64Array.from(tail, (factor, period) =>
      this.tail === 1
        ? Number(period === 0)
        : (tailFactor(tail.slice(0, period)) * (factor - 1)) / (this.tail - 1),
    );
    this.increments = new Float64Array(horizon.periodOf.length);
    // A cell costs about three times what it does in the over-dispersed Poisson bootstrap.
    this.work = this.weights.length + 3 * this.increments.length;
  }

  draw(stream: Stream): number {
    const { residuals, weights, ratioCounts, factors, variances, latest, increments, tailShares } = this;
    resample(stream, this.pool, residuals);
    for (let age = 0, ratio = 0; age < factors.length; age++) {
      let factor = this.estimates[age];
      for (const end = ratio + ratioCounts[age]; ratio < end; ratio++)
        factor += weights[ratio] * residuals[ratio];
      factors[age] = factor;
    }
    const tail =
      tailShares.length > 0 ? this.tail + Math.sqrt(this.tailErrors.factorVariance) * normal(stream) : 1;

    const { from, to, periodOf } = this.horizon;
    const { uplift } = this;
    for (let origin = 0, cell = 0; origin < latest.length; origin++) {
      let amount = latest[origin];
      for (let age = from[origin], last = Math.min(to[origin], factors.length); age < last; age++) {
        let factor = factors[age];
        if (uplift !== null) factor += uplift[periodOf[cell]] * (factor - 1);
        const next = this.next(stream, amount * factor, Math.abs(amount) * variances[age]);
        increments[cell++] = next - amount;
        amount = next;
      }
      const tailPeriods = to[origin] - factors.length;
      if (tailPeriods <= 0) continue;
      const toCome =
        this.next(stream, amount * tail, Math.abs(amount) * this.tailErrors.sigmaSquared) - amount;
      for (let period = 0; period < tailPeriods; period++) increments[cell++] = toCome * tailShares[period];
    }
    return 0;
  }

  private next(stream: Stream, expected: number, variance: number): number {
    const { process } = this;
    if (variance === 0 || process === 'none') return expected;
    if (expected > 0 && process === 'log-normal') return logNormal(stream, expected, variance);
    if (expected > 0 && process === 'gamma')
      return (variance / expected) * gamma(stream, (expected * expected) / variance);
    if (process !== 'normal') this.fallbacks++;
    return expected + Math.sqrt(variance) * normal(stream);
  }
}
