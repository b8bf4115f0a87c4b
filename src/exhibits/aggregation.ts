import { countOf } from '../phrases';
import type { AccountsField } from '../simulation/accounts';
import type { Aggregation, Risk } from '../simulation/aggregation';
import type { Named } from '../simulation/correlations';
import type { Accounts } from '../simulation/schema';
import { ACCENT, GREY, PALE } from './colours';
import { amount, percent, text } from './columns';
import type { Cell, ChartExhibit, ExhibitContext, TableExhibit } from './exhibit';
import { errorName, type Subject } from './simulation';
import type { Outlook } from './uncertainty';

/** An SCR is a one-year figure. To ultimate, the same sum goes by another name. */
export const capitalName = (subject: Subject) => (subject === 'one-year cost' ? 'SCR' : 'Margin to 99.5%');

export interface Aggregated extends Aggregation {
  subject: Subject;
  /** By segment id. */
  outlooks: Map<string, Outlook>;
  assumptions: string[];
  context: ExhibitContext;
}

export function diversificationOf({ total, undiversified }: Aggregation): number | null {
  return total.capital === null || undiversified.capital === null
    ? null
    : undiversified.capital - total.capital;
}

export function aggregationTable(aggregated: Aggregated): TableExhibit {
  const { lines, total, undiversified, subject, outlooks, assumptions, context } = aggregated;
  const hasNet = lines.some(({ segments }) =>
    segments.some((segment) => segment.net !== segment.bestEstimate),
  );
  const hasRuns = [...outlooks.values()].some(({ simulated }) => simulated);
  const row = ({ name, bestEstimate, net, sd, variation, capital }: Risk) => [
    name,
    bestEstimate,
    ...(hasNet ? [net] : []),
    sd,
    variation,
    capital,
  ];
  const simulatedMargin = (id: string) => {
    const { quantiles, mean } = outlooks.get(id)!.total;
    return hasRuns ? [quantiles.at(-1)! - mean] : [];
  };
  const benefit = diversificationOf(aggregated);
  return {
    type: 'table',
    title: 'Reserve risk by segment',
    note: `${capitalName(subject)} is the 99.5% quantile less the mean of a log-normal law with that coefficient of variation (CV).`,
    warnings: aggregated.warnings,
    context,
    assumptions,
    columns: [
      text('Segment'),
      amount('Best estimate'),
      ...(hasNet ? [amount('Net')] : []),
      amount(errorName(subject)),
      percent('CV'),
      amount(capitalName(subject)),
      ...(hasRuns ? [amount('Simulated 99.5% less mean')] : []),
    ],
    rows: lines.flatMap((line): Cell[][] => [
      ...line.segments.map((segment) => [...row(segment), ...simulatedMargin(segment.id)]),
      ...(line.segments.length > 1
        ? [row({ ...line, name: `Line: ${line.name}` }).map((value) => ({ value, tone: 'strong' as const }))]
        : []),
    ]),
    footer: [
      row(undiversified),
      [
        'Diversification',
        null,
        ...(hasNet ? [null] : []),
        total.sd - undiversified.sd,
        null,
        benefit && -benefit,
      ],
      row(total).map((value) => ({ value, tone: 'strong' })),
    ],
  };
}

const MOST_BARS = 10;

/** From each segment's own capital to the diversified total. Nothing for one segment, or when one has no capital. */
export function diversificationChart(aggregated: Aggregated): ChartExhibit | null {
  const { lines, total, undiversified, subject, assumptions, context } = aggregated;
  const benefit = diversificationOf(aggregated);
  const ranked = lines.flatMap(({ segments }) => segments).toSorted((a, b) => b.capital! - a.capital!);
  if (benefit === null || ranked.length < 2) return null;
  const bars = ranked
    .slice(0, ranked.length > MOST_BARS ? MOST_BARS - 1 : undefined)
    .map(({ name, capital }) => ({ name, capital: capital! }));
  let reached = 0;
  const bases = bars.map(({ capital }) => (reached += capital) - capital);
  if (bars.length < ranked.length) {
    bases.push(reached);
    bars.push({
      name: countOf(ranked.length - bars.length, 'other'),
      capital: undiversified.capital! - reached,
    });
  }
  const none = bars.map(() => null);
  const shared = { type: 'bar' as const, stack: 'steps', base: [...bases, undiversified.capital, 0] };
  return {
    type: 'chart',
    title: 'Diversification',
    context,
    assumptions,
    x: { label: 'Segment', format: 'text', values: [...bars.map(({ name }) => name), 'Benefit', 'Total'] },
    y: { label: capitalName(subject), format: 'amount' },
    series: [
      {
        ...shared,
        name: 'Each segment alone',
        colour: GREY,
        values: [...bars.map(({ capital }) => capital), null, null],
      },
      { ...shared, name: 'Diversification benefit', colour: PALE, values: [...none, -benefit, null] },
      { ...shared, name: 'Diversified total', colour: ACCENT, values: [...none, null, total.capital] },
    ],
  };
}

export function correlationTable(
  title: string,
  note: string,
  items: readonly Named[],
  valueAt: (row: number, column: number) => number,
  context: ExhibitContext,
): TableExhibit {
  return {
    type: 'table',
    matrix: true,
    title,
    note,
    context,
    assumptions: [],
    columns: [
      text('Correlation'),
      ...items.map(({ name }) => ({ heading: name, format: 'factor' as const })),
    ],
    rows: items.map(({ name }, row) => [name, ...items.map((_, column) => valueAt(row, column))]),
  };
}

export const ACCOUNTS_COLUMNS: [AccountsField, string][] = [
  ['booked', 'Booked'],
  ['outside', 'Outside'],
  ['expenses', 'Expenses'],
  ['reinsurerDefault', 'Default'],
  ['grossDiscount', 'Discount'],
  ['ceded', 'Ceded'],
  ['cededDiscount', 'Ceded discount'],
];

export function accountsTable(
  segments: readonly { name: string; accounts: Accounts }[],
  context: ExhibitContext,
): TableExhibit {
  return {
    type: 'table',
    title: 'Figures from the accounts',
    note: 'Net = best estimate + provisions outside the triangle + handling expenses + reinsurer default − gross discount − ceded provisions + ceded discount. ',
    context,
    assumptions: [],
    columns: [
      text('Segment'),
      ...ACCOUNTS_COLUMNS.map(([, heading]) => ({ heading, format: 'entered' as const })),
    ],
    rows: segments.map(({ name, accounts }) => [
      name,
      ...ACCOUNTS_COLUMNS.map(([field]) => accounts[field] ?? null),
    ]),
  };
}
