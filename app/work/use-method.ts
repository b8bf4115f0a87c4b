import { useMemo } from 'react';
import type { MethodId, OptionsOf, ResultOf } from '../../src/methods/registry';
import { assumptionsOf, optionsOf, setOptions } from '../../src/project/project';
import type { Control } from '../../workers/workers';
import { changeSegment } from '../store/edits';
import type { Gesture } from '../store/store';
import { useSegment, useWorkspace, type Workspace } from '../store/workspace';
import { useWork, type Work } from './use-work';
import { workers } from './workers';

export interface MethodRequest<Id extends MethodId = MethodId> extends Workspace {
  method: Id;
  options: Record<string, unknown>;
}

export type MethodWork<Id extends MethodId> = Work<MethodRequest<Id>, ResultOf<Id>>;

/** Each method's last result on an input, so that moving between pages does not simulate again. */
const results = new WeakMap<MethodRequest['input'], Map<MethodId, { options: object; result: unknown }>>();

export async function resultOf<Id extends MethodId>(
  { method, input, options }: MethodRequest<Id>,
  control: Control = {},
): Promise<ResultOf<Id>> {
  const last = results.get(input)?.get(method);
  if (last?.options === options) return last.result as ResultOf<Id>;
  const result = await workers.method({ method, input, options }, control);
  results.set(input, (results.get(input) ?? new Map()).set(method, { options, result }));
  return result;
}

/** The options that the analyst has set for a method on the triangle on screen. */
export function useStoredOptions(method: MethodId): Record<string, unknown> {
  const { measure } = useWorkspace().input;
  return useSegment((segment) => optionsOf(assumptionsOf(segment, measure), method));
}

/** A method's result on the triangle on screen, kept up to date. */
export function useMethod<Id extends MethodId>(method: Id): MethodWork<Id> {
  const workspace = useWorkspace();
  const options = useStoredOptions(method);
  return useWork(
    useMemo(() => ({ ...workspace, method, options }), [workspace, method, options]),
    resultOf,
  );
}

/** An undefined value returns that option to its default. */
export function changeOptions<Id extends MethodId>(
  method: Id,
  label: string,
  changes: Partial<OptionsOf<Id>>,
  gesture?: Gesture,
): void {
  changeSegment(label, (segment, measure) => setOptions(segment, measure, method, changes), gesture);
}
