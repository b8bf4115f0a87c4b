import { MISSING, type BinnedFeature } from './bins';
import { SET_WORDS } from './tree';

export interface SplitRules {
  /** Added to every Σh: it shrinks leaves towards 0. */
  lambda: number;
  /** The least Σh in a child. With unit weights, its number of rows. */
  minLeaf: number;
  /** Order a category's levels by mean target and cut there, or set one level against the rest. */
  categories: 'ordered' | 'one-hot';
}

/** A score must beat the best by more than rounding, so that ties go to the first feature and the lowest cut. */
const TIE = 1 + 1e-12;

/** The best split of one node, from the histograms of its features, offered one by one. It allocates nothing. */
export class SplitFinder {
  /** Filled by the caller before each `offer`: the bins that hold rows, in rising order. */
  readonly occupied = new Int32Array(256);

  /** The node's Σg and Σh, which the caller sets before `start`. */
  gradient = NaN;
  hessian = NaN;

  /** The best so far, or −1 while no split gains. */
  feature = -1;
  leftGradient = NaN;
  leftHessian = NaN;
  missingLeft = false;
  /** Of a number: the occupied bins on either side of the cut. `above` is −1 where only missing values go right. */
  below = 0;
  above = 0;
  /** Of a category: the bins that go left. */
  readonly set = new Int32Array(SET_WORDS);

  private readonly means = new Float64Array(256);
  private unsplit = NaN;
  private score = NaN;

  constructor(
    private readonly features: readonly BinnedFeature[],
    private readonly rules: SplitRules,
  ) {}

  start(): void {
    this.score = this.unsplit = (this.gradient * this.gradient) / (this.hessian + this.rules.lambda);
    this.feature = -1;
  }

  get gain(): number {
    return this.score - this.unsplit;
  }

  /** The feature's bin `b` has its Σg at `histogram[offset + 2b]`, and its Σh next to that. */
  offer(feature: number, histogram: Float64Array, offset: number, count: number): void {
    if (count < 2) return;
    const { occupied } = this;
    if (this.features[feature].levels) return this.offerCategory(feature, histogram, offset, count);
    const hasMissing = occupied[0] === MISSING;
    const first = hasMissing ? 1 : 0;
    const right = this.scan(histogram, offset, first, count - 1, true);
    const left = hasMissing ? this.scan(histogram, offset, 0, count - 1, true) : -1;
    // Missing values alone on the left is kept as a cut after every known value.
    const at = left > 0 ? left : left === 0 ? this.mirrored(count) : right;
    if (at < 0) return;
    this.feature = feature;
    this.missingLeft = hasMissing ? left > 0 : this.isLeftHeavier();
    this.below = occupied[at];
    this.above = at + 1 < count ? occupied[at + 1] : -1;
  }

  private mirrored(count: number): number {
    this.leftGradient = this.gradient - this.leftGradient;
    this.leftHessian = this.hessian - this.leftHessian;
    return count - 1;
  }

  /** Missing is one more level here. */
  private offerCategory(feature: number, histogram: Float64Array, offset: number, count: number): void {
    const { occupied, set } = this;
    const isOrdered = this.rules.categories === 'ordered';
    if (isOrdered) this.sortByMean(histogram, offset, count);
    const best = this.scan(histogram, offset, 0, isOrdered ? count - 1 : count, isOrdered);
    if (best < 0) return;
    // Levels that this node has not seen follow the heavier child.
    const unseen = this.isLeftHeavier() ? -1 : 0;
    for (let word = 0; word < SET_WORDS; word++) set[word] = unseen;
    for (let at = 0; at < count; at++) {
      const bit = 1 << (occupied[at] & 31);
      if (at === best || (isOrdered && at < best)) set[occupied[at] >>> 5] |= bit;
      else set[occupied[at] >>> 5] &= ~bit;
    }
    this.feature = feature;
    this.missingLeft = (set[0] & 1) === 1;
  }

  /** Sends the occupied bins left, one more each time or one alone. Returns the place that beats the best so far, or −1. */
  private scan(histogram: Float64Array, offset: number, from: number, to: number, adds: boolean): number {
    const { occupied, gradient: allGradient, hessian: allHessian } = this;
    const { lambda, minLeaf } = this.rules;
    let bar = this.score * TIE;
    let best = -1;
    let gradient = 0;
    let hessian = 0;
    for (let at = from; at < to; at++) {
      const slot = offset + (occupied[at] << 1);
      gradient = (adds ? gradient : 0) + histogram[slot];
      hessian = (adds ? hessian : 0) + histogram[slot | 1];
      const rightGradient = allGradient - gradient;
      const rightHessian = allHessian - hessian;
      const score =
        (gradient * gradient) / (hessian + lambda) +
        (rightGradient * rightGradient) / (rightHessian + lambda);
      if (score > bar && hessian * TIE >= minLeaf && rightHessian * TIE >= minLeaf) {
        bar = score * TIE;
        best = at;
        this.score = score;
        this.leftGradient = gradient;
        this.leftHessian = hessian;
      }
    }
    return best;
  }

  /** An insertion sort, since a node holds few levels. */
  private sortByMean(histogram: Float64Array, offset: number, count: number): void {
    const { occupied, means } = this;
    for (let at = 0; at < count; at++) {
      const bin = occupied[at];
      const mean = -histogram[offset + 2 * bin] / histogram[offset + 2 * bin + 1];
      let to = at;
      for (; to > 0 && means[to - 1] > mean; to--) {
        means[to] = means[to - 1];
        occupied[to] = occupied[to - 1];
      }
      means[to] = mean;
      occupied[to] = bin;
    }
  }

  private isLeftHeavier(): boolean {
    return 2 * this.leftHessian >= this.hessian;
  }
}
