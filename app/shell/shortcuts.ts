import { saveToFile } from '../projects/session';
import { dismissNotice } from '../store/notices';
import { redo, undo } from '../store/store';

export const isInDialog = () => document.querySelector('dialog[open]') !== null;

export const isIn = (event: Event, selector: string) =>
  event.target instanceof Element && event.target.matches(selector);

/** The parts of the screen, each with the place where F6 enters it. */
const REGIONS = [
  ['.top-bar', '.top-bar button'],
  ['.side-bar', '.side-bar [aria-current]'],
  ['main', 'main'],
];

/** From the page, the side bar comes first, since that is where she most often goes next. */
function changeRegion(step: number): void {
  const from = REGIONS.findIndex(([region]) => document.activeElement?.closest(region));
  const [, entrance] = REGIONS.at(((from < 0 ? REGIONS.length - 1 : from) + step) % REGIONS.length)!;
  document.querySelector<HTMLElement>(entrance)?.focus();
}

function commandOf(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (key === 'f6') return () => changeRegion(event.shiftKey ? 1 : -1);
  if (!(event.ctrlKey || event.metaKey)) return undefined;
  if (key === 's') return saveToFile;
  // While she is typing, undo belongs to the text.
  if (isIn(event, 'textarea, [data-typing], .grid input')) return undefined;
  if (key === 'z') return event.shiftKey ? redo : undo;
  return key === 'y' ? redo : undefined;
}

export function onShortcut(event: KeyboardEvent): void {
  if (event.key === 'Escape') dismissNotice();
  const command = event.altKey || isInDialog() ? undefined : commandOf(event);
  if (!command) return;
  event.preventDefault();
  command();
}
