import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { cellsOf, type Cells } from '../triangle/cells';
import { cellEnd, cellName, diagonalOf, type Frame } from '../triangle/frame';
import type { Triangle } from '../triangle/triangle';
import { levelOver } from './price-index';
import type { PriceIndex } from './schema';

/** The index over each diagonal to date, oldest first. */
export function diagonalLevels(frame: Frame, index: PriceIndex): number[] {
  if (!frame.dated) {
    throw new InputError(
      'A price index can only be matched to a triangle with dates. Give this one its dates on the Data page.',
    );
  }
  return indices(1 - diagonalOf(frame, 0, 0)).map((diagonal) => {
    const end = cellEnd(frame, 0, diagonal);
    const first = Math.max(frame.start, end - frame.developmentMonths + 1);
    return levelOver(index, Math.min(first, frame.valuation), Math.min(end, frame.valuation));
  });
}

/** From a cell's own prices to the latest diagonal's. */
function upliftOf({ frame }: Cells, levels: readonly number[], origin: number, age: number): number {
  return levels.at(-1)! / levels[diagonalOf(frame, origin, age) - diagonalOf(frame, 0, 0)];
}

/** Each increment in today's money, cumulated. */
export function restatedFlows(frame: Frame, triangle: Triangle, levels: readonly number[]): Triangle {
  const cells = cellsOf(frame, triangle);
  const rows = Array.from(cells.latestAge, (latest, origin) => {
    let added = 0;
    return indices(latest + 1).map((age) => {
      const cell = origin * cells.ages + age;
      if (Number.isNaN(cells.incremental[cell])) {
        throw new InputError(
          `As-if restates each ${triangle.measure} increment at its own date, and that of ${cellName(cells.frame, origin, age)} is unknown. Fill in the history, drop the origin, or work in nominal money.`,
        );
      }
      // Added to the nominal amount, so that a flat index changes no digit.
      added += cells.incremental[cell] * (upliftOf(cells, levels, origin, age) - 1);
      return cells.cumulative[cell] + added;
    });
  });
  return { ...triangle, basis: 'cumulative', rows };
}

/** Restated payments, plus each case reserve at the prices of its own date: it is a stock, not a flow. */
export function restatedIncurred(
  frame: Frame,
  incurred: Triangle,
  paid: Triangle,
  levels: readonly number[],
): Triangle {
  const [own, payments] = [cellsOf(frame, incurred), cellsOf(frame, paid)];
  const restated = restatedFlows(frame, paid, levels).rows;
  const rows = Array.from(own.latestAge, (latest, origin) =>
    indices(latest + 1).map((age) => {
      const cell = origin * own.ages + age;
      const caseReserve = own.cumulative[cell] - payments.cumulative[cell];
      return Number.isNaN(caseReserve)
        ? null
        : restated[origin][age]! + caseReserve * upliftOf(own, levels, origin, age);
    }),
  );
  return { ...incurred, basis: 'cumulative', rows };
}
