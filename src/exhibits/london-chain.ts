import { chainLadder } from '../methods/chain-ladder';
import { londonChain } from '../methods/london-chain';
import type { ResultOf } from '../methods/registry';
import { ageLabel, stepLabel } from '../triangle/frame';
import { INK } from './colours';
import { change, factor, text } from './columns';
import type { ChartExhibit, Context, TableExhibit } from './exhibit';

type Result = ResultOf<'london-chain'>;

export function linesTable({ detail, assumptions }: Result, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'London Chain lines',
    note: 'Next amount = slope × amount + intercept.',
    context,
    assumptions,
    columns: [
      text('Ages'),
      { heading: 'Pairs', format: 'whole' },
      factor('Slope'),
      change('Intercept'),
      factor('Selected factor'),
    ],
    rows: detail.lines.map(({ from, slope, intercept, fitted, factor: selected }, age) => [
      stepLabel(context.frame, age),
      from.length,
      ...[slope, intercept].map((value) =>
        fitted
          ? value
          : { value, tone: 'muted' as const, note: 'No line is fitted: the selected factor stands in' },
      ),
      selected,
    ]),
  };
}

export function lineChart({ detail, assumptions }: Result, age: number, context: Context): ChartExhibit {
  const { from, to, slope, intercept, factor: selected } = detail.lines[age];
  const ends = from.length > 0 ? [Math.min(...from), Math.max(...from)] : [0, 1];
  const fitted = ends.map((amount) => slope * amount + intercept);
  return {
    type: 'chart',
    title: 'Line against factor',
    context,
    assumptions,
    x: { label: `Amount at ${ageLabel(context.frame, age)}`, format: 'amount', values: ends },
    y: {
      label: `Amount at ${ageLabel(context.frame, age + 1)}`,
      format: 'amount',
      domain: [Math.min(...to, ...fitted), Math.max(...to, ...fitted)],
    },
    series: [
      { name: 'Origins', type: 'points', colour: INK, x: from, values: to },
      { name: londonChain.name, type: 'line', colour: londonChain.colour, values: fitted },
      {
        name: chainLadder.name,
        type: 'line',
        dashed: true,
        colour: chainLadder.colour,
        values: ends.map((amount) => selected * amount),
      },
    ],
  };
}
