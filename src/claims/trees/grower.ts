import { uniformIndex, type Stream } from '../../numerics/random';
import type { Binned } from './bins';
import { Histograms, type Sample } from './histograms';
import { Nodes } from './nodes';
import { SplitFinder, type SplitRules } from './splits';
import { FIELDS, sideOf, type Tree } from './tree';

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

/** Grows weighted trees on one table, reusing its buffers. Forests, boosting and clusters all stand on it. */
export class Grower {
  /** Those of the last tree. */
  readonly nodes: Nodes;
  private readonly growth: Required<Growth>;
  private readonly finder: SplitFinder;
  private readonly histograms: Histograms;
  private readonly all: Int32Array;
  private readonly drawn: Int32Array;
  private readonly scratch: Float64Array;
  private readonly order: Int32Array;
  private readonly rightRows: Int32Array;
  /** By node. */
  private readonly kept: (Float64Array | undefined)[] = [];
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
    const { maxDepth, maxLeaves } = this.growth;
    this.nodes = new Nodes(2 * Math.min(table.rows, 2 ** maxDepth, maxLeaves) + 1);
    this.finder = new SplitFinder(table.features, this.growth);
    this.histograms = new Histograms(table);
    this.all = Int32Array.from(table.features.keys());
    this.drawn = new Int32Array(this.growth.featuresPerSplit);
    this.scratch = this.histograms.borrow();
    this.order = new Int32Array(table.rows);
    this.rightRows = new Int32Array(table.rows);
  }

  /** `stream` draws the features, where only some are tried. The next tree overwrites this one. */
  grow(sample: Sample, stream?: Stream): Tree {
    const { rows, gradients, hessians, copies } = sample;
    const { nodes } = this;
    const { maxLeaves, maxDepth, leastGain, lambda } = this.growth;
    this.order.set(rows);
    this.sample = { rows: this.order, gradients, hessians, copies };
    this.stream = stream;
    nodes.clear();
    this.kept.length = 0;
    const root = nodes.addLeaf(0, rows.length, 0);
    let gradient = 0;
    let hessian = 0;
    for (let at = 0; at < rows.length; at++) {
      gradient += gradients[rows[at]];
      hessian += hessians[rows[at]];
    }
    nodes.gradient[root] = gradient;
    nodes.hessian[root] = hessian;
    // Shallow trees on every feature keep each node's histogram, so that one child's comes by subtraction.
    if (this.drawn.length === this.all.length && maxDepth < Infinity) this.fillWhole(root);

    const open: number[] = [];
    this.consider(root, open);
    for (let leaves = 1; open.length > 0 && leaves < maxLeaves; leaves++) {
      const left = this.divide(maxLeaves < Infinity ? takeBest(open, nodes.gain) : open.pop()!);
      this.consider(left, open);
      this.consider(left + 1, open);
    }
    if (leastGain > 0) nodes.prune(leastGain);
    return nodes.tree(lambda);
  }

  /** Adds to each row that the last tree learned from its leaf's value. Growing has sorted them by leaf already. */
  addLeaves(values: Float64Array, byRow: Float64Array, node = 0): void {
    const { nodes, order } = this;
    if (!nodes.isLeaf(node)) {
      this.addLeaves(values, byRow, nodes.leftOf(node));
      this.addLeaves(values, byRow, nodes.leftOf(node) + 1);
      return;
    }
    const value = values[node];
    for (let at = nodes.start[node], end = nodes.end[node]; at < end; at++) byRow[order[at]] += value;
  }

  private keptBy(node: number): Float64Array | undefined {
    return node < this.kept.length ? this.kept[node] : undefined;
  }

  private consider(node: number, open: number[]): void {
    const { finder, nodes } = this;
    const histogram = this.keptBy(node);
    if (this.canSplit(node)) {
      finder.gradient = nodes.gradient[node];
      finder.hessian = nodes.hessian[node];
      finder.start();
      if (histogram) this.offerKept(histogram);
      else this.offerDrawn(nodes.start[node], nodes.end[node]);
      if (finder.feature >= 0) {
        nodes.propose(node, finder, this.table.features[finder.feature]);
        open.push(node);
        return;
      }
    }
    if (histogram) this.histograms.giveBack(histogram);
  }

  private canSplit(node: number): boolean {
    const { maxDepth, minSplit } = this.growth;
    const { copies, rows } = this.sample;
    const start = this.nodes.start[node];
    const end = this.nodes.end[node];
    if (this.nodes.depth[node] >= maxDepth || end - start < 2) return false;
    if (end - start >= minSplit || !copies) return end - start >= minSplit;
    let size = 0;
    for (let at = start; at < end; at++) size += copies[rows[at]];
    return size >= minSplit;
  }

  private offerKept(histogram: Float64Array): void {
    const { finder, histograms } = this;
    for (let feature = 0; feature < this.all.length; feature++) {
      const count = histograms.listFilled(histogram, feature, 1e-9 * finder.hessian, finder.occupied);
      finder.offer(feature, histogram, histograms.offsets[feature], count);
    }
  }

  private offerDrawn(start: number, end: number): void {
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

  /** Returns the left child. */
  private divide(node: number): number {
    const { nodes } = this;
    const middle = this.partition(node);
    const left = nodes.split(node, middle);
    const histogram = this.keptBy(node);
    if (histogram && nodes.depth[left] < this.growth.maxDepth) {
      const isLeftSmaller = middle - nodes.start[node] <= nodes.end[node] - middle;
      const part = this.fillWhole(isLeftSmaller ? left : left + 1);
      for (let slot = 0; slot < part.length; slot++) histogram[slot] -= part[slot];
      this.kept[isLeftSmaller ? left + 1 : left] = histogram;
    } else if (histogram) this.histograms.giveBack(histogram);
    return left;
  }

  /** Moves the left child's rows to the front, in their order, and returns where the others start. */
  private partition(node: number): number {
    const { order, rightRows, nodes } = this;
    const { codes } = this.table;
    const { sets } = nodes;
    const width = this.all.length;
    const feature = nodes.feature[node];
    const test = nodes.fields[FIELDS * node + 2];
    const missingLeft = nodes.fields[FIELDS * node + 3];
    const end = nodes.end[node];
    let middle = nodes.start[node];
    let rights = 0;
    for (let at = middle; at < end; at++) {
      const row = order[at];
      // Written to both sides and kept on one, since a branch here would be mispredicted half the time.
      const isRight = sideOf(sets, test, missingLeft, codes[row * width + feature]);
      order[middle] = rightRows[rights] = row;
      middle += 1 - isRight;
      rights += isRight;
    }
    for (let at = 0; at < rights; at++) order[middle + at] = rightRows[at];
    return middle;
  }

  private fillWhole(node: number): Float64Array {
    const histogram = (this.kept[node] = this.histograms.borrow());
    this.histograms.fillAll(histogram, this.sample, this.nodes.start[node], this.nodes.end[node]);
    return histogram;
  }
}

function takeBest(open: number[], gain: Float64Array): number {
  let best = 0;
  for (let at = 1; at < open.length; at++) if (gain[open[at]] > gain[open[best]]) best = at;
  return open.splice(best, 1)[0];
}
