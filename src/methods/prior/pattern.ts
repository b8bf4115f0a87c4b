import * as v from 'valibot';
import { factorsToUltimate, type Development } from '../../development/development';
import { factorAssumptions, patternWarnings } from '../../development/notes';
import { applyFactors, project } from '../../development/projection';
import { InputError, isInputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { named, percentage } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { ageLabel, isShort } from '../../triangle/frame';
import { between, wholeBetween } from '../options';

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
  const untyped = agesRead(cells).filter((age) => !typed.some((each) => each.age === age));
  const usesFactors = untyped.length > 0;
  if (usesFactors) requireFactors(development, untyped);
  const { toUltimate } = applyFactors(
    typed.length > 0 ? withShares(development, typed, usesFactors) : development,
  );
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

  const warnings = usesFactors ? patternWarnings(development) : [];
  if (!usesFactors && development.tail.length > 0)
    warnings.push('The selected tail is not used: the typed shares run to the ultimate.');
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
      ...(usesFactors ? factorAssumptions(development) : []),
      ...(typed.length > 0 ? [`Share developed typed as ${shares.join(', ')}`] : []),
    ],
  };
}

/** The ages whose shares some origin reads: its latest, and the one before if that is short. */
function agesRead({ frame, latestAge }: Cells): number[] {
  const ages = [...latestAge].flatMap((age, origin) =>
    age > 0 && isShort(frame, origin, age) ? [age - 1, age] : [age],
  );
  return [...new Set(ages)].sort((a, b) => a - b);
}

function requireFactors(development: Development, untyped: readonly number[]): void {
  try {
    project(development);
  } catch (error) {
    if (!isInputError(error)) throw error;
    const labels = untyped.map((age) => ageLabel(development.cells.frame, age));
    throw new InputError(`${error.message} Or type the share developed at ${named('age', labels)}.`);
  }
}

/** As factors, so that a short last diagonal is interpolated as it is for Chain-Ladder. */
function withShares(development: Development, typed: TypedPattern, usesFactors: boolean): Development {
  const shares = Array.from(factorsToUltimate(development.steps, development.tail), (factor) =>
    usesFactors ? 1 / factor : 1,
  );
  for (const { age, developed } of typed) shares[age] = developed;
  return {
    ...development,
    steps: development.steps.map((step, age) => ({ ...step, factor: shares[age + 1] / shares[age] })),
    tail: [1 / shares.at(-1)!],
  };
}
