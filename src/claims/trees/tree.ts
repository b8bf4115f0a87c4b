export const LEAF = -1;

/** A set of bins takes this many 32-bit words. */
export const SET_WORDS = 8;

/** Node 0 is the root, and a right child follows its left sibling. */
export interface Tree {
  /** Four numbers a node: its feature or `LEAF`, its left child, its test, and 1 if missing values go left. */
  nodes: Int32Array;
  /** The levels that go left. A test of 0 or more is the last bin that goes left; below 0, its complement points here. */
  sets: Int32Array;
  values: Float64Array;
}

export const FIELDS = 4;

/** 0 for left and 1 for right. Arithmetic, since a branch on the bin could not be predicted. */
export function sideOf(sets: Int32Array, test: number, missingLeft: number, bin: number): number {
  if (test < 0) return ~(sets[~test + (bin >>> 5)] >> (bin & 31)) & 1;
  const isMissing = (bin - 1) >>> 31;
  return ((test - bin) >>> 31) | (isMissing & ~missingLeft);
}

/** The leaf of the row whose bins start at `offset`. */
export function leafAt({ nodes, sets }: Tree, codes: Uint8Array, offset: number): number {
  let at = 0;
  for (let feature = nodes[0]; feature >= 0; feature = nodes[at])
    at = (nodes[at + 1] + sideOf(sets, nodes[at + 2], nodes[at + 3], codes[offset + feature])) << 2;
  return at >> 2;
}

export function copyOf({ nodes, sets, values }: Tree): Tree {
  return { nodes: nodes.slice(), sets: sets.slice(), values: values.slice() };
}
