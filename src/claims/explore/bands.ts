import { quantileSorted } from '../../numerics/statistics';
import { figure } from '../../phrases';

/** Named ranges of a number. There is one name more than cuts, and a cut belongs to the band above it. */
export interface Bands {
  names: string[];
  cuts: number[];
}

/** The usual bands of impairment. */
export const AIPP_BANDS: Bands = {
  names: ['0%', '1–5%', '6–29%', '30–59%', '60% or more'],
  cuts: [Number.MIN_VALUE, 6, 30, 60],
};

export function quantileBands(sorted: Float64Array, levels: readonly number[]): Bands {
  const cuts = [...new Set(levels.map((level) => quantileSorted(sorted, level)))];
  const names = cuts.map((cut, at) =>
    at === 0 ? `Under ${figure(cut)}` : `${figure(cuts[at - 1])} to under ${figure(cut)}`,
  );
  return { names: [...names, `${figure(cuts.at(-1)!)} or more`], cuts };
}

/** Each value's band, or −1 where it is unknown. */
export function banded(values: Float64Array, { names, cuts }: Bands): { names: string[]; of: Int32Array } {
  const bandOf = (value: number) => (Number.isNaN(value) ? -1 : cuts.filter((cut) => value >= cut).length);
  return { names, of: Int32Array.from(values, bandOf) };
}
