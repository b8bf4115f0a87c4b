import type { Binned } from './bins';
import { SET_WORDS } from './tree';

/** Σg and Σh by feature and bin, over a run of `rows`. The arrays are lent out and come back empty. */
export class Histograms {
  readonly offsets: Int32Array;
  private readonly length: number;
  private readonly spare: Float64Array[] = [];
  private readonly seen = new Int32Array(SET_WORDS);

  constructor(private readonly table: Binned) {
    let length = 0;
    this.offsets = Int32Array.from(table.features, ({ bins }) => (length += 2 * bins) - 2 * bins);
    this.length = length;
  }

  borrow(): Float64Array {
    return this.spare.pop() ?? new Float64Array(this.length);
  }

  giveBack(histogram: Float64Array): void {
    this.spare.push(histogram.fill(0));
  }

  fill(histogram: Float64Array, features: Int32Array, sample: Sample, start: number, end: number): void {
    const { rows, gradients, hessians } = sample;
    const { offsets } = this;
    const { codes } = this.table;
    const width = offsets.length;
    const count = features.length;
    for (let at = start; at < end; at++) {
      const row = rows[at];
      const gradient = gradients[row];
      const hessian = hessians[row];
      const first = row * width;
      for (let index = 0; index < count; index++) {
        const feature = features[index];
        const slot = (offsets[feature] + (codes[(first + feature) | 0] << 1)) | 0;
        histogram[slot] += gradient;
        histogram[slot | 1] += hessian;
      }
    }
  }

  /** The same for every feature. Two rows at a time, since boosting spends most of its time here. */
  fillAll(histogram: Float64Array, { rows, gradients, hessians }: Sample, start: number, end: number): void {
    const { offsets } = this;
    const { codes } = this.table;
    const width = offsets.length;
    for (let at = start; at < end; at += 2) {
      const isPair = at + 1 < end;
      const row = rows[at];
      const next = isPair ? rows[at + 1] : row;
      const gradient = gradients[row];
      const hessian = hessians[row];
      const nextGradient = isPair ? gradients[next] : 0;
      const nextHessian = isPair ? hessians[next] : 0;
      for (let feature = 0, a = row * width, b = next * width; feature < width; feature++, a++, b++) {
        const offset = offsets[feature];
        const slot = (offset + (codes[a] << 1)) | 0;
        const nextSlot = (offset + (codes[b] << 1)) | 0;
        histogram[slot] += gradient;
        histogram[slot | 1] += hessian;
        histogram[nextSlot] += nextGradient;
        histogram[nextSlot | 1] += nextHessian;
      }
    }
  }

  /** Lists the bins that weigh more than `dust`, which is what a subtraction leaves in an empty one. */
  listFilled(histogram: Float64Array, feature: number, dust: number, into: Int32Array): number {
    const offset = this.offsets[feature];
    const { bins } = this.table.features[feature];
    let count = 0;
    for (let bin = 0; bin < bins; bin++) if (histogram[offset + 2 * bin + 1] > dust) into[count++] = bin;
    return count;
  }

  /** The same list from the rows: most nodes of a deep tree have far fewer rows than bins. */
  listVisited(rows: Int32Array, start: number, end: number, feature: number, into: Int32Array): number {
    const { seen } = this;
    const { codes } = this.table;
    const width = this.offsets.length;
    for (let at = start; at < end; at++) {
      const bin = codes[rows[at] * width + feature];
      seen[bin >>> 5] |= 1 << (bin & 31);
    }
    let count = 0;
    for (let word = 0; word < SET_WORDS; word++) {
      for (let bits = seen[word]; bits !== 0; bits &= bits - 1)
        into[count++] = 32 * word + 31 - Math.clz32(bits & -bits);
      seen[word] = 0;
    }
    return count;
  }
}

/** What a tree learns from. A regression tree on y with weights w has g = −w·y and h = w. */
export interface Sample {
  /** The rows of the table that take part, each with h > 0. */
  rows: Int32Array;
  /** By row of the table. */
  gradients: Float64Array;
  hessians: Float64Array;
  /** How many times each row was drawn, if not once. */
  copies?: ArrayLike<number>;
}
