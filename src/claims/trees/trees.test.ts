import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { binFeatures } from './bins';
import { Booster } from './boosting';
import fixture from './fixtures/trees.json';
import { addTo, forestGrower, noAverages } from './forest';
import { conditionText, growRules } from './rules';
import { leafAt } from './tree';

const featuresOf = (x: number[][]) =>
  x[0].map((_, column) => ({ name: `x${column}`, values: x.map((row) => row[column]) }));

function lessonOf(x: number[][], y: number[], weights = y.map(() => 1)) {
  const rows = Int32Array.from(y.keys());
  const table = binFeatures(featuresOf(x), y.length);
  return {
    table,
    rows,
    targets: Float64Array.from(y),
    weights: Float64Array.from(weights),
    groups: rows,
    groupCount: y.length,
  };
}

function forestOf(lesson: ReturnType<typeof lessonOf>) {
  const grow = forestGrower(lesson, { featuresPerSplit: 1, seed: 1 });
  const averages = noAverages(lesson.rows.length);
  for (let index = 0; index < 7; index++) {
    const { tree } = grow(index);
    for (const row of lesson.rows)
      addTo(averages, row, tree.values[leafAt(tree, lesson.table.codes, 2 * row)]);
  }
  return [...averages.means];
}

const largestGap = (a: ArrayLike<number>, b: number[]) =>
  Math.max(...b.map((value, row) => Math.abs(value - a[row])));
const textsOf = (tree: ReturnType<typeof growRules>) =>
  tree.leaves.map(({ conditions }) => conditions.map((each) => conditionText(each)).join(' and '));
const BOOSTING = { depth: 3, learningRate: 0.3, leastGain: 0 };

describe('against scikit-learn and XGBoost', () => {
  const { x, y, weight } = fixture;

  test('a weighted regression tree', () => {
    const { leaves, leafOfRow } = growRules(featuresOf(x), y, { maxDepth: 2, minLeaf: 1 }, weight);
    const fitted = Array.from(leafOfRow, (leaf) => leaves[leaf].mean);
    expect(largestGap(fitted, fixture.regressionTree.fitted)).toBeLessThan(1e-3);
  });

  test.each(fixture.boosting)(
    'boosting that prunes gains under $gamma',
    ({ rounds, depth, eta, gamma, fitted }) => {
      const booster = new Booster(lessonOf(x, y, weight), { depth, learningRate: eta, leastGain: gamma });
      expect(booster.base).toBeCloseTo(fixture.boostingBase, 9);
      expect(largestGap(booster.growTo(rounds).fitted, fitted)).toBeLessThan(1e-3);
    },
  );
});

describe('rules', () => {
  test('the split that gains most comes first, and a tie goes to the first feature', () => {
    const values = [1, 2, 3, 4, 5, 6, 7, 8];
    const features = ['a', 'b'].map((name) => ({ name, values }));
    const targets = [0, 0, 1, 1, 100, 100, 110, 110];
    expect(textsOf(growRules(features, targets, { maxLeaves: 3 }))).toEqual([
      'a < 4.5',
      '4.5 ≤ a < 6.5',
      'a ≥ 6.5',
    ]);
    expect(textsOf(growRules(features, targets, { maxLeaves: 3, minLeaf: 3 }))).toEqual([
      'a < 4.5',
      'a ≥ 4.5',
    ]);
  });

  test('missing values take the better side, and unseen ones the heavier', () => {
    const learned = growRules([{ name: 'a', values: [1, 2, 3, 4, NaN] }], [9, 0, 0, 0, 9], { maxLeaves: 2 });
    expect(textsOf(learned)).toEqual(['a < 1.5 or missing', 'a ≥ 1.5']);
    const unseen = growRules([{ name: 'a', values: [1, 2, 3, 4, NaN] }], [9, 0, 0, 0, NaN], { maxLeaves: 2 });
    expect([...unseen.leafOfRow]).toEqual([0, 1, 1, 1, 1]);
    const apart = growRules([{ name: 'a', values: [1, 2, NaN] }], [0, 0, 9], { maxLeaves: 2 });
    expect(textsOf(apart)).toEqual(['a is known', 'a is missing']);
  });

  test('levels are ordered by their mean, and an unseen level follows the heavier child', () => {
    const region = { name: 'Region', levels: ['N', 'E', 'S', 'W'], codes: [0, 1, 2, 2, 3] };
    expect(textsOf(growRules([region], [1, 0, 1, 1, NaN], { maxLeaves: 2 }))).toEqual([
      'Region is E',
      'Region is one of N, S and W',
    ]);
  });

  test('past 255 distinct values, the rule as written still routes every row', () => {
    const values = Array.from({ length: 3000 }, (_, row) => row ** 1.5);
    const targets = values.map((_, row) => (row < 1000 ? 0 : row > 1500 ? 1 : NaN));
    const { leaves, leafOfRow } = growRules([{ name: 'a', values }], targets, { maxLeaves: 2 });
    const { below } = leaves[0].conditions[0] as { below: number };
    expect([...leafOfRow]).toEqual(values.map((value) => (value < below ? 0 : 1)));
    expect(leaves.map(({ mean }) => mean)).toEqual([0, 1]);
  });
});

describe('on any data', () => {
  const cell = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 0, max: 20 }) }, fc.constant(NaN));
  const data = fc
    .array(fc.tuple(cell, cell, fc.integer({ min: -1e6, max: 1e6 })), { minLength: 2, maxLength: 50 })
    .map((rows) => ({ x: rows.map((row) => row.slice(0, 2)), y: rows.map((row) => row[2] / 7) }));
  const holds = (check: (sample: { x: number[][]; y: number[] }) => void) =>
    fc.assert(fc.property(data, check), { seed: 1, numRuns: 30 });

  test('a constant target comes back exactly', () =>
    holds(({ x, y }) => {
      const constant = y.map(() => y[0]);
      expect(forestOf(lessonOf(x, constant))).toEqual(constant);
      expect([...new Booster(lessonOf(x, constant), BOOSTING).growTo(3).fitted]).toEqual(constant);
    }));

  test('a forest stays within the range of its targets', () =>
    holds(({ x, y }) => {
      const fitted = forestOf(lessonOf(x, y));
      expect(Math.min(...fitted)).toBeGreaterThan(Math.min(...y) - 1e-6);
      expect(Math.max(...fitted)).toBeLessThan(Math.max(...y) + 1e-6);
    }));

  test('boosting never raises its training loss', () =>
    holds(({ x, y }) => {
      const booster = new Booster(lessonOf(x, y), BOOSTING);
      const losses = [0, 1, 2, 3, 4, 5].map((rounds) =>
        booster.growTo(rounds).fitted.reduce((total, value, row) => total + (value - y[row]) ** 2, 0),
      );
      losses.slice(1).forEach((loss, round) => expect(loss).toBeLessThanOrEqual(losses[round] * (1 + 1e-12)));
    }));

  test('in boosting, a weight of 2 is a duplicated row', () =>
    holds(({ x, y }) => {
      const weights = y.map((_, row) => (row === 0 ? 2 : 1));
      const weighted = new Booster(lessonOf(x, y, weights), BOOSTING).growTo(4);
      const repeated = new Booster(lessonOf([...x, x[0]], [...y, y[0]]), BOOSTING).growTo(4);
      expect(largestGap(repeated.fitted, [...weighted.fitted])).toBeLessThan(1e-6);
    }));
});
