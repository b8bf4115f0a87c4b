import { averageName, sameAverage } from '../development/choices';
import type { DevelopmentReview, ReviewedRatio } from '../development/review';
import { ORIGIN, stepColumns } from './columns';
import { ratio, type Cell, type Column, type Context, type StyledCell, type TableExhibit } from './exhibit';
import { formatValue } from './format';

const TAIL: Column = { heading: 'Tail', format: 'factor' };

const STATUS = {
  used: '',
  excluded: 'Excluded.',
  unused: 'Outside the selected average.',
  short: 'Ends on the short last diagonal, so no average uses it.',
};

/** The averages follow the ratios in the footer, then the curve if there is one, then the selected factors. */
export function linkRatioTable(review: DevelopmentReview, context: Context): TableExhibit {
  const { frame, ratios, averages, curve, selected, tail } = review;
  const toUltimate = tail === null ? review.toUltimate.slice(0, -1) : review.toUltimate;
  const averageRows = averages.map(({ average, factors }): Cell[] => [
    averageName(average),
    ...factors.map((value, age): Cell => {
      const { selection, fitted } = selected[age];
      return !fitted && typeof selection !== 'number' && sameAverage(selection, average)
        ? { value, tone: 'chosen' }
        : value;
    }),
  ]);
  return {
    type: 'table',
    title: 'Link ratios',
    note: 'Orange is above the age’s median and blue below. Struck-out ratios are not in the selected factor.',
    context,
    assumptions: review.assumptions,
    matrix: true,
    columns: [ORIGIN, ...stepColumns(frame, 'factor'), ...(tail === null ? [] : [TAIL])],
    rows: frame.origins
      .map((label, origin): Cell[] => [label, ...ratios.map((column) => ratioCell(column[origin], context))])
      .slice(0, Math.max(0, ...ratios.map((column) => column.length))),
    footer: [
      ...averageRows,
      ...(curve
        ? [
            [
              'Fitted curve',
              ...curve.map((value, age): Cell => (selected[age].fitted ? { value, tone: 'chosen' } : value)),
            ],
          ]
        : []),
      [
        { value: 'Selected', tone: 'strong' },
        ...selected.map(({ factor, selection, assumed, fitted }): Cell => {
          if (assumed)
            return { value: factor, tone: 'flagged', note: 'Nothing to estimate it from, so 1 is used.' };
          return typeof selection === 'number' && !fitted
            ? { value: factor, tone: 'chosen', note: 'Typed.' }
            : { value: factor, tone: 'strong' };
        }),
        ...(tail === null ? [] : [{ value: tail, tone: 'strong' } as const]),
      ],
      ['To ultimate', ...toUltimate],
      ['Developed', ...toUltimate.map((factor): Cell => ({ value: ratio(1, factor), format: 'percent' }))],
    ],
  };
}

function ratioCell(reviewed: ReviewedRatio | undefined, context: Context): Cell {
  if (!reviewed) return null;
  const { value, from, to, status, heat } = reviewed;
  const entered = (amount: number) => formatValue(amount, { format: 'entered' }, context);
  const cell: StyledCell = { value: value ?? 'n/a', heat: status === 'excluded' ? 0 : heat };
  if (status !== 'used') cell.tone = 'struck';
  else if (value === null) cell.tone = 'muted';
  // Written only when read: a large triangle has thousands.
  return Object.defineProperty(cell, 'note', {
    get: () => `${entered(from)} to ${entered(to)}. ${STATUS[status]}`.trim(),
  });
}
