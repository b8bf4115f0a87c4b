import type { OriginState } from '../kalman/filter';
import type { FutureOrigins } from '../kalman/future';
import { kalman } from '../kalman/kalman';
import type { AlphaSweep } from '../kalman/sweep';
import { chainLadder } from '../methods/chain-ladder';
import type { MethodResult } from '../methods/method';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { ageLabel, diagonalLabel } from '../triangle/frame';
import { GREY, PALE, ramp, tint } from './colours';
import { amount, ORIGIN, originAxis, percent, text } from './columns';
import type { ChartExhibit, Context, Series, TableExhibit } from './exhibit';
import { formatValue } from './format';
import { reserveBars, reserveTable, type Badge } from './reserves';

type Result = ResultOf<'kalman'>;
/** Of either filter. */
type Filtered = MethodResult<unknown, { states: OriginState[] }>;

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
  const benchmark = sum(result.chainLadder!);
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

export function filterTable(method: Badge, result: Filtered, context: Context): TableExhibit {
  const origins = result.detail.states;
  return reserveTable(method, result, context, {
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

export function credibilityChart(
  method: Badge,
  { detail, assumptions }: Filtered,
  context: Context,
): ChartExhibit {
  return {
    type: 'chart',
    title: 'Data or model',
    note: 'The weight of each origin’s own payments. The rest comes from its neighbours.',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Weight', format: 'percent', domain: [0, 1] },
    series: [
      { name: 'Data and model together', type: 'bar', colour: PALE, values: detail.states.map(() => 1) },
      {
        name: 'Own data',
        type: 'bar',
        colour: method.colour,
        values: detail.states.map(({ credibility }) => credibility),
        live: true,
      },
    ],
  };
}

/** Each origin's ultimate by the filter, beside the one that its own payments give. */
export function stateChart(method: Badge, { detail, assumptions }: Filtered, context: Context): ChartExhibit {
  const states = detail.states.map(({ state }) => state);
  return {
    type: 'chart',
    title: 'Filtered ultimates',
    note: 'At the last age. The filter pulls what each origin’s payments say towards its neighbours.',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Ultimate', format: 'amount' },
    series: [
      {
        name: 'Own payments alone',
        type: 'points',
        colour: GREY,
        values: detail.states.map(({ own }) => own),
      },
      {
        name: method.name,
        type: 'line',
        colour: method.colour,
        values: states,
        live: true,
      },
    ],
  };
}

export function futureTable(
  { total, assumptions }: Result,
  future: FutureOrigins,
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: 'Future origins',
    note: 'The expected cost of origins that have not begun. It is no part of the reserve.',
    context,
    assumptions,
    columns: [text('Origin'), amount('Liability'), amount('Standard error')],
    rows: future.origins.map(({ origin, liability, se }) => [origin, liability, se]),
    footer: [
      ['Future origins', future.total.liability, future.total.se],
      ['Past origins: the reserve', total.reserve, total.se ?? null],
      ['Both', total.reserve + future.total.liability, future.combinedSe],
    ],
  };
}

export function futureChart(
  { origins, assumptions }: Result,
  future: FutureOrigins,
  context: Context,
): ChartExhibit {
  const past = (values: number[]) => [...values, ...future.origins.map(() => null)];
  const ahead = (errors: number) => [
    ...origins.map(() => null),
    ...future.origins.map(({ liability, se }) => liability + errors * se),
  ];
  return {
    type: 'chart',
    title: 'Past and future origins',
    note: 'Future ones with a standard error either side.',
    context,
    assumptions,
    x: { ...originAxis(context.frame), values: [...origins, ...future.origins].map(({ origin }) => origin) },
    y: { label: 'Ultimate', format: 'amount' },
    series: [
      {
        name: 'Paid',
        type: 'bar',
        stack: 'all',
        colour: PALE,
        values: past(origins.map(({ ultimate, reserve }) => ultimate - reserve)),
      },
      {
        name: 'Reserve',
        type: 'bar',
        stack: 'all',
        colour: kalman.colour,
        values: past(origins.map(({ reserve }) => reserve)),
      },
      {
        name: 'Future origin',
        type: 'bar',
        stack: 'all',
        colour: tint(kalman.colour, 0.55),
        values: ahead(0),
        low: ahead(-1),
        high: ahead(1),
      },
    ],
  };
}

export function pilotTable(
  ultimates: readonly number[],
  assumptions: readonly string[],
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: 'Pilot ultimates',
    note: 'h, q and r² come from these, at the last age. Type over any; delete to go back.',
    context,
    assumptions,
    columns: [ORIGIN, { heading: 'Pilot ultimate', format: 'entered' }],
    rows: context.frame.origins.map((label, origin) => [label, ultimates.at(origin) ?? null]),
  };
}

export function parameterTable({ options, detail, assumptions }: Result, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Kalman parameters',
    note: `Before any factor. Variances are in the unit of the data${options.exposure === 'ratio' ? ' over exposure' : ''}, squared.`,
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
