import { indices, sum } from '../numerics/statistics';
import { figure, named } from '../phrases';
import { diagonalSums, type Views } from './views';

/** An occurrence year's incurred at the closing, and where the view by opening year has it. */
export interface Reconciled {
  year: number;
  incurred: number;
  inTriangle: number;
  /** Without records, the claims with no opening year are among the older ones. */
  unknown: number | null;
  older: number;
}

export function reconcile({ start, byOccurrence, byDelay, unknownOpening }: Views): Reconciled[] {
  return diagonalSums(byDelay.incurred).map((inTriangle, row) => {
    const incurred = byOccurrence.incurred[row].at(-1)!;
    const unknown = unknownOpening?.[row] ?? null;
    const older = incurred - inTriangle - (unknown ?? 0);
    // Sums taken in another order differ by rounding error.
    return { year: start + row, incurred, inTriangle, unknown, older: isNil(older, incurred) ? 0 : older };
  });
}

const isNil = (amount: number, beside: number) => Math.abs(amount) <= 1e-9 * Math.abs(beside);

/** The oldest age at which the regulatory scale still expects claims. */
const LAST_AGE = 13;

export function viewWarnings(views: Views): string[] {
  const { start, closing, earlier, manifested } = views;
  const years = reconcile(views);
  const total = sum(years.map(({ incurred }) => incurred));
  const excess = years.filter(
    ({ incurred, inTriangle }) => inTriangle > incurred && !isNil(inTriangle - incurred, incurred),
  );
  const unknown = sum(views.unknownOpening ?? []);
  const running = manifested.filter(({ year }) => year < start && closing - year <= LAST_AGE);
  const latest = years.at(-1)!;
  const outstanding = earlier.incurred - earlier.paid;
  const overpaid = indices(years.length).filter(
    (row) => views.byOccurrence.paid[row].at(-1)! - years[row].incurred > 0.5 * Math.abs(years[row].incurred),
  );
  return [
    ...views.warnings,
    excess.length > 0 &&
      `The opening years add up to more than the incurred of ${named(
        'occurrence year',
        excess.map(({ year }) => year),
      )}. Check that the views are of one closing and one unit, and that the one by delay was read on its own basis.`,
    unknown !== 0 &&
      `${figure((100 * unknown) / total, 2)}% of the incurred has no opening year. It is in the PSAP, but no PSNEM is projected from it.`,
    !views.unknownOpening &&
      running.length === 0 &&
      latest.incurred > 0 &&
      latest.older > 0.05 * latest.incurred &&
      `${figure((100 * latest.older) / latest.incurred, 2)}% of the incurred of ${closing} is not in the view by opening year, so no PSNEM is projected for those sites. Check that the views share a scope and a unit.`,
    running.length > 0 &&
      `Claims may still appear for ${named(
        'opening year',
        running.map(({ year }) => year),
      )}, before the start in ${start}, and the PSNEM has nothing for them. Choose an earlier start year, or reserve them apart.`,
    !isNil(outstanding, earlier.incurred) &&
      `Occurrence years before ${start} hold case reserves of ${figure(outstanding)}, which are not in the PSAP. Choose an earlier start year, or add them under Capital as provisions outside the triangle.`,
    overpaid.length > years.length / 2 &&
      'Paid is far above incurred in most years. If the file holds case reserves, import that column as case reserves.',
  ].filter((warning) => warning !== false);
}
