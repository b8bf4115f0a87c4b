import type { Development } from '../development/development';
import { project } from '../development/projection';
import { factorsOf } from '../methods/bootstrap/horizon';
import { indices } from '../numerics/statistics';
import { partToCome, scheduleOf, type Schedule } from './spreading';
import { periodOfCell } from './timeline';

/** The future cells of a triangle, on through its tail, with the factor that leads to each. */
export interface FutureCells extends Schedule {
  ages: Int32Array;
  factors: Float64Array;
}

export function futureCellsOf(development: Development): FutureCells {
  const { cells } = development;
  const { completed } = project(development);
  const factors = factorsOf(development);
  const ages = Array.from(cells.latestAge, (latest, origin) =>
    indices(factors.length + 1).slice(partToCome(cells, origin) > 0 ? latest : latest + 1),
  );
  const factorTo = (origin: number, age: number) => {
    if (age > cells.latestAge[origin]) return factors[age - 1];
    return cells.latest[origin] === 0 ? 1 : completed[origin * cells.ages + age] / cells.latest[origin];
  };
  return {
    ...scheduleOf(ages.map((own, origin) => own.map((age) => periodOfCell(cells.frame, origin, age)))),
    ages: Int32Array.from(ages.flat()),
    factors: Float64Array.from(ages.flatMap((own, origin) => own.map((age) => factorTo(origin, age)))),
  };
}

/**
 * Each future cell's increment. The legacy method gives an `uplift`: by period, the yearly rate that scales each
 * factor's excess over 1. What it adds then develops like any claim.
 */
export function incrementsOf(future: FutureCells, latest: Float64Array, uplift?: Float64Array): Float64Array {
  const { starts, periodOf, factors } = future;
  const increments = new Float64Array(factors.length);
  latest.forEach((amount, origin) => {
    for (let cell = starts[origin]; cell < starts[origin + 1]; cell++) {
      increments[cell] = amount * (factors[cell] - 1) * (1 + (uplift?.[periodOf[cell]] ?? 0));
      amount += increments[cell];
    }
  });
  return increments;
}

/** The incremental method: each payment at the index of its own period. */
export function inflated({ periodOf }: Schedule, payments: Float64Array, index: Float64Array): Float64Array {
  return payments.map((payment, at) => payment * index[periodOf[at]]);
}

/**
 * The revised legacy method: each step of the cumulative payments is scaled by the index, and what inflation has
 * added so far grows with them. Writes the inflated payments, and returns what inflation adds in all.
 */
export function revise(
  { starts, periodOf }: Schedule,
  paid: Float64Array,
  payments: Float64Array,
  index: Float64Array,
  revised: Float64Array,
): number {
  let total = 0;
  for (let origin = 0; origin < paid.length; origin++) {
    let plain = paid[origin];
    let added = 0;
    for (let at = starts[origin], end = starts[origin + 1]; at < end; at++) {
      const payment = payments[at];
      const extra = payment * (index[periodOf[at]] * (plain > 0 ? 1 + added / plain : 1) - 1);
      revised[at] = payment + extra;
      added += extra;
      plain += payment;
    }
    total += added;
  }
  return total;
}
