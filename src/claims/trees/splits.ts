import { cutBetween, MISSING, type BinnedFeature } from './bins';
import { SET_WORDS } from './tree';

/** Σg and Σh over some rows. */
export interface Sums {
  gradient: number;
  hessian: number;
}

export interface SplitRules {
  /** Added to every Σh: it shrinks leaves towards 0. */
  lambda: number;
  /** The least Σh in a child. With unit weights, its number of rows. */
  minLeaf: number;
  /** Order a category's levels by mean target and cut there, or set one level against the rest. */
  categories: 'ordered' | 'one-hot';
}

/** `gradient` and `hessian` are the left child's. */
export interface Split extends Sums {
  feature: number;
  gain: number;
  /** Values below it go left. Infinite where only missing values go right. */
  cut: number;
  lastLeft: number;
  missingLeft: boolean;
  set?: Int32Array;
}

/** A score must beat the best by more than rounding, so that ties go to the first feature and the lowest cut. */
const TIE = 1 + 1e-12;

/** Finds a node's best split from the histograms of its features, offered one by one. */
export class SplitFinder {
  /** Filled by the caller before each `offer`: the bins that hold rows, in rising order. */
  readonly occupied = new Int32Array(256);
  private readonly means = new Float64Array(256);
  private readonly node: Sums = { gradient: 0, hessian: 0 };
  private readonly left: Sums = { gradient: 0, hessian: 0 };
  private unsplit = 0;
  private bestScore = 0;
  private best?: Split;

  constructor(
    private readonly features: readonly BinnedFeature[],
    private readonly rules: SplitRules,
  ) {}

  start({ gradient, hessian }: Sums): void {
    this.node.gradient = gradient;
    this.node.hessian = hessian;
    this.bestScore = this.unsplit = (gradient * gradient) / (hessian + this.rules.lambda);
    this.best = undefined;
  }

  /** The feature's bin `b` has its Σg at `histogram[offset + 2b]`, and its Σh next to that. */
  offer(feature: number, histogram: Float64Array, offset: number, count: number): void {
    if (count < 2) return;
    if (!this.features[feature].levels) this.offerNumber(feature, histogram, offset, count);
    else this.offerCategory(feature, histogram, offset, count);
  }

  /** Nothing unless some split gains. */
  result(): Split | undefined {
    return this.best;
  }

  private offerNumber(feature: number, histogram: Float64Array, offset: number, count: number): void {
    const { occupied } = this;
    const hasMissing = occupied[0] === MISSING;
    let gradient = 0;
    let hessian = 0;
    let bestAt = -1;
    let missingLeft = false;
    // With missing values there is one more cut: after every known value.
    for (let at = hasMissing ? 1 : 0, end = hasMissing ? count : count - 1; at < end; at++) {
      gradient += histogram[offset + 2 * occupied[at]];
      hessian += histogram[offset + 2 * occupied[at] + 1];
      if (this.improves(gradient, hessian)) {
        bestAt = at;
        missingLeft = false;
      }
      if (!hasMissing || at === count - 1) continue;
      if (this.improves(gradient + histogram[offset], hessian + histogram[offset + 1])) {
        bestAt = at;
        missingLeft = true;
      }
    }
    if (bestAt < 0) return;
    const { cut, lastLeft } =
      bestAt === count - 1
        ? { cut: Infinity, lastLeft: 255 }
        : cutBetween(this.features[feature], occupied[bestAt], occupied[bestAt + 1]);
    this.keep(feature, cut, lastLeft, hasMissing ? missingLeft : this.isLeftHeavier());
  }

  /** Missing is one more level here. */
  private offerCategory(feature: number, histogram: Float64Array, offset: number, count: number): void {
    const { occupied } = this;
    const isOrdered = this.rules.categories === 'ordered';
    if (isOrdered) this.sortByMean(histogram, offset, count);
    let gradient = 0;
    let hessian = 0;
    let bestAt = -1;
    for (let at = 0; at < (isOrdered ? count - 1 : count); at++) {
      gradient = (isOrdered ? gradient : 0) + histogram[offset + 2 * occupied[at]];
      hessian = (isOrdered ? hessian : 0) + histogram[offset + 2 * occupied[at] + 1];
      if (this.improves(gradient, hessian)) bestAt = at;
    }
    if (bestAt < 0) return;
    // Levels that this node has not seen follow the heavier child.
    const set = new Int32Array(SET_WORDS).fill(this.isLeftHeavier() ? -1 : 0);
    for (let at = 0; at < count; at++) {
      const bit = 1 << (occupied[at] & 31);
      if (at === bestAt || (isOrdered && at < bestAt)) set[occupied[at] >>> 5] |= bit;
      else set[occupied[at] >>> 5] &= ~bit;
    }
    this.keep(feature, NaN, 0, (set[0] & 1) === 1, set);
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

  private improves(gradient: number, hessian: number): boolean {
    const { lambda, minLeaf } = this.rules;
    const rightGradient = this.node.gradient - gradient;
    const rightHessian = this.node.hessian - hessian;
    if (hessian * TIE < minLeaf || rightHessian * TIE < minLeaf) return false;
    const score =
      (gradient * gradient) / (hessian + lambda) + (rightGradient * rightGradient) / (rightHessian + lambda);
    if (!(score > this.bestScore * TIE)) return false;
    this.bestScore = score;
    this.left.gradient = gradient;
    this.left.hessian = hessian;
    return true;
  }

  private isLeftHeavier(): boolean {
    return 2 * this.left.hessian >= this.node.hessian;
  }

  private keep(feature: number, cut: number, lastLeft: number, missingLeft: boolean, set?: Int32Array): void {
    const { gradient, hessian } = this.left;
    const gain = this.bestScore - this.unsplit;
    this.best = { feature, gain, cut, lastLeft, missingLeft, set, gradient, hessian };
  }
}
