import type { Control } from './workers';

/** Works through items a few at a time, so that progress is steady, cancelling prompt, and other work gets its turn. */
export async function inTurns<Item, Value>(
  atOnce: number,
  items: readonly Item[],
  work: (item: Item) => Promise<Value>,
  { signal, onProgress }: Control = {},
): Promise<Value[]> {
  const values: Value[] = [];
  let next = 0;
  let done = 0;
  const inTurn = async () => {
    try {
      while (next < items.length) {
        signal?.throwIfAborted();
        const index = next++;
        values[index] = await work(items[index]);
        onProgress?.(++done / items.length);
      }
    } finally {
      // After a failure, the others stop too.
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: atOnce }, inTurn));
  return values;
}
