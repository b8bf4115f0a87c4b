import { listOf } from '../phrases';
import type { Segment } from './schema';

/** The segments first imported whose claims these hold. */
export function rootsOf(segments: readonly Pick<Segment, 'id' | 'madeFrom'>[]): string[] {
  return [...new Set(segments.flatMap(({ id, madeFrom }) => madeFrom ?? id))];
}

/**
 * By name, the segments that hold claims of an earlier one at the same valuation date, with that one's name.
 * A sum, a regrouping or a copy is such a segment, and a total that counted it would count those claims twice.
 */
function repeatsAmong(segments: readonly Segment[]): Map<string, string> {
  const holders = new Map<string, string>();
  const repeats = new Map<string, string>();
  for (const segment of segments) {
    const keys = rootsOf([segment]).map((root) => `${segment.frame.valuation} ${root}`);
    const shared = keys.find((key) => holders.has(key));
    if (shared !== undefined) repeats.set(segment.name, holders.get(shared)!);
    else for (const key of keys) holders.set(key, segment.name);
  }
  return repeats;
}

/** Some segments' summaries, each saying which other segment it repeats, if any. */
export function withRepeats<Summary extends { name: string }>(
  summaries: readonly Summary[],
  segments: readonly Segment[],
): (Summary & { repeats?: string })[] {
  const names = new Set(summaries.map(({ name }) => name));
  const repeats = repeatsAmong(segments.filter(({ name }) => names.has(name)));
  return summaries.map((summary) => ({ ...summary, repeats: repeats.get(summary.name) }));
}

export function repeatWarnings(summaries: readonly { name: string; repeats?: string }[]): string[] {
  const pairs = summaries.flatMap(({ name, repeats }) =>
    repeats ? `${name} (made from the claims of ${repeats})` : [],
  );
  return pairs.length > 0
    ? [
        `Left out of the totals, so that no claim counts twice: ${listOf(pairs)}. Delete the segment that should not count.`,
      ]
    : [];
}
