import { tailFactor, volumeWeighted, type Development } from '../development/development';
import { exclusionAssumptions } from '../development/notes';
import { tailAssumptions, tailPhrase, tailWarnings } from '../development/tail-notes';
import { unusedFactors } from '../methods/unused-judgement';
import { indices, mean, sum } from '../numerics/statistics';
import { capitalised, figure, listOf } from '../phrases';
import type { Cells } from '../triangle/cells';
import { ageLabel } from '../triangle/frame';
import type { Evidence } from './evidence';
import { FACTOR_KEYS, FACTOR_NAMES, type Factors } from './options';

const MOST_EMPTY = 0.25;

/** The share of cells in which nothing moved, each counting by the usual movement at its age. */
function emptyShare({ origins, ages, incremental }: Cells): number {
  const columns = indices(ages).map((age) =>
    indices(origins)
      .map((origin) => Math.abs(incremental[origin * ages + age]))
      .filter((size) => !Number.isNaN(size)),
  );
  const empty = columns.map((sizes) =>
    sizes.length > 0 ? mean(sizes) * sizes.filter((size) => size === 0).length : 0,
  );
  return sum(empty) / (sum(columns.map(sum)) || 1);
}

export function warningsOf(development: Development, evidence: Evidence): string[] {
  const { frame, ages, steps, bandOf } = evidence;
  const warnings = [
    ...evidence.warnings,
    ...unusedFactors(development),
    ...tailWarnings(volumeWeighted(development)),
  ];
  const lastSeen = steps.reduce((last, { to }) => Math.max(last, bandOf[to]), 0);
  const unseen = indices(ages).filter((age) => bandOf[age] > lastSeen);
  if (unseen.length > 0) {
    warnings.push(
      `No origin in the fit has reached age ${ageLabel(frame, unseen[0])}, so the pattern is extrapolated from there.`,
    );
  }
  if (emptyShare(development.cells) >= MOST_EMPTY) {
    warnings.push(
      'Many cells have no movement at the ages when most is paid. With so few claims, the model takes large ones for outliers and may hold too little. Compare it with Bornhuetter-Ferguson.',
    );
  }
  if (tailFactor(development.tail) !== 1)
    warnings.push('The tail scales the ultimates and their errors, but adds no uncertainty of its own.');
  return warnings;
}

export function assumptionsOf(development: Development, evidence: Evidence, factors: Factors): string[] {
  const { measures, premiums, volumes } = evidence;
  const tuned = FACTOR_KEYS.filter((key) => factors[key] !== 1).map(
    (key) => `${FACTOR_NAMES[key].toLowerCase()} ${figure(factors[key], 15)}`,
  );
  return [
    `Fitted to ${listOf([...measures, ...(volumes.hasPremium ? [premiums.name] : [])])}`,
    `Variances estimated from the triangle${tuned.length > 0 ? `, times: ${tuned.join(', ')}` : ''}`,
    capitalised(tailPhrase(development)),
    ...tailAssumptions(volumeWeighted(development)),
    ...exclusionAssumptions(development),
  ];
}
