import { excludedIncrements, type Development } from '../../../development/development';
import { ageMonths, monthsElapsed, type Frame } from '../../../triangle/frame';

/** What an origin added between two known amounts. Times are in months from its start. */
export interface Movement {
  origin: number;
  /** The column it ends in. */
  age: number;
  from: number;
  to: number;
  amount: number;
}

/** The age that a known cell stands at: short of its column's on a short diagonal. */
export function monthsAt(frame: Frame, origin: number, age: number): number {
  return Math.min(ageMonths(frame, age), monthsElapsed(frame, origin));
}

/** A curve has a share for any span, so a movement across unknown cells is one observation and is not lost. */
export function movementsOf(development: Development): Movement[] {
  const { frame, origins, ages, cumulative, incremental, latestAge } = development.cells;
  const excluded = excludedIncrements(development);
  const movements: Movement[] = [];
  for (let origin = 0; origin < origins; origin++) {
    let from = 0;
    let before = 0;
    for (let age = 0, cell = origin * ages; age <= latestAge[origin]; age++, cell++) {
      if (Number.isNaN(cumulative[cell])) continue;
      const to = monthsAt(frame, origin, age);
      const amount = Number.isNaN(incremental[cell]) ? cumulative[cell] - before : incremental[cell];
      if (!excluded[cell]) movements.push({ origin, age, from, to, amount });
      [from, before] = [to, cumulative[cell]];
    }
  }
  return movements;
}
