import type { Figures, MethodResult } from '../methods/method';
import type { Premiums } from '../methods/prior/premiums';
import { sum } from '../numerics/statistics';
import { PERCENTILES } from '../simulation/distribution';
import { INK } from './colours';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type Cell, type ChartExhibit, type Column, type Context, type TableExhibit } from './exhibit';
import { over, totalOf } from './prior';
import type { Badge } from './reserves';

export interface Compared {
  method: Badge;
  result: MethodResult;
}

/** The relative gap at which a cell takes its full colour. */
const WIDE_GAP = 0.4;

/** What all the methods share is said once, and the rest under each method's name. */
function assumptionsOf(compared: readonly Compared[]): string[] {
  const shared = (compared[0]?.result.assumptions ?? []).filter((line) =>
    compared.every(({ result }) => result.assumptions.includes(line)),
  );
  const own = compared.flatMap(({ method, result }) => {
    const lines = result.assumptions.filter((line) => !shared.includes(line));
    return lines.length > 0 ? [`${method.name}: ${lines.join('; ')}`] : [];
  });
  return [...shared, ...own];
}

/** Those that a method does not share with Chain-Ladder, which are said once. */
export function ownWarnings({ warnings }: MethodResult, common: readonly string[]): string[] {
  return warnings.filter((warning) => !common.includes(warning));
}

/** Its standard error exceeds its reserve, so by its own account the figure says little. */
export const isVague = ({ total }: MethodResult) => (total.se ?? 0) > Math.abs(total.reserve);

/** The lowest and highest reserves, and the vague methods that lie beyond them. Nothing without a result. */
export function spreadOf<Item extends Compared>(compared: readonly Item[]) {
  const reserveOf = ({ result }: Compared) => result.total.reserve;
  const firm = compared.filter(({ result }) => !isVague(result));
  const ranked = firm.length > 0 ? firm : compared;
  if (ranked.length === 0) return undefined;
  // Of methods that agree but for rounding, the first stands for all.
  const isBelow = (a: Compared, b: Compared) => reserveOf(a) < reserveOf(b) - 1e-9 * Math.abs(reserveOf(b));
  const lowest = ranked.reduce((best, each) => (isBelow(each, best) ? each : best));
  const highest = ranked.reduce((best, each) => (isBelow(best, each) ? each : best));
  return {
    lowest,
    highest,
    beyond: compared.filter((each) => isBelow(each, lowest) || isBelow(highest, each)),
  };
}

/** A method without a result has not finished, and its row says so. */
export function comparisonTable(
  rows: readonly { method: Badge; result?: MethodResult; link?: string }[],
  common: readonly string[],
  premiums: Premiums,
  context: Context,
): TableExhibit {
  const compared = rows.filter((row): row is Compared => row.result !== undefined);
  const premium = premiums.isPercent ? totalOf(premiums.values) : null;
  const gapOf = ({ total, chainLadder }: MethodResult) => chainLadder && total.reserve - sum(chainLadder);
  const columns: (Column & { of: (result: MethodResult) => Cell })[] = [
    { ...amount('Ultimate'), of: ({ total }) => total.ultimate },
    ...(premium === null
      ? []
      : [{ ...percent('Loss ratio'), of: ({ total }: MethodResult) => ratio(total.ultimate, premium) }]),
    { ...amount('Reserve'), of: ({ total }) => ({ value: total.reserve, tone: 'strong' }) },
    { ...change('Gap to Chain-Ladder'), of: gapOf },
    {
      ...percent('Relative gap'),
      signed: true,
      of: (result) => {
        const value = over(gapOf(result), result.chainLadder && Math.abs(sum(result.chainLadder)));
        return { value, heat: Math.max(-1, Math.min(1, (value ?? 0) / WIDE_GAP)) };
      },
    },
    { ...amount('Standard error'), of: ({ total }) => total.se ?? null },
    {
      ...percent('CV'),
      of: (result) => ({
        value: over(result.total.se ?? null, Math.abs(result.total.reserve)),
        tone: isVague(result) ? 'flagged' : undefined,
      }),
    },
    {
      ...amount('VaR 99.5%'),
      of: ({ total }) => total.distribution?.quantiles[PERCENTILES.indexOf(0.995)] ?? null,
    },
    { ...amount('One-year error'), of: ({ total }) => total.oneYearSe ?? null },
    {
      heading: 'Warnings',
      format: 'whole',
      of: (result) => {
        const own = ownWarnings(result, common);
        return own.length > 0 ? { value: own.length, note: own.join('\n') } : null;
      },
    },
  ];
  return {
    type: 'table',
    title: 'Methods compared',
    context,
    assumptions: assumptionsOf(compared),
    warnings: [
      ...common,
      ...compared.flatMap(({ method, result }) =>
        ownWarnings(result, common).map((line) => `${method.name}: ${line}`),
      ),
    ],
    columns: [text('Method'), ...columns.map(({ heading, format, signed }) => ({ heading, format, signed }))],
    rows: rows.map(({ method, result, link }) => [
      { value: method.name, link },
      ...columns.map(({ of }, column): Cell =>
        result ? of(result) : column === 0 ? { value: 'to come', tone: 'muted' } : null,
      ),
    ]),
  };
}

export function comparisonBars(compared: readonly Compared[], context: Context): ChartExhibit {
  const whisker = (end: 0 | 1) =>
    compared.map(({ result }) =>
      isVague(result) ? null : (result.total.distribution?.central95[end] ?? null),
    );
  const vague = compared.filter(({ result }) => isVague(result));
  return {
    type: 'chart',
    title: 'Total reserve by method',
    note: `Whiskers hold the central 95% of a method’s distribution${vague.length > 0 ? ', unless its CV is over 100%' : ', if it has one'}.`,
    context,
    assumptions: assumptionsOf(compared),
    warnings: vague.map(({ method }) => `${method.name}: its standard error exceeds its reserve.`),
    horizontal: true,
    x: { label: 'Method', format: 'text', values: compared.map(({ method }) => method.name) },
    y: { label: 'Total reserve', format: 'amount' },
    series: [
      {
        name: 'Reserve',
        type: 'bar',
        colour: INK,
        colours: compared.map(({ method }) => method.colour),
        values: compared.map(({ result }) => result.total.reserve),
        low: whisker(0),
        high: whisker(1),
      },
    ],
  };
}

export const BY_ORIGIN = {
  reserve: { label: 'Reserve', plural: 'Reserves', format: 'amount' },
  ultimate: { label: 'Ultimate', plural: 'Ultimates', format: 'amount' },
  lossRatio: { label: 'Loss ratio', plural: 'Loss ratios', format: 'percent' },
  gap: { label: 'Gap to Chain-Ladder', plural: 'Gaps to Chain-Ladder', format: 'amount' },
  se: { label: 'Standard error', plural: 'Standard errors', format: 'amount' },
} as const;

export type ByOrigin = keyof typeof BY_ORIGIN;

function figuresOf({ origins, total, chainLadder }: MethodResult, view: ByOrigin, premiums: Premiums) {
  const valueOf = (figures: Figures, premium: number | null, benchmark: number | null) => {
    if (view === 'lossRatio') return over(figures.ultimate, premium);
    if (view === 'gap') return benchmark === null ? null : figures.reserve - benchmark;
    return figures[view] ?? null;
  };
  return {
    origins: origins.map((figures, origin) =>
      valueOf(figures, premiums.values[origin], chainLadder && chainLadder[origin]),
    ),
    total: valueOf(total, totalOf(premiums.values), chainLadder && sum(chainLadder)),
  };
}

export function comparisonLines(
  compared: readonly Compared[],
  view: ByOrigin,
  premiums: Premiums,
  context: Context,
): ChartExhibit {
  const { label, plural, format } = BY_ORIGIN[view];
  const values = compared.map(({ result }) => figuresOf(result, view, premiums).origins);
  const drawn = values.flat().filter((value) => value !== null);
  return {
    type: 'chart',
    title: `${plural} by method`,
    note: 'Methods that agree lie on top of each other.',
    context,
    assumptions: assumptionsOf(compared),
    x: originAxis(context.frame),
    y: { label, format, domain: drawn.length > 0 ? [Math.min(...drawn), Math.max(...drawn)] : undefined },
    series: compared.map(({ method }, index) => ({
      name: method.name,
      type: 'line',
      dashed: index > 0,
      colour: method.colour,
      values: values[index],
    })),
  };
}

export function comparisonByOrigin(
  compared: readonly Compared[],
  view: ByOrigin,
  premiums: Premiums,
  context: Context,
): TableExhibit {
  const { plural, format } = BY_ORIGIN[view];
  const figures = compared.map(({ result }) => figuresOf(result, view, premiums));
  return {
    type: 'table',
    title: `${plural} by origin and method`,
    context,
    assumptions: assumptionsOf(compared),
    columns: [
      ORIGIN,
      ...compared.map(({ method }) => ({ heading: method.name, format, signed: view === 'gap' })),
    ],
    rows: context.frame.origins.map((label, origin) => [
      label,
      ...figures.map(({ origins }) => origins[origin]),
    ]),
    footer: [['Total', ...figures.map(({ total }) => total)]],
  };
}
