import type { Segment } from '../../src/project/schema';
import type { Control } from '../../workers/workers';
import { workers } from '../work/workers';

/** Works through segments a few at a time, so that progress is steady and cancelling is prompt. */
export async function eachSegment<Value>(
  segments: readonly Segment[],
  work: (segment: Segment) => Promise<Value>,
  { signal, onProgress }: Control = {},
): Promise<Value[]> {
  const values: Value[] = [];
  let next = 0;
  let done = 0;
  const inTurn = async () => {
    try {
      while (next < segments.length) {
        signal?.throwIfAborted();
        const index = next++;
        values[index] = await work(segments[index]);
        onProgress?.(++done / segments.length);
      }
    } finally {
      // After a failure, the others stop too.
      next = segments.length;
    }
  };
  await Promise.all(Array.from({ length: workers.size }, inTurn));
  return values;
}
