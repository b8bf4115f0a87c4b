import * as v from 'valibot';
import { METHOD_IDS, methodOf } from '../methods/registry';
import type { MethodNames } from './differences';

function optionsIn(entries: v.ObjectEntries) {
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => {
      const inner = ('wrapped' in entry ? entry.wrapped : entry) as v.GenericSchema;
      return [name, { description: v.getDescription(inner), default: v.getDefault(entry) }];
    }),
  );
}

/** Apart from `differences.ts`, because it loads every method. */
export const METHOD_NAMES: MethodNames = Object.fromEntries(
  METHOD_IDS.map((id) => [id, { name: methodOf(id).name, options: optionsIn(methodOf(id).options.entries) }]),
);
