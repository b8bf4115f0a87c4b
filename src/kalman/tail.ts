import * as v from 'valibot';
import { volumeWeighted, type Development } from '../development/development';
import { exclusionAssumptions, factorAssumptions } from '../development/notes';
import { tailAssumptions, tailPhrase, tailWarnings } from '../development/tail-notes';
import { between } from '../methods/options';
import { capitalised, figure } from '../phrases';

export const developedOption = v.optional(
  between(
    0.01,
    2,
    'The share of the ultimate reached at the last age. By default, that of the selected tail',
  ),
);

/** What each period after the last age adds, as a share of the amount at that age. */
export function tailSharesOf({ tail }: Development, developed?: number): number[] {
  let reached = 1;
  return (developed === undefined ? tail : [1 / developed]).map((factor) => {
    const added = reached * (factor - 1);
    reached += added;
    return added;
  });
}

export function withoutTail(development: Development): Development {
  return {
    ...development,
    tail: [],
    choices: { ...development.choices, tail: undefined, tailReason: undefined },
  };
}

/** Doubts about the selected tail, if a filter takes it. Smoothing reaches one only through its pilot, which has its own. */
export function selectedTailWarnings(development: Development, developed?: number): string[] {
  return developed === undefined ? tailWarnings(volumeWeighted(development)) : [];
}

/** The judgement that reaches a filter, and the gross-up, in words. Factors do so only through a Chain-Ladder pilot. */
export function developmentLines(
  development: Development,
  developed?: number,
  usesFactors = false,
): string[] {
  const used = developed === undefined ? development : withoutTail(development);
  const lines = usesFactors
    ? factorAssumptions(used)
    : [
        capitalised(tailPhrase(used)),
        ...tailAssumptions(volumeWeighted(used)),
        ...exclusionAssumptions(used),
      ];
  if (developed === undefined) return lines;
  return [
    ...lines,
    `Grossed up from a typed ${figure(100 * developed, 13)}% of the ultimate at the last age`,
  ];
}
