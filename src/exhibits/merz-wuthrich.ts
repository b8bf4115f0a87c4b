import { mack } from '../methods/mack/mack';
import { merzWuthrich } from '../methods/mack/merz-wuthrich';
import type { Figures } from '../methods/method';
import type { ResultOf } from '../methods/registry';
import { tint } from './colours';
import { amount, ORIGIN, originAxis, percent } from './columns';
import { ratio, type Cell, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import { reserveTable } from './reserves';

type Result = ResultOf<'merz-wuthrich'>;

export function oneYearTable(result: Result, context: Context): TableExhibit {
  if (result.total.se === undefined) return reserveTable(merzWuthrich, result, context, { gap: false });
  const share = ({ oneYearSe = 0, se = 0 }: Figures) => ratio(oneYearSe, se);
  const afterReserve = [
    { ...percent('One-year share'), values: result.origins.map(share), total: share(result.total) },
  ];
  return {
    ...reserveTable(merzWuthrich, result, context, { gap: false, afterReserve }),
    note: `${result.detail.scaled ? 'Errors are scaled to the selected factors. ' : ''}The standard error is Mack’s, to ultimate. Totals include the covariance between origins.`,
  };
}

export function runOffTable(
  { origins, total, detail: { runOff }, assumptions }: Result,
  context: Context,
): TableExhibit | null {
  if (runOff.length === 0) return null;
  return {
    type: 'table',
    title: 'Error by future year',
    note: 'The standard error of each year’s claims development result. A row’s squares add up to the square of Mack’s error.',
    context,
    assumptions,
    matrix: true,
    columns: [
      ORIGIN,
      amount('Reserve'),
      amount('Mack’s error'),
      ...runOff.map((_, year) => amount(`Year ${year + 1}`)),
    ],
    rows: origins.map(({ origin, reserve, se = null }, row) => [
      origin,
      reserve,
      se,
      ...runOff.map(({ origins: errors }): Cell => errors[row] || { value: 0, tone: 'muted' }),
    ]),
    footer: [['Total', total.reserve, total.se ?? null, ...runOff.map((year) => year.total)]],
  };
}

export function oneYearBars({ origins, assumptions }: Result, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'One-year and ultimate errors',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Standard error', format: 'amount' },
    series: [
      {
        name: 'One year',
        type: 'bar',
        colour: merzWuthrich.colour,
        values: origins.map(({ oneYearSe = null }) => oneYearSe),
      },
      {
        name: 'To ultimate (Mack)',
        type: 'bar',
        colour: tint(mack.colour, 0.5),
        values: origins.map(({ se = null }) => se),
      },
    ],
  };
}

export function runOffChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const yearly = detail.runOff.map(({ total }) => total);
  return {
    type: 'chart',
    title: 'Run-off of the error',
    context,
    assumptions,
    x: { label: 'Future year', format: 'text', values: yearly.map((_, year) => String(year + 1)) },
    y: { label: 'Standard error', format: 'amount' },
    series: [
      { name: 'In the year', type: 'bar', colour: merzWuthrich.colour, values: yearly },
      {
        name: 'From its start to ultimate',
        type: 'line',
        colour: mack.colour,
        values: yearly.map((_, year) => Math.hypot(...yearly.slice(year))),
      },
    ],
  };
}
