import type { Replay } from '../closing/replay';
import { sum } from '../numerics/statistics';
import { COOL, INK, WARM } from './colours';
import { assumptionsChange, experienceTotal } from './closing-movement';
import { amount, change, ORIGIN, percent, text } from './columns';
import { ratio, type ChartExhibit, type Column, type Context, type TableExhibit } from './exhibit';

const IN_ERRORS: Column = { heading: 'In one-year errors', format: 'number', decimals: 2, signed: true };

export function replayTable({ closings, movements, assumptions }: Replay, context: Context): TableExhibit {
  const hasErrors = movements.some(({ oneYearSe }) => oneYearSe);
  const rows = movements.map(({ total, experience, measure, oneYearSe }, step) => {
    const own = experience.find((each) => each.measure === measure);
    const expected = own?.origins.every((each) => each.expected !== null)
      ? experienceTotal(own).expected
      : null;
    return {
      label: closings[step + 1].name,
      opening: total.opening,
      amounts: [expected, total.paid, total.experience, assumptionsChange(total), total.boniMali],
      ratios: [
        ratio(total.boniMali, Math.abs(total.opening)),
        ...(hasErrors ? [ratio(total.boniMali, oneYearSe ?? 0)] : []),
      ],
    };
  });
  const totalOf = (column: number) => {
    const values = rows.map(({ amounts }) => amounts[column]);
    return values.includes(null) ? null : sum(values as number[]);
  };
  return {
    type: 'table',
    title: 'Boni/mali of past periods',
    note: 'On the origins of each opening. Experience and factors raise the ultimate when positive; boni/mali is a gain when positive.',
    context,
    assumptions,
    columns: [
      text('Period to'),
      amount('Opening reserve'),
      amount('Expected'),
      amount('Actual'),
      change('Experience'),
      change('Factors'),
      change('Boni/mali'),
      { ...percent('Of opening reserve'), signed: true },
      ...(hasErrors ? [IN_ERRORS] : []),
    ],
    rows: rows.map(({ label, opening, amounts, ratios }) => [label, opening, ...amounts, ...ratios]),
    footer: [['Total', null, ...rows[0].amounts.map((_, column) => totalOf(column))]],
  };
}

export function replayBars({ closings, movements, assumptions }: Replay, context: Context): ChartExhibit {
  const totals = movements.map(({ total }) => total);
  return {
    type: 'chart',
    title: 'Boni/mali by period',
    note: 'Above zero is a gain. A run of one sign suggests a biased method.',
    context,
    assumptions,
    x: { label: 'Period to', format: 'text', values: closings.slice(1).map(({ name }) => name) },
    y: { label: 'Boni/mali', format: 'amount' },
    series: [
      {
        name: 'From experience',
        type: 'bar',
        stack: 'gain',
        colour: COOL,
        values: totals.map((total) => 0 - total.experience),
      },
      {
        name: 'From factors',
        type: 'bar',
        stack: 'gain',
        colour: WARM,
        values: totals.map((total) => 0 - assumptionsChange(total)),
      },
      { name: 'Boni/mali', type: 'line', colour: INK, values: totals.map(({ boniMali }) => boniMali) },
    ],
  };
}

export function replayedUltimates({ closings, assumptions }: Replay, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Ultimates at each date',
    context,
    assumptions,
    columns: [ORIGIN, ...closings.map(({ name }) => amount(name))],
    rows: closings
      .at(-1)!
      .origins.map(({ origin }, row) => [
        origin,
        ...closings.map(({ origins }) => origins[row]?.ultimate ?? null),
      ]),
  };
}
