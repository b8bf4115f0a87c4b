import { ratio, type Context } from '../../src/exhibits/exhibit';
import { formatValue, variationNote } from '../../src/exhibits/format';
import type { MethodResult } from '../../src/methods/method';
import { sum } from '../../src/numerics/statistics';
import type { Figure } from '../controls/Figures';

export function gapFigure({ total, chainLadder }: MethodResult, context: Context): Figure {
  if (!chainLadder) return { label: 'Gap to Chain-Ladder', value: null, note: 'It has no reserve here' };
  const gap = total.reserve - sum(chainLadder);
  const note = formatValue(
    ratio(gap, Math.abs(sum(chainLadder))),
    { format: 'percent', signed: true },
    context,
  );
  return { label: 'Gap to Chain-Ladder', value: gap, signed: true, note };
}

export function errorFigure({ total }: MethodResult, context: Context): Figure {
  return {
    label: 'Standard error',
    value: total.se ?? null,
    note: total.se === undefined ? '' : variationNote(total.se, total.reserve, context),
  };
}

export function tailFigure({ total }: MethodResult): Figure {
  return { label: 'VaR 99.5%', value: total.distribution?.quantiles.at(-1) ?? null, note: '' };
}
