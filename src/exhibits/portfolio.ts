import { countOf, listOf } from '../phrases';
import { repeatWarnings } from '../project/repeats';
import {
  portfolioTotals,
  type PortfolioFigures,
  type PortfolioTotal,
  type SegmentSummary,
} from '../selection/portfolio';
import type { Kind } from '../triangle/triangle';
import { ACCENT } from './colours';
import { amount, change, percent, text } from './columns';
import type { Cell, ChartExhibit, Column, ExhibitContext, TableExhibit } from './exhibit';

const MOST_BARS = 20;

/** Why the portfolio has no single, whole total. */
export function portfolioWarnings(summaries: readonly SegmentSummary[]): string[] {
  const names = (test: (summary: SegmentSummary) => boolean) =>
    listOf(summaries.filter(test).map(({ name }) => name));
  const dates = [...new Set(summaries.map(({ valuation }) => valuation))];
  const hasAmounts = summaries.some(({ kind }) => kind === 'amount');
  const [others, failed, partial] = [
    names(({ kind }) => hasAmounts && kind !== 'amount'),
    names(({ errors }) => errors.length > 0),
    names(({ isIbnrOnly }) => isIbnrOnly),
  ];
  return [
    dates.length > 1 && `Segments are valued at ${listOf(dates)}, so each date has its own total.`,
    others && `Not in money, and kept apart from the amounts: ${others}.`,
    ...repeatWarnings(summaries),
    failed && `Without a reserve, and left out of the totals: ${failed}.`,
    partial && `Without a paid triangle, so counted for IBNR alone: ${partial}.`,
  ].filter((line) => typeof line === 'string' && line !== '') as string[];
}

export function totalName(
  { kind, count, leftOut, valuation }: PortfolioTotal,
  totals: readonly PortfolioTotal[],
): string {
  return [
    kind === 'count' ? 'Total count' : 'Total',
    leftOut > 0 ? ` of ${count} in ${count + leftOut}` : '',
    totals.some((other) => other.valuation !== valuation) ? ` at ${valuation}` : '',
  ].join('');
}

/** `context` is that of the whole portfolio. */
export function portfolioTable(summaries: readonly SegmentSummary[], context: ExhibitContext): TableExhibit {
  const all: [Column, keyof PortfolioFigures][] = [
    [amount('Paid'), 'paid'],
    [amount('Incurred'), 'incurred'],
    [amount('Ultimate'), 'ultimate'],
    [amount('Reserve'), 'reserve'],
    [amount('IBNR'), 'ibnr'],
    [percent('Loss ratio'), 'lossRatio'],
    [amount('Reserve at last closing'), 'opening'],
    [change('Boni/mali'), 'boniMali'],
  ];
  const fields = all.filter(
    ([, field]) => field === 'reserve' || summaries.some((each) => each[field] !== null),
  );
  const cellsOf = (figures: PortfolioFigures & { kind: Kind }): Cell[] =>
    fields.map(([{ format }, field]) =>
      // Counts and ratios do not follow the display unit.
      format === 'amount' && figures.kind !== 'amount'
        ? { value: figures[field], format: figures.kind === 'count' ? 'whole' : 'number' }
        : figures[field],
    );
  const status = ({ errors, warnings, kind, repeats }: SegmentSummary): Cell => {
    if (errors.length > 0) return { value: 'No reserve', tone: 'flagged', note: errors.join('\n') };
    const parts = [
      repeats && 'Not in the total',
      kind !== 'amount' && `In ${kind}s`,
      warnings.length > 0 && countOf(warnings.length, 'warning'),
    ];
    return { value: parts.filter(Boolean).join(', '), tone: 'muted', note: warnings.join('\n') };
  };
  const totals = portfolioTotals(summaries);
  return {
    type: 'table',
    title: 'Portfolio summary',
    context,
    assumptions: ['Each segment’s selected ultimates', ...portfolioWarnings(summaries)],
    facts: summaries.flatMap(({ name, errors, warnings }) =>
      [...errors, ...warnings].map((line): [string, string] => [name, line]),
    ),
    columns: [text('Segment'), text('Valued at'), ...fields.map(([column]) => column), text('Status')],
    rows: summaries.map((summary) => [summary.name, summary.valuation, ...cellsOf(summary), status(summary)]),
    footer: totals.map((total) => [totalName(total, totals), total.valuation, ...cellsOf(total), null]),
  };
}

/** The largest reserves among the segments of one total. Null when there is nothing to compare. */
export function portfolioBars(
  summaries: readonly SegmentSummary[],
  total: PortfolioTotal,
  context: ExhibitContext,
): ChartExhibit | null {
  const members = summaries.filter(
    ({ kind, valuation, reserve, repeats }) =>
      !repeats && kind === total.kind && valuation === total.valuation && reserve !== null,
  );
  if (members.length < 2) return null;
  const largest = members.toSorted((a, b) => b.reserve! - a.reserve!).slice(0, MOST_BARS);
  return {
    type: 'chart',
    title: 'Reserve by segment',
    note: `At ${total.valuation}${members.length > MOST_BARS ? `: the ${MOST_BARS} largest of ${members.length}` : ''}.`,
    context: { ...context, kind: total.kind },
    assumptions: ['Each segment’s selected ultimates'],
    horizontal: true,
    x: { label: 'Segment', format: 'text', values: largest.map(({ name }) => name) },
    y: { label: 'Reserve', format: 'amount' },
    series: [
      {
        name: 'Selected reserve',
        type: 'bar',
        colour: ACCENT,
        values: largest.map(({ reserve }) => reserve),
      },
    ],
  };
}

export function warningsTable(
  segments: readonly { name: string; warnings: string[] }[],
  context: ExhibitContext,
): TableExhibit {
  return {
    type: 'table',
    title: 'Warnings on the selected figures',
    context,
    assumptions: [],
    columns: ['Segment', 'Warning'].map(text),
    rows: segments.flatMap(({ name, warnings }) => warnings.map((warning) => [name, warning])),
  };
}
