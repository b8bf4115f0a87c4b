import { temporal } from 'zundo';
import { create, useStore as useVanillaStore } from 'zustand';
import { emptyProject } from '../../src/project/project';
import type { Project } from '../../src/project/schema';

/** What is on screen. It is not part of the project. */
export interface View {
  segmentId: string;
  measure: string;
}

interface Step {
  project: Project;
  /** The gesture that led here and where it was made, so that undo can name it and show it. */
  change: { label: string; view: View } | null;
}

export interface State extends Step {
  view: View;
  /** How many projects have been opened, which tells one from the next. */
  opened: number;
}

export const useStore = create<State>()(
  temporal(
    (): State => ({
      project: emptyProject('Untitled project'),
      change: null,
      view: { segmentId: '', measure: '' },
      opened: 0,
    }),
    {
      partialize: ({ project, change }): Step => ({ project, change }),
      equality: (past, current) => past.project === current.project,
      limit: 200,
    },
  ),
);

export function show(view: Partial<View>): void {
  useStore.setState((state) => ({ view: { ...state.view, ...view } }));
}

/** Any object that stands for one drag or one run of key presses. */
export type Gesture = object;

let gestureInHand: Gesture | undefined;

export const continues = (gesture?: Gesture) => gesture !== undefined && gesture === gestureInHand;

/** Records a new state of the project as an undo step. Changes of one gesture share a step. */
export function record(project: Project, label: string, gesture?: Gesture): void {
  const history = useStore.temporal.getState();
  if (continues(gesture)) history.pause();
  useStore.setState(({ view }) => ({ project, change: { label, view } }));
  history.resume();
  gestureInHand = gesture;
}

/** Replaces the project and forgets the history. */
export function load(project: Project, view: View = { segmentId: '', measure: '' }): void {
  useStore.setState(({ opened }) => ({ project, change: null, view, opened: opened + 1 }));
  useStore.temporal.getState().clear();
  gestureInHand = undefined;
}

export function undo(): void {
  const { change } = useStore.getState();
  const history = useStore.temporal.getState();
  if (history.pastStates.length === 0) return;
  history.undo();
  if (change) show(change.view);
  gestureInHand = undefined;
}

export function redo(): void {
  const history = useStore.temporal.getState();
  const change = history.futureStates.at(-1)?.change;
  if (!change) return;
  history.redo();
  show(change.view);
  gestureInHand = undefined;
}

/** What undo and redo would do, or undefined when they can do nothing. */
export function useHistoryLabels(): { undoes?: string; redoes?: string } {
  const canUndo = useVanillaStore(useStore.temporal, (history) => history.pastStates.length > 0);
  const last = useStore((state) => state.change?.label);
  const redoes = useVanillaStore(useStore.temporal, (history) => history.futureStates.at(-1)?.change?.label);
  return { undoes: canUndo ? last : undefined, redoes };
}
