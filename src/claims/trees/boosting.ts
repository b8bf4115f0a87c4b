import { placesWhere } from '../places';
import type { Lesson } from './forest';
import { Grower } from './grower';
import { copyOf, leafAt, type Tree } from './tree';

export interface BoostingSettings {
  depth: number;
  learningRate: number;
  leastGain: number;
}

/** Gradient boosting on squared error, after Chen and Guestrin, with λ = 1 and a child weight of at least 1. */
export class Booster {
  /** The weighted mean, which it starts from. */
  readonly base: number;
  /** Their leaves are already multiplied by the learning rate. */
  readonly trees: Tree[] = [];
  /** For every row of the table, learned from or not. */
  readonly fitted: Float64Array;
  private readonly grower: Grower;
  private readonly gradients: Float64Array;
  /** The rows that it does not learn from. */
  private readonly others: Int32Array;

  constructor(
    private readonly lesson: Pick<Lesson, 'table' | 'rows' | 'targets' | 'weights'>,
    private readonly settings: BoostingSettings,
    /** One with the same table and settings, whose buffers this one may use between its rounds. */
    sibling?: Booster,
  ) {
    const { table, rows, targets, weights } = lesson;
    const origin = targets[rows[0]];
    let total = 0;
    let weight = 0;
    for (const row of rows) {
      total += weights[row] * (targets[row] - origin);
      weight += weights[row];
    }
    this.base = origin + total / weight;
    this.fitted = new Float64Array(table.rows).fill(this.base);
    this.gradients = sibling?.gradients ?? new Float64Array(table.rows);
    const isLearned = new Uint8Array(table.rows);
    for (const row of rows) isLearned[row] = 1;
    this.others = placesWhere(table.rows, (row) => isLearned[row] === 0);
    const { depth: maxDepth, leastGain } = settings;
    this.grower =
      sibling?.grower ??
      new Grower(table, { maxDepth, leastGain, lambda: 1, minLeaf: 1, categories: 'one-hot' });
  }

  /** Adds rounds until it has `rounds`. */
  growTo(rounds: number): this {
    while (this.trees.length < rounds) this.addRound();
    return this;
  }

  private addRound(): void {
    const { table, rows, targets, weights } = this.lesson;
    const { fitted, gradients, others } = this;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      gradients[row] = weights[row] * (fitted[row] - targets[row]);
    }
    const tree = copyOf(this.grower.grow({ rows, gradients, hessians: weights }));
    const { values } = tree;
    for (let node = 0; node < values.length; node++) values[node] *= this.settings.learningRate;
    const { codes } = table;
    const width = table.features.length;
    this.grower.addLeaves(values, fitted);
    for (let at = 0; at < others.length; at++)
      fitted[others[at]] += values[leafAt(tree, codes, others[at] * width)];
    this.trees.push(tree);
  }
}
