import { InputError } from '../input-error';
import { mean } from '../numerics/statistics';
import type { Smoothing } from './schema';

/**
 * A centred mean of 2 × `halfWidth` + 1 rates on consecutive ages. `ends` says what an age gets when its window
 * meets an end or a gap: nothing, the widest centred window that fits, or its crude rate.
 */
export function movingAverage(
  rates: readonly (number | null)[],
  halfWidth: number,
  ends: Smoothing['ends'],
): { values: (number | null)[]; leverages: number[] } {
  if (2 * halfWidth + 1 > rates.length) {
    throw new InputError(
      `A half-width of ${halfWidth} needs ${2 * halfWidth + 1} ages and there are ${rates.length}. Lower it.`,
    );
  }
  const isKnown = (at: number) => typeof rates[at] === 'number';
  const windows = rates.map((_, at) => {
    if (!isKnown(at)) return null;
    let reach = 0;
    while (reach < halfWidth && isKnown(at - reach - 1) && isKnown(at + reach + 1)) reach++;
    if (reach < halfWidth && ends === 'none') return null;
    if (reach < halfWidth && ends === 'crude') reach = 0;
    return rates.slice(at - reach, at + reach + 1) as number[];
  });
  return {
    values: windows.map((window) => window && mean(window)),
    leverages: windows.map((window) => (window ? 1 / window.length : 0)),
  };
}
