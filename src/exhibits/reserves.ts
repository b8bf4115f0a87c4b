import { chainLadder } from '../methods/chain-ladder';
import type { Figures, Method, MethodResult } from '../methods/method';
import { sum } from '../numerics/statistics';
import type { Distribution } from '../simulation/distribution';
import { PALE, tint } from './colours';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type Cell, type ChartExhibit, type Column, type Context, type TableExhibit } from './exhibit';
import { amountWriter } from './format';

/** What an exhibit needs of a method. */
export type Badge = Pick<Method, 'name' | 'colour'>;

/** A method's own column in its table of reserves. */
export interface ExtraColumn extends Column {
  values: Cell[];
  total?: Cell;
}

/** Latest, ultimate and reserve by origin, with errors where the method has them and the gap to Chain-Ladder. */
export function reserveTable(
  method: Badge,
  result: MethodResult,
  context: Context,
  extra: { beforeUltimate?: ExtraColumn[]; afterReserve?: ExtraColumn[]; gap?: boolean } = {},
): TableExhibit {
  const { origins, total } = result;
  const { beforeUltimate = [], afterReserve = [], gap = true } = extra;
  const column = (heading: Column, value: (figures: Figures) => number | null | undefined): ExtraColumn[] =>
    value(total) === undefined
      ? []
      : [{ ...heading, values: origins.map((figures) => value(figures) ?? null), total: value(total) }];
  const gaps = result.chainLadder?.map((benchmark, origin) => origins[origin].reserve - benchmark);
  const columns = [
    ...column(amount('Latest'), ({ latest }) => latest),
    ...beforeUltimate,
    ...column(amount('Ultimate'), ({ ultimate }) => ultimate),
    ...column(amount('IBNR'), ({ ibnr }) => ibnr),
    ...column(amount('Reserve'), ({ reserve }) => reserve),
    ...column(amount('Standard error'), ({ se }) => se),
    ...column(percent('CV'), ({ se, reserve }) =>
      se === undefined ? undefined : ratio(se, Math.abs(reserve)),
    ),
    ...column(amount('One-year error'), ({ oneYearSe }) => oneYearSe),
    ...afterReserve,
    ...(gap && gaps ? [{ ...change('Gap to Chain-Ladder'), values: gaps, total: sum(gaps) }] : []),
  ];
  return {
    type: 'table',
    title: `${method.name} reserves`,
    context,
    assumptions: result.assumptions,
    warnings: result.warnings,
    columns: [ORIGIN, ...columns],
    rows: origins.map(({ origin }, row) => [origin, ...columns.map(({ values }) => values[row])]),
    footer: [['Total', ...columns.map((each) => each.total ?? null)]],
  };
}

export function ultimateBars(
  method: Badge,
  { origins, assumptions, warnings }: MethodResult,
  context: Context,
): ChartExhibit {
  const hasIbnr = origins[0].ibnr !== undefined;
  return {
    type: 'chart',
    title: `${method.name} ultimates`,
    context,
    assumptions,
    warnings,
    x: originAxis(context.frame),
    y: { label: 'Ultimate', format: 'amount' },
    series: [
      {
        name: `Latest ${context.measure}`,
        type: 'bar',
        stack: 'ultimate',
        colour: PALE,
        values: origins.map(({ latest }) => latest),
      },
      {
        name: hasIbnr ? 'IBNR' : 'Reserve',
        type: 'bar',
        stack: 'ultimate',
        colour: method.colour,
        values: origins.map(({ ibnr, reserve }) => ibnr ?? reserve),
      },
    ],
  };
}

/** A method's reserves beside Chain-Ladder's. */
export function reserveBars(method: Badge, result: MethodResult, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: `${method.name} reserves by origin`,
    context,
    assumptions: result.assumptions,
    warnings: result.warnings,
    x: originAxis(context.frame),
    y: { label: 'Reserve', format: 'amount' },
    series: [
      {
        name: chainLadder.name,
        type: 'bar',
        colour: tint(chainLadder.colour, 0.6),
        values: result.chainLadder ?? result.origins.map(() => null),
      },
      {
        name: method.name,
        type: 'bar',
        colour: method.colour,
        values: result.origins.map(({ reserve }) => reserve),
      },
    ],
  };
}

export function riskTable(
  method: Badge,
  distribution: Distribution,
  assumptions: readonly string[],
  context: Context,
): TableExhibit {
  const { mean, risk, central95 } = distribution;
  const [low, high] = central95.map(amountWriter(mean, context));
  return {
    type: 'table',
    title: `${method.name} quantiles`,
    note: `The central 95% of the total reserve runs from ${low} to ${high}.`,
    context,
    assumptions,
    columns: [text('Level'), amount('VaR'), change('Above the mean'), amount('TVaR')],
    rows: risk.map(({ level, valueAtRisk, tailValueAtRisk }) => [
      { value: level, format: 'percent' },
      valueAtRisk,
      valueAtRisk - mean,
      tailValueAtRisk,
    ]),
  };
}
