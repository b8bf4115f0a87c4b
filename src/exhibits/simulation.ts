import { chainLadder } from '../methods/chain-ladder';
import type { MethodResult } from '../methods/method';
import { sum } from '../numerics/statistics';
import { capitalised, countOf } from '../phrases';
import { futureYears } from '../simulation/calendar-years';
import { PERCENTILES } from '../simulation/distribution';
import { ORIGIN_LEVELS, type Range, type SimulationSummary } from '../simulation/summary';
import { diagonalLabel } from '../triangle/frame';
import { INK, tint } from './colours';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type Series, type TableExhibit } from './exhibit';
import { reserveTable, type Badge } from './reserves';

/** Any simulated method's result. */
export type Simulated = MethodResult<unknown, SimulationSummary>;

/** What the runs are of. */
export const subjectOf = ({ total }: MethodResult) =>
  total.oneYearDistribution && !total.distribution ? 'one-year cost' : 'reserve';

const originQuantiles = ({ detail }: Simulated, level: number) =>
  detail.origins.map(({ quantiles }) => quantiles[ORIGIN_LEVELS.indexOf(level)]);

export const keptRunsNote = ({ detail }: Simulated) =>
  detail.originRuns < detail.runs
    ? ` Quantiles here use the first ${countOf(detail.originRuns, 'run')}.`
    : '';

const periodRunsNote = (result: Simulated) =>
  result.detail.periodRuns < result.detail.runs
    ? ` From the first ${countOf(result.detail.periodRuns, 'run')}.`
    : keptRunsNote(result);

export function simulatedReserves(method: Badge, result: Simulated, context: Context): TableExhibit {
  const afterReserve = SHOWN_LEVELS.map((level) => ({
    ...amount(`VaR ${100 * level}%`),
    values: originQuantiles(result, level),
    total: result.detail.total.quantiles[PERCENTILES.indexOf(level)],
  }));
  return {
    ...reserveTable(method, result, context, { afterReserve }),
    note: `The reserve is the mean of the runs.${keptRunsNote(result)}`,
  };
}

/** Today's reserve beside what a year may make of it. */
export function oneYearTable(method: Badge, result: Simulated, context: Context): TableExhibit {
  const { origins, total, detail, assumptions } = result;
  const row = (label: string, reserve: number, { mean, sd }: Omit<Range, 'quantiles'>, worst: number) => [
    label,
    reserve,
    mean,
    reserve - mean,
    sd,
    ratio(sd, Math.abs(reserve)),
    worst,
    worst - reserve,
  ];
  const worst = originQuantiles(result, 0.995);
  return {
    type: 'table',
    title: `${method.name} by origin`,
    note: `The one-year cost is next year’s payments plus the reserve then. The claims development result (CDR) is today’s reserve less that cost.${keptRunsNote(result)}`,
    context,
    assumptions,
    columns: [
      ORIGIN,
      amount('Reserve today'),
      amount('Mean cost'),
      change('Mean CDR'),
      amount('One-year error'),
      percent('CV'),
      amount('Cost at 99.5%'),
      amount('Loss at 99.5%'),
    ],
    rows: origins.map(({ origin, reserve }, at) => row(origin, reserve, detail.origins[at], worst[at])),
    footer: [row('Total', total.reserve, detail.total, detail.total.quantiles.at(-1)!)],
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
    title: `${method.name} distribution of the ${subjectOf(result).replace('one-year ', '')}`,
    note: `${countOf(runs, 'run')}. The ${countOf(outside, 'run')} furthest out ${outside === 1 ? 'is' : 'are'} not drawn.`,
    context,
    assumptions: result.assumptions,
    x: { label: `Total ${subjectOf(result)}`, format: 'amount', values: edges },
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
      { x: sum(result.chainLadder!), label: chainLadder.name, colour: chainLadder.colour },
      { x: total.quantiles.at(-1), label: '99.5%', colour: INK },
    ],
  };
}

export function cumulativeCurve(method: Badge, result: Simulated, context: Context): ChartExhibit {
  const { detail, assumptions } = result;
  return {
    type: 'chart',
    title: `${method.name} cumulative distribution`,
    context,
    assumptions,
    x: { label: `Total ${subjectOf(result)}`, format: 'amount', values: detail.total.quantiles },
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
    y: { label: capitalised(subjectOf(result)), format: 'amount' },
    series: [
      {
        name: capitalised(subjectOf(result)),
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

/** Bands round a median, from quantiles at `ORIGIN_LEVELS`. */
export function fanSeries({ colour }: Badge, quantiles: readonly number[][]): Series[] {
  const at = (level: number) => quantiles.map((each) => each[ORIGIN_LEVELS.indexOf(level)]);
  return [
    {
      name: 'Central 95%',
      type: 'band',
      colour: tint(colour, 0.82),
      values: [],
      low: at(0.025),
      high: at(0.975),
    },
    {
      name: 'Central 50%',
      type: 'band',
      colour: tint(colour, 0.6),
      values: [],
      low: at(0.25),
      high: at(0.75),
    },
    { name: 'Median', type: 'line', colour, values: at(0.5) },
    { name: '99.5%', type: 'line', colour: INK, dashed: true, values: at(0.995) },
  ];
}

export function runOffFan(method: Badge, result: Simulated, context: Context): ChartExhibit {
  const fan = [ORIGIN_LEVELS.map(() => 0), ...result.detail.runOff];
  return {
    type: 'chart',
    title: `${method.name} fan of the run-off`,
    note: `Future movements in ${context.measure}, added up to each period.${periodRunsNote(result)}`,
    context,
    assumptions: result.assumptions,
    x: {
      label: 'Calendar period',
      format: 'text',
      values: fan.map((_, period) => diagonalLabel(context.frame, period)),
    },
    y: { label: 'Since the valuation', format: 'amount' },
    series: fanSeries(method, fan),
  };
}

const SHOWN_LEVELS = [0.75, 0.95, 0.995];

/** What is uncertain: all that is still to pay, or next year's payments plus the reserve then. */
export type Subject = 'reserve' | 'one-year cost';

export const errorName = (subject: Subject) => (subject === 'reserve' ? 'Standard error' : 'One-year error');

export const rangeColumns = (subject: Subject) => [
  amount('Mean'),
  amount(errorName(subject)),
  percent('CV'),
  ...SHOWN_LEVELS.map((level) => amount(`VaR ${100 * level}%`)),
];

export function rangeCells({ mean, sd, quantiles }: Range, levels = ORIGIN_LEVELS) {
  return [
    mean,
    sd,
    ratio(sd, Math.abs(mean)),
    ...SHOWN_LEVELS.map((level) => quantiles[levels.indexOf(level)]),
  ];
}

export function yearTable(method: Badge, result: Simulated, context: Context): TableExhibit {
  const { years, periods } = result.detail;
  return {
    type: 'table',
    title: `${method.name} by calendar year`,
    note: `Future movements in ${context.measure}.${periodRunsNote(result)}`,
    context,
    assumptions: result.assumptions,
    columns: [text('Year'), ...rangeColumns('reserve')],
    rows: futureYears(context.frame, periods.length).map(({ label }, year) => [
      label,
      ...rangeCells(years[year]),
    ]),
  };
}

export function periodTable(method: Badge, result: Simulated, context: Context): TableExhibit {
  const { detail, assumptions } = result;
  return {
    type: 'table',
    title: `${method.name} by calendar period`,
    note: `Future movements in ${context.measure}.${detail.periodRuns < detail.runs ? periodRunsNote(result) : ''}`,
    context,
    assumptions,
    columns: [text('Period'), amount('Mean'), amount('Standard deviation')],
    rows: detail.periods.map(({ mean, sd }, period) => [diagonalLabel(context.frame, period + 1), mean, sd]),
    footer: [['Total', sum(detail.periods.map(({ mean }) => mean)), detail.total.sd]],
  };
}
