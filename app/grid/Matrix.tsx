import type { CellKeyDownEvent, ColDef, FullWidthCellKeyDownEvent, GridApi } from 'ag-grid-community';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { heatColour } from '../../src/exhibits/colours';
import { styled, type TableExhibit } from '../../src/exhibits/exhibit';
import { cellWriter } from '../../src/exhibits/format';
import { plainNumber } from '../controls/typed-numbers';
import { attempt } from '../store/edits';
import { Grid, widthFor, type GridRow } from './Grid';
import type { Place } from './range';

/** Rows are counted through the footer, and column 0 holds the labels. */
export interface MatrixActions {
  /** A click, Enter or Space on a cell that is not empty. */
  onActivate?: (row: number, column: number) => void;
  /** The row that can be typed in. */
  typedRow?: number;
  onTyped?: (column: number, text: string) => void;
}

/** A table exhibit that may be as large as a triangle, with cells that can be acted on. */
export default function Matrix({
  table,
  height,
  ...actions
}: { table: TableExhibit; height?: number } & MatrixActions) {
  const api = useRef<GridApi<GridRow>>(null);
  const content = useMemo(() => contentOf(table), [table]);
  const latest = useRef({ content, actions });
  useLayoutEffect(() => {
    latest.current = { content, actions };
  });
  useLayoutEffect(() => api.current?.refreshCells({ force: true }), [content]);

  const layout = JSON.stringify([
    table.columns.map(({ heading }) => heading),
    content.labelWidth,
    content.width,
  ]);
  const columns = useMemo(() => {
    const [headings, labelWidth, width] = JSON.parse(layout) as [string[], number, number];
    return headings.map((headerName, column): ColDef<GridRow> => {
      const cell = ({ data }: { data?: GridRow }) => latest.current.content.cell(data!.row, column);
      const isTyped = ({ data }: { data?: GridRow }) =>
        column > 0 && data!.row === latest.current.actions.typedRow;
      return {
        colId: String(column),
        headerName,
        ...(column === 0
          ? { pinned: 'left', width: labelWidth }
          : { type: 'rightAligned', flex: 1, minWidth: width, maxWidth: Math.max(width, 130) }),
        valueGetter: (params) => latest.current.content.editable(cell(params).value),
        valueFormatter: (params) =>
          latest.current.content.write(cell(params).value, cell(params).format, column),
        cellClass: (params) => [
          column === 0 ? 'label' : 'figure',
          `tone-${cell(params).tone ?? 'plain'}`,
          isTyped(params)
            ? 'typed'
            : latest.current.actions.onActivate && cell(params).value !== null
              ? 'active'
              : 'still',
        ],
        cellStyle: (params) => ({ backgroundColor: cell(params).heat ? heatColour(cell(params).heat!) : '' }),
        editable: isTyped,
        singleClickEdit: true,
        suppressKeyboardEvent: ({ event, editing }) => {
          // Space would scroll the page away from the cell.
          if (event.key === ' ' && !editing) event.preventDefault();
          return false;
        },
      };
    });
  }, [layout]);

  const activate = (row: number, column: number) => {
    if (row !== actions.typedRow && content.cell(row, column).value !== null)
      attempt(() => actions.onActivate?.(row, column));
  };
  const onKey = (params: CellKeyDownEvent<GridRow> | FullWidthCellKeyDownEvent<GridRow>) => {
    const { key } = params.event as KeyboardEvent;
    if ('column' in params && (key === 'Enter' || key === ' '))
      activate(params.data!.row, Number(params.column.getColId()));
  };
  // The mouse finds a cell's note in its tooltip.
  const [focused, setFocused] = useState<Place>();
  const note = focused && content.cell(focused.row, focused.column).note;
  return (
    <div className="matrix">
      <Grid
        rows={table.rows.length}
        footerRows={table.footer?.length}
        height={height}
        columnDefs={columns}
        onGridReady={(event) => (api.current = event.api)}
        onCellClicked={({ data, column }) => activate(data!.row, Number(column.getColId()))}
        onCellKeyDown={onKey}
        onCellMouseOver={({ data, column, event }) => {
          (event!.target as HTMLElement).title =
            content.cell(data!.row, Number(column.getColId())).note ?? '';
        }}
        onCellEditRequest={({ column, newValue }) =>
          attempt(() => actions.onTyped?.(Number(column.getColId()), String(newValue ?? '')))
        }
        onCellFocused={({ rowIndex, rowPinned, column }) =>
          setFocused({
            row: (rowIndex ?? 0) + (rowPinned ? table.rows.length : 0),
            column: Number(typeof column === 'string' ? column : column?.getColId()),
          })
        }
      />
      {note && (
        <p className="matrix-note" role="status">
          {note}
        </p>
      )}
    </div>
  );
}

function contentOf(table: TableExhibit) {
  const rows = [...table.rows, ...(table.footer ?? [])];
  const write = cellWriter(table);
  const cell = (row: number, column: number) => styled(rows[row]?.[column]);
  // The largest figure of each row stands for it, since writing every cell would take too long.
  const lengths = rows.map((cells, row) => {
    const size = (column: number) => {
      const { value } = cell(row, column);
      return typeof value === 'number' ? Math.abs(value) : value ? Infinity : 0;
    };
    const widest = cells.reduce<number>(
      (best, _, column) => (column > 0 && size(column) > size(best) ? column : best),
      1,
    );
    return widest < table.columns.length
      ? write(cell(row, widest).value, cell(row, widest).format, widest).length
      : 0;
  });
  const [label, ...others] = table.columns.map(({ heading }) => heading.length);
  return {
    cell,
    // The grid redraws its old columns once more before it hears that some have gone.
    write: (...[value, format, column]: Parameters<typeof write>) =>
      column < table.columns.length ? write(value, format, column) : '',
    editable: (value: ReturnType<typeof cell>['value']) =>
      typeof value === 'number' ? plainNumber(value, table.context.units.locale) : value,
    labelWidth: Math.min(
      280,
      22 +
        6.9 *
          Math.max(
            label,
            8,
            ...rows.map((_, row) => write(cell(row, 0).value, cell(row, 0).format, 0).length),
          ),
    ),
    width: widthFor(Math.max(...others.map((length) => length - (length > 8 ? 1 : 0)), ...lengths)),
  };
}
