import { InputError } from '../../input-error';
import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';

/** Each increment per unit of volume is its age's share times its calendar period's level. */
export interface Separation {
  /** By age. They add up to 1. */
  shares: Float64Array;
  /** By calendar period, from the oldest origin's first. */
  levels: Float64Array;
}

/**
 * Taylor's recursion, from the latest diagonal back, for a triangle or trapezoid without gaps. It fills `fit` and
 * allocates nothing, since a bootstrap calls it on every run. `laterLevel` belongs to one more diagonal, which
 * lacks only the first age. False when a divisor is not positive.
 */
export function separateSums(
  ageSums: Float64Array,
  periodSums: Float64Array,
  { shares, levels }: Separation,
  laterLevel = 0,
): boolean {
  let reached = 1;
  let levelsSince = 0;
  for (let period = levels.length - 1; period >= 0; period--) {
    if (!(reached > 0)) return false;
    levelsSince += levels[period] = periodSums[period] / reached;
    if (period >= shares.length) continue;
    const divisor = levelsSince + (period > 0 ? laterLevel : 0);
    if (!(divisor > 0)) return false;
    reached -= shares[period] = ageSums[period] / divisor;
  }
  return true;
}

interface Cell {
  age: number;
  period: number;
}

const MOST_ROUNDS = 20_000;
const TOLERANCE = 1e-14;

const NO_DIVISOR =
  'The increments cannot be separated: the early ages or the latest diagonals add up to zero or less. Check for reversals, or use another method.';

/**
 * Matches the sum of every age and every diagonal. `values` are row by row, with NaN where a cell is not fitted.
 * An age without a cell gets the share 0, and a period without one the level NaN.
 */
export function separate(values: Float64Array, ages: number, periods: number): Separation {
  const cells: Cell[] = [];
  const ageSums = new Float64Array(ages);
  const periodSums = new Float64Array(periods);
  values.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    const age = cell % ages;
    const period = Math.floor(cell / ages) + age;
    cells.push({ age, period });
    ageSums[age] += value;
    periodSums[period] += value;
  });
  const hasGaps = cells.length < ages * periods - (ages * (ages - 1)) / 2;
  if (hasGaps) return alternate(cells, ageSums, periodSums);

  const fit = { shares: new Float64Array(ages), levels: new Float64Array(periods) };
  if (!separateSums(ageSums, periodSums, fit)) throw new InputError(NO_DIVISOR);
  return fit;
}

/** The levels given the shares, then the shares given the levels, each over the cells present. */
function alternate(cells: readonly Cell[], ageSums: Float64Array, periodSums: Float64Array): Separation {
  requireConnected(cells);
  const solve = (sums: Float64Array, own: keyof Cell, others: Float64Array, other: keyof Cell) => {
    const divisors = new Float64Array(sums.length).fill(NaN);
    for (const cell of cells) divisors[cell[own]] = (divisors[cell[own]] || 0) + others[cell[other]];
    if (divisors.some((divisor) => divisor <= 0)) throw new InputError(NO_DIVISOR);
    return sums.map((total, at) => total / divisors[at]);
  };
  let shares = new Float64Array(ageSums.length).fill(1 / ageSums.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const levels = solve(periodSums, 'period', shares, 'age');
    const found = solve(ageSums, 'age', levels, 'period').map((share) => share || 0);
    const total = sum(found);
    if (!(total > 0)) throw new InputError(NO_DIVISOR);
    const before = shares;
    shares = found.map((share) => share / total);
    if (shares.every((share, age) => Math.abs(share - before[age]) <= TOLERANCE))
      return { shares, levels: solve(periodSums, 'period', shares, 'age') };
  }
  throw new InputError(
    `The separation does not converge in ${figure(MOST_ROUNDS)} rounds. Fill in the unknown cells, or use another method.`,
  );
}

/** Two groups of cells that share no age and no diagonal could each be scaled at will. */
function requireConnected(cells: readonly Cell[]): void {
  const ages = new Set(cells.slice(0, 1).map(({ age }) => age));
  const periods = new Set<number>();
  for (let left = cells; left.length > 0;) {
    const apart = left.filter(({ age, period }) => {
      if (!ages.has(age) && !periods.has(period)) return true;
      ages.add(age);
      periods.add(period);
      return false;
    });
    if (apart.length === left.length) {
      throw new InputError(
        'The known increments fall into groups that share no age and no diagonal, so they cannot be separated. Fill in the unknown cells, or exclude fewer ratios.',
      );
    }
    left = apart;
  }
}
