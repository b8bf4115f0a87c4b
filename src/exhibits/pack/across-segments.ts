import type { AlphaSweep } from '../../kalman/sweep';
import { listOf } from '../../phrases';
import type { Range } from '../../selection/range';
import { valuationLabel } from '../../triangle/frame';
import { ACCENT, tint } from '../colours';
import { amount, number, percent, text } from '../columns';
import {
  ratio,
  type Cell,
  type ChartExhibit,
  type Context,
  type ExhibitContext,
  type TableExhibit,
} from '../exhibit';

const MOST_BARS = 20;

/** Counts and ratios do not follow the display unit. */
const figureIn =
  ({ kind }: ExhibitContext) =>
  (value: number): Cell =>
    kind === 'amount' ? value : { value, format: kind === 'count' ? 'whole' : 'number' };

/** A row's name says what sets its segment apart from the table's heading. */
function rowName(own: Context, whole: ExhibitContext): string {
  const date = valuationLabel(own.frame);
  const details = [
    own.kind !== 'amount' && `in ${own.kind}s`,
    date !== whole.valuation && `at ${date}`,
  ].filter(Boolean);
  return details.length > 0 ? `${own.segment} (${details.join(', ')})` : own.segment;
}

/** A line that several segments share is said once, without names if all do. */
function sharedLines(segments: readonly { name: string; lines: readonly string[] }[]): string[] {
  return [...new Set(segments.flatMap(({ lines }) => lines))].map((line) => {
    const names = segments.filter(({ lines }) => lines.includes(line)).map(({ name }) => name);
    return names.length === segments.length ? line : `${listOf(names, Infinity)}: ${line}`;
  });
}

export interface SegmentRange extends Range {
  context: Context;
}

const LEVELS = [0.75, 0.9, 0.95, 0.995];

const saidOf = (ranges: readonly SegmentRange[], field: 'assumptions' | 'warnings') =>
  sharedLines(ranges.map((range) => ({ name: range.context.segment, lines: range[field] })));

export function rangesTable(ranges: readonly SegmentRange[], context: ExhibitContext): TableExhibit {
  return {
    type: 'table',
    title: 'Ranges of the selected reserves',
    note:
      ranges.length > 1
        ? 'Errors and percentiles do not add up across segments, so there is no total.'
        : undefined,
    context,
    assumptions: saidOf(ranges, 'assumptions'),
    warnings: saidOf(ranges, 'warnings'),
    columns: [
      text('Segment'),
      amount('Selected reserve'),
      amount('Standard error'),
      percent('CV'),
      ...LEVELS.map((level) => amount(`VaR ${100 * level}%`)),
    ],
    rows: ranges.map(({ context: own, distribution: { mean, sd, risk } }) => [
      rowName(own, context),
      ...[mean, sd].map(figureIn(own)),
      ratio(sd, Math.abs(mean)),
      ...LEVELS.map((wanted) => risk.find(({ level }) => level === wanted)!.valueAtRisk).map(figureIn(own)),
    ]),
  };
}

/** Null when there is nothing to compare. */
export function rangeBars(ranges: readonly SegmentRange[], context: ExhibitContext): ChartExhibit | null {
  const amounts = ranges.filter((range) => range.context.kind === 'amount');
  if (amounts.length < 2) return null;
  const largest = amounts.toSorted((a, b) => b.distribution.mean - a.distribution.mean).slice(0, MOST_BARS);
  const cut = amounts.length > MOST_BARS ? ` The ${MOST_BARS} largest of ${amounts.length} segments.` : '';
  return {
    type: 'chart',
    title: 'Selected reserves with their ranges',
    note: `Whiskers hold the central 95%.${cut}`,
    context,
    assumptions: saidOf(largest, 'assumptions'),
    horizontal: true,
    x: { label: 'Segment', format: 'text', values: largest.map((range) => rowName(range.context, context)) },
    y: { label: 'Reserve', format: 'amount' },
    series: [
      {
        name: 'Selected reserve',
        type: 'bar',
        colour: tint(ACCENT, 0.45),
        values: largest.map(({ distribution }) => distribution.mean),
        low: largest.map(({ distribution }) => distribution.central95[0]),
        high: largest.map(({ distribution }) => distribution.central95[1]),
      },
    ],
  };
}

export interface Sensitivity {
  context: Context;
  alpha: number;
  reserve: number;
  chainLadder: number;
  sweep: AlphaSweep;
}

const R_FACTORS = [0.01, 0.1, 1, 10, 100];

export function sensitivityTable(segments: readonly Sensitivity[], context: ExhibitContext): TableExhibit {
  return {
    type: 'table',
    title: 'Kalman reserve at other R factors',
    note: 'A small R factor trusts each origin’s own payments, and a large one trusts that origins are alike.',
    context,
    assumptions: ['Each segment’s other settings are held, as stated under its curve'],
    columns: [
      text('Segment'),
      amount('Chain-Ladder'),
      amount('Kalman'),
      number('Its R factor'),
      ...R_FACTORS.map((factor) => amount(`At ${factor}`)),
    ],
    rows: segments.map(({ context: own, alpha, reserve, chainLadder, sweep }) => [
      rowName(own, context),
      ...[chainLadder, reserve].map(figureIn(own)),
      alpha,
      ...R_FACTORS.map((factor) => sweep.reserves[sweep.alphas.indexOf(factor)]).map(figureIn(own)),
    ]),
  };
}

export interface Statements {
  name: string;
  bases: { basis: string; lines: readonly string[] }[];
  warnings: string[];
}

export function assumptionsTable(segments: readonly Statements[], context: ExhibitContext): TableExhibit {
  return {
    type: 'table',
    title: 'Assumptions of the methods in use',
    context,
    assumptions: [],
    columns: ['Segment', 'Basis', 'Assumptions'].map(text),
    rows: segments.flatMap(({ name, bases }) =>
      bases.map(({ basis, lines }) => [name, basis, lines.join('\n')]),
    ),
  };
}
