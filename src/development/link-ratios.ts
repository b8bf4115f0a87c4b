import type { Cells } from '../triangle/cells';
import { isShort } from '../triangle/frame';
import type { Average, Exclusion } from './choices';

/** An origin's cumulative amounts at an age and the next, both known. */
export interface Pair {
  origin: number;
  from: number;
  to: number;
  excluded: boolean;
  /** It ends on a short last diagonal, so it covers less than a period and enters no average. */
  short: boolean;
}

/** By age, the pairs that start there, oldest origin first. An unknown cell drops only the two it touches. */
export function pairsOf(cells: Cells, exclusions: readonly Exclusion[]): Pair[][] {
  const { frame, origins, ages, cumulative, toDate } = cells;
  const excluded = new Set(
    exclusions
      .filter(({ age }) => age < ages)
      .map(({ origin, age }) => frame.origins.indexOf(origin) * ages + age),
  );
  return Array.from({ length: ages - 1 }, (_, age) => {
    const pairs: Pair[] = [];
    for (let origin = 0; origin < origins && age + 1 < toDate[origin]; origin++) {
      const cell = origin * ages + age;
      const from = cumulative[cell];
      const to = cumulative[cell + 1];
      if (Number.isNaN(from) || Number.isNaN(to)) continue;
      const short = age + 2 === toDate[origin] && isShort(frame, origin, age + 1);
      pairs.push({ origin, from, to, excluded: excluded.has(cell), short });
    }
    return pairs;
  });
}

/** Null from a zero amount. */
export function ratioOf({ from, to }: Pair): number | null {
  return from === 0 ? null : to / from;
}

/** The pairs that an average uses: exclusions apply first, then the window, then trimming. */
export function pairsUsed(pairs: readonly Pair[], { weighting, latest, trimmed }: Average): Pair[] {
  // A pair from zero has no ratio, but its payments belong in the volume-weighted sums.
  const kept = pairs.filter(
    (pair) => !pair.excluded && !pair.short && (weighting === 'volume' || pair.from !== 0),
  );
  const windowed = latest === undefined ? kept : kept.slice(-latest);
  if (!trimmed) return windowed;

  const ranked = windowed.filter((pair) => pair.from !== 0).sort((a, b) => a.to / a.from - b.to / b.from);
  if (ranked.length < (weighting === 'simple' ? 3 : 4)) return windowed;
  return windowed.filter((pair) => pair !== ranked[0] && pair !== ranked.at(-1));
}

/** Null when there is no pair, or the amounts developed from add up to zero. */
export function averageOf(used: readonly Pair[], weighting: Average['weighting']): number | null {
  let top = 0;
  let bottom = 0;
  let size = 0;
  for (const { from, to } of used) {
    const weight = weighting === 'volume' ? 1 : weighting === 'simple' ? 1 / from : from;
    top += weight * to;
    bottom += weight * from;
    size += Math.abs(weight * from);
  }
  // Amounts of both signs can cancel and leave only rounding error: to divide by, or to pass for development.
  const roundingError = 1e-14 * size;
  if (Math.abs(bottom) <= roundingError) return null;
  return Math.abs(top - bottom) <= roundingError ? 1 : top / bottom;
}
