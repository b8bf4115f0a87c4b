import { uniformIndex, type Stream } from '../../numerics/random';
import type { Binned } from './bins';
import { Histograms, type Sample } from './histograms';
import { SplitFinder, type Split, type SplitRules, type Sums } from './splits';
import { FIELDS, goesLeft, LEAF, SET_WORDS, type Tree } from './tree';

export interface Growth extends Partial<SplitRules> {
  maxDepth?: number;
  /** With it, the split that gains most is always taken next. */
  maxLeaves?: number;
  /** Nodes with fewer rows are not split. */
  minSplit?: number;
  /** Features drawn afresh at each node. All of them if left out. */
  featuresPerSplit?: number;
  /** Splits that gain less are pruned, from the leaves up. */
  leastGain?: number;
}

export interface GrownNode extends Sums {
  /** Its run of the sample's rows. */
  start: number;
  end: number;
  depth: number;
  /** Its left child, or `LEAF`. */
  left: number;
  split: Split | undefined;
  histogram: Float64Array | undefined;
}

const NO_SET = new Int32Array(0);

/** Grows weighted trees on one table, reusing its buffers. Forests, boosting and clusters all stand on it. */
export class Grower {
  private readonly growth: Required<Growth>;
  private readonly finder: SplitFinder;
  private readonly histograms: Histograms;
  private readonly all: Int32Array;
  private readonly drawn: Int32Array;
  private readonly scratch: Float64Array;
  private readonly order: Int32Array;
  private readonly rightRows: Int32Array;
  private sample!: Sample;
  private stream?: Stream;

  constructor(
    private readonly table: Binned,
    growth: Growth = {},
  ) {
    const width = table.features.length;
    this.growth = {
      lambda: growth.lambda ?? 0,
      minLeaf: growth.minLeaf ?? 0,
      categories: growth.categories ?? 'ordered',
      maxDepth: growth.maxDepth ?? Infinity,
      maxLeaves: growth.maxLeaves ?? Infinity,
      minSplit: growth.minSplit ?? 2,
      featuresPerSplit: Math.min(width, growth.featuresPerSplit ?? width),
      leastGain: growth.leastGain ?? 0,
    };
    this.finder = new SplitFinder(table.features, this.growth);
    this.histograms = new Histograms(table);
    this.all = Int32Array.from(table.features.keys());
    this.drawn = new Int32Array(this.growth.featuresPerSplit);
    this.scratch = this.histograms.borrow();
    this.order = new Int32Array(table.rows);
    this.rightRows = new Int32Array(table.rows);
  }

  /** `stream` draws the features, where only some are tried. */
  tree(sample: Sample, stream?: Stream): Tree {
    return compact(this.nodes(sample, stream), this.growth.lambda);
  }

  nodes(sample: Sample, stream?: Stream): GrownNode[] {
    const { rows, gradients, hessians } = sample;
    const { maxLeaves, maxDepth } = this.growth;
    this.order.set(rows);
    this.sample = { rows: this.order, gradients, hessians, copies: sample.copies };
    this.stream = stream;
    const root = nodeOf(0, rows.length, 0, 0, 0);
    for (let at = 0; at < rows.length; at++) {
      root.gradient += gradients[rows[at]];
      root.hessian += hessians[rows[at]];
    }
    // Shallow trees on every feature keep each node's histogram, so that one child's comes by subtraction.
    if (this.drawn.length === this.all.length && maxDepth < Infinity) this.fillWhole(root);

    const nodes = [root];
    const open: GrownNode[] = [];
    this.consider(root, open);
    for (let leaves = 1; open.length > 0 && leaves < maxLeaves; leaves++) {
      const node = maxLeaves < Infinity ? takeBest(open) : open.pop()!;
      const [left, right] = this.divide(node);
      node.left = nodes.length;
      nodes.push(left, right);
      this.consider(left, open);
      this.consider(right, open);
    }
    prune(nodes, this.growth.leastGain);
    return nodes;
  }

  private consider(node: GrownNode, open: GrownNode[]): void {
    if (this.canSplit(node)) {
      this.finder.start(node);
      if (node.histogram) this.offerKept(node, node.histogram);
      else this.offerDrawn(node);
      node.split = this.finder.result();
    }
    if (node.split) open.push(node);
    else if (node.histogram) this.histograms.giveBack(node.histogram);
  }

  private canSplit({ start, end, depth }: GrownNode): boolean {
    const { maxDepth, minSplit } = this.growth;
    const { copies, rows } = this.sample;
    if (depth >= maxDepth || end - start < 2) return false;
    if (end - start >= minSplit || !copies) return end - start >= minSplit;
    let size = 0;
    for (let at = start; at < end; at++) size += copies[rows[at]];
    return size >= minSplit;
  }

  private offerKept(node: GrownNode, histogram: Float64Array): void {
    const { finder, histograms } = this;
    for (let feature = 0; feature < this.all.length; feature++) {
      const count = histograms.listFilled(histogram, feature, 1e-9 * node.hessian, finder.occupied);
      finder.offer(feature, histogram, histograms.offsets[feature], count);
    }
  }

  private offerDrawn({ start, end }: GrownNode): void {
    const { finder, histograms, scratch, sample } = this;
    const { occupied } = finder;
    const features = this.drawFeatures();
    histograms.fill(scratch, features, sample, start, end);
    for (let index = 0; index < features.length; index++) {
      const feature = features[index];
      const offset = histograms.offsets[feature];
      const count =
        2 * (end - start) < this.table.features[feature].bins
          ? histograms.listVisited(sample.rows, start, end, feature, occupied)
          : histograms.listFilled(scratch, feature, 0, occupied);
      finder.offer(feature, scratch, offset, count);
      for (let at = 0; at < count; at++)
        scratch[offset + 2 * occupied[at]] = scratch[offset + 2 * occupied[at] + 1] = 0;
    }
  }

  /** Selection sampling, which leaves them in order. */
  private drawFeatures(): Int32Array {
    const { all, drawn, stream } = this;
    if (drawn.length === all.length) return all;
    for (let feature = 0, count = 0; count < drawn.length; feature++)
      if (uniformIndex(stream!, all.length - feature) < drawn.length - count) drawn[count++] = feature;
    return drawn;
  }

  private divide(node: GrownNode): [GrownNode, GrownNode] {
    const { start, end, depth, histogram } = node;
    const { gradient, hessian } = node.split!;
    const middle = this.partition(node);
    const left = nodeOf(start, middle, depth + 1, gradient, hessian);
    const right = nodeOf(middle, end, depth + 1, node.gradient - gradient, node.hessian - hessian);
    if (histogram && depth + 1 < this.growth.maxDepth) {
      const [smaller, larger] = middle - start <= end - middle ? [left, right] : [right, left];
      const part = this.fillWhole(smaller);
      for (let slot = 0; slot < part.length; slot++) histogram[slot] -= part[slot];
      larger.histogram = histogram;
    } else if (histogram) this.histograms.giveBack(histogram);
    return [left, right];
  }

  /** Moves the left child's rows to the front, in their order, and returns where the others start. */
  private partition({ start, end, split }: GrownNode): number {
    const { feature, lastLeft, missingLeft, set } = split!;
    const { order, rightRows } = this;
    const { codes } = this.table;
    const width = this.all.length;
    const sets = set ?? NO_SET;
    const test = set ? ~0 : lastLeft;
    const missing = Number(missingLeft);
    let middle = start;
    let rights = 0;
    for (let at = start; at < end; at++) {
      const row = order[at];
      // Written to both sides and kept on one, since a branch here would be mispredicted half the time.
      const isLeft = +goesLeft(sets, test, missing, codes[row * width + feature]);
      order[middle] = rightRows[rights] = row;
      middle += isLeft;
      rights += 1 - isLeft;
    }
    for (let at = 0; at < rights; at++) order[middle + at] = rightRows[at];
    return middle;
  }

  private fillWhole(node: GrownNode): Float64Array {
    node.histogram = this.histograms.borrow();
    this.histograms.fillAll(node.histogram, this.sample, node.start, node.end);
    return node.histogram;
  }
}

function nodeOf(start: number, end: number, depth: number, gradient: number, hessian: number): GrownNode {
  return { start, end, depth, gradient, hessian, left: LEAF, split: undefined, histogram: undefined };
}

function takeBest(open: GrownNode[]): GrownNode {
  let best = 0;
  for (let at = 1; at < open.length; at++) if (open[at].split!.gain > open[best].split!.gain) best = at;
  return open.splice(best, 1)[0];
}

/** Children come after their parent, so going backwards is going up. */
function prune(nodes: GrownNode[], leastGain: number): void {
  if (leastGain <= 0) return;
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { left, split } = nodes[at];
    if (
      left !== LEAF &&
      split!.gain < leastGain &&
      nodes[left].left === LEAF &&
      nodes[left + 1].left === LEAF
    )
      nodes[at].left = LEAF;
  }
}

export function compact(grown: readonly GrownNode[], lambda: number): Tree {
  const nodes = new Int32Array(FIELDS * grown.length);
  const values = new Float64Array(grown.length);
  const sets: Int32Array[] = [];
  grown.forEach(({ left, split, gradient, hessian }, node) => {
    const at = FIELDS * node;
    values[node] = -gradient / (hessian + lambda);
    nodes[at] = left === LEAF ? LEAF : split!.feature;
    if (left === LEAF) return;
    const { set, lastLeft, missingLeft } = split!;
    nodes[at + 1] = left;
    nodes[at + 2] = set ? ~(SET_WORDS * (sets.push(set) - 1)) : lastLeft;
    nodes[at + 3] = Number(missingLeft);
  });
  const joined = new Int32Array(SET_WORDS * sets.length);
  sets.forEach((set, index) => joined.set(set, SET_WORDS * index));
  return { nodes, values, sets: joined };
}
