import type { SimulationSummary } from '../simulation/summary';
import { tint } from './colours';
import type { ChartExhibit, Context, Marker, Series } from './exhibit';
import type { Badge } from './reserves';
import { subjectOf, type Simulated } from './simulation';

export function convergenceChart(method: Badge, result: Simulated, context: Context): ChartExhibit {
  const { detail, assumptions } = result;
  const edge = (z: number) =>
    detail.convergence.map(({ mean, sd, runs }) => mean + (z * sd) / Math.sqrt(runs));
  const [low, high] = [edge(-1.96), edge(1.96)];
  return {
    type: 'chart',
    title: `${method.name} convergence`,
    context,
    assumptions,
    x: runsAxis(detail),
    y: {
      label: `Mean ${subjectOf(result)}`,
      format: 'amount',
      domain: [Math.min(...low), Math.max(...high)],
    },
    series: [
      monteCarloBand(method, low, high),
      {
        name: 'Mean so far',
        type: 'line',
        colour: method.colour,
        values: detail.convergence.map(({ mean }) => mean),
      },
    ],
  };
}

/** `benchmark` is the closed form that the runs should settle on. */
export function spreadConvergence(
  method: Badge,
  { detail, assumptions }: Simulated,
  context: Context,
  benchmark?: Marker,
): ChartExhibit {
  const edge = (z: number) =>
    detail.convergence.map(({ sd, runs }) =>
      Math.max(0, sd + z * detail.sdError * Math.sqrt(detail.runs / runs)),
    );
  const [low, high] = [edge(-1.96), edge(1.96)];
  return {
    type: 'chart',
    title: `${method.name} convergence of the error`,
    context,
    assumptions,
    x: runsAxis(detail),
    y: { label: 'Standard deviation', format: 'amount', domain: [Math.min(...low), Math.max(...high)] },
    series: [
      monteCarloBand(method, low, high),
      {
        name: 'Standard deviation so far',
        type: 'line',
        colour: method.colour,
        values: detail.convergence.map(({ sd }) => sd),
      },
    ],
    markers: benchmark && [benchmark],
  };
}

function runsAxis({ convergence }: SimulationSummary): ChartExhibit['x'] {
  return { label: 'Runs', format: 'whole', log: true, values: convergence.map(({ runs }) => runs) };
}

function monteCarloBand({ colour }: Badge, low: number[], high: number[]): Series {
  return {
    name: '95% Monte Carlo interval',
    type: 'band',
    colour: tint(colour, 0.78),
    values: [],
    low,
    high,
  };
}
