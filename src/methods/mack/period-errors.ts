import type { Cells } from '../../triangle/cells';
import type { ModelStep } from './errors';

/** The movement of a completed square over future periods `first` to `last`, counted from 0. */
export function movementOver(
  { ages, latestAge }: Cells,
  completed: Float64Array,
  first: number,
  last: number,
): number {
  return latestAge.reduce((total, latest, origin) => {
    const amountAfter = (periods: number) => completed[origin * ages + Math.min(ages - 1, latest + periods)];
    return total + amountAfter(last + 1) - amountAfter(first);
  }, 0);
}

/** Its prediction error in Mack's form: each step's noise, and its factor's error, times their effect on the movement. */
export function errorOver(
  { ages, latestAge }: Cells,
  completed: Float64Array,
  steps: readonly ModelStep[],
  exponent: number,
  [first, last]: [number, number],
): number {
  const factorEffects = new Float64Array(ages);
  let variance = 0;
  latestAge.forEach((latest, origin) => {
    const [from, to] = [latest + first, Math.min(ages - 1, latest + last + 1)];
    if (from >= to) return;
    let effect = 1;
    for (let age = to - 1; age >= latest; age--) {
      const amount = completed[origin * ages + age];
      variance += effect ** 2 * steps[age].sigmaSquared * Math.abs(amount) ** exponent;
      factorEffects[age] += effect * amount;
      effect = effect * steps[age].factor - (age === from ? 1 : 0);
    }
  });
  for (let age = 0; age < ages - 1; age++) variance += steps[age].factorVariance * factorEffects[age] ** 2;
  return Math.sqrt(variance);
}
