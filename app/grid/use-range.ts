import type { GridApi } from 'ag-grid-community';
import { useRef, useState, type FocusEvent, type MouseEvent, type RefObject } from 'react';
import type { GridRow } from './Grid';
import type { Place, Range, SheetModel } from './range';

/** The column of row labels. */
export const LABELS = -1;

const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Range selection by mouse and keyboard, which AG Grid Community lacks. The grid's focused cell is the anchor. */
export function useRange(api: RefObject<GridApi<GridRow> | null>, model: SheetModel) {
  const [chosen, setRange] = useState<Range | null>(null);
  const isDragging = useRef(false);
  const last = { row: model.rowLabels.length - 1, column: model.columnLabels.length - 1 };
  const within = ({ row, column }: Place): Place => ({
    row: Math.max(0, Math.min(last.row, row)),
    column: Math.max(0, Math.min(last.column, column)),
  });
  // Rows and columns can go while they are selected.
  const range = chosen && { anchor: within(chosen.anchor), extent: within(chosen.extent) };

  const reveal = ({ row, column }: Place) => {
    api.current!.ensureIndexVisible(row);
    api.current!.ensureColumnVisible(String(column));
  };
  const select = (anchor: Place, extent = anchor) => {
    reveal(anchor);
    api.current!.setFocusedCell(anchor.row, String(anchor.column));
    setRange({ anchor, extent });
  };
  const extendTo = (extent: Place) =>
    setRange((current) => current && { ...current, extent: within(extent) });

  return {
    range,
    select,

    /** The browser's event, since the grid's own comes late, when the next key may already have acted on the old range. */
    onFocus: ({ target }: FocusEvent) => {
      const place = placeOf(target);
      if (!place || place.row < 0 || place.column === LABELS) return;
      setRange((current) =>
        current?.anchor.row === place.row && current.anchor.column === place.column
          ? current
          : { anchor: place, extent: place },
      );
    },

    /** For pointerdown, where the grid moves its focus, and mousedown, where the browser does. */
    onPress: (event: MouseEvent) => {
      const place = placeOf(event.target);
      if (!place || event.button !== 0 || event.target instanceof HTMLInputElement) return;
      const isHeading = place.row < 0 || place.column === LABELS;
      isDragging.current = !isHeading;
      if (!isHeading && !(event.shiftKey && range)) return setRange({ anchor: place, extent: place });
      if (event.type === 'mousedown') event.preventDefault();
      event.stopPropagation();
      const extent = {
        row: place.row < 0 ? last.row : place.row,
        column: place.column === LABELS ? last.column : place.column,
      };
      select(event.shiftKey && range ? range.anchor : within(place), extent);
    },

    onMouseOver: (event: MouseEvent) => {
      isDragging.current &&= event.buttons === 1;
      const place = isDragging.current && placeOf(event.target);
      if (place) extendTo(place);
    },

    /** Whether the key was one that selects. */
    onKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
      const isCommand = ctrlKey || metaKey;
      if (!range) return false;
      if (isCommand && key.toLowerCase() === 'a') select({ row: 0, column: 0 }, last);
      else if (key in ARROWS && shiftKey) {
        const [down, across] = ARROWS[key].map((step) => (isCommand ? step * 1e6 : step));
        const extent = within({ row: range.extent.row + down, column: range.extent.column + across });
        extendTo(extent);
        reveal(extent);
      } else return false;
      return true;
    },
  };
}

/** Row −1 for a column's heading. */
function placeOf(target: EventTarget): Place | null {
  const cell = (target as Element).closest('[col-id]');
  if (!cell) return null;
  const isHeading = cell.getAttribute('role') === 'columnheader';
  return {
    row: isHeading ? -1 : Number(cell.closest('[row-index]')!.getAttribute('row-index')),
    column: Number(cell.getAttribute('col-id')),
  };
}
