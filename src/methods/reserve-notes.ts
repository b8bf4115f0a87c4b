import { named } from '../phrases';
import { originsWhere } from '../triangle/cells';
import { diagonalOf } from '../triangle/frame';
import type { Study } from './method';
import { isIncurred, lacksPaid, paidMeasureOf, paidTwinOf } from './study';

/** Where a reserve, by whatever method, is not what is left to pay at the valuation date. */
export function reserveWarnings(study: Study, reserves: readonly number[]): string[] {
  return [measureWarning(study), pastLastAgeWarning(study, reserves)].filter(
    (warning) => warning !== undefined,
  );
}

function measureWarning({ data, development: { cells } }: Study): string | undefined {
  const { measure, kind } = cells;
  if (kind === 'ratio')
    return `The ${measure} triangle holds ratios, so its totals only add them up. Read the ultimates by origin.`;
  if (measure === 'case')
    return 'Case reserves run off, so this is their expected movement and not a reserve. Work on incurred: add it as the formula paid + case.';
  if (lacksPaid(data, measure))
    return `There is no paid triangle, so this reserve is IBNR alone: the ultimate less ${measure} to date, without case reserves.`;
  if (isIncurred(cells) && paidMeasureOf(data, measure) !== paidTwinOf(measure))
    return `The reserve is the ultimate of ${measure} less paid. If the two are on different bases, add a triangle named ${paidTwinOf(measure)}.`;
  return undefined;
}

function pastLastAgeWarning(
  { development: { cells } }: Study,
  reserves: readonly number[],
): string | undefined {
  const { frame, ages, latest } = cells;
  const past = originsWhere(
    cells,
    (origin) =>
      diagonalOf(frame, origin, ages - 1) < 0 && Math.abs(reserves[origin]) > 1e-9 * Math.abs(latest[origin]),
  );
  if (past.length === 0) return undefined;
  return `The triangle stops before the valuation date for ${named('origin', past)}, so the reserve there is as at the last age and includes whatever was paid since. Add the later ages if you have them.`;
}
