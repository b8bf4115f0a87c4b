import * as v from 'valibot';
import { factorAssumptions } from '../development/notes';
import type { Development } from '../development/development';
import { between } from '../methods/options';
import { figure } from '../phrases';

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
  return { ...development, tail: [], choices: { ...development.choices, tail: undefined } };
}

/** The factors' judgement and the gross-up, in words. */
export function developmentLines(development: Development, developed?: number): string[] {
  if (developed === undefined) return factorAssumptions(development);
  return [
    ...factorAssumptions(withoutTail(development)),
    `Grossed up from a typed ${figure(100 * developed, 13)}% of the ultimate at the last age`,
  ];
}
