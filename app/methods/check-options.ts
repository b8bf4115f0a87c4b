import * as v from 'valibot';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { RefusedValue } from '../controls/refused-value';

/** Throws for a value that the method refuses, without the option's name, which only the command line shows. */
export function checkOptions(id: MethodId, changes: object): void {
  const { issues } = v.safeParse(methodOf(id).options, changes);
  if (issues) throw new RefusedValue(issues[0]);
}
