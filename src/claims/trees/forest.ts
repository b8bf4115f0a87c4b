import { createStream, uniformIndex } from '../../numerics/random';
import type { Binned } from './bins';
import { Grower } from './grower';
import type { Tree } from './tree';

/** Rows to learn from. Those of one group, such as a claim's views, are drawn and held out together. */
export interface Lesson {
  table: Binned;
  rows: Int32Array;
  /** By row of the table. */
  targets: Float64Array;
  weights: Float64Array;
  groups: Int32Array;
  groupCount: number;
}

/** In the order of their rows. */
export function groupsIn({ rows, groups }: Lesson): number[] {
  const present = new Set<number>();
  for (let at = 0; at < rows.length; at++) present.add(groups[rows[at]]);
  return [...present];
}

export interface ForestSettings {
  featuresPerSplit: number;
  seed: number;
}

export interface BaggedTree {
  /** The next one, of any forest, overwrites it. */
  tree: Tree;
  /** How often each group was drawn. The tree knows nothing of the targets of a group drawn 0 times. */
  drawn: Uint16Array;
}

/** Nodes of five rows or fewer are not split. */
const MIN_SPLIT = 6;

/** A forest's buffers outweigh its table, so forests that follow one another on a table share them. */
const buffersOf = new WeakMap<Binned, ReturnType<typeof newBuffers>>();

function newBuffers(table: Binned, featuresPerSplit: number) {
  return {
    featuresPerSplit,
    grower: new Grower(table, { featuresPerSplit, minSplit: MIN_SPLIT }),
    gradients: new Float64Array(table.rows),
    hessians: new Float64Array(table.rows),
    copies: new Uint16Array(table.rows),
    bag: new Int32Array(table.rows),
  };
}

/** Returns a function that grows tree number `index`, on a stream of its own, without the groups `barred`. */
export function forestGrower(lesson: Lesson, { featuresPerSplit, seed }: ForestSettings) {
  const { table, rows, targets, weights, groups, groupCount } = lesson;
  if (buffersOf.get(table)?.featuresPerSplit !== featuresPerSplit)
    buffersOf.set(table, newBuffers(table, featuresPerSplit));
  const { grower, gradients, hessians, copies, bag } = buffersOf.get(table)!;
  const present = groupsIn(lesson);

  return (index: number, barred?: ReadonlySet<number>): BaggedTree => {
    const stream = createStream(seed, index);
    const urn = barred ? present.filter((group) => !barred.has(group)) : present;
    const drawn = new Uint16Array(groupCount);
    for (let draw = 0; draw < urn.length; draw++) drawn[urn[uniformIndex(stream, urn.length)]]++;
    let size = 0;
    for (let at = 0; at < rows.length; at++) if (drawn[groups[rows[at]]] > 0) bag[size++] = rows[at];

    // Counted from one of its own targets, so that a constant comes back exactly.
    const origin = targets[bag[0]];
    for (let at = 0; at < size; at++) {
      const row = bag[at];
      copies[row] = drawn[groups[row]];
      hessians[row] = copies[row] * weights[row];
      gradients[row] = hessians[row] * (origin - targets[row]);
    }
    const tree = grower.grow({ rows: bag.subarray(0, size), gradients, hessians, copies }, stream);
    for (let node = 0; node < tree.values.length; node++) tree.values[node] += origin;
    return { tree, drawn };
  };
}

/** Running means, which stay exact on a constant. */
export interface Averages {
  means: Float64Array;
  counts: Uint32Array;
}

export function noAverages(length: number): Averages {
  return { means: new Float64Array(length), counts: new Uint32Array(length) };
}

export function addTo({ means, counts }: Averages, at: number, mean: number, count = 1): void {
  if (count === 0) return;
  counts[at] += count;
  means[at] += (mean - means[at]) * (count / counts[at]);
}
