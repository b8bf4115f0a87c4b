import { useMemo } from 'react';
import { projectContext } from '../../src/exhibits/context';
import type { Context, ExhibitContext } from '../../src/exhibits/exhibit';
import { sameValue } from '../../src/scenarios/differences';
import { reserveMeasure } from '../../src/selection/measure';
import type { Selection, Source } from '../../src/selection/schema';
import { NO_SELECTION, sourceKey } from '../../src/selection/selection';
import {
  jobOf,
  positionOf,
  refusal,
  type Outcomes,
  type Position,
  type SourceOutcome,
} from '../../src/selection/sources';
import type { Control } from '../../workers/workers';
import { changeSegment } from '../store/edits';
import { useStore } from '../store/store';
import { currentSegment, useSegment, workspaceOf, type Workspace } from '../store/workspace';
import { resultOf } from '../work/use-method';

/** The segment on screen, whichever of its triangles is. */
export interface Subject {
  position: Position;
  context: Context;
  workspaceOn: (measure: string) => Workspace;
}

export function useSubject(): Subject {
  const project = useStore((state) => state.project);
  const segment = useSegment((each) => each);
  return useMemo(() => {
    const position = positionOf(segment, project);
    const workspaceOn = (measure: string) => workspaceOf(project, segment, measure);
    const { context } = workspaceOn(reserveMeasure(position.data, position.selection));
    return { position, context: { ...context, measure: '' }, workspaceOn };
  }, [project, segment]);
}

/** Runs sources in the workers. Results that other pages have are used again. */
export async function outcomesOf(
  { position, workspaceOn }: Subject,
  sources: readonly Source[],
  { signal, onProgress }: Control,
): Promise<Outcomes> {
  const outcomes = new Map<string, SourceOutcome>();
  for (const [done, source] of sources.entries()) {
    const control = { signal, onProgress: (share: number) => onProgress?.((done + share) / sources.length) };
    try {
      const { method, options } = jobOf(position, source);
      const result = await resultOf({ ...workspaceOn(source.measure), method, options }, control);
      outcomes.set(sourceKey(source), { result });
    } catch (error) {
      outcomes.set(sourceKey(source), refusal(error));
    }
  }
  return outcomes;
}

export function changeSelection(label: string, change: (selection: Selection) => Selection): void {
  const { selection = NO_SELECTION } = currentSegment(useStore.getState())!;
  const changed = change(selection);
  if (!sameValue(changed, selection)) changeSegment(label, (segment) => ({ ...segment, selection: changed }));
}

export function useProjectContext(): ExhibitContext {
  const project = useStore((state) => state.project);
  return useMemo(() => projectContext(project), [project]);
}
