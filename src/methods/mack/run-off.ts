import { factorsToUltimate, type Development } from '../../development/development';
import { indices } from '../../numerics/statistics';
import type { Frame } from '../../triangle/frame';
import type { Errors } from '../method';
import { volumeBehind } from './errors';

/** Why the closed form for a one-year error does not hold for this volume-weighted model, if it does not. */
export function oneYearObstacle({ cells, steps, tail }: Development): string | undefined {
  if (tail.length > 0) return 'a tail';
  const windowed = steps.some(
    ({ selection }) => typeof selection !== 'number' && selection.latest !== undefined,
  );
  if (windowed) return 'averages over the latest ratios only';
  return Number.isInteger(periodsInYear(cells.frame)) ? undefined : 'periods that do not divide a year';
}

function periodsInYear(frame: Frame): number {
  return 12 / frame.developmentMonths;
}

/** The years until the youngest origin reaches the last age; at least one. */
export function yearsToRunOff({ cells }: Development): number {
  return Math.max(1, Math.ceil((cells.ages - Math.min(...cells.toDate)) / periodsInYear(cells.frame)));
}

/**
 * The standard error of the claims development result in each future year: what Mack's mean squared error loses
 * as that year's cells become known and join the volume behind each factor. On a full yearly triangle this is
 * the formula of Merz and Wüthrich; in this form it holds for any shape and grain, and divides by no amount.
 */
export function runOffErrors(
  { cells, steps }: Development,
  completed: Float64Array,
  sigmaSquared: readonly number[],
  years: number,
): Errors[] {
  const { origins, ages, latestAge, toDate } = cells;
  const periods = periodsInYear(cells.frame);
  const toUltimate = factorsToUltimate(steps);
  const squares = indices(years).map(() => ({ origins: new Float64Array(origins), total: 0 }));

  steps.forEach((step, age) => {
    const weight = sigmaSquared[age] * toUltimate[age + 1] ** 2;
    /** The year in which an origin's ratio at this age is seen. */
    const yearOf = (origin: number) => Math.max(0, Math.floor((age + 1 - toDate[origin]) / periods));
    let waiting = indices(origins).filter((origin) => latestAge[origin] <= age);
    let volume = volumeBehind(step);
    for (let year = 0; year < years && waiting.length > 0; year++) {
      let [seen, before, after] = [0, 0, 0];
      for (const origin of waiting) {
        const amount = completed[origin * ages + age];
        before += amount;
        if (yearOf(origin) === year) seen += Math.abs(amount);
        else after += amount;
      }
      const learnt = 1 / volume - 1 / (volume + seen);
      for (const origin of waiting) {
        const amount = completed[origin * ages + age];
        squares[year].origins[origin] +=
          weight * (yearOf(origin) === year ? Math.abs(amount) + amount ** 2 / volume : amount ** 2 * learnt);
      }
      squares[year].total += weight * (seen + before ** 2 / volume - after ** 2 / (volume + seen));
      volume += seen;
      waiting = waiting.filter((origin) => yearOf(origin) > year);
    }
  });
  // Amounts of both signs can cancel and leave rounding error below zero.
  return squares.map((year) => ({
    origins: Array.from(year.origins, Math.sqrt),
    total: Math.sqrt(Math.max(0, year.total)),
  }));
}
