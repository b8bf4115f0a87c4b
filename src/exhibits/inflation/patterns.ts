import type { Patterns } from '../../inflation/evidence';
import { sum } from '../../numerics/statistics';
import { ageLabel, ageUnit } from '../../triangle/frame';
import { cumulate } from '../../triangle/triangle';
import { ACCENT, GREY, WARM } from '../colours';
import type { ChartExhibit, Context } from '../exhibit';

export function patternChart(
  { diagonal, average, assumptions }: Patterns,
  typed: readonly number[] | undefined,
  isCumulative: boolean,
  context: Context,
): ChartExhibit {
  const total = typed ? sum(typed) : 0;
  const patterns = [
    { name: 'Average', colour: ACCENT, shares: average },
    { name: 'Diagonal', colour: GREY, shares: diagonal, dashed: true },
    ...(typed && total > 0
      ? [{ name: 'Typed', colour: WARM, shares: typed.map((share) => share / total) }]
      : []),
  ];
  const ages = Array.from(
    { length: Math.max(...patterns.map(({ shares }) => shares.length)) },
    (_, age) => age,
  );
  return {
    type: 'chart',
    title: isCumulative ? 'Share paid to date' : 'Share paid at each age',
    context,
    assumptions,
    x: {
      label: `Age (${ageUnit(context.frame)})`,
      format: 'text',
      values: ages.map((age) => ageLabel(context.frame, age)),
    },
    y: { label: 'Share of the ultimate', format: 'percent' },
    series: patterns.map(({ shares, ...look }) => {
      const padded = ages.map((age) => shares[age] ?? 0);
      return { ...look, type: 'line', values: isCumulative ? cumulate(padded) : padded };
    }),
  };
}

export function sharesChart({ ages, spreads, assumptions }: Patterns, context: Context): ChartExhibit {
  const at = (level: number) => spreads.map((spread) => spread[level] ?? null);
  return {
    type: 'chart',
    title: 'Spread of the origins’ shares',
    note: 'The average pattern is the mean of these, scaled to 100%.',
    context,
    assumptions,
    x: { label: `Age (${ageUnit(context.frame)})`, format: 'text', values: ages.slice(0, spreads.length) },
    y: { label: 'Share of the ultimate', format: 'percent' },
    series: [
      {
        name: 'Median, quartiles and extremes',
        type: 'box',
        colour: ACCENT,
        values: at(2),
        low: at(0),
        high: at(4),
        quartiles: spreads.map((spread) => [spread[1] ?? 0, spread[3] ?? 0]),
      },
    ],
  };
}
