import type { CalendarSpreads } from '../methods/calendar-spreads';
import { diagonalLabel } from '../triangle/frame';
import { text } from './columns';
import type { ChartExhibit, Context, TableExhibit } from './exhibit';
import { fanSeries, rangeCells, rangeColumns } from './simulation';
import { fittedRange, type Outlook } from './uncertainty';

const noteOn = ({ measure }: Context) =>
  `Future movements in ${measure}, up to the last age. Quantiles come from a law fitted to each mean and error.`;

export function fittedYearTable(
  { method, total, assumptions }: Outlook,
  { years }: CalendarSpreads,
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: `${method.name} by calendar year`,
    note: noteOn(context),
    context,
    assumptions,
    columns: [text('Year'), ...rangeColumns('reserve')],
    rows: years.map(({ label, ...spread }) => [label, ...rangeCells(fittedRange(spread, total))]),
  };
}

export function fittedRunOffFan(
  { method, total, assumptions }: Outlook,
  { runOff }: CalendarSpreads,
  context: Context,
): ChartExhibit {
  const fan = [{ mean: 0, sd: 0 }, ...runOff].map((spread) => fittedRange(spread, total).quantiles);
  return {
    type: 'chart',
    title: `${method.name} fan of the run-off`,
    note: noteOn(context),
    context,
    assumptions,
    x: {
      label: 'Calendar period',
      format: 'text',
      values: fan.map((_, period) => diagonalLabel(context.frame, period)),
    },
    y: { label: 'Since the valuation', format: 'amount' },
    series: fanSeries(method, fan),
  };
}
