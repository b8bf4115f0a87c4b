import { volumeOf, type Development } from '../development/development';
import { resample, type Stream } from '../numerics/random';
import { logNormal, normal } from '../numerics/samplers';
import type { Allocation } from './allocation';
import type { LossRatioModel } from './latest-year';

/** The allocated triangle with one more diagonal, expected or simulated, before inflation. */
export interface NextYear {
  readonly allocation: Allocation;
  /** By delay, on through the tail. */
  readonly factors: Float64Array;
  /** By delay, the amounts that the factor's ratios start from. Zero where it is held. */
  readonly volumes: Float64Array;
  /** By opening year, the cumulative amount a year from now. The oldest has no next cell. */
  readonly next: Float64Array;
}

const factorsOf = ({ steps, tail }: Development) =>
  Float64Array.from([...steps.map(({ factor }) => factor), ...tail]);

export function expectedYear(
  allocation: Allocation,
  development: Development,
  lossRatio?: LossRatioModel,
): NextYear {
  const { size, latest } = allocation;
  const factors = factorsOf(development);
  const next = latest.map((amount, opening) =>
    opening === 0 ? amount : amount * factors[size - 1 - opening],
  );
  if (lossRatio) next[size - 1] = lossRatio.mean;
  const volumes = Float64Array.from(development.steps, ({ used, assumed }) => (assumed ? 0 : volumeOf(used)));
  return { allocation, factors, volumes, next };
}

export interface Laws {
  /** By delay, 1 where the factor comes from ratios. */
  refitted: Uint8Array;
  /** Today's σ², for the first two delays if a run cannot estimate its own. */
  sigmaSquared: readonly number[];
  positiveIncrements: boolean;
  lossRatio?: LossRatioModel;
}

/**
 * One step of Mack's bootstrap. Each run has its own allocated triangle, so unlike the other bootstraps this
 * estimates factors, variances and residuals again at every draw.
 */
export class SimulatedYear implements NextYear {
  readonly factors: Float64Array;
  readonly volumes: Float64Array;
  readonly next: Float64Array;
  /** Amounts drawn from a normal law because their mean was not positive. */
  fallbacks = 0;
  /** The cell that each ratio starts from, delay after delay, and where each delay's begin. */
  private readonly cells: Int32Array;
  private readonly starts: Int32Array;
  private readonly variances: Float64Array;
  private readonly roots: Float64Array;
  private readonly pool: Float64Array;
  private readonly residuals: Float64Array;

  constructor(
    readonly allocation: Allocation,
    development: Development,
    private readonly laws: Laws,
  ) {
    const { size } = allocation;
    const byDelay = development.steps.map(({ used }, delay) =>
      laws.refitted[delay] ? used.map(({ origin }) => origin * size + delay) : [],
    );
    this.cells = Int32Array.from(byDelay.flat());
    this.starts = new Int32Array(size);
    byDelay.forEach(({ length }, delay) => (this.starts[delay + 1] = this.starts[delay] + length));
    this.factors = factorsOf(development);
    this.volumes = new Float64Array(size - 1);
    this.variances = new Float64Array(size - 1);
    this.next = new Float64Array(size);
    this.roots = new Float64Array(this.cells.length);
    this.pool = new Float64Array(this.cells.length);
    this.residuals = new Float64Array(this.cells.length);
  }

  draw(stream: Stream): void {
    const { allocation, factors, volumes, variances, starts, roots, residuals, next } = this;
    const { size, latest } = allocation;
    const { lossRatio, positiveIncrements } = this.laws;
    resample(stream, this.estimate(), residuals);
    next[0] = latest[0];
    for (let opening = 1; opening < size; opening++) {
      if (lossRatio && opening === size - 1) {
        lossRatio.fit(allocation);
        next[opening] = this.amount(stream, lossRatio.mean, lossRatio.variance);
        break;
      }
      const delay = size - 1 - opening;
      let shift = 0;
      for (let ratio = starts[delay]; ratio < starts[delay + 1]; ratio++)
        shift += roots[ratio] * residuals[ratio];
      const error = volumes[delay] === 0 ? 0 : (shift * Math.sqrt(variances[delay])) / volumes[delay];
      const from = latest[opening];
      const growth = from * (factors[delay] + error - 1);
      const variance = Math.abs(from) * variances[delay];
      if (!positiveIncrements) next[opening] = this.amount(stream, from + growth, variance);
      else next[opening] = growth > 0 ? from + this.amount(stream, growth, variance) : from;
    }
  }

  /** Sets the factors and variances, and returns the centred pool of residuals. */
  private estimate(): Float64Array {
    const { cells, starts, factors, volumes, variances, roots, pool } = this;
    const { cumulative } = this.allocation;
    let pooled = 0;
    let centre = 0;
    for (let delay = 0; delay < volumes.length; delay++) {
      const first = starts[delay];
      const end = starts[delay + 1];
      let volume = 0;
      let growth = 0;
      for (let ratio = first; ratio < end; ratio++) {
        volume += cumulative[cells[ratio]];
        growth += cumulative[cells[ratio] + 1] - cumulative[cells[ratio]];
      }
      volumes[delay] = volume;
      if (volume !== 0) factors[delay] = 1 + growth / volume;

      let count = 0;
      let squares = 0;
      for (let ratio = first; ratio < end; ratio++) {
        const from = cumulative[cells[ratio]];
        roots[ratio] = Math.sqrt(Math.abs(from));
        if (from <= 0) continue;
        const residual = (cumulative[cells[ratio] + 1] - factors[delay] * from) / roots[ratio];
        pool[pooled + count++] = residual;
        squares += residual * residual;
      }
      // Equal ratios leave only rounding error, and their zeros would narrow the pool.
      const varies = count > 1 && squares > 1e-26 * Math.abs(volume);
      variances[delay] = varies ? squares / (count - 1) : count > 1 ? 0 : this.extrapolated(delay);
      if (!varies) continue;
      const scale = Math.sqrt(count / squares);
      for (const last = pooled + count; pooled < last; pooled++) centre += pool[pooled] *= scale;
    }
    if (pooled === 0) return NO_RESIDUALS;
    for (let at = 0; at < pooled; at++) pool[at] -= centre / pooled;
    return pool.subarray(0, pooled);
  }

  /** Mack's rule. */
  private extrapolated(delay: number): number {
    if (delay < 2) return this.laws.sigmaSquared[delay];
    const earlier = this.variances[delay - 2];
    const later = this.variances[delay - 1];
    return earlier === 0 ? 0 : Math.min(later ** 2 / earlier, earlier, later);
  }

  private amount(stream: Stream, mean: number, variance: number): number {
    if (variance === 0) return mean;
    if (mean > 0) return logNormal(stream, mean, variance);
    this.fallbacks++;
    return mean + Math.sqrt(variance) * normal(stream);
  }
}

/** These two have the right mean and variance. */
const NO_RESIDUALS = Float64Array.of(-1, 1);
