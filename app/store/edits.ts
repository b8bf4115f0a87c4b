import { audited } from '../../src/closing/audit';
import { dataOf } from '../../src/project/data';
import { updateSegment } from '../../src/project/project';
import type { Project, Segment } from '../../src/project/schema';
import { complain, dismissNotice, useNotice } from './notices';
import { continues, record, useStore, type Gesture } from './store';
import { currentWorkspace } from './workspace';

/** Changes the project as one undo step. If `recipe` throws, nothing changes. `label` completes "Undo …". */
export function changeProject(label: string, recipe: (project: Project) => Project, gesture?: Gesture): void {
  const before = useStore.getState().project;
  const project = recipe(before);
  if (project === before) return;
  // A formula that the change has broken throws here, rather than in every page.
  project.segments.forEach(dataOf);
  record(
    audited(before, project, { label, at: new Date().toISOString(), continues: continues(gesture) }),
    label,
    gesture,
  );
  if (useNotice.getState().notice?.tone === 'error') dismissNotice();
}

/** The same, for the segment and measure on screen. */
export function changeSegment(
  label: string,
  recipe: (segment: Segment, measure: string) => Segment,
  gesture?: Gesture,
): void {
  const { segmentId, input } = currentWorkspace(useStore.getState())!;
  changeProject(
    label,
    (project) => updateSegment(project, segmentId, (segment) => recipe(segment, input.measure)),
    gesture,
  );
}

/** Does something that may be refused, and shows the reason if it is. Forms show it themselves. */
export function attempt(action: () => void | Promise<void>): void {
  try {
    action()?.catch(complain);
  } catch (error) {
    complain(error);
  }
}
