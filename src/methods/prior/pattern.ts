import * as v from 'valibot';
import { factorsToUltimate, type Development } from '../../development/development';
import { factorAssumptions, patternWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { named } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import { ageLabel } from '../../triangle/frame';
import { between, wholeBetween } from '../options';
import { percentage } from './priors';

const SHAPE = 'a list of { age, developed }';

export const patternOption = v.optional(
  v.pipe(
    v.array(
      v.strictObject(
        {
          age: wholeBetween(0, LIMITS.periods, 'The column, from 0'),
          developed: between(1e-6, 10, 'The share of the ultimate'),
        },
        SHAPE,
      ),
      SHAPE,
    ),
    v.description('Typed shares of the ultimate, by column from 0: [{"age":0,"developed":0.25}]'),
  ),
  [],
);

/** The methods that take it. The workbench keeps one typed pattern for all three. */
export const PATTERN_SHARERS = ['bornhuetter-ferguson', 'benktander', 'cape-cod'] as const;

/** Typed shares run to the true ultimate, so they would carry a back-test past the last age of its cut. */
export const WITHOUT_PATTERN = { pattern: [] };

export type TypedPattern = v.InferOutput<typeof patternOption>;

/** By origin, the share of the ultimate that has developed, with the doubts and assumptions behind it. */
export function patternOf(development: Development, pattern: TypedPattern) {
  const { cells } = development;
  const typed = pattern.filter(({ age }) => age < cells.ages);
  const { toUltimate } = project(typed.length > 0 ? withShares(development, typed) : development);
  const unusable = originsWhere(
    cells,
    (origin) => !(toUltimate[origin] > 0 && toUltimate[origin] < Infinity),
  );
  if (unusable.length > 0) {
    throw new InputError(
      `The factor to ultimate is zero or negative for ${named('origin', unusable)}, so no share has developed. Exclude the ratios behind it, or type a factor.`,
    );
  }
  const developed = toUltimate.map((factor) => 1 / factor);

  const warnings = patternWarnings(development);
  const over = originsWhere(cells, (origin) => developed[origin] > 1 + 1e-12);
  if (over.length > 0) {
    warnings.push(
      `The pattern has more than 100% developed for ${named('origin', over)}, so the prior lowers the ultimate there.`,
    );
  }
  const shares = typed.map((each) => `${percentage(each.developed)} at ${ageLabel(cells.frame, each.age)}`);
  return {
    developed,
    warnings,
    assumptions: [
      ...factorAssumptions(development),
      ...(typed.length > 0 ? [`Share developed typed as ${shares.join(', ')}`] : []),
    ],
  };
}

/** As factors, so that a short last diagonal is interpolated as it is for Chain-Ladder. */
function withShares(development: Development, typed: TypedPattern): Development {
  const shares = Array.from(factorsToUltimate(development.steps, development.tail), (factor) => 1 / factor);
  for (const { age, developed } of typed) shares[age] = developed;
  return {
    ...development,
    steps: development.steps.map((step, age) => ({ ...step, factor: shares[age + 1] / shares[age] })),
    tail: [1 / shares.at(-1)!],
  };
}
