import { contextOf } from '../../src/exhibits/context';
import type { Context } from '../../src/exhibits/exhibit';
import type { MethodInput } from '../../src/methods/method';
import { dataOf } from '../../src/project/data';
import { assumptionsOf } from '../../src/project/project';
import type { Project, Segment } from '../../src/project/schema';
import { scenarioLabel } from '../../src/scenarios/label';
import { defaultMeasure, findTriangle, type SegmentData } from '../../src/triangle/segment';
import { useStore, type State } from './store';

/** One triangle ready for work. It stays the same object until its data, factors or units change. */
export interface Workspace {
  segmentId: string;
  input: MethodInput;
  context: Context;
}

const workspaces = new WeakMap<SegmentData, Map<string, Workspace>>();

export function workspaceOf(project: Project, segment: Segment, measure: string): Workspace {
  const data = dataOf(segment);
  const { choices } = assumptionsOf(segment, measure);
  const about = { units: project.units, source: segment.source, scenario: scenarioLabel(project, segment) };
  const known = workspaces.get(data) ?? new Map<string, Workspace>();
  const last = known.get(measure);
  const isCurrent =
    last?.input.choices === choices &&
    last.segmentId === segment.id &&
    Object.entries(about).every(([field, value]) => last.context[field as keyof Context] === value);
  if (isCurrent) return last;

  const workspace = {
    segmentId: segment.id,
    input: { data, measure, choices },
    context: contextOf(data, measure, about),
  };
  workspaces.set(data, known.set(measure, workspace));
  return workspace;
}

/** The segment on screen. Nothing in a project without data. */
export function currentSegment({ project, view }: State): Segment | undefined {
  return project.segments.find((segment) => segment.id === view.segmentId) ?? project.segments.at(0);
}

export function currentWorkspace(state: State): Workspace | undefined {
  const segment = currentSegment(state);
  if (!segment) return undefined;
  const data = dataOf(segment);
  return workspaceOf(
    state.project,
    segment,
    findTriangle(data, state.view.measure)?.measure ?? defaultMeasure(data),
  );
}

/** For pages, which the shell shows only when there is a segment. */
export function useWorkspace(): Workspace {
  return useStore(currentWorkspace)!;
}

/** Part of the segment on screen. Pick the least that is needed, so that a slider does not redraw the page. */
export function useSegment<Part>(pick: (segment: Segment) => Part): Part {
  return useStore((state) => {
    const segment = currentSegment(state);
    // The last segment has just gone, and the page is about to.
    return segment && pick(segment);
  })!;
}
