import { useState, type FocusEvent, type KeyboardEvent, type SyntheticEvent } from 'react';

const PASSING_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];

const isInGrid = (target: EventTarget | null) =>
  target instanceof Element && target.closest('.grid') !== null;

/** The grid ignores a key whose default is already prevented. */
function preventAfterGrid(event: Event): void {
  window.addEventListener(event.type, () => event.preventDefault(), { once: true });
}

/**
 * Tab moves from cell to cell once she has begun to work in a sheet, and until Escape. Otherwise it passes
 * through, since a large triangle would take thousands of presses. `watch` goes on an element round the grid.
 */
export function useTabHold() {
  const [holdsTab, setHolds] = useState(false);
  return {
    holdsTab,
    watch: {
      onClickCapture: ({ target }: SyntheticEvent) => setHolds(isInGrid(target)),
      onKeyDownCapture(event: KeyboardEvent) {
        if (!isInGrid(event.target) || PASSING_KEYS.includes(event.key)) return;
        const isEditing = event.target instanceof HTMLInputElement;
        // This Escape is the sheet's, and must not close a dialog round it.
        if (event.key === 'Escape' && (holdsTab || isEditing)) preventAfterGrid(event.nativeEvent);
        setHolds(event.key !== 'Escape' || isEditing);
      },
      onBlur({ relatedTarget }: FocusEvent) {
        if (relatedTarget && !isInGrid(relatedTarget)) setHolds(false);
      },
    },
  };
}
