import type { MethodResult } from '../methods/method';
import { indices } from '../numerics/statistics';
import { capitalised, countOf } from '../phrases';
import {
  distributionOf,
  fittedLaw,
  PERCENTILES,
  shareBelow,
  type Distribution,
  type Family,
} from '../simulation/distribution';
import { ORIGIN_LEVELS, type Range } from '../simulation/summary';
import type { Spread } from '../simulation/totals';
import { INK } from './colours';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import type { ChartExhibit, Context, Marker, Series, TableExhibit } from './exhibit';
import type { Badge } from './reserves';
import {
  errorName,
  fanSeries,
  keptRunsNote,
  rangeCells,
  rangeColumns,
  type Simulated,
  type Subject,
} from './simulation';
import { roundStep } from './ticks';

/** A method's distribution in the one form that the comparison needs, whether simulated or fitted. */
export interface Outlook {
  method: Badge;
  subject: Subject;
  total: Distribution;
  origins: Range[];
  /** Only where there are runs. */
  simulated?: Simulated;
  /** The name of a law that is the method's own. */
  law?: string;
  warnings: string[];
  assumptions: string[];
}

/** Null when the method gives no error on this triangle. */
export function outlookOf({ name, colour }: Badge, result: MethodResult, subject: Subject): Outlook | null {
  const { total, warnings, assumptions, detail } = result;
  const [error, given] =
    subject === 'reserve'
      ? (['se', total.distribution] as const)
      : (['oneYearSe', total.oneYearDistribution] as const);
  const sd = total[error];
  if (sd === undefined) return null;
  const shared = { method: { name, colour }, subject, warnings, assumptions };
  if (typeof detail === 'object' && detail !== null && 'runs' in detail) {
    const simulated = result as Simulated;
    return { ...shared, total: simulated.detail.total, origins: simulated.detail.origins, simulated };
  }
  if (given && typeof detail === 'object' && detail !== null && 'originQuantiles' in detail) {
    const { law, originQuantiles } = detail as { law: string; originQuantiles: number[][] };
    const origins = result.origins.map(({ reserve, se = 0 }, origin) => ({
      mean: reserve,
      sd: se,
      quantiles: originQuantiles[origin],
    }));
    return { ...shared, total: given, origins, law };
  }
  const origins = result.origins.map((origin) =>
    fittedRange({ mean: origin.reserve, sd: origin[error] ?? 0 }, given),
  );
  return { ...shared, total: given ?? distributionOf(lawLike(given, total.reserve, sd)), origins };
}

/** A law of the total's family, where the mean allows it. */
const lawLike = (total: Distribution | undefined, mean: number, sd: number) =>
  fittedLaw(mean > 0 && total?.shape !== 'normal' ? 'log-normal' : 'normal', mean, sd);

export function fittedRange({ mean, sd }: Spread, total?: Distribution): Range {
  return { mean, sd, quantiles: ORIGIN_LEVELS.map(lawLike(total, mean, sd).quantile) };
}

/** "10,000 runs" or "Log-normal law". */
function sourceOf({ simulated, total, law }: Outlook): string {
  return simulated
    ? countOf(simulated.detail.runs, 'run')
    : `${law ?? capitalised(total.shape as Family)} law`;
}

/** The methods side by side, with the one that is shown in detail. */
export interface Comparison {
  outlooks: Outlook[];
  focus: Outlook;
  booked?: number;
  context: Context;
}

function describedBy({ outlooks, context }: Comparison) {
  const assumptions = outlooks.map(
    ({ method, assumptions: lines }) => `${method.name} (${lines.join('. ')})`,
  );
  const warnings = outlooks.flatMap(({ method, warnings: lines }) =>
    lines.map((line) => `${method.name}: ${line}`),
  );
  return { context, assumptions, warnings };
}

export function outlookTable(comparison: Comparison): TableExhibit {
  const { outlooks, focus, booked } = comparison;
  const ifBooked = <Item>(item: (amount: number) => Item) => (booked === undefined ? [] : [item(booked)]);
  return {
    type: 'table',
    title: `Methods compared on the ${focus.subject}`,
    ...describedBy(comparison),
    columns: [
      text('Method'),
      ...rangeColumns(focus.subject),
      amount('TVaR 99.5%'),
      ...ifBooked(() => percent('Booked percentile')),
      text('From'),
    ],
    rows: outlooks.map((outlook) => [
      outlook === focus ? { value: outlook.method.name, tone: 'strong' } : outlook.method.name,
      ...rangeCells(outlook.total, PERCENTILES),
      outlook.total.risk.at(-1)!.tailValueAtRisk,
      ...ifBooked((reserve) => shareBelow(outlook.total, reserve)),
      sourceOf(outlook),
    ]),
    facts: ifBooked((reserve) => ['Booked reserve, as entered', String(reserve)]),
  };
}

const GRID_MULTIPLES = [1, 1.5, 2, 2.5, 4, 5, 8];

/**
 * About so many round steps over nearly all of every distribution, with round ends, so that the axis holds still
 * as runs arrive. Null when none has any spread.
 */
function gridOf({ outlooks }: Comparison, steps: number): number[] | null {
  const low = Math.min(...outlooks.map(({ total }) => total.quantiles[0]));
  const high = Math.max(...outlooks.map(({ total }) => total.quantiles.at(-1)!));
  const span = high - low;
  if (span <= 1e-9 * Math.abs(high)) return null;
  const [step, coarse] = [roundStep(span / steps, GRID_MULTIPLES), roundStep(span / 20)];
  const first = Math.floor((coarse * Math.floor((low - 0.04 * span) / coarse)) / step + 1e-9);
  const last = Math.ceil((coarse * Math.ceil((high + 0.02 * span) / coarse)) / step - 1e-9);
  return indices(last - first + 1).map((at) => Number(((first + at) * step).toPrecision(15)));
}

/** A booked reserve far off the chart is left out, or it would squash the picture. */
function bookedMarker({ booked }: Comparison, grid: readonly number[]): Marker[] {
  const width = grid.at(-1)! - grid[0];
  const isNear = booked !== undefined && booked > grid[0] - width && booked < grid.at(-1)! + width;
  return isNear ? [{ x: booked, label: 'Booked', colour: INK }] : [];
}

export function histograms(comparison: Comparison): ChartExhibit | null {
  const { outlooks, focus } = comparison;
  const fewest = Math.min(...outlooks.map(({ simulated }) => simulated?.detail.runs ?? Infinity));
  const edges = gridOf(comparison, Math.min(70, Math.max(20, Math.round(Math.sqrt(fewest) / 2))));
  if (!edges) return null;
  const width = edges[1] - edges[0];
  const chances = ({ method, total }: Outlook, type: Series['type'], starts: number[]): Series => ({
    ...method,
    type,
    live: true,
    values: starts.map((start) => shareBelow(total, start + width) - shareBelow(total, start)),
  });
  const centred = edges.map((edge) => edge - width / 2);
  const series = [
    chances(focus, 'steps', edges.slice(0, -1)),
    ...outlooks.filter((outlook) => outlook !== focus).map((outlook) => chances(outlook, 'line', centred)),
  ];
  return {
    type: 'chart',
    title: `Histogram of the ${focus.subject}`,
    ...describedBy(comparison),
    x: { label: `Total ${focus.subject}`, format: 'amount', values: edges },
    y: { label: 'Chance of each bin', format: 'percent' },
    series,
    markers: [
      ...bookedMarker(comparison, edges),
      { x: focus.total.quantiles.at(-1), label: '99.5%', colour: focus.method.colour },
    ],
  };
}

export function cumulativeCurves(comparison: Comparison): ChartExhibit | null {
  const { outlooks, focus } = comparison;
  const amounts = gridOf(comparison, 100);
  if (!amounts) return null;
  return {
    type: 'chart',
    title: 'Cumulative distribution',
    ...describedBy(comparison),
    x: { label: `Total ${focus.subject}`, format: 'amount', values: amounts },
    y: { label: 'Chance that it suffices', format: 'percent', domain: [0, 1] },
    series: outlooks.map(({ method, total }) => ({
      ...method,
      type: 'line',
      live: true,
      values: amounts.map((at) => shareBelow(total, at)),
    })),
    markers: bookedMarker(comparison, amounts).map((marker) => ({
      ...marker,
      y: shareBelow(focus.total, marker.x!),
    })),
  };
}

export function errorsByOrigin(comparison: Comparison): ChartExhibit {
  return {
    type: 'chart',
    title: `${errorName(comparison.focus.subject)} by origin`,
    ...describedBy(comparison),
    x: originAxis(comparison.context.frame),
    y: { label: errorName(comparison.focus.subject), format: 'amount' },
    series: comparison.outlooks.map(({ method, origins }) => ({
      ...method,
      type: 'line',
      values: origins.map(({ sd }) => sd),
    })),
  };
}

export function tailTable(
  { method, subject, total, simulated, assumptions }: Outlook,
  context: Context,
): TableExhibit {
  const errors = simulated?.detail.riskErrors;
  return {
    type: 'table',
    title: `${method.name} VaR and TVaR`,
    note: `Of the total ${subject}. TVaR is the mean of the outcomes at or above VaR.`,
    context,
    assumptions,
    columns: [
      text('Level'),
      amount('VaR'),
      ...(errors ? [amount('± Monte Carlo')] : []),
      change('Above the mean'),
      amount('TVaR'),
    ],
    rows: total.risk.map(({ level, valueAtRisk, tailValueAtRisk }, row) => [
      { value: level, format: 'percent' },
      valueAtRisk,
      ...(errors ? [{ value: errors[row], tone: 'muted' as const }] : []),
      valueAtRisk - total.mean,
      tailValueAtRisk,
    ]),
  };
}

const originNote = ({ subject, simulated }: Outlook) =>
  `Each origin’s ${subject}.${simulated ? keptRunsNote(simulated) : ' Quantiles come from a law fitted to its mean and error.'}`;

export function originTable(outlook: Outlook, context: Context): TableExhibit {
  return {
    type: 'table',
    title: `${outlook.method.name} by origin`,
    note: originNote(outlook),
    context,
    assumptions: outlook.assumptions,
    columns: [ORIGIN, ...rangeColumns(outlook.subject)],
    rows: outlook.origins.map((range, origin) => [context.frame.origins[origin], ...rangeCells(range)]),
    footer: [['Total', ...rangeCells(outlook.total, PERCENTILES)]],
  };
}

export function originFan(outlook: Outlook, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: `${outlook.method.name} fan by origin`,
    note: originNote(outlook),
    context,
    assumptions: outlook.assumptions,
    x: originAxis(context.frame),
    y: { label: capitalised(outlook.subject), format: 'amount' },
    series: fanSeries(
      outlook.method,
      outlook.origins.map(({ quantiles }) => quantiles),
    ),
  };
}
