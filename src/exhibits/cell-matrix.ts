import { indices } from '../numerics/statistics';
import { agesToDate } from '../triangle/frame';
import { ageColumns, ORIGIN } from './columns';
import type { Cell, Context, Format, TableExhibit } from './exhibit';

/** A figure for each cell to date, from values row by row in which NaN marks none. */
export function cellMatrix(
  described: Pick<TableExhibit, 'title' | 'note' | 'assumptions'> & { context: Context },
  values: Float64Array,
  format: Format,
  heatOf: (value: number, cell: number) => number,
): TableExhibit {
  const { frame } = described.context;
  return {
    type: 'table',
    matrix: true,
    ...described,
    columns: [ORIGIN, ...ageColumns(frame, format)],
    rows: frame.origins.map((label, origin) => [
      label,
      ...indices(agesToDate(frame, origin)).map((age): Cell => {
        const cell = origin * frame.ages + age;
        const value = values[cell];
        return Number.isNaN(value)
          ? null
          : { value, heat: Math.max(-1, Math.min(1, heatOf(value, cell) || 0)) };
      }),
    ]),
  };
}
