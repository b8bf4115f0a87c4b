import type { StateSummary } from '../../claims/state/summary';
import { sum } from '../../numerics/statistics';
import { countOf } from '../../phrases';
import { PERCENTILES } from '../../simulation/distribution';
import type { TotalsSummary } from '../../simulation/totals';
import { ACCENT, GREY, INK, WARM } from '../colours';
import { amount, text } from '../columns';
import type { ChartExhibit, TableExhibit } from '../exhibit';
import type { About } from './common';

const LEVELS = [0.05, 0.5, 0.75, 0.95, 0.995];

export interface Simulated {
  process: TotalsSummary;
  total: TotalsSummary;
}

const quantileOf = ({ total }: TotalsSummary, level: number) => total.quantiles[PERCENTILES.indexOf(level)];

/** Nothing when every run gave the same reserve. */
export function reserveHistogram(
  { errors, reserves }: StateSummary,
  simulated: Simulated,
  error: keyof Simulated,
  about: About,
): ChartExhibit | null {
  const { histogram, runs } = simulated[error];
  if (histogram.counts.length === 0) return null;
  const { edges } = simulated.total.histogram;
  const caseReserves = sum(reserves.caseReserve);
  const isInView = caseReserves >= edges[0] && caseReserves <= edges.at(-1)!;
  return {
    type: 'chart',
    title: error === 'total' ? 'Reserve with both errors' : 'Reserve with process error alone',
    note: `${countOf(runs, 'run')} of every open claim to its closure. The ${histogram.outside} furthest out are not drawn.`,
    ...about,
    x: {
      label: 'Total reserve',
      format: 'amount',
      values: histogram.edges,
      domain: edges.length > 0 ? [edges[0], edges.at(-1)!] : undefined,
    },
    y: { label: 'Share of runs', format: 'percent' },
    series: [
      {
        name: 'Share of runs in the bin',
        type: 'steps',
        colour: error === 'total' ? ACCENT : GREY,
        values: histogram.counts.map((count) => count / runs),
      },
    ],
    markers: [
      { x: errors.reserve, label: 'Reserve', colour: INK },
      { x: quantileOf(simulated[error], 0.995), label: '99.5%', colour: INK },
      ...(isInView ? [{ x: caseReserves, label: 'Case reserves', colour: WARM }] : []),
    ],
  };
}

export function reserveQuantiles({ errors }: StateSummary, simulated: Simulated, about: About): TableExhibit {
  const row = (label: string, runs: TotalsSummary, exact: number) => [
    label,
    errors.reserve,
    runs.total.mean,
    runs.meanError,
    exact,
    runs.total.sd,
    ...LEVELS.map((level) => quantileOf(runs, level)),
  ];
  return {
    type: 'table',
    title: 'State model distribution of the reserve',
    note: 'From 5% to 95% is the 90% range. With both errors, runs also draw the parameters, which lifts their mean a little.',
    ...about,
    columns: [
      text('Errors'),
      amount('Reserve'),
      amount('Mean of runs'),
      amount('Its Monte Carlo error'),
      amount('Error by formula'),
      amount('Deviation of runs'),
      ...LEVELS.map((level) => amount(`${100 * level}%`)),
    ],
    rows: [
      row('Process alone', simulated.process, errors.process),
      row('Process and estimation', simulated.total, errors.total),
    ],
  };
}
