import { chainLadder } from '../methods/chain-ladder';
import { deVylder } from '../methods/de-vylder';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { cellMatrix } from './cell-matrix';
import { tint } from './colours';
import { ageAxis, amount } from './columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from './exhibit';
import { reserveTable } from './reserves';

type Result = ResultOf<'de-vylder'>;

export function deVylderTable(result: Result, context: Context): TableExhibit {
  const { levels } = result.detail;
  return reserveTable(deVylder, result, context, {
    beforeUltimate: [{ ...amount('Fitted level'), values: levels, total: sum(levels) }],
  });
}

export function sharesChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'Share of each age',
    context,
    assumptions,
    x: ageAxis(context.frame),
    y: { label: 'Share of the total at the last age', format: 'percent' },
    series: [
      {
        name: chainLadder.name,
        type: 'bar',
        colour: tint(chainLadder.colour, 0.6),
        values: detail.chainLadderShares,
      },
      { name: deVylder.name, type: 'bar', colour: deVylder.colour, values: detail.shares },
    ],
  };
}

export function residualMatrix({ detail, assumptions }: Result, context: Context): TableExhibit {
  const largest = detail.residuals.reduce((most, residual) => Math.max(most, Math.abs(residual) || 0), 0);
  // A perfect fit leaves only rounding error, which is not worth a colour.
  const scale = Math.max(largest, 1e-9 * Math.max(...detail.levels.map(Math.abs)));
  const described = {
    title: 'Actual less fitted increments',
    note: 'Orange is above the fit and blue below. A band along a diagonal points to a calendar effect.',
    context,
    assumptions,
  };
  return {
    ...cellMatrix(described, detail.residuals, 'amount', (residual) => residual / scale),
    footer: [['Share', ...detail.shares.map((value): Cell => ({ value, format: 'percent' }))]],
  };
}
