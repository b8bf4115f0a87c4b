import type { Model } from './model';
import type { NextYear } from './next-year';
import type { PsnemMethod } from './schema';
import { SeparatedPsnem } from './separation';

/** `verbeek-flat` inflates the next diagonal alone, and holds its level from then on. */
export type Projector = PsnemMethod | 'verbeek-flat';

export const METHOD_NAMES: Record<Projector, string> = {
  incremental: 'Incremental',
  central: 'Central',
  verbeek: 'Verbeek',
  'verbeek-flat': 'Verbeek, next year only',
};

/** A way to complete the allocated triangle from next year's diagonal. */
export interface Psnem {
  /** By opening year, the cost of the claims yet to appear. `project` overwrites it. */
  readonly byOpening: Float64Array;
  /** `emergence` is the index of a claim by the future year in which it appears. Returns the total, or NaN if it cannot. */
  project(year: NextYear, emergence: Float64Array): number;
}

export function psnemBy(method: Projector, model: Model): Psnem {
  if (method === 'verbeek' || method === 'verbeek-flat')
    return new SeparatedPsnem(model, method !== 'verbeek');
  return new ChainLadderPsnem(model, method === 'central');
}

/**
 * Chain-Ladder as it will be run a year from now. `central` inflates the new diagonal, and lets the factors carry
 * that on. Otherwise the triangle is completed without inflation, and each increment takes its own year's index.
 */
class ChainLadderPsnem implements Psnem {
  readonly byOpening: Float64Array;
  private readonly refitted: Float64Array;

  constructor(
    { allocation, allocated }: Model,
    private readonly isCentral: boolean,
  ) {
    this.byOpening = new Float64Array(allocation.size);
    this.refitted = new Float64Array(allocation.size - 1 + allocated.development.tail.length);
  }

  project(
    { allocation: { size, latest }, factors, volumes, next }: NextYear,
    emergence: Float64Array,
  ): number {
    const { byOpening, refitted, isCentral } = this;
    const carried = isCentral ? emergence[0] : 1;
    refitted.set(factors);
    let total = 0;
    // Oldest first, so that each delay's factor is refitted before a younger year needs it.
    for (let opening = 0; opening < size; opening++) {
      const reached = size - 1 - opening;
      const from = latest[opening];
      const increment = opening > 0 ? next[opening] - from : from * ((factors[reached] ?? 1) - 1);
      let amount = from + carried * increment;
      if (opening > 0 && volumes[reached] !== 0 && volumes[reached] + from !== 0)
        refitted[reached] += (amount - factors[reached] * from) / (volumes[reached] + from);
      let cost = increment * emergence[0];
      for (let delay = reached + 1; delay < refitted.length; delay++) {
        const later = amount * (refitted[delay] - 1);
        cost += isCentral ? later : later * emergence[delay - reached];
        amount += later;
      }
      total += byOpening[opening] = cost;
    }
    return total;
  }
}
