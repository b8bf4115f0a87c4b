import { inTurns as soManyAtOnce } from '../../workers/in-turns';
import type { Control } from '../../workers/workers';
import { workers } from './workers';

/** As many items at a time as the pool has workers. */
export const inTurns = <Item, Value>(
  items: readonly Item[],
  work: (item: Item) => Promise<Value>,
  control?: Control,
) => soManyAtOnce(workers.size, items, work, control);
