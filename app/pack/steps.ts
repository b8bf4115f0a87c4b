import { flushSync } from 'react-dom';
import type { Address } from '../../src/pack/schema';
import { buttonName, controlsIn, foldName, valueOf, wordingOf, type Control } from '../exhibits/view-choices';
import { useStore } from '../store/store';

/** Something to do on a page before its exhibit shows as she saw it. */
export interface Step {
  /** False when the page does not offer it, or not yet. */
  take: (page: Element) => boolean;
  /** Completes "The page no longer offers …". */
  name: string;
}

export function stepsTo({ folds, choices, opener }: Address): Step[] {
  const opening = folds.map((name): Step => ({
    name: `the fold “${name}”`,
    take(page) {
      const fold = [...page.querySelectorAll('details')].find(
        (each) => !each.open && foldName(each) === name,
      );
      if (fold) fold.open = true;
      return fold !== undefined;
    },
  }));
  const choosing = choices.map(({ label, value }): Step => ({
    name: `“${value}” under “${label}”`,
    take(page) {
      const controls = controlsIn(page).get(label);
      return (
        controls !== undefined &&
        (valueOf(controls) === value || withProjectKept(() => choose(controls, value)))
      );
    },
  }));
  const pressing =
    opener === undefined ? [] : [{ name: `“${opener}”`, take: (page: Element) => press(page, opener) }];
  return [...opening, ...choosing, ...pressing];
}

/** False when the page has no such button. */
export function press(page: Element, name: string): boolean {
  const button = [...page.querySelectorAll('button')].find((each) => buttonName(each) === name);
  withProjectKept(() => button?.click());
  return button !== undefined;
}

/** Making a pack never changes the project, even if a control that was only a view has since become a setting. */
function withProjectKept<Result>(act: () => Result): Result {
  const { project, change } = useStore.getState();
  const history = useStore.temporal.getState();
  history.pause();
  try {
    return act();
  } finally {
    history.pause();
    if (useStore.getState().project !== project) useStore.setState({ project, change });
    history.resume();
  }
}

function choose(controls: Control[], value: string): boolean {
  const [first] = controls;
  if (first instanceof HTMLSelectElement) {
    const index = [...first.options].findIndex((option) => wordingOf(option) === value);
    if (index < 0) return false;
    first.selectedIndex = index;
    first.dispatchEvent(new Event('change', { bubbles: true }));
  } else if (first.type === 'checkbox') first.click();
  else if (first.type === 'radio') {
    const radio = (controls as HTMLInputElement[]).find((each) => wordingOf(each) === value);
    if (!radio) return false;
    radio.click();
  } else {
    // React watches the element's own `value`, and would take a change made through it for its own.
    Reflect.set(HTMLInputElement.prototype, 'value', value, first);
    flushSync(() => first.dispatchEvent(new Event('input', { bubbles: true })));
    first.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  }
  return true;
}
