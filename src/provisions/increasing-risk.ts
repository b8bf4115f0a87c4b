import type { IncreasingRiskLine } from '../experience/increasing-risk';
import { InputError } from '../input-error';
import { valuationLabel, type Frame } from '../triangle/frame';

export interface IncreasingRisk {
  amount: number;
  assumptions: string[];
  warnings: string[];
}

/** The increasing-risk provision (PRC) of the Experience tables page, in the unit of the data. */
export function increasingRiskOf(
  line: IncreasingRiskLine | undefined,
  frame: Frame,
  entered: number,
): IncreasingRisk {
  if (!line?.isComputed)
    throw new InputError(
      line?.reason ?? 'The increasing-risk provision needs the tables of the Experience tables page.',
    );
  const isOtherDate = frame.dated && line.valuation && line.valuation !== valuationLabel(frame);
  return {
    amount: (line.amount * line.unit) / entered,
    assumptions: [`Increasing risk: ${[line.source, ...line.assumptions].filter(Boolean).join('; ')}`],
    warnings: [
      ...(line.isIndicative
        ? ['The increasing-risk provision is indicative: the cover is not marked as sickness or disability.']
        : []),
      ...(isOtherDate
        ? [
            `The increasing-risk provision is for the members at ${line.valuation}, and the valuation date is ${valuationLabel(frame)}.`,
          ]
        : []),
      ...line.warnings.map((warning) => `Experience tables: ${warning}`),
    ],
  };
}
