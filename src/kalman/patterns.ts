import type { MethodInput } from '../methods/method';
import { indices, sum } from '../numerics/statistics';
import { fitOf } from './sweep';

/** From the first index to the last, both included. */
export type Span = readonly [first: number, last: number];

/** Whether the origins share one pattern, as the filter assumes. Shares are of the pilot ultimates. */
export interface Patterns {
  /** By origin and age, the share reached. */
  origins: (number | null)[][];
  /** By age, the share reached by a group of origins, and by the rest. */
  group: (number | null)[];
  rest: (number | null)[];
  /** By origin, the share that falls in a band of ages: of the origins before it, and of it and those after. */
  before: (number | null)[];
  after: (number | null)[];
  own: (number | null)[];
  assumptions: string[];
}

export function comparePatterns(input: MethodInput, given: unknown, group: Span, band: Span): Patterns {
  const { study, pilot } = fitOf(input, given).fit;
  const { origins, ages, cumulative, incremental } = study.development.cells;
  const all = indices(origins);
  const pooled = (members: readonly number[], amountOf: (origin: number) => number) => {
    const known = members.filter((origin) => !Number.isNaN(amountOf(origin)));
    const ultimate = sum(known.map((origin) => pilot.ultimates[origin]));
    return ultimate === 0 ? null : sum(known.map(amountOf)) / ultimate;
  };
  const reached = (members: readonly number[]) =>
    indices(ages).map((age) => pooled(members, (origin) => cumulative[origin * ages + age]));
  const isInGroup = (origin: number) => origin >= group[0] && origin <= group[1];
  // NaN until the origin has passed through the whole band.
  const inBand = all.map((origin) =>
    sum(incremental.subarray(origin * ages + band[0], origin * ages + band[1] + 1)),
  );
  const bandShare = (members: readonly number[]) => pooled(members, (origin) => inBand[origin]);
  return {
    origins: all.map((origin) => reached([origin])),
    group: reached(all.filter(isInGroup)),
    rest: reached(all.filter((origin) => !isInGroup(origin))),
    before: all.map((origin) => (Number.isNaN(inBand[origin]) ? null : bandShare(all.slice(0, origin)))),
    after: all.map((origin) => bandShare(all.slice(origin))),
    assumptions: pilot.assumptions,
    own: all.map((origin) => bandShare([origin])),
  };
}
