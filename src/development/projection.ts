import { InputError } from '../input-error';
import { named } from '../phrases';
import { originsWhere, type Cells } from '../triangle/cells';
import { ageMonths, isShort, monthsElapsed } from '../triangle/frame';
import { curveName } from './curves';
import { factorsToUltimate, hasFactors, type Development } from './development';
import { curveOf } from './tail';

/** A triangle completed by its factors. */
export interface Projection {
  /** Cumulative amounts, row by row: as known up to each origin's latest age, projected to the last age. */
  completed: Float64Array;
  /** By origin, tail included. */
  toUltimate: number[];
  ultimates: number[];
}

export function project(development: Development): Projection {
  checkProjectable(development);
  return applyFactors(development);
}

/** As `project`, for factors that do not come from the triangle. */
export function applyFactors(development: Development): Projection {
  const { cells, steps, tail } = development;
  const { ages, latest, latestAge } = cells;
  const products = factorsToUltimate(steps, tail);
  const completed = cells.cumulative.slice();
  const toUltimate = cells.frame.origins.map((_, origin) => {
    const from = latestAge[origin];
    const toAgeEnd = completionOfShortCell(development, origin);
    let amount = latest[origin] * toAgeEnd;
    completed[origin * ages + from] = amount;
    for (let age = from + 1; age < ages; age++)
      completed[origin * ages + age] = amount *= steps[age - 1].factor;
    return toAgeEnd * products[from];
  });
  return {
    completed,
    toUltimate,
    ultimates: toUltimate.map((_, origin) => completed[origin * ages + ages - 1] * products[ages - 1]),
  };
}

export function requireLatest(cells: Cells): void {
  const blank = originsWhere(cells, (origin) => cells.latestAge[origin] < 0);
  if (blank.length > 0) {
    throw new InputError(
      `No cumulative amount is known for ${named('origin', blank)}. Type it on the Data page, as 0 if nothing has been paid.`,
    );
  }
}

function checkProjectable(development: Development): void {
  const { cells, steps } = development;
  requireLatest(cells);
  if (steps.length === 0) {
    throw new InputError(
      'The triangle has a single age, so it shows no development. It needs at least two ages.',
    );
  }
  if (!hasFactors(development)) {
    throw new InputError(
      'There is no link ratio to estimate a pattern from: no origin has usable amounts at two ages in a row. Add earlier diagonals, or type the factors on the Development page.',
    );
  }
  requireCurve(development);
}

export function requireCurve({ choices, curve }: Development): void {
  if (curve && 'refusal' in curve) {
    throw new InputError(
      `The curve (${curveName(curveOf(choices)).toLowerCase()}) cannot be fitted. ${curve.refusal} Choose another curve or other ages, or type the tail.`,
    );
  }
}

/** The factor from a short latest cell to the end of its period, the developed share being linear in between. */
function completionOfShortCell({ cells, steps }: Development, origin: number): number {
  const { frame } = cells;
  const age = cells.latestAge[origin];
  if (!isShort(frame, origin, age)) return 1;
  const periodStart = age === 0 ? 0 : ageMonths(frame, age - 1);
  const elapsed = (monthsElapsed(frame, origin) - periodStart) / (ageMonths(frame, age) - periodStart);
  if (age === 0) return 1 / elapsed;
  const { factor } = steps[age - 1];
  return factor / (1 + elapsed * (factor - 1));
}
