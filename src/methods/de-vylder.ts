import * as v from 'valibot';
import { DEFAULT_CHOICES } from '../development/choices';
import {
  develop,
  differingAges,
  factorsToUltimate,
  volumeWeighted,
  type Development,
} from '../development/development';
import { tailAssumptions, tailPhrase, tailWarnings } from '../development/tail-notes';
import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { figure, listOf, named } from '../phrases';
import { originsWhere, type Cells } from '../triangle/cells';
import { ageLabel, cellName } from '../triangle/frame';
import { completionOf } from './completion';
import type { Method } from './method';
import { negativeReserves } from './negative-reserves';
import { requireFullDiagonal, reservesFrom } from './study';

const options = v.strictObject({});

export interface DeVylderDetail {
  /** By origin: its fitted total to the last age. */
  levels: number[];
  /** By age. They add up to 1. */
  shares: number[];
  /** By age, the same from the selected factors, or null where they give none. */
  chainLadderShares: (number | null)[];
  /** Actual less fitted increments, row by row. NaN where a cell is not fitted. */
  residuals: Float64Array;
  rounds: number;
}

const MOST_ROUNDS = 5000;
const TOLERANCE = 1e-13;

export const deVylder: Method<v.InferOutput<typeof options>, DeVylderDetail> = {
  name: 'De Vylder',
  colour: '#6b6b3a',
  summary:
    'Fits each increment as an origin’s level times an age’s share, by least squares. It needs no link ratios and tolerates gaps in the history, but the largest cells dominate the fit.',
  options,
  estimate(study) {
    const { development } = study;
    const { cells } = development;
    const { frame, ages, latestAge } = cells;
    requireFullDiagonal(cells, 'De Vylder');
    const { increments, leftOut } = incrementsFitted(development);
    const { levels, shares, rounds, emptyAges } = alternate(cells, increments);

    const completed = cells.cumulative.slice();
    latestAge.forEach((last, origin) => {
      for (let age = last + 1; age < ages; age++)
        completed[origin * ages + age] = completed[origin * ages + age - 1] + levels[origin] * shares[age];
    });
    const { ultimates, future } = completionOf(development, completed);
    const reserves = reservesFrom(study, ultimates);

    const unsmoothed = volumeWeighted(development);
    const warnings = tailWarnings(unsmoothed);
    if (emptyAges.length > 0) {
      const labels = emptyAges.map((age) => ageLabel(frame, age));
      warnings.push(
        `Nothing can estimate the share of ${named('age', labels)}, so no development is projected there.`,
      );
    }
    const nil = originsWhere(cells, (origin) => latestAge[origin] < ages - 1 && levels[origin] === 0);
    if (nil.length > 0)
      warnings.push(
        `The increments of ${named('origin', nil)} are zero, so nothing is projected there. Use a method with a prior.`,
      );
    const plain = develop(cells, { ...DEFAULT_CHOICES, exclusions: development.choices.exclusions });
    if (differingAges(development, plain).length > 0)
      warnings.push(
        'De Vylder fits its own pattern. It follows your exclusions and tail, but not your averages or typed factors.',
      );

    return {
      reserves,
      future,
      warnings: [...warnings, ...negativeReserves(study, reserves)],
      assumptions: [
        `Unweighted least squares on increments; ${tailPhrase(development)}`,
        ...tailAssumptions(unsmoothed),
        ...(leftOut.length > 0 ? [`Increments left out: ${listOf(leftOut, leftOut.length)}`] : []),
      ],
      detail: {
        levels,
        shares,
        chainLadderShares: sharesOfFactors(development),
        residuals: increments.map(
          (amount, cell) => amount - levels[Math.floor(cell / ages)] * shares[cell % ages],
        ),
        rounds,
      },
    };
  },
};

/** The known increments, less each one that an excluded link ratio ends in. */
function incrementsFitted({ cells, steps }: Development) {
  const increments = cells.incremental.slice();
  const leftOut: string[] = [];
  steps.forEach(({ pairs }, age) => {
    for (const { origin } of pairs.filter((pair) => pair.excluded)) {
      increments[origin * cells.ages + age + 1] = NaN;
      leftOut.push(`(${cellName(cells.frame, origin, age + 1)})`);
    }
  });
  return { increments, leftOut };
}

function sharesOfFactors({ steps }: Development): (number | null)[] {
  const developed = Array.from(factorsToUltimate(steps), (factor) => 1 / factor);
  return developed
    .map((share, age) => share - (developed[age - 1] ?? 0))
    .map((share) => (Number.isFinite(share) ? share : null));
}

/** Alternating least squares: the levels given the shares, then the shares given the levels. */
function alternate(cells: Cells, increments: Float64Array) {
  const { origins, ages, toDate, latestAge } = cells;
  const levels = new Float64Array(origins);
  const levelWeights = new Float64Array(origins);
  const shareWeights = new Float64Array(ages);
  let shares = new Float64Array(ages).fill(1);
  for (let rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
    const next = new Float64Array(ages);
    shareWeights.fill(0);
    for (let origin = 0; origin < origins; origin++) {
      let top = 0;
      let weight = 0;
      for (let age = 0; age < toDate[origin]; age++) {
        const amount = increments[origin * ages + age];
        if (Number.isNaN(amount)) continue;
        top += amount * shares[age];
        weight += shares[age] ** 2;
      }
      // Where the shares so far are only rounding error, they say nothing of the level.
      levelWeights[origin] = weight > 1e-20 ? weight : 0;
      const level = (levels[origin] = levelWeights[origin] > 0 ? top / weight : 0);
      for (let age = 0; age < toDate[origin]; age++) {
        const amount = increments[origin * ages + age];
        if (Number.isNaN(amount)) continue;
        next[age] += amount * level;
        shareWeights[age] += level ** 2;
      }
    }
    next.forEach((top, age) => (next[age] = shareWeights[age] > 0 ? top / shareWeights[age] : 0));
    const length = Math.hypot(...next);
    if (length === 0) throw new InputError('Needs an increment that is not zero to fit a pattern to.');
    const before = shares;
    shares = next.map((share) => share / length);
    // Against the shares so far, since a young origin's level is divided by those alone.
    let reach = 0;
    if (shares.some((share, age) => Math.abs(share - before[age]) > TOLERANCE * (reach += Math.abs(share))))
      continue;

    const blind = originsWhere(cells, (origin) => latestAge[origin] < ages - 1 && levelWeights[origin] === 0);
    if (blind.length > 0) {
      throw new InputError(
        `No level can be fitted for ${named('origin', blind)}: no increment is known there at an age with a share. Use a method with a prior.`,
      );
    }
    const total = sum(shares);
    if (Math.abs(total) < 1e-9)
      throw new InputError(
        'The fitted shares add up to zero, so they make no pattern. Check for reversals in the data.',
      );
    return {
      levels: Array.from(levels, (level) => level * length * total),
      shares: Array.from(shares, (share) => share / total),
      emptyAges: indices(ages).filter((age) => shareWeights[age] === 0),
      rounds,
    };
  }
  throw new InputError(
    `The fit does not converge in ${figure(MOST_ROUNDS)} rounds: the increments are too far from one common pattern. Exclude the odd cells, or use another method.`,
  );
}
