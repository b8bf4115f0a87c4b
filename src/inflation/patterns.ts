import { factorsToUltimate, type Development } from '../development/development';
import { project } from '../development/projection';
import { InputError } from '../input-error';
import { indices, mean, sum } from '../numerics/statistics';
import { isShort } from '../triangle/frame';
import type { PatternChoice } from './schema';

/** The share of the ultimate that is paid at each age, on through the tail. It sums to 1, and recoveries stay negative. */
export function paymentPattern(paid: Development, choice: PatternChoice): number[] {
  if (choice === 'diagonal') return chainLadderPattern(paid);
  if (choice === 'average') return normalised(meanShares(paid), 'The mean shares paid');
  return normalised(choice, 'The typed shares');
}

/** Each origin's latest amount over its ultimate comes to just this. */
function chainLadderPattern({ steps, tail }: Development): number[] {
  const toUltimate = factorsToUltimate([...steps, ...tail.map((factor) => ({ factor }))]);
  if (toUltimate[0] === 0) {
    throw new InputError(
      'A paid factor is zero, so the paid ultimates are too and give no payment pattern. Select another factor, or type the pattern.',
    );
  }
  return Array.from(toUltimate, (factor, age) => 1 / factor - (age === 0 ? 0 : 1 / toUltimate[age - 1]));
}

/** By age, each origin's payments over its ultimate. A cell in which an excluded ratio ends is left out. */
export function sharesByAge(paid: Development): number[][] {
  const { cells, steps } = paid;
  const { ultimates } = project(paid);
  return indices(cells.ages).map((age) => {
    const excluded = new Set(steps[age - 1]?.pairs.flatMap((pair) => (pair.excluded ? [pair.origin] : [])));
    return ultimates.flatMap((ultimate, origin) => {
      const share = cells.incremental[origin * cells.ages + age] / ultimate;
      return Number.isFinite(share) && !excluded.has(origin) && !isShort(cells.frame, origin, age)
        ? [share]
        : [];
    });
  });
}

/** Chain-Ladder's share stands in where nothing is observed, as in the tail. */
export function meanShares(paid: Development): number[] {
  const observed = sharesByAge(paid);
  return chainLadderPattern(paid).map((share, age) => (observed[age]?.length ? mean(observed[age]) : share));
}

function normalised(shares: readonly number[], subject: string): number[] {
  const total = sum(shares);
  if (!(total > 1e-9 * sum(shares.map(Math.abs))))
    throw new InputError(
      `${subject} do not add up to a positive total. Choose or type another payment pattern.`,
    );
  return shares.map((share) => share / total);
}
