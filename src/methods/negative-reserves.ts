import { named } from '../phrases';
import { originsWhere } from '../triangle/cells';
import type { Study } from './method';

/** A negative reserve is never floored, so it is pointed out. */
export function negativeReserves({ development: { cells } }: Study, reserves: readonly number[]): string[] {
  const negative = originsWhere(cells, (origin) => reserves[origin] < -1e-9 * Math.abs(cells.latest[origin]));
  return negative.length > 0
    ? [`The reserve is negative for ${named('origin', negative)}. It is not floored at zero.`]
    : [];
}
