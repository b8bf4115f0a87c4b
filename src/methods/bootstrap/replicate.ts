import { indices } from '../../numerics/statistics';
import { factorsOf } from './horizon';
import type { Model } from './model';
import type { OdpFit } from './residuals';

/** Makes pseudo-triangles from residuals and refits Chain-Ladder to each, without allocating. */
export class Replicate {
  /** By age, on through the tail. */
  readonly factors: Float64Array;
  readonly latest: Float64Array;
  /** One residual is drawn for each past cell, age after age, so that an age's sums stay in registers. */
  readonly size: number;
  private readonly means: Float64Array;
  private readonly spreads: Float64Array;
  /** 1 where the ratio that ends in the cell counts in its factor. */
  private readonly counts: Float64Array;
  /** By age, how many origins have a cell. */
  private readonly reach: Int32Array;
  private readonly refitted: Uint8Array;

  constructor({ development, refitted }: Model, { expected }: OdpFit) {
    const { origins, ages, latestAge } = development.cells;
    this.reach = Int32Array.from(indices(ages), (age) => 1 + latestAge.findLastIndex((last) => last >= age));
    this.size = this.reach.reduce((cells, count) => cells + count);
    this.means = new Float64Array(this.size);
    this.counts = new Float64Array(this.size);
    this.refitted = new Uint8Array(ages - 1);
    const hasVolume = new Uint8Array(origins);
    for (let age = 0, first = 0; age < ages; first += this.reach[age++]) {
      for (const { origin } of age === 0 ? [] : development.steps[age - 1].used) {
        this.counts[first + origin] = 1;
        // An age whose origins all end at zero has no pseudo-volume, and nothing to refit from.
        this.refitted[age - 1] |= refitted[age - 1] & hasVolume[origin];
      }
      for (let origin = 0; origin < this.reach[age]; origin++) {
        this.means[first + origin] = expected[origin * ages + age];
        if (this.means[first + origin] !== 0) hasVolume[origin] = 1;
      }
    }
    this.spreads = this.means.map((mean) => Math.sqrt(Math.abs(mean)));
    this.factors = factorsOf(development);
    this.latest = new Float64Array(origins);
  }

  /** Sets `factors` and `latest` from one residual a cell. False if an age has no positive volume to develop from. */
  refit(residuals: Float64Array): boolean {
    const { means, spreads, counts, reach, latest, factors, refitted } = this;
    let cell = 0;
    for (; cell < latest.length; cell++) latest[cell] = means[cell] + residuals[cell] * spreads[cell];
    for (let age = 1; age < reach.length; age++) {
      let volume = 0;
      let growth = 0;
      for (let origin = 0, count = reach[age]; origin < count; origin++, cell++) {
        const amount = latest[origin];
        const increment = means[cell] + residuals[cell] * spreads[cell];
        const weight = counts[cell];
        volume += weight * amount;
        growth += weight * increment;
        latest[origin] = amount + increment;
      }
      if (refitted[age - 1] === 0) continue;
      if (!(volume > 0)) return false;
      factors[age - 1] = 1 + growth / volume;
    }
    return true;
  }
}
