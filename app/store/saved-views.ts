import type { Views } from '../../src/project/views';
import { changeProject } from './edits';
import { useStore } from './store';

export function useSavedView<Name extends keyof Views>(name: Name): Views[Name] {
  return useStore(({ project }) => project.views?.[name]);
}

/** `label` completes "Undo …". An undefined value returns to the default. */
export function saveView(label: string, changes: Views): void {
  changeProject(label, (project) => ({ ...project, views: { ...project.views, ...changes } }));
}
