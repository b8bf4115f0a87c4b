import type { CellPosition, ColDef, GridApi, SuppressKeyboardEventParams } from 'ag-grid-community';
import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactNode,
  type Ref,
} from 'react';
import { formatNumber } from '../../src/exhibits/format';
import { UNKNOWN } from '../../src/exhibits/triangle';
import { sum } from '../../src/numerics/statistics';
import { capitalised, countOf } from '../../src/phrases';
import { attempt } from '../store/edits';
import { useStore } from '../store/store';
import { Grid, widthFor, type GridRow } from './Grid';
import {
  cellsIn,
  clearEdits,
  contains,
  copyText,
  editText,
  fillEdits,
  Misfit,
  pasteEdits,
  typedEdit,
  type Place,
  type SheetEdit,
  type SheetModel,
} from './range';
import { LABELS, useRange } from './use-range';
import { useTabHold } from './use-tab-hold';

export interface SheetHandle {
  /** Scrolls to a cell and focuses it. */
  select(place: Place): void;
  fill(direction: 'down' | 'right'): void;
}

interface Props {
  /** Memoise it: the cells are drawn again when it changes. */
  model: SheetModel;
  /** One gesture's edits, with a label for undo. If it throws, the reason is shown. */
  onEdit: (edits: SheetEdit[], label: string) => void;
  /** Takes a pasted block that is a whole table rather than some cells. */
  onTable?: (text: string) => void;
  /** Any of "flagged", "commented" and "derived": a value that follows from others until it is typed over. */
  mark?: (row: number, column: number) => string;
  /** In the status bar, about the focused cell. */
  detail?: (place: Place) => ReactNode;
  height?: number;
  ref?: Ref<SheetHandle>;
}

const CLOSING_KEYS = ['Enter', 'Tab', 'ArrowUp', 'ArrowDown'];

/** A grid of numbers that behaves like a spreadsheet: ranges, clipboard, fill, Delete, Enter and Tab. */
export function Sheet({ model, onEdit, onTable, mark, detail, height, ref }: Props) {
  const locale = useStore((state) => state.project.units.locale);
  const api = useRef<GridApi<GridRow>>(null);
  const wrapper = useRef<HTMLDivElement>(null);
  const selection = useRange(api, model);
  const { range } = selection;
  const { holdsTab, watch } = useTabHold();
  const { decimals, width } = useMemo(() => layoutOf(model), [model]);
  const write = (value: number, column: number) =>
    formatNumber(
      value,
      locale,
      model.isPercent?.(column)
        ? { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: model.percentDecimals ?? 2 }
        : model.isPlain?.(column)
          ? { useGrouping: false, maximumFractionDigits: 6 }
          : { minimumFractionDigits: decimals, maximumFractionDigits: decimals },
    );

  const apply = (label: string, edits: () => SheetEdit[]) =>
    attempt(() => {
      const changed = edits().filter(({ row, column, value }) => value !== model.value(row, column));
      if (changed.length > 0) onEdit(changed, label);
    });
  const fill = (direction: 'down' | 'right') =>
    apply(`fill ${direction}`, () => (range ? fillEdits(model, range, direction) : []));
  useImperativeHandle(ref, () => ({ select: selection.select, fill }));

  const enter = (place: Place, text: string) => {
    if (text !== editText(model, place, locale))
      apply('edit cell', () => [typedEdit(model, place, text, locale)]);
  };
  const onKey = ({ event, editing, data, column }: SuppressKeyboardEventParams<GridRow>): boolean => {
    if (event.type !== 'keydown' || !range) return false;
    const isCommand = event.ctrlKey || event.metaKey;
    if (editing) {
      // Left to the grid, the entry would be reported late and Tab would open the next editor late, so that
      // keys queued behind a busy page would be lost. Once the editor is closed, the grid moves as usual.
      if (
        CLOSING_KEYS.includes(event.key) &&
        event.target instanceof HTMLInputElement &&
        !event.isComposing
      ) {
        const text = event.target.value;
        api.current!.stopEditing(true);
        enter({ row: data!.row, column: Number(column.getColId()) }, text);
      }
      return false;
    }
    if (event.key === 'Delete' || event.key === 'Backspace') apply('delete', () => clearEdits(model, range));
    else if (isCommand && /^[dr]$/i.test(event.key)) fill(event.key.toLowerCase() === 'd' ? 'down' : 'right');
    else if (!selection.onKey(event)) return false;
    event.preventDefault();
    return true;
  };

  const onClipboard = (event: ClipboardEvent) => {
    const focused = document.activeElement;
    if (
      !range ||
      !wrapper.current!.querySelector('.grid')!.contains(focused) ||
      focused instanceof HTMLInputElement
    )
      return;
    event.preventDefault();
    if (event.type !== 'paste') event.clipboardData!.setData('text/plain', copyText(model, range, locale));
    if (event.type === 'cut') apply('cut', () => clearEdits(model, range));
    if (event.type !== 'paste') return;
    const text = event.clipboardData!.getData('text/plain');
    apply('paste', () => {
      try {
        return pasteEdits(model, range, text, locale);
      } catch (error) {
        if (!(error instanceof Misfit && onTable)) throw error;
        onTable(text);
        return [];
      }
    });
  };

  const current = { model, range, mark, locale, write, onKey, onClipboard };
  const latest = useRef(current);
  useLayoutEffect(() => {
    latest.current = current;
    api.current?.refreshCells();
  });
  useEffect(() => {
    // On the document, and first, because a focused cell is not where the browser sends these events.
    const listener = (event: ClipboardEvent) => latest.current.onClipboard(event);
    const types = ['copy', 'cut', 'paste'] as const;
    types.forEach((type) => document.addEventListener(type, listener, true));
    return () => types.forEach((type) => document.removeEventListener(type, listener, true));
  }, []);
  useLayoutEffect(() => api.current?.refreshCells({ force: true }), [decimals, locale]);

  const layout = JSON.stringify([
    model.corner,
    model.columnLabels,
    Math.max(8, ...model.rowLabels.map((label) => label.length)),
    width,
  ]);
  const columns = useMemo(() => {
    const [corner, headings, labelLength, least] = JSON.parse(layout) as [string, string[], number, number];
    const labels: ColDef<GridRow> = {
      colId: String(LABELS),
      headerName: corner,
      pinned: 'left',
      width: Math.min(220, widthFor(labelLength)),
      cellClass: 'label',
      suppressNavigable: true,
      valueGetter: ({ data }) => latest.current.model.rowLabels[data!.row],
    };
    const figures = headings.map((headerName, column): ColDef<GridRow> => {
      const value = ({ data }: { data?: GridRow }) => latest.current.model.value(data!.row, column);
      const isMarked =
        (name: string) =>
        ({ data }: { data?: GridRow }) =>
          latest.current.mark?.(data!.row, column).includes(name) ?? false;
      return {
        colId: String(column),
        headerName,
        type: 'rightAligned',
        flex: 1,
        minWidth: Math.max(least, widthFor(headerName.length)),
        maxWidth: Math.max(least, widthFor(headerName.length), 130),
        editable: (params) => value(params) !== undefined,
        // Text, so that the editor opens on every digit. The three states must differ, or the grid would not redraw.
        valueGetter: ({ data }) =>
          editText(latest.current.model, { row: data!.row, column }, latest.current.locale),
        valueFormatter: (params) =>
          typeof value(params) === 'number'
            ? latest.current.write(value(params)!, column)
            : value(params) === null
              ? UNKNOWN
              : '',
        cellClass: 'figure',
        cellClassRules: {
          future: (params) => value(params) === undefined,
          unknown: (params) => value(params) === null,
          selected: ({ data }) =>
            latest.current.range !== null && contains(latest.current.range, { row: data!.row, column }),
          flagged: isMarked('flagged'),
          commented: isMarked('commented'),
          'tone-muted': isMarked('derived'),
        },
        suppressKeyboardEvent: (params) => latest.current.onKey(params),
      };
    });
    return [labels, ...figures];
  }, [layout]);

  const numbers = range
    ? cellsIn(model, range)
        .map(({ row, column }) => model.value(row, column))
        .filter((value) => typeof value === 'number')
    : [];
  return (
    <div
      ref={wrapper}
      className="sheet"
      onPointerDownCapture={selection.onPress}
      onMouseDownCapture={selection.onPress}
      onMouseOverCapture={selection.onMouseOver}
      onFocus={selection.onFocus}
      {...watch}
    >
      <Grid
        rows={model.rowLabels.length}
        height={height}
        holdsTab={holdsTab}
        columnDefs={columns}
        enterNavigatesVertically
        onGridReady={(event) => (api.current = event.api)}
        onCellEditRequest={({ data, column, newValue }) =>
          enter({ row: data.row, column: Number(column.getColId()) }, String(newValue ?? ''))
        }
        tabToNextCell={({ previousCellPosition, backwards }) =>
          nextCell(api.current!, model, previousCellPosition, backwards ? -1 : 1)
        }
      />
      <div className="sheet-status">
        {range ? (
          <span>{capitalised(model.name(range.anchor.row, range.anchor.column))}</span>
        ) : (
          <span>Click a cell to edit it, or paste a block from Excel. {UNKNOWN} marks an unknown value.</span>
        )}
        {range && detail?.(range.anchor)}
        {holdsTab && numbers.length < 2 && (
          <small className="clipped push">Esc, then Tab, leaves the grid</small>
        )}
        {numbers.length > 1 && (
          <span className="push">
            {countOf(numbers.length, 'cell')}, sum {write(sum(numbers), range!.anchor.column)}
          </span>
        )}
      </div>
    </div>
  );
}

/** Tab runs along a row's cells and on to the next row, skipping the future. From the last cell it leaves the grid. */
function nextCell(
  api: GridApi<GridRow>,
  model: SheetModel,
  from: CellPosition,
  step: number,
): CellPosition | false {
  const width = model.columnLabels.length;
  for (
    let at = from.rowIndex * width + Number(from.column.getColId()) + step;
    at >= 0 && at < width * model.rowLabels.length;
    at += step
  ) {
    const [rowIndex, column] = [Math.floor(at / width), at % width];
    if (model.value(rowIndex, column) !== undefined)
      return { rowIndex, rowPinned: null, column: api.getColumn(String(column))! };
  }
  return false;
}

/** As many decimals as the data has, within reason, and room for its largest figure. */
function layoutOf(model: SheetModel): { decimals: number; width: number } {
  let largest = 0;
  let decimals = 0;
  model.rowLabels.forEach((_, row) =>
    model.columnLabels.forEach((_, column) => {
      const size = model.isPercent?.(column) ? 0 : Math.abs(model.value(row, column) ?? 0);
      largest = Math.max(largest, size);
      while (decimals < 4 && Math.abs(size * 10 ** decimals - Math.round(size * 10 ** decimals)) > 1e-4)
        decimals++;
    }),
  );
  decimals = Math.min(decimals, model.decimals ?? (largest >= 100 ? 2 : 4));
  const digits = Math.max(model.isPercent ? 6 : 3, Math.floor(Math.log10(largest + 1)) + 1);
  return {
    decimals,
    width: widthFor(digits + 0.5 * Math.floor((digits - 1) / 3) + (decimals && decimals + 0.5) + 0.6),
  };
}
