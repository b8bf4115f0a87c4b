import { countingWarnings } from '../../inflation/counting';
import type { InflatedFigures, InflationEstimate } from '../../inflation/estimate';
import { ACCENT, PALE } from '../colours';
import { amount, change, ORIGIN, text } from '../columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from '../exhibit';

function described({ assumptions, warnings, counting }: InflationEstimate, context: Context) {
  return { context, assumptions, warnings: [...countingWarnings(counting), ...warnings] };
}

const CHANGE_IN_PERCENT = { heading: '%', format: 'percent', signed: true } as const;

export function inflatedReserves(estimate: InflationEstimate, asIf: boolean, context: Context): TableExhibit {
  const row = (label: string, { paid, chainLadder, before, reserve, ultimate }: InflatedFigures) => [
    label,
    paid,
    chainLadder,
    ...(asIf ? [before] : []),
    reserve,
    reserve - chainLadder,
    ratio(reserve - chainLadder, Math.abs(chainLadder)),
    ultimate,
  ];
  return {
    type: 'table',
    title: 'Best estimate by origin',
    ...described(estimate, context),
    columns: [
      ORIGIN,
      amount('Paid'),
      amount('Chain-Ladder'),
      ...(asIf ? [amount('In today’s money')] : []),
      amount('Best estimate'),
      change('Change'),
      CHANGE_IN_PERCENT,
      amount('Ultimate'),
    ],
    rows: estimate.origins.map((figures) => row(figures.origin, figures)),
    footer: [row('Total', estimate.total)],
  };
}

const beforeName = (asIf: boolean) => (asIf ? 'In today’s money' : 'Before inflation');

export function cashFlowChart(estimate: InflationEstimate, asIf: boolean, context: Context): ChartExhibit {
  const { cashFlows } = estimate;
  return {
    type: 'chart',
    title: 'Cash flows before and after inflation',
    ...described(estimate, context),
    x: { label: 'Year of payment', format: 'text', values: cashFlows.map(({ label }) => label) },
    y: { label: 'Payments', format: 'amount' },
    series: [
      { name: beforeName(asIf), type: 'bar', colour: PALE, values: cashFlows.map(({ before }) => before) },
      {
        name: 'After inflation',
        type: 'bar',
        live: true,
        colour: ACCENT,
        values: cashFlows.map(({ after }) => after),
      },
    ],
  };
}

export function cashFlowTable(estimate: InflationEstimate, asIf: boolean, context: Context): TableExhibit {
  const row = (label: string, before: number, after: number) => [
    label,
    before,
    after,
    after - before,
    ratio(after - before, Math.abs(before)),
  ];
  return {
    type: 'table',
    title: 'Cash flows by year',
    ...described(estimate, context),
    columns: [
      text('Year'),
      amount(beforeName(asIf)),
      amount('After inflation'),
      change('Change'),
      CHANGE_IN_PERCENT,
    ],
    rows: estimate.cashFlows.map(({ label, before, after }) => row(label, before, after)),
    footer: [row('Total', estimate.total.before, estimate.total.reserve)],
  };
}
