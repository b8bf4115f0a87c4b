import { create } from 'zustand';
import type { Project } from '../../src/project/schema';
import { useStore } from '../store/store';
import { Overtaken, writeProject } from './shelf';

/** Why the project on screen cannot be saved in the browser. */
export type Obstacle = 'elsewhere' | 'full' | 'unavailable';

/** The shelf's place for the project on screen. */
export interface Place {
  id: string;
  revision: number;
  /** The last state that is safe: on the shelf, or a sample as it opened. */
  saved: Project | null;
  release: (() => void) | null;
}

export const useSaving = create<{ status: 'untouched' | 'saving' | 'saved'; obstacle?: Obstacle }>(() => ({
  status: 'untouched',
}));

/** Long enough to sit out a drag, short enough that a killed tab loses no more than the last keystroke. */
const QUIET_MS = 200;

let place: Place | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let writing = Promise.resolve();

export const currentPlace = () => place;

export function hasUnsavedWork(): boolean {
  return place !== undefined && place.saved !== useStore.getState().project;
}

/** Call it as the store takes the project that belongs there. */
export function saveTo(next: Place): void {
  place?.release?.();
  place = next;
  useSaving.setState({
    status: next.revision > 0 ? 'saved' : 'untouched',
    obstacle: next.release ? undefined : 'elsewhere',
  });
}

/** Resolves when everything so far is written, or has failed to be. */
export function flush(): Promise<void> {
  clearTimeout(timer);
  return (writing = writing.then(write));
}

async function write(): Promise<void> {
  const target = place;
  const { project } = useStore.getState();
  if (!target || useSaving.getState().obstacle === 'elsewhere') return;
  let obstacle: Obstacle | undefined;
  try {
    if (target.saved !== project) target.revision = await writeProject(target.id, project, target.revision);
    target.saved = project;
  } catch (error) {
    obstacle =
      error instanceof Overtaken
        ? 'elsewhere'
        : (error as Error | null)?.name === 'QuotaExceededError'
          ? 'full'
          : 'unavailable';
  }
  if (place === target)
    useSaving.setState({
      obstacle,
      status: hasUnsavedWork() ? 'saving' : target.revision > 0 ? 'saved' : 'untouched',
    });
}

export function startAutosave(): void {
  useStore.subscribe((state, before) => {
    if (state.project === before.project || !hasUnsavedWork()) return;
    if (useSaving.getState().status !== 'saving') useSaving.setState({ status: 'saving' });
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), QUIET_MS);
  });
  document.addEventListener('visibilitychange', () => void flush());
  window.addEventListener('beforeunload', (event) => {
    void flush();
    // The write has begun but may not end before the page does, so she is asked to wait for it.
    if (hasUnsavedWork()) event.preventDefault();
  });
}
