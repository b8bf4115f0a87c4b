import { kalman } from '../kalman/kalman';
import type { AlphaSweep } from '../kalman/sweep';
import { chainLadder } from '../methods/chain-ladder';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { ageLabel, diagonalLabel } from '../triangle/frame';
import { GREY, ramp } from './colours';
import { amount, percent, text } from './columns';
import type { ChartExhibit, Context, Series, TableExhibit } from './exhibit';
import { formatValue } from './format';
import { reserveBars, reserveTable } from './reserves';

type Result = ResultOf<'kalman'>;

const alphaAxis = ({ alphas }: AlphaSweep): ChartExhibit['x'] => ({
  label: 'R factor',
  format: 'number',
  log: true,
  values: alphas,
});

export function gainCurve(
  { options, detail, assumptions }: Result,
  sweep: AlphaSweep,
  context: Context,
): ChartExhibit {
  const [latest, ...earlier] = sweep.gains;
  const earlierLines = earlier.toReversed().map(({ diagonal, values }, index): Series => ({
    name: diagonalLabel(context.frame, diagonal),
    type: 'line',
    colour: ramp(GREY, index, 1.5 * earlier.length),
    values,
    group: 'Earlier valuations',
  }));
  return {
    type: 'chart',
    title: 'Gain curve',
    note: 'The largest weight that the filter gives a new cell.',
    context,
    assumptions,
    x: alphaAxis(sweep),
    y: { label: 'Gain', format: 'number', domain: [0, 1] },
    series: [
      ...earlierLines,
      { name: diagonalLabel(context.frame, 0), type: 'line', colour: kalman.colour, values: latest.values },
    ],
    markers: [
      {
        x: options.alpha,
        y: detail.gain,
        label: formatValue(detail.gain, { format: 'factor' }, context),
        colour: kalman.colour,
      },
    ],
  };
}

export function reserveCurve(result: Result, sweep: AlphaSweep, context: Context): ChartExhibit {
  const benchmark = sum(result.chainLadder);
  const { reserve } = result.total;
  return {
    type: 'chart',
    title: 'Reserve curve',
    note: 'The total reserve at every R factor.',
    context,
    assumptions: result.assumptions,
    x: alphaAxis(sweep),
    y: {
      label: 'Total reserve',
      format: 'amount',
      domain: [Math.min(benchmark, ...sweep.reserves), Math.max(benchmark, ...sweep.reserves)],
    },
    series: [
      {
        name: chainLadder.name,
        type: 'line',
        dashed: true,
        colour: chainLadder.colour,
        values: sweep.alphas.map(() => benchmark),
      },
      { name: kalman.name, type: 'line', colour: kalman.colour, values: sweep.reserves },
    ],
    markers: [
      {
        x: result.options.alpha,
        y: reserve,
        label: formatValue(reserve, { format: 'amount' }, context),
        colour: kalman.colour,
      },
    ],
  };
}

export function kalmanBars(result: Result, sweep: AlphaSweep, context: Context): ChartExhibit {
  const chart = reserveBars(kalman, result, context);
  const [benchmark, filtered] = chart.series;
  return {
    ...chart,
    note: 'Each origin’s reserve, over Chain-Ladder’s.',
    y: { ...chart.y, domain: [Math.min(0, sweep.originRange[0]), sweep.originRange[1]] },
    series: [benchmark, { ...filtered, live: true }],
  };
}

export function kalmanTable(result: Result, context: Context): TableExhibit {
  const origins = result.detail.states;
  return reserveTable(kalman, result, context, {
    beforeUltimate: [
      {
        ...amount('Filtered state'),
        values: origins.map(({ state }) => state),
        total: sum(origins.map(({ state }) => state)),
      },
      { ...percent('Weight of own data'), values: origins.map(({ credibility }) => credibility) },
    ],
  });
}

export function parameterTable({ detail, assumptions }: Result, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Kalman parameters',
    note: 'Before any factor. Variances are in the unit of the data, squared.',
    context,
    assumptions,
    columns: [text('Parameter'), { heading: 'Value', format: 'percent', decimals: 2 }],
    rows: [
      ['q, variance of a step between ultimates', { value: detail.q, format: 'number' }],
      ['r², variance of a cell', { value: detail.r2, format: 'number' }],
      ...detail.shares.map((share, age) => [`h, share paid at age ${ageLabel(context.frame, age)}`, share]),
    ],
  };
}
