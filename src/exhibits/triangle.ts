import { indices, sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import type { Segment } from '../project/schema';
import { MONTH_NAMES } from '../triangle/calendar';
import { ageLabel, agesToDate, ageUnit, diagonalLabel, diagonalOf } from '../triangle/frame';
import type { Series } from '../triangle/segment';
import { rowOf, type Basis, type Triangle } from '../triangle/triangle';
import { ACCENT, ramp } from './colours';
import { ageAxis, ageColumns, ORIGIN } from './columns';
import type { ChartExhibit, Context, TableExhibit } from './exhibit';

/** Stands for an unknown cell on screen and in files. A future cell is empty. */
export const UNKNOWN = '?';

const MOST_CURVES = 24;

function rowsToDate(triangle: Triangle, basis: Basis, { frame }: Context) {
  return frame.origins.map((_, origin) => rowOf(triangle, origin, basis, agesToDate(frame, origin)));
}

/** In the unit of the data, in a form that the import reads back. */
export function triangleTable(
  triangle: Triangle,
  basis: Basis,
  comments: Segment['comments'],
  context: Context,
): TableExhibit {
  const { frame } = context;
  return {
    type: 'table',
    title: `${capitalised(triangle.measure)} triangle, ${basis}`,
    context,
    assumptions: [],
    columns: [ORIGIN, ...ageColumns(frame, 'entered')],
    rows: rowsToDate(triangle, basis, context).map((row, origin) => [
      frame.origins[origin],
      ...row.map((value) => value ?? UNKNOWN),
    ]),
    matrix: true,
    facts: [
      ['Basis', basis],
      ['Ages', ageUnit(frame)],
      ...(frame.yearEnd === 12 ? [] : [['Year end', MONTH_NAMES[frame.yearEnd - 1]] as [string, string]]),
      ...comments
        .filter((comment) => comment.measure === triangle.measure)
        .map(({ origin, age, text }): [string, string] => [
          'Comment',
          `Origin ${origin}, age ${ageLabel(frame, age)}: ${text}`,
        ]),
    ],
  };
}

export function seriesTable(series: readonly Series[], context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Figures by origin',
    note: 'Premiums, exposures and indicators, as entered.',
    context: { ...context, measure: '' },
    assumptions: [],
    columns: [ORIGIN, ...series.map(({ name }) => ({ heading: name, format: 'number' as const }))],
    rows: context.frame.origins.map((label, origin) => [
      label,
      ...series.map(({ values }) => values[origin] ?? UNKNOWN),
    ]),
  };
}

export function developmentCurves(triangle: Triangle, context: Context): ChartExhibit {
  const { frame } = context;
  const rows = rowsToDate(triangle, 'cumulative', context);
  const stride = Math.ceil(rows.length / MOST_CURVES);
  const shown = indices(rows.length).filter((origin) => (rows.length - 1 - origin) % stride === 0);
  const group = `Origins from ${frame.origins[shown[0]]} (pale) to ${frame.origins.at(-1)} (dark)`;
  return {
    type: 'chart',
    title: 'Development by origin',
    note: stride > 1 ? `One origin in ${stride} is drawn.` : undefined,
    context,
    assumptions: [],
    x: ageAxis(frame),
    y: { label: `Cumulative ${triangle.measure}`, format: 'amount' },
    series: shown.map((origin) => ({
      name: frame.origins[origin],
      type: 'line',
      colour: ramp(ACCENT, origin, rows.length),
      values: [...rows[origin]],
      group,
    })),
  };
}

export function diagonalTotals(triangle: Triangle, context: Context): ChartExhibit {
  const { frame } = context;
  const first = diagonalOf(frame, 0, 0);
  const diagonals = indices(1 - first).map((): (number | null)[] => []);
  rowsToDate(triangle, 'incremental', context).forEach((row, origin) =>
    row.forEach((value, age) => diagonals[diagonalOf(frame, origin, age) - first].push(value)),
  );
  const values = diagonals.map((cells) => (cells.includes(null) ? null : sum(cells as number[])));
  return {
    type: 'chart',
    title: 'Diagonal totals',
    note: values.includes(null) ? 'A diagonal with an unknown increment has no total.' : undefined,
    context,
    assumptions: [],
    x: {
      label: 'Calendar period',
      format: 'text',
      values: diagonals.map((_, index) => diagonalLabel(frame, first + index)),
    },
    y: { label: 'Movement', format: 'amount' },
    series: [{ name: `${capitalised(triangle.measure)} in the period`, type: 'bar', colour: ACCENT, values }],
  };
}
