import { useMemo } from 'react';
import * as v from 'valibot';
import { parseOptions } from '../../src/methods/options';
import { methodOf, type MethodId, type OptionsOf } from '../../src/methods/registry';
import type { Gesture } from '../store/store';
import { changeOptions, useStoredOptions } from '../work/use-method';
import { checkOptions } from './check-options';

/** `label` completes "Undo …". It throws for a value that the method refuses, which a field then shows. */
export type SetOptions<Id extends MethodId> = (
  label: string,
  changes: Partial<OptionsOf<Id>>,
  gesture?: Gesture,
) => void;

/** A method's options on the triangle on screen, with their defaults, and the way to change them. */
export function useOptions<Id extends MethodId>(id: Id): [OptionsOf<Id>, SetOptions<Id>] {
  const stored = useStoredOptions(id);
  const options = useMemo(() => {
    const parsed = v.safeParse(methodOf(id).options, stored);
    // Options that a file has wrong are reported with the result; the controls show defaults meanwhile.
    return parsed.success ? parsed.output : parseOptions(methodOf(id), {});
  }, [id, stored]);
  const set: SetOptions<Id> = (label, changes, gesture) => {
    checkOptions(id, changes);
    changeOptions(id, label, changes, gesture);
  };
  return [options, set];
}
