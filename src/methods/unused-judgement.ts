import { DEFAULT_CHOICES, sameAverage } from '../development/choices';
import type { Development } from '../development/development';

/** For a model of increments, which of the judgement on link ratios only the exclusions reach. */
export function unusedFactors({ steps }: Development): string[] {
  const isJudged = steps.some(
    ({ selection, fitted }) =>
      fitted || typeof selection === 'number' || !sameAverage(selection, DEFAULT_CHOICES.average),
  );
  return isJudged
    ? [
        'This method fits its own pattern. It follows your exclusions, but not the averages and factors selected on the Development page.',
      ]
    : [];
}

/** For one that takes no tail either. `tailNote` says what it does about development after the last age. */
export function unusedJudgement(development: Development, tailNote: string): string[] {
  const unusedTail = development.tail.length > 0 ? [`The selected tail is not used: ${tailNote}.`] : [];
  return [...unusedFactors(development), ...unusedTail];
}
