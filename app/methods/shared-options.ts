import type { MethodId } from '../../src/methods/registry';
import { setOptions } from '../../src/project/project';
import type { Segment } from '../../src/project/schema';
import { checkOptions } from './check-options';

/** Gives several methods the same options. It throws for a value that they refuse. */
export function shareOptions(
  segment: Segment,
  measure: string,
  methods: readonly MethodId[],
  changes: Record<string, unknown>,
): Segment {
  for (const method of methods) checkOptions(method, changes);
  return methods.reduce((changed, method) => setOptions(changed, measure, method, changes), segment);
}

/** An empty list is the default, which a project does not store. */
export const unlessEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);
