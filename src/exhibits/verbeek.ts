import type { ResultOf } from '../methods/registry';
import { verbeek } from '../methods/verbeek/verbeek';
import { indices } from '../numerics/statistics';
import { agesToDate, diagonalLabel } from '../triangle/frame';
import { cellMatrix } from './cell-matrix';
import { GREY, tint } from './colours';
import { ageColumns, number, ORIGIN, percent, text } from './columns';
import { ratio, type Cell, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import { reserveTable } from './reserves';

type Result = ResultOf<'verbeek'>;

const VOLUME_HEADINGS = { count: 'Ultimate claims', exposure: 'Exposure', premium: 'Premium' };

function periodLabels({ levels, futureLevels }: Result['detail'], { frame }: Context): string[] {
  return indices(levels.length + futureLevels.length).map((period) =>
    diagonalLabel(frame, period + 1 - levels.length),
  );
}

export function verbeekTable(result: Result, context: Context): TableExhibit {
  const { volume, volumes } = result.detail;
  const format = volume === 'premium' ? 'amount' : volume === 'count' ? 'whole' : 'entered';
  return reserveTable(verbeek, result, context, {
    beforeUltimate: volume === 'none' ? [] : [{ heading: VOLUME_HEADINGS[volume], format, values: volumes }],
  });
}

export function impliedInflationChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const { impliedRates, futureRates, trend } = detail;
  const blank = (values: unknown[]) => values.map(() => null);
  return {
    type: 'chart',
    title: 'Implied calendar inflation',
    note: 'The growth of the level from one period to the next, as a yearly rate. The earliest rest on few cells.',
    context,
    assumptions,
    x: { label: 'Calendar period', format: 'text', values: periodLabels(detail, context) },
    y: { label: 'Inflation a year', format: 'percent' },
    series: [
      { name: 'Implied', colour: verbeek.colour, values: [...impliedRates, ...blank(futureRates)] },
      {
        name: 'Assumed',
        colour: tint(verbeek.colour, 0.6),
        values: [...blank(impliedRates), ...futureRates],
      },
    ].map((series) => ({ ...series, type: 'bar', stack: 'rate' })),
    markers: trend === null ? [] : [{ y: trend, label: 'Trend', colour: GREY }],
  };
}

export function levelTable({ detail, assumptions }: Result, context: Context): TableExhibit {
  const levels = [...detail.levels, ...detail.futureLevels];
  const rates = [...detail.impliedRates, ...detail.futureRates];
  return {
    type: 'table',
    title: 'Calendar levels',
    note: 'The cost of a unit of volume if all of it were paid in that period, in the unit of the data.',
    context,
    assumptions,
    columns: [text('Period'), number('Level'), percent('Inflation a year')],
    rows: periodLabels(detail, context).map((label, period) => [
      label,
      ...[levels[period], rates[period]].map((value): Cell =>
        period < detail.levels.length ? value : { value, tone: 'projected' },
      ),
    ]),
  };
}

export function fittedMatrix({ detail, assumptions }: Result, context: Context): TableExhibit {
  const { frame } = context;
  return {
    type: 'table',
    matrix: true,
    title: 'Fitted and projected increments',
    context,
    assumptions,
    columns: [ORIGIN, ...ageColumns(frame, 'amount')],
    rows: frame.origins.map((label, origin) => [
      label,
      ...indices(frame.ages).map((age): Cell => {
        const value = detail.fitted[origin * frame.ages + age];
        return age < agesToDate(frame, origin) ? value : { value, tone: 'projected' };
      }),
    ]),
    footer: [['Share', ...detail.shares.map((value): Cell => ({ value, format: 'percent' }))]],
  };
}

export function residualMatrix(result: Result, context: Context, isRelative: boolean): TableExhibit {
  const { residuals, fitted, volumes } = result.detail;
  const relative = residuals.map(
    (residual, cell) => ratio(residual * volumes[Math.floor(cell / context.frame.ages)], fitted[cell]) ?? NaN,
  );
  const described = {
    title: `Residuals ${isRelative ? 'over the fitted value' : 'per unit of volume'}`,
    note: 'Orange is above the fit and blue below. A band along a row says that the volume does not explain that origin.',
    context,
    assumptions: result.assumptions,
  };
  const heatOf = (_: number, cell: number) => 2 * relative[cell] * Math.sign(fitted[cell]);
  return cellMatrix(described, isRelative ? relative : residuals, isRelative ? 'percent' : 'number', heatOf);
}
