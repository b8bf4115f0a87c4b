import type { Records } from './records';

// The shape that a segment's records make, before they are placed in time.

/** The same for segments with the same origins, each filled as far. */
export function outlineOf(
  { origins, steps }: Records,
  order: readonly number[],
  weights: Uint8Array,
  members: Int32Array,
): string {
  const reaches = new Map<number, number>();
  const used = new Set<number>();
  for (const record of members) {
    if (weights[record] === 0) continue;
    const step = order[steps.codes[record]];
    used.add(step);
    reaches.set(origins.codes[record], Math.max(step, reaches.get(origins.codes[record]) ?? 0));
  }
  return `${used.size} ${[...reaches].sort((a, b) => a[0] - b[0]).join(' ')}`;
}

/** Whether every origin of a segment has a figure other than 0 at its last step, as in a full square. */
export function hasFarCorner(
  { origins, steps }: Records,
  order: readonly number[],
  weights: Uint8Array,
  members: Int32Array,
): boolean {
  const last = members.reduce((most, record) => Math.max(most, order[steps.codes[record]]), -Infinity);
  const all = new Set<number>();
  const reaching = new Set<number>();
  for (const record of members) {
    all.add(origins.codes[record]);
    if (weights[record] === 2 && order[steps.codes[record]] === last) reaching.add(origins.codes[record]);
  }
  return all.size > 2 && reaching.size === all.size;
}

/** Whether a segment lists each cell of a triangle of three origins or more: each origin has some steps of the one before. */
export function isWhole({ origins, steps }: Records, members: Int32Array): boolean {
  const byOrigin = new Map<number, Set<number>>();
  for (const record of members) {
    const code = origins.codes[record];
    byOrigin.set(code, (byOrigin.get(code) ?? new Set()).add(steps.codes[record]));
  }
  const rows = [...byOrigin.values()].sort((a, b) => b.size - a.size);
  const partial = rows.filter(({ size }) => size < rows[0].size);
  const isStaircase = new Set(partial.map(({ size }) => size)).size === partial.length;
  return (
    rows.length > 2 &&
    rows[0].size > 2 &&
    isStaircase &&
    rows.every((row, index) => index === 0 || [...row].every((step) => rows[index - 1].has(step)))
  );
}
