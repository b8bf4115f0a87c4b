import type { Project } from '../../src/project/schema';
import type { Address } from '../../src/pack/schema';
import { currentRoute } from '../shell/route';
import { useStore } from '../store/store';

/*
 * A page keeps some of what she looks at to itself: an origin picked from a list, a fold, a dialog. To find an
 * exhibit again for the pack, we note the controls that she has moved without changing the project.
 */

export type Control = HTMLInputElement | HTMLSelectElement;
export type View = Pick<Address, 'folds' | 'choices' | 'opener' | 'starter'>;

const CONTROLS = 'select, input:is([type=radio], [type=checkbox], [type=text], [type=search])';

const textOf = (element?: Element | null) => element?.textContent.trim() ?? '';

/** A page's controls by name. A group of radio buttons is one control, and a name that recurs is numbered. */
export function controlsIn(page: Element): Map<string, Control[]> {
  const groups = new Map<Element, Control[]>();
  for (const control of page.querySelectorAll<Control>(CONTROLS)) {
    const named = control.closest('[role=radiogroup]') ?? control;
    groups.set(named, [...(groups.get(named) ?? []), control]);
  }
  const counts = new Map<string, number>();
  return new Map(
    Array.from(groups, ([named, controls]) => {
      const name = named.getAttribute('aria-label') ?? textOf(controls[0].labels?.[0]);
      const count = counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!;
      return [count > 1 ? `${name} (${count})` : name, controls];
    }),
  );
}

/** What she reads on a choice, which outlasts its place in a list. */
export const wordingOf = (choice: HTMLOptionElement | HTMLInputElement) =>
  textOf(choice instanceof HTMLOptionElement ? choice : choice.labels?.[0]);

export function valueOf(controls: readonly Control[]): string {
  const [first] = controls;
  if (first instanceof HTMLSelectElement) return textOf(first.selectedOptions[0]);
  if (first.type === 'checkbox') return first.checked ? 'ticked' : 'not ticked';
  if (first.type !== 'radio') return first.value;
  const chosen = (controls as HTMLInputElement[]).find(({ checked }) => checked);
  return chosen ? wordingOf(chosen) : '';
}

/** Without its hint, which may hold figures. */
export const foldName = (fold: Element) =>
  fold.querySelector('summary')?.firstChild?.textContent?.trim() ?? '';

/** Up to a colon, after which a figure may follow. */
export const buttonName = (button: Element) =>
  (button.getAttribute('aria-label') ?? textOf(button)).split(':')[0];

const moved = new Set<string>();
const projectsBefore = new WeakMap<Control, Project>();
/** The control moved last, until she does something else: its change to the project may be on its way. */
let latest: string | undefined;
let opener: string | undefined;
/** By route. They outlast a visit, as does the result that spares her pressing again. */
const starters = new Map<string, string>();

/** A main button that gives way at once, on the same page and project, has started slow work. */
function noteStarter(button: Element): void {
  const [name, route, { project }] = [buttonName(button), currentRoute(), useStore.getState()];
  setTimeout(() => {
    if (!button.isConnected && route === currentRoute() && project === useStore.getState().project)
      starters.set(route, name);
  });
}

function controlOf({ target }: Event): Control | undefined {
  return target instanceof Element && target.matches(`main:not([hidden]) :is(${CONTROLS})`)
    ? (target as Control)
    : undefined;
}

/** Before the page hears of it. */
function onBeginning(event: Event): void {
  const control = controlOf(event);
  const isTicked = control?.matches('[type=radio], [type=checkbox]');
  if (control && isTicked === (event.type === 'click') && !projectsBefore.has(control))
    projectsBefore.set(control, useStore.getState().project);
  if (event.type !== 'click' || !(event.target instanceof Element)) return;
  const button = event.target.closest('main:not([hidden]) button');
  if (!button || button.closest('dialog')) return;
  opener = buttonName(button);
  if (button.matches('.primary')) noteStarter(button);
}

/** After the page has acted on it. */
function onEnding(event: Event): void {
  const control = controlOf(event);
  const before = control && projectsBefore.get(control);
  if (!before || (event instanceof KeyboardEvent && event.key !== 'Enter')) return;
  projectsBefore.delete(control);
  const [name] = [...controlsIn(control.closest('main')!)].find(([, controls]) =>
    controls.includes(control),
  )!;
  if (before === useStore.getState().project) moved.add((latest = name));
  else moved.delete(name);
}

for (const type of ['click', 'input']) window.addEventListener(type, onBeginning, true);
for (const type of ['change', 'keydown', 'focusout']) window.addEventListener(type, onEnding);
for (const type of ['pointerdown', 'keydown'])
  window.addEventListener(type, () => (latest = undefined), true);
window.addEventListener('hashchange', () => moved.clear());
useStore.subscribe(({ project, view }, before) => {
  if (view !== before.view) moved.clear();
  if (project !== before.project && project.pack === before.project.pack && latest) moved.delete(latest);
});

/** What it takes to see this card again, on a page just opened. */
export function viewOf(card: Element): View {
  const page = card.closest('main')!;
  const controls = [...controlsIn(page)].filter(([name]) => moved.has(name));
  const inside = [card, ...controls.map(([, [first]]) => first)];
  return {
    folds: [...page.querySelectorAll('details')]
      .filter((fold) => inside.some((element) => fold.contains(element)))
      .map(foldName),
    choices: controls.map(([label, group]) => ({ label, value: valueOf(group) })),
    ...(card.closest('dialog') && { opener }),
    ...(starters.has(currentRoute()) && { starter: starters.get(currentRoute()) }),
  };
}
