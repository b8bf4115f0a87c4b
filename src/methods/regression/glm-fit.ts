import { InputError } from '../../input-error';
import { mean, sum } from '../../numerics/statistics';
import { named } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import { ageLabel } from '../../triangle/frame';
import { columnAt, namedAges, rowAt, type Design } from './design';
import {
  completeEffects,
  meansOf,
  normalEquations,
  solveEffects,
  unitCovariance,
  type Effects,
} from './normal-equations';

/** The variance is φ·μ^power: over-dispersed Poisson or Gamma. */
export type Power = 1 | 2;

export interface Fit {
  effects: Effects;
  /** For every cell, row by row. */
  means: Float64Array;
  /** Of the effects, origins first, for a dispersion of 1. */
  covariance: Float64Array;
}

const MOST_ROUNDS = 100;
const CONVERGED = 1e-10;
/** In the effects, which are logarithms. */
const LONGEST_STEP = 3;

/**
 * Maximises the quasi-likelihood by Newton's method. For Gamma that weighs by X/μ where Fisher scoring weighs
 * by 1: the maximum is the same, and a noisy triangle reaches it in a few rounds instead of hundreds.
 */
export function fitGlm(design: Design, power: Power, name: string): Fit {
  const { observed } = design;
  const byCell = (means: Float64Array, value: (amount: number, mean: number) => number) =>
    observed.map((amount, cell) => (Number.isNaN(amount) ? 0 : value(amount, means[cell])));
  requirePositiveTotals(design, name);
  let effects = startOf(design);
  let means = meansOf(effects);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const weights = byCell(means, (amount, mean) => (power === 1 ? mean : amount / mean));
    const equations = normalEquations(design, weights);
    if (!equations) break;
    const scores = byCell(means, (amount, mean) => (power === 1 ? amount - mean : amount / mean - 1));
    const step = solveEffects(equations, scores);
    const length = Math.max(...step.origins.map(Math.abs), ...step.ages.map(Math.abs));
    effects = stepFrom(design, power, effects, step, length);
    means = meansOf(effects);
    if (power === 1 && isVanishing(design, means)) break;
    if (!(length < CONVERGED)) continue;

    effects = completeEffects(design, effects);
    means = meansOf(effects);
    const expected = normalEquations(
      design,
      byCell(means, (_, mean) => mean ** (2 - power)),
    );
    if (!expected) break;
    return { effects, means, covariance: unitCovariance(expected, means, power) };
  }
  throw new InputError(`${name} has no finite fit. ${whyUnbounded(design)}`);
}

function requirePositiveTotals({ cells, observed, originRoles, columns }: Design, name: string): void {
  // Amounts of both signs can cancel and leave only rounding error.
  const fails = (amounts: Float64Array) => sum(amounts) <= 1e-14 * sum(amounts.map(Math.abs));
  const ages = columns.filter((age) => fails(columnAt(observed, cells.ages, age)));
  const origins = originsWhere(
    cells,
    (origin) => originRoles[origin] === 'fitted' && fails(rowAt(observed, cells.ages, origin)),
  );
  if (ages.length === 0 && origins.length === 0) return;
  throw new InputError(
    `${name} expects a positive amount in every cell, but the increments add up to zero or less ${ages.length > 0 ? `at ${namedAges(cells, ages)}` : `for ${named('origin', origins)}`}. Exclude the ratios behind the negative ones, or use Mack, which takes them as they are.`,
  );
}

/** Each age at its mean, and each origin at the level that then gives its total. */
function startOf({ cells, observed, rows, columns }: Design): Effects {
  const { ages } = cells;
  const effects = { origins: new Float64Array(cells.origins), ages: new Float64Array(ages) };
  const base = mean(columnAt(observed, ages, columns[0]));
  for (const age of columns) effects.ages[age] = Math.log(mean(columnAt(observed, ages, age)) / base);
  for (const origin of rows) {
    const seen = columns.filter((age) => !Number.isNaN(observed[origin * ages + age]));
    const pattern = sum(seen.map((age) => Math.exp(effects.ages[age])));
    effects.origins[origin] = Math.log(sum(rowAt(observed, ages, origin)) / pattern);
  }
  return effects;
}

/** Halves a step until it gains. A short one always does, by less than rounding error may show. */
function stepFrom(design: Design, power: Power, from: Effects, step: Effects, length: number): Effects {
  const along = (share: number) => ({
    origins: from.origins.map((effect, origin) => effect + share * step.origins[origin]),
    ages: from.ages.map((effect, age) => effect + share * step.ages[age]),
  });
  const isShort = (share: number) => !(share * length > 0.1);
  let share = Math.min(1, LONGEST_STEP / length);
  if (isShort(share)) return along(share);
  const before = likelihood(design, power, from);
  while (!isShort(share) && !(likelihood(design, power, along(share)) > before)) share /= 2;
  return along(share);
}

function likelihood({ cells, observed }: Design, power: Power, effects: Effects): number {
  return observed.reduce((total, amount, cell) => {
    if (Number.isNaN(amount)) return total;
    const log = effects.origins[Math.floor(cell / cells.ages)] + effects.ages[cell % cells.ages];
    return total + (power === 1 ? amount * log - Math.exp(log) : -amount * Math.exp(-log) - log);
  }, 0);
}

/** Whether some mean is heading for zero. Once it is lost in its row's and column's rounding, the fit would seem to settle. */
function isVanishing({ cells, observed }: Design, means: Float64Array): boolean {
  const { ages } = cells;
  const byOrigin = new Float64Array(cells.origins);
  const byAge = new Float64Array(ages);
  observed.forEach((amount, cell) => {
    if (Number.isNaN(amount)) return;
    byOrigin[Math.floor(cell / ages)] += means[cell];
    byAge[cell % ages] += means[cell];
  });
  return observed.some(
    (amount, cell) =>
      amount <= 0 && means[cell] < 1e-11 * Math.min(byOrigin[Math.floor(cell / ages)], byAge[cell % ages]),
  );
}

function whyUnbounded({ cells, observed, rows, columns }: Design): string {
  const { ages, frame } = cells;
  const age = columns.slice(1).find((at) => {
    const there = rows.filter((origin) => !Number.isNaN(observed[origin * ages + at]));
    const before = there.map((origin) =>
      sum(observed.subarray(origin * ages, origin * ages + at).map((amount) => amount || 0)),
    );
    return sum(before) <= 0;
  });
  const cause =
    age === undefined
      ? 'Zero or negative increments cut some origins off from the others'
      : `The origins that reach age ${ageLabel(frame, age)} add up to zero or less before it, so the development into it is unbounded`;
  return `${cause}. Use a coarser grain, or a method with a prior.`;
}
