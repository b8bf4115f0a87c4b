import { tailFactor, type Development } from '../development/development';

/** What a method that fills in the square cell by cell comes to. NaN in `completed` marks unknown history. */
export function completionOf({ cells, tail }: Development, completed: Float64Array) {
  const { ages, latestAge } = cells;
  const factor = tailFactor(tail);
  return {
    ultimates: Array.from(latestAge, (_, origin) => completed[(origin + 1) * ages - 1] * factor),
    future: completed.map((amount, cell) =>
      cell % ages > latestAge[Math.floor(cell / ages)] ? amount - completed[cell - 1] : 0,
    ),
  };
}
