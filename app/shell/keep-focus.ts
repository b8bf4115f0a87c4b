const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

/** What lies over the page: a dialog, a menu or a popover. */
const OVERLAYS = 'dialog, [data-radix-popper-content-wrapper]';

/** A menu or a grid that puts the focus back by itself has done so by then. */
const PATIENCE_MS = 40;

/** Where the focus last was in one layer, and what stood round it then. */
interface Spot {
  layer: Element;
  element: HTMLElement;
  ancestors: HTMLElement[];
  controls: HTMLElement[];
}

const controlsIn = (scope: Element) => [...scope.querySelectorAll<HTMLElement>(CONTROLS)];

const isUsable = (element: HTMLElement) =>
  element.checkVisibility() && !element.matches(':disabled, [inert] *');

const nameOf = (control: HTMLElement) =>
  [control.tagName, control.getAttribute('aria-label') ?? control.textContent].join();

function spotOf(element: HTMLElement): Spot {
  const layer = element.closest(OVERLAYS) ?? document.body;
  const ancestors: HTMLElement[] = [];
  for (let at = element.parentElement; at && layer.contains(at); at = at.parentElement) ancestors.push(at);
  return { layer, element, ancestors, controls: controlsIn(layer) };
}

/** For a control that has gone: its like if it was drawn afresh, else what took its place, else a neighbour. */
function heirOf({ element, ancestors, controls }: Spot): HTMLElement | undefined {
  const known = new Set(controls);
  const later = new Set(controls.slice(controls.indexOf(element) + 1));
  for (const scope of ancestors.filter(({ isConnected }) => isConnected)) {
    if (scope.matches('.shell')) break;
    const near = controlsIn(scope).filter(isUsable);
    const fresh = near.filter((control) => !known.has(control));
    const like = fresh.find((control) => nameOf(control) === nameOf(element));
    if (scope.matches('main')) return like;
    if (near.length > 0) return like ?? fresh.at(0) ?? near.find((each) => later.has(each)) ?? near.at(-1);
  }
  return undefined;
}

export const focusPage = () => document.querySelector('main')?.focus({ preventScroll: true });

/**
 * The browser drops the focus when its element goes, as when a row is removed or a dialog that a menu opened is
 * closed. While she works by keyboard, this hands it on, so that no page has to.
 */
export function keepFocus(): void {
  let spots: Spot[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isLost = () => document.activeElement === document.body;
  const restore = () => {
    timer = undefined;
    const spot = spots.findLast(({ layer }) => layer.checkVisibility());
    if (!spot || !isLost()) return;
    const heir = isUsable(spot.element) ? spot.element : heirOf(spot);
    if (heir) heir.focus();
    else focusPage();
  };
  const observer = new MutationObserver(() => {
    if (isLost()) timer ??= setTimeout(restore, PATIENCE_MS);
  });
  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    const spot = spotOf(target.closest<HTMLElement>('[role=gridcell]') ?? target);
    spots = [...spots.filter(({ layer }) => layer !== spot.layer && layer.isConnected), spot];
  });
  document.addEventListener(
    'keydown',
    () => observer.observe(document.body, { childList: true, subtree: true }),
    true,
  );
  for (const type of ['pointerdown', 'wheel'])
    document.addEventListener(type, () => observer.disconnect(), { capture: true, passive: true });
}
