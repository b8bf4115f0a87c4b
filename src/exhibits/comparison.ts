import type { MethodResult } from '../methods/method';
import { sum } from '../numerics/statistics';
import { PERCENTILES } from '../simulation/distribution';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import type { Badge } from './reserves';

export interface Compared {
  method: Badge;
  result: MethodResult;
}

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

/** `premium` is the total over the origins, where every one has a premium. */
export function comparisonTable(
  compared: readonly Compared[],
  premium: number | null,
  context: Context,
): TableExhibit {
  const hasPremium = premium !== null && context.kind === 'amount';
  return {
    type: 'table',
    title: 'Methods compared',
    context,
    assumptions: assumptionsOf(compared),
    columns: [
      text('Method'),
      amount('Ultimate'),
      ...(hasPremium ? [percent('Loss ratio')] : []),
      amount('Reserve'),
      change('Gap to Chain-Ladder'),
      { ...percent('Relative gap'), signed: true },
      amount('Standard error'),
      percent('CV'),
      amount('VaR 99.5%'),
    ],
    rows: compared.map(({ method, result: { total, chainLadder } }) => [
      method.name,
      total.ultimate,
      ...(hasPremium ? [ratio(total.ultimate, premium)] : []),
      total.reserve,
      total.reserve - sum(chainLadder),
      ratio(total.reserve - sum(chainLadder), Math.abs(sum(chainLadder))),
      total.se ?? null,
      total.se === undefined ? null : ratio(total.se, Math.abs(total.reserve)),
      total.distribution?.quantiles[PERCENTILES.indexOf(0.995)] ?? null,
    ]),
  };
}

export function comparisonBars(compared: readonly Compared[], context: Context): ChartExhibit {
  const at = (own: number, value: number | undefined) =>
    compared.map((_, index) => (index === own ? (value ?? null) : null));
  return {
    type: 'chart',
    title: 'Total reserve by method',
    note: 'Whiskers hold the central 95% where a method has a distribution.',
    context,
    assumptions: assumptionsOf(compared),
    x: { label: 'Method', format: 'text', values: compared.map(({ method }) => method.name) },
    y: { label: 'Total reserve', format: 'amount' },
    series: compared.map(({ method, result: { total } }, index) => ({
      name: method.name,
      type: 'bar',
      stack: 'method',
      colour: method.colour,
      values: at(index, total.reserve),
      ...(total.distribution && {
        low: at(index, total.distribution.central95[0]),
        high: at(index, total.distribution.central95[1]),
      }),
    })),
  };
}

export function comparisonLines(compared: readonly Compared[], context: Context): ChartExhibit {
  const ultimates = compared.map(({ result }) => result.origins.map(({ ultimate }) => ultimate));
  return {
    type: 'chart',
    title: 'Ultimates by method',
    note: 'Methods that agree lie on top of each other.',
    context,
    assumptions: assumptionsOf(compared),
    x: originAxis(context.frame),
    y: {
      label: 'Ultimate',
      format: 'amount',
      domain: [Math.min(...ultimates.flat()), Math.max(...ultimates.flat())],
    },
    series: compared.map(({ method }, index) => ({
      name: method.name,
      type: 'line',
      dashed: index > 0,
      colour: method.colour,
      values: ultimates[index],
    })),
  };
}

export function comparisonByOrigin(compared: readonly Compared[], context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Reserves by origin and method',
    context,
    assumptions: assumptionsOf(compared),
    columns: [ORIGIN, ...compared.map(({ method }) => amount(method.name))],
    rows: context.frame.origins.map((label, origin) => [
      label,
      ...compared.map(({ result }) => result.origins[origin].reserve),
    ]),
    footer: [['Total', ...compared.map(({ result }) => result.total.reserve)]],
  };
}
