import '../exhibits/table.css';
import './grid.css';
import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  PinnedRowModule,
  RenderApiModule,
  ScrollApiModule,
  TextEditorModule,
  themeQuartz,
  type ColDef,
  type GridApi,
} from 'ag-grid-community';
import { AgGridReact, type AgGridReactProps } from 'ag-grid-react';
import { useMemo, useState } from 'react';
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

interface Props extends AgGridReactProps<GridRow> {
  rows: number;
  /** Numbered on from the other rows, and always in view. */
  footerRows?: number;
  /** The most it takes before it scrolls, in pixels. */
  height?: number;
}

/** AG Grid in Runoff's look. */
export function Grid({ rows, footerRows = 0, height = 760, ...grid }: Props) {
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
  const fits = HEADER_HEIGHT + (rows + footerRows) * ROW_HEIGHT <= height;
  return (
    <div className={continues ? 'grid continues' : 'grid'} style={fits ? undefined : { height }}>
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
        {...grid}
      />
    </div>
  );
}
