import type { MethodResult } from '../methods/method';
import type { SplitErrors, Variances } from '../methods/regression/prediction';
import { amount } from './columns';
import type { ChartExhibit, Context } from './exhibit';
import { reserveBars, type Badge, type ExtraColumn } from './reserves';

/** A regression's reserves beside Chain-Ladder's, with its errors where it has them. */
export function reservesWithErrors(method: Badge, result: MethodResult, context: Context): ChartExhibit {
  const chart = reserveBars(method, result, context);
  if (result.total.se === undefined) return chart;
  const [chainLadder, own] = chart.series;
  const edge = (sign: number) => result.origins.map(({ reserve, se = 0 }) => reserve + sign * se);
  return {
    ...chart,
    note: 'The whiskers reach one standard error each way.',
    series: [chainLadder, { ...own, low: edge(-1), high: edge(1) }],
  };
}

export function errorColumns(variances: SplitErrors | null): ExtraColumn[] {
  if (!variances) return [];
  const column = (heading: string, part: keyof Variances) => ({
    ...amount(heading),
    values: variances.origins.map((each) => Math.sqrt(each[part])),
    total: Math.sqrt(variances.total[part]),
  });
  return [column('Process error', 'process'), column('Estimation error', 'parameter')];
}
