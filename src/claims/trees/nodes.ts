import { lastBinBelow, type BinnedFeature } from './bins';
import type { SplitFinder } from './splits';
import { FIELDS, LEAF, SET_WORDS, type Tree } from './tree';

/** A tree while it grows, one entry a node. Arrays that are used again, since a forest grows millions of nodes. */
export class Nodes {
  count = 0;
  /** Its run of the sample's rows. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly depth: Int32Array;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  /** Its best split, which is taken once it has children. */
  readonly feature: Int32Array;
  readonly gain: Float64Array;
  readonly leftGradient: Float64Array;
  readonly leftHessian: Float64Array;
  readonly below: Uint8Array;
  readonly above: Int16Array;
  /** As in a `Tree`. */
  readonly fields: Int32Array;
  sets = new Int32Array(SET_WORDS);
  private setWords = 0;
  private readonly values: Float64Array;

  constructor(most: number) {
    this.start = new Int32Array(most);
    this.end = new Int32Array(most);
    this.depth = new Int32Array(most);
    this.gradient = new Float64Array(most);
    this.hessian = new Float64Array(most);
    this.feature = new Int32Array(most);
    this.gain = new Float64Array(most);
    this.leftGradient = new Float64Array(most);
    this.leftHessian = new Float64Array(most);
    this.below = new Uint8Array(most);
    this.above = new Int16Array(most);
    this.fields = new Int32Array(FIELDS * most);
    this.values = new Float64Array(most);
  }

  clear(): void {
    this.count = this.setWords = 0;
  }

  addLeaf(start: number, end: number, depth: number): number {
    const node = this.count++;
    this.start[node] = start;
    this.end[node] = end;
    this.depth[node] = depth;
    this.fields[FIELDS * node] = LEAF;
    return node;
  }

  isLeaf(node: number): boolean {
    return this.fields[FIELDS * node] === LEAF;
  }

  leftOf(node: number): number {
    return this.fields[FIELDS * node + 1];
  }

  propose(node: number, split: SplitFinder, feature: BinnedFeature): void {
    this.feature[node] = split.feature;
    this.gain[node] = split.gain;
    this.leftGradient[node] = split.leftGradient;
    this.leftHessian[node] = split.leftHessian;
    const below = (this.below[node] = split.below);
    const above = (this.above[node] = split.above);
    this.fields[FIELDS * node + 2] = feature.levels
      ? ~this.keep(split.set)
      : above < 0
        ? 255
        : lastBinBelow(feature, below, above);
    this.fields[FIELDS * node + 3] = split.missingLeft ? 1 : 0;
  }

  /** Takes the node's split, with its rows divided at `middle`, and returns its left child. */
  split(node: number, middle: number): number {
    const { gradient, hessian } = this;
    const left = this.addLeaf(this.start[node], middle, this.depth[node] + 1);
    this.addLeaf(middle, this.end[node], this.depth[node] + 1);
    gradient[left] = this.leftGradient[node];
    hessian[left] = this.leftHessian[node];
    gradient[left + 1] = gradient[node] - gradient[left];
    hessian[left + 1] = hessian[node] - hessian[left];
    this.fields[FIELDS * node] = this.feature[node];
    this.fields[FIELDS * node + 1] = left;
    return left;
  }

  /** Children come after their parent, so going backwards is going up. */
  prune(leastGain: number): void {
    for (let node = this.count - 1; node >= 0; node--) {
      if (this.isLeaf(node) || this.gain[node] >= leastGain) continue;
      const left = this.leftOf(node);
      if (this.isLeaf(left) && this.isLeaf(left + 1)) this.fields[FIELDS * node] = LEAF;
    }
  }

  /** A view, which the next tree overwrites. */
  tree(lambda: number): Tree {
    const { count, values, gradient, hessian } = this;
    for (let node = 0; node < count; node++) values[node] = -gradient[node] / (hessian[node] + lambda);
    return {
      nodes: this.fields.subarray(0, FIELDS * count),
      sets: this.sets.subarray(0, this.setWords),
      values: values.subarray(0, count),
    };
  }

  private keep(set: Int32Array): number {
    const at = this.setWords;
    if (at === this.sets.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.sets);
      this.sets = larger;
    }
    for (let word = 0; word < SET_WORDS; word++) this.sets[at + word] = set[word];
    this.setWords += SET_WORDS;
    return at;
  }
}
