import { chainLadder } from '../methods/chain-ladder';
import type { MethodResult } from '../methods/method';
import { sum } from '../numerics/statistics';
import { countOf } from '../phrases';
import { PERCENTILES } from '../simulation/distribution';
import { ORIGIN_LEVELS, type SimulationSummary } from '../simulation/summary';
import { diagonalLabel } from '../triangle/frame';
import { INK, tint } from './colours';
import { amount, originAxis, text } from './columns';
import type { ChartExhibit, Context, TableExhibit } from './exhibit';
import { reserveTable, type Badge } from './reserves';

/** Any simulated method's result. */
export type Simulated = MethodResult<unknown, SimulationSummary>;

const originQuantiles = ({ detail }: Simulated, level: number) =>
  detail.origins.map(({ quantiles }) => quantiles[ORIGIN_LEVELS.indexOf(level)]);

const keptRunsNote = ({ detail }: Simulated) =>
  detail.originRuns < detail.runs
    ? ` Quantiles by origin use the first ${countOf(detail.originRuns, 'run')}.`
    : '';

export function simulatedReserves(method: Badge, result: Simulated, context: Context): TableExhibit {
  const afterReserve = [0.75, 0.95, 0.995].map((level) => ({
    ...amount(`VaR ${100 * level}%`),
    values: originQuantiles(result, level),
    total: result.detail.total.quantiles[PERCENTILES.indexOf(level)],
  }));
  return {
    ...reserveTable(method, result, context, { afterReserve }),
    note: `The reserve is the mean of the runs.${keptRunsNote(result)}`,
  };
}

/** Nothing when every run gave the same reserve. */
export function histogram(method: Badge, result: Simulated, context: Context): ChartExhibit | null {
  const {
    histogram: { edges, counts, outside },
    runs,
    total,
  } = result.detail;
  if (counts.length === 0) return null;
  return {
    type: 'chart',
    title: `${method.name} distribution of the reserve`,
    note: `${countOf(runs, 'run')}. The ${countOf(outside, 'run')} furthest out ${outside === 1 ? 'is' : 'are'} not drawn.`,
    context,
    assumptions: result.assumptions,
    x: { label: 'Total reserve', format: 'amount', values: edges },
    y: { label: 'Share of runs', format: 'percent' },
    series: [
      {
        name: 'Share of runs in the bin',
        type: 'steps',
        colour: method.colour,
        values: counts.map((count) => count / runs),
      },
    ],
    markers: [
      { x: sum(result.chainLadder), label: chainLadder.name, colour: chainLadder.colour },
      { x: total.quantiles.at(-1), label: '99.5%', colour: INK },
    ],
  };
}

export function cumulativeCurve(
  method: Badge,
  { detail, assumptions }: Simulated,
  context: Context,
): ChartExhibit {
  return {
    type: 'chart',
    title: `${method.name} cumulative distribution`,
    context,
    assumptions,
    x: { label: 'Total reserve', format: 'amount', values: detail.total.quantiles },
    y: { label: 'Chance that it suffices', format: 'percent' },
    series: [{ name: 'Percentile', type: 'line', colour: method.colour, values: PERCENTILES }],
  };
}

export function originBoxes(method: Badge, result: Simulated, context: Context): ChartExhibit {
  const third = originQuantiles(result, 0.75);
  return {
    type: 'chart',
    title: `${method.name} ranges by origin`,
    note: `Boxes hold the central half of the runs and whiskers 95%.${keptRunsNote(result)}`,
    context,
    assumptions: result.assumptions,
    x: originAxis(context.frame),
    y: { label: 'Reserve', format: 'amount' },
    series: [
      {
        name: 'Reserve',
        type: 'box',
        colour: method.colour,
        values: originQuantiles(result, 0.5),
        low: originQuantiles(result, 0.025),
        high: originQuantiles(result, 0.975),
        quartiles: originQuantiles(result, 0.25).map((first, origin) => [first, third[origin]]),
      },
    ],
  };
}

export function convergenceChart(
  method: Badge,
  { detail, assumptions }: Simulated,
  context: Context,
): ChartExhibit {
  const edge = (z: number) =>
    detail.convergence.map(({ mean, sd, runs }) => mean + (z * sd) / Math.sqrt(runs));
  const [low, high] = [edge(-1.96), edge(1.96)];
  return {
    type: 'chart',
    title: `${method.name} convergence`,
    context,
    assumptions,
    x: { label: 'Runs', format: 'whole', log: true, values: detail.convergence.map(({ runs }) => runs) },
    y: { label: 'Mean reserve', format: 'amount', domain: [Math.min(...low), Math.max(...high)] },
    series: [
      {
        name: '95% Monte Carlo interval',
        type: 'band',
        colour: tint(method.colour, 0.78),
        values: [],
        low,
        high,
      },
      {
        name: 'Mean so far',
        type: 'line',
        colour: method.colour,
        values: detail.convergence.map(({ mean }) => mean),
      },
    ],
  };
}

export function periodTable(
  method: Badge,
  { detail, assumptions }: Simulated,
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: `${method.name} by calendar period`,
    note: `Future movements in ${context.measure}.`,
    context,
    assumptions,
    columns: [text('Period'), amount('Mean'), amount('Standard deviation')],
    rows: detail.periods.map(({ mean, sd }, period) => [diagonalLabel(context.frame, period + 1), mean, sd]),
    footer: [['Total', sum(detail.periods.map(({ mean }) => mean)), detail.total.sd]],
  };
}
