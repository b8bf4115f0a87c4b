import { DEFAULT_CHOICES, sameAverage } from '../../development/choices';
import { incrementsBehind, type Development } from '../../development/development';

// Regressions fit increments, so of the judgement on link ratios only the exclusions reach them.

/** Row by row, 1 for an increment that an excluded ratio leaves out. */
export function excludedIncrements(development: Development): Uint8Array {
  return incrementsBehind(development, ({ pairs }) => pairs.filter((pair) => pair.excluded));
}

/** `tailNote` says what the method does about development after the last age. */
export function unusedJudgement({ steps, tail }: Development, tailNote: string): string[] {
  const warnings: string[] = [];
  if (
    steps.some(
      ({ selection, fitted }) =>
        fitted || typeof selection === 'number' || !sameAverage(selection, DEFAULT_CHOICES.average),
    )
  ) {
    warnings.push(
      'This method fits its own pattern. It follows your exclusions, but not the averages and factors selected on the Development page.',
    );
  }
  if (tail.length > 0) warnings.push(`The selected tail is not used: ${tailNote}.`);
  return warnings;
}
