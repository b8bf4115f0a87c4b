import '../exhibits/table.css';
import './grid.css';
import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  PinnedRowModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
  TextEditorModule,
  themeQuartz,
  type CellFocusedEvent,
  type ColDef,
  type GridApi,
} from 'ag-grid-community';
import { AgGridReact, type AgGridReactProps } from 'ag-grid-react';
import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { indices } from '../../src/numerics/statistics';

/** Rows hold only their number. Cells look their content up, so an edit redraws just what is in view. */
export interface GridRow {
  row: number;
}

const MODULES = [
  ClientSideRowModelModule,
  TextEditorModule,
  CellStyleModule,
  ColumnApiModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
  PinnedRowModule,
];
const ROW_HEIGHT = 25;
const HEADER_HEIGHT = 28;

const THEME = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  accentColor: 'var(--accent)',
  backgroundColor: 'var(--paper)',
  foregroundColor: 'var(--ink)',
  borderColor: 'var(--faint-rule)',
  fontFamily: 'inherit',
  dataFontSize: 12.5,
  headerFontSize: 12,
  headerFontWeight: 500,
  headerTextColor: 'var(--muted)',
  headerBackgroundColor: 'var(--paper)',
  headerRowBorder: { color: 'var(--ink)' },
  pinnedRowBorder: { color: 'var(--ink)' },
  pinnedRowFontWeight: 400,
  rowHoverColor: 'transparent',
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  borderRadius: 0,
  cellHorizontalPadding: 8,
});

const COLUMN_DEFAULTS: ColDef<GridRow> = {
  sortable: false,
  resizable: false,
  suppressMovable: true,
  cellDataType: false,
};

/** Pixels for a column of figures with so many characters. */
export const widthFor = (characters: number) => Math.ceil(7.5 * characters + 18);

/** Tab comes back to the cell that it left, or else enters at the top, from either side. */
function returnToCell({ api }: { api: GridApi<GridRow> }): boolean {
  const rows = api.getDisplayedRowCount();
  const first = api.getAllDisplayedColumns().find((column) => !column.getColDef().suppressNavigable);
  if (rows === 0 || !first) return false;
  const left = api.getFocusedCell();
  const { rowIndex, rowPinned, column } =
    left && left.rowIndex < rows && api.getColumn(left.column.getColId())
      ? left
      : { rowIndex: 0, rowPinned: null, column: first };
  if (!rowPinned) api.ensureIndexVisible(rowIndex);
  api.ensureColumnVisible(column.getColId());
  api.setFocusedCell(rowIndex, column.getColId(), rowPinned);
  return true;
}

/** The right edge fades, so the keys keep one column in hand. */
function clearOfEdge({ api, column }: CellFocusedEvent<GridRow>): void {
  const focused = column && api.getColumn(column);
  const next = focused && !focused.isPinned() && api.getDisplayedColAfter(focused);
  if (!next) return;
  api.ensureColumnVisible(next);
  api.ensureColumnVisible(focused);
}

interface Props extends AgGridReactProps<GridRow> {
  rows: number;
  /** Numbered on from the other rows, and always in view. */
  footerRows?: number;
  /** The most it takes before it scrolls, in pixels. */
  height?: number;
  /** Tab moves to the next cell. Otherwise it leaves the grid, and the arrow keys move within. */
  holdsTab?: boolean;
}

/** AG Grid in Runoff's look. */
export function Grid({ rows, footerRows = 0, height = 760, holdsTab, ...grid }: Props) {
  const rowData = useMemo(() => indices(rows).map((row) => ({ row })), [rows]);
  const footerData = useMemo(
    () => indices(footerRows).map((row) => ({ row: rows + row })),
    [rows, footerRows],
  );
  const [continues, setContinues] = useState(false);
  const watchEdge = ({ api }: { api: GridApi<GridRow> }) => {
    const width = api
      .getDisplayedCenterColumns()
      .reduce((total, column) => total + column.getActualWidth(), 0);
    setContinues(api.getHorizontalPixelRange().right < width - 2);
  };
  const before = useRef<HTMLSpanElement>(null);
  const after = useRef<HTMLSpanElement>(null);
  const leaveOnTab = (event: KeyboardEvent) => {
    if (event.key !== 'Tab' || holdsTab) return;
    event.stopPropagation();
    // The browser then moves on from there.
    (event.shiftKey ? before : after).current!.focus({ preventScroll: true });
  };
  const fits = HEADER_HEIGHT + (rows + footerRows) * ROW_HEIGHT <= height;
  return (
    <div
      className={continues ? 'grid continues' : 'grid'}
      style={fits ? undefined : { height }}
      onKeyDownCapture={leaveOnTab}
    >
      <span ref={before} tabIndex={-1} />
      <AgGridReact<GridRow>
        modules={MODULES}
        theme={THEME}
        defaultColDef={COLUMN_DEFAULTS}
        rowData={rowData}
        pinnedBottomRowData={footerData}
        rowHeight={ROW_HEIGHT}
        headerHeight={HEADER_HEIGHT}
        domLayout={fits ? 'autoHeight' : 'normal'}
        rowBuffer={4}
        animateRows={false}
        suppressColumnMoveAnimation
        suppressHeaderFocus
        suppressNoRowsOverlay
        readOnlyEdit
        stopEditingWhenCellsLoseFocus
        onFirstDataRendered={watchEdge}
        onGridSizeChanged={watchEdge}
        onDisplayedColumnsChanged={watchEdge}
        onBodyScroll={watchEdge}
        focusGridInnerElement={returnToCell}
        {...grid}
        onCellFocused={(event) => {
          if (continues && document.activeElement?.matches(':focus-visible')) clearOfEdge(event);
          grid.onCellFocused?.(event);
        }}
      />
      <span ref={after} tabIndex={-1} />
    </div>
  );
}
