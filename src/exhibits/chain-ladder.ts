import { chainLadder } from '../methods/chain-ladder';
import type { ResultOf } from '../methods/registry';
import { indices } from '../numerics/statistics';
import { isShort } from '../triangle/frame';
import { PALE } from './colours';
import { ageAxis, ageColumns, amount, factor, ORIGIN, percent } from './columns';
import { ratio, type Cell, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import { reserveTable } from './reserves';
import { UNKNOWN } from './triangle';

type Result = ResultOf<'chain-ladder'>;

export function chainLadderTable(result: Result, context: Context): TableExhibit {
  const { toUltimate } = result.detail;
  return reserveTable(chainLadder, result, context, {
    gap: false,
    beforeUltimate: [
      {
        ...percent('Developed'),
        values: toUltimate.map((value) => ratio(1, value)),
        total: ratio(result.total.latest, result.total.ultimate),
      },
      { ...factor('To ultimate'), values: toUltimate },
    ],
  });
}

export function completedSquare({ origins, detail, assumptions }: Result, context: Context): TableExhibit {
  const { frame } = context;
  const tail = detail.toUltimateByAge.at(-1)!;
  const withTail = <Item>(item: Item) => (tail === 1 ? [] : [item]);
  const cell = (origin: number, age: number): Cell => {
    const value = detail.completed[origin * frame.ages + age];
    if (Number.isNaN(value)) return { value: UNKNOWN, tone: 'muted' };
    return age > detail.latestAge[origin] || isShort(frame, origin, age)
      ? { value, tone: 'projected' }
      : value;
  };
  return {
    type: 'table',
    title: 'Completed square',
    note: 'Cumulative amounts. Those after the valuation date are projected.',
    context,
    assumptions,
    matrix: true,
    columns: [ORIGIN, ...ageColumns(frame, 'amount'), ...withTail(amount('Ultimate'))],
    rows: frame.origins.map((label, origin) => [
      label,
      ...indices(frame.ages).map((age) => cell(origin, age)),
      ...withTail<Cell>({ value: origins[origin].ultimate, tone: 'projected' }),
    ]),
    footer: [
      [
        'Factor',
        ...[...detail.factors, ...withTail(tail)].map((value): Cell => ({ value, format: 'factor' })),
      ],
      ['To ultimate', ...Array.from(detail.toUltimateByAge, (value): Cell => ({ value, format: 'factor' }))],
    ],
  };
}

export function patternChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const developed = Array.from(detail.toUltimateByAge, (value) => ratio(1, value));
  const inPeriod = developed.map((share, age) => {
    const before = age === 0 ? 0 : developed[age - 1];
    return share === null || before === null ? null : share - before;
  });
  return {
    type: 'chart',
    title: 'Development pattern',
    context,
    assumptions,
    x: ageAxis(context.frame),
    y: { label: 'Share of the ultimate', format: 'percent' },
    series: [
      { name: 'In the period', type: 'bar', colour: PALE, values: inPeriod },
      { name: 'Cumulative', type: 'line', colour: chainLadder.colour, values: developed },
    ],
  };
}
