import { chainLadder } from '../methods/chain-ladder';
import { munich, type MunichSide } from '../methods/munich/munich';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { capitalised, figure } from '../phrases';
import { stepLabel } from '../triangle/frame';
import { INK, tint } from './colours';
import { amount, factor, number, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from './exhibit';

type Result = ResultOf<'munich'>;

export function parityChart(
  { detail: { paid, incurred }, assumptions }: Result,
  context: Context,
): ChartExhibit {
  const parity = (kind: 'separate' | 'projected') =>
    paid[kind].map((value, origin) => ratio(value, incurred[kind][origin]));
  const drawn = [1, ...parity('separate'), ...parity('projected')].filter((value) => value !== null);
  return {
    type: 'chart',
    title: 'Paid over incurred at the last age',
    note: 'At 100% the two projections agree.',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Paid over incurred', format: 'percent', domain: [Math.min(...drawn), Math.max(...drawn)] },
    series: [
      {
        name: 'Separate Chain-Ladders',
        type: 'line',
        dashed: true,
        colour: tint(chainLadder.colour, 0.2),
        values: parity('separate'),
      },
      { name: munich.name, type: 'line', colour: munich.colour, values: parity('projected') },
    ],
  };
}

export function sidesTable(
  { detail: { paid, incurred }, assumptions }: Result,
  context: Context,
): TableExhibit {
  const stages = [
    ['latest', 'Latest'],
    ['separate', 'Chain-Ladder'],
    ['projected', 'Munich'],
  ] as const;
  const figures = (pick: (values: MunichSide['latest']) => number) =>
    stages.flatMap(([stage]) => {
      const [top, bottom] = [pick(paid[stage]), pick(incurred[stage])];
      return [top, bottom, ratio(top, bottom)];
    });
  return {
    type: 'table',
    title: 'Paid and incurred side by side',
    note: 'Projected to the last age, before any tail.',
    context,
    assumptions,
    columns: [
      ORIGIN,
      ...stages.flatMap(([, name]) => [
        amount(`${name} paid`),
        amount(`${name} incurred`),
        percent(`${name} ratio`),
      ]),
    ],
    rows: context.frame.origins.map((label, origin) => [label, ...figures((values) => values[origin])]),
    footer: [['Total', ...figures(sum)]],
  };
}

export function residualChart(
  { detail, assumptions }: Result,
  side: 'paid' | 'incurred',
  context: Context,
): ChartExhibit {
  const { residuals, lambda } = detail[side];
  const x = residuals.map((residual) => residual.ratio);
  const reach = x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return {
    type: 'chart',
    title: `${capitalised(side)} residuals`,
    note: 'The method needs the points to rise from left to right.',
    context,
    assumptions,
    x: {
      label: `Residual of ${side === 'paid' ? 'incurred over paid' : 'paid over incurred'}`,
      format: 'number',
      values: [-reach, reach],
    },
    y: { label: 'Residual of the link ratio', format: 'number' },
    series: [
      { name: 'Link ratios', type: 'points', colour: INK, x, values: residuals.map(({ link }) => link) },
      {
        name: `Slope λ = ${figure(lambda, 3)}`,
        type: 'line',
        colour: munich.colour,
        values: [-lambda * reach, lambda * reach],
      },
    ],
  };
}

export function parametersTable(
  { detail: { paid, incurred }, assumptions }: Result,
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: 'Munich parameters',
    note: 'σ and ρ are in the square root of the unit of the data.',
    context,
    assumptions,
    columns: [
      text('Ages'),
      percent('Paid over incurred'),
      ...['Paid', 'Incurred'].flatMap((name) => [
        factor(`${name} factor`),
        number(`${name} σ`),
        number(`${name} ρ`),
      ]),
    ],
    rows: paid.factors.map((_, age) => [
      stepLabel(context.frame, age),
      incurred.ratios[age],
      ...[paid, incurred].flatMap((side) => [side.factors[age], side.sigmas[age], side.rhos[age]]),
    ]),
  };
}
