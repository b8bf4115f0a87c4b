import type { ClaimReserves } from '../../src/claims/reserves';
import { excessOver } from '../../src/exhibits/claims/common';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { formatValue } from '../../src/exhibits/format';
import { sum } from '../../src/numerics/statistics';
import type { Figure } from '../controls/Figures';

/** What a model's total reserve is set against in a headline. Only the sample has a truth. */
export function figuresBeside(reserves: ClaimReserves, context: ExhibitContext) {
  const total = sum(reserves.reserve);
  const noted = (excess: number | null, words: (gap: string) => string) =>
    excess === null ? '' : words(formatValue(excess, { format: 'percent', signed: true }, context));
  const [cases, truth] = [sum(reserves.caseReserve), reserves.truth && sum(reserves.truth.expected)];
  return {
    ultimate: { label: 'Ultimate of open claims', value: total + sum(reserves.paid) },
    cases: {
      label: 'Case reserves',
      value: cases,
      note: noted(excessOver(cases, total), (gap) => `${gap} on the model`),
    },
    truth:
      truth === undefined
        ? undefined
        : {
            label: 'True reserve of the sample',
            value: truth,
            note: noted(excessOver(total, truth), (gap) => `model ${gap}`),
          },
  } satisfies Record<string, Figure | undefined>;
}
