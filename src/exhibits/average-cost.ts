import { averageCost } from '../methods/average-cost';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { GREY, PALE, tint } from './colours';
import { originAxis, percent } from './columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import { unitLabel } from './format';
import { reserveTable } from './reserves';

type Result = ResultOf<'average-cost'>;

/** A cost per claim stays in the unit of the data: in millions it would read as zero. */
function costLabel(context: Context): string {
  const unit = unitLabel(context, 'entered');
  return unit ? `Average cost (${unit})` : 'Average cost';
}

export function averageCostTable(result: Result, context: Context): TableExhibit {
  const { latestCounts, ultimateCounts, costs, mature } = result.detail;
  const growth = costs.map((cost, origin) =>
    origin === 0 ? null : ratio(cost - costs[origin - 1], costs[origin - 1]),
  );
  const toned = (values: (number | null)[]) =>
    values.map((value, origin) =>
      origin >= (mature ?? Infinity) ? { value, tone: 'projected' as const } : value,
    );
  return reserveTable(averageCost, result, context, {
    beforeUltimate: [
      { heading: 'Claims to date', format: 'whole', values: latestCounts, total: sum(latestCounts) },
      {
        heading: 'Ultimate claims',
        format: 'whole',
        decimals: 1,
        values: ultimateCounts,
        total: sum(ultimateCounts),
      },
      {
        heading: costLabel(context),
        format: 'number',
        values: toned(costs),
        total: result.total.ultimate / sum(ultimateCounts),
      },
      { ...percent('Growth'), signed: true, values: toned(growth) },
    ],
  });
}

export function costChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const { costs, costsToDate, mature = 0, measure } = detail;
  const bars = (name: string, colour: string, isShown: (origin: number) => boolean) => ({
    name,
    type: 'bar' as const,
    stack: 'cost',
    colour,
    values: costs.map((cost, origin) => (isShown(origin) ? cost : null)),
  });
  return {
    type: 'chart',
    title: 'Average cost per claim',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: costLabel(context), format: 'number' },
    series: [
      ...(mature > 0 ? [bars('Mature', tint(averageCost.colour, 0.55), (origin) => origin < mature)] : []),
      bars(mature > 0 ? 'Trended' : 'Developed', averageCost.colour, (origin) => origin >= mature),
      { name: `To date, ${measure}`, type: 'line', dashed: true, colour: GREY, values: costsToDate },
    ],
  };
}

export function countChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const { latestCounts, ultimateCounts } = detail;
  const late = ultimateCounts.map((claims, origin) => claims - latestCounts[origin]);
  return {
    type: 'chart',
    title: 'Number of claims',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Claims', format: 'number' },
    series: [
      { name: 'Reported', type: 'bar', stack: 'claims', colour: PALE, values: latestCounts },
      { name: 'To come', type: 'bar', stack: 'claims', colour: averageCost.colour, values: late },
    ],
  };
}
