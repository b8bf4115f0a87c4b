import type { CutOutcome, InflationBacktest } from '../../backtest/inflation';
import { ACCENT, COOL, GREY, PALE, WARM } from '../colours';
import { amount, change, text } from '../columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from '../exhibit';

export const BACKTEST_METHODS = [
  { id: 'incremental', name: 'Incremental', colour: ACCENT },
  { id: 'revised', name: 'Revised legacy', colour: COOL },
  { id: 'legacy', name: 'Legacy', colour: WARM },
  { id: 'chainLadder', name: 'Nominal Chain-Ladder', colour: GREY },
  { id: 'uninflated', name: 'As-if, not reinflated', colour: PALE },
] as const;

export function errorOf({ estimates, actual }: CutOutcome, id: keyof CutOutcome['estimates']): number | null {
  return ratio(estimates[id] - actual, Math.abs(actual));
}

function described({ measure, assumptions, warnings }: InflationBacktest, context: Context) {
  return { context: { ...context, measure }, assumptions, warnings };
}

export function cutTable(backtest: InflationBacktest, cut: CutOutcome, context: Context): TableExhibit {
  return {
    type: 'table',
    title: `Payments foreseen at the end of ${cut.label}`,
    note: 'Up to the last age known then, since the cut triangle has no tail.',
    ...described(backtest, context),
    columns: [
      text('Method'),
      amount('Payments'),
      change('Gap'),
      { heading: 'Error', format: 'percent', signed: true, decimals: 2 },
    ],
    rows: BACKTEST_METHODS.map(({ id, name }) => [
      name,
      cut.estimates[id],
      cut.estimates[id] - cut.actual,
      errorOf(cut, id),
    ]),
    footer: [
      ['Paid since', cut.actual, null, null],
      ['Paid since, at every age', cut.actualAtAllAges, null, null],
    ],
  };
}

export function errorsChart(backtest: InflationBacktest, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'Error by date of the cut',
    note: 'Estimate over payments since, less 1.',
    ...described(backtest, context),
    x: { label: 'Cut', format: 'text', values: backtest.cuts.map(({ label }) => label) },
    y: { label: 'Error', format: 'percent' },
    series: BACKTEST_METHODS.map(({ id, name, colour }) => ({
      name,
      type: 'line',
      colour,
      values: backtest.cuts.map((cut) => errorOf(cut, id)),
    })),
  };
}
