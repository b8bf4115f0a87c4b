import { parseOptions } from '../../../src/methods/options';
import { methodOf, type MethodId } from '../../../src/methods/registry';
import { setOptions } from '../../../src/project/project';
import type { Segment } from '../../../src/project/schema';

/** Gives several methods the same options. It throws for a value that they refuse. */
export function shareOptions(
  segment: Segment,
  measure: string,
  methods: readonly MethodId[],
  changes: Record<string, unknown>,
): Segment {
  parseOptions(methodOf(methods[0]), changes);
  return methods.reduce((changed, method) => setOptions(changed, measure, method, changes), segment);
}

/** An empty list is the default, which a project does not store. */
export const unlessEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);
