import { figure, listOf } from '../../phrases';
import { binFeatures, type BinnedFeature, type Feature } from './bins';
import { compact, Grower, type Growth } from './grower';
import type { Split } from './splits';
import { goesLeft, LEAF, leafAt } from './tree';

/** One side of a split. A number lies in `from ≤ x < below`, where a bound left out is no bound. */
export type Condition = { feature: string; orMissing: boolean } & (
  { from?: number; below?: number } | { levels: string[] }
);

export interface RuleNode {
  /** What leads here from its parent. The root has none. */
  condition?: Condition;
  /** Of the rows that it learned from. */
  weight: number;
  mean: number;
  children?: [RuleNode, RuleNode];
  /** On a leaf, its place among the leaves from left to right. */
  leaf?: number;
}

export interface RuleTree {
  root: RuleNode;
  /** Conditions on one feature are merged. */
  leaves: { conditions: Condition[]; weight: number; mean: number }[];
  /** For every row, learned from or not. */
  leafOfRow: Int32Array;
}

/**
 * One regression tree, to be read. Rows whose target is NaN are routed but not learned from. On a target of
 * 0 and 1 it is the classification tree, since n·Gini is twice the sum of squares.
 */
export function growRules(
  features: readonly Feature[],
  targets: ArrayLike<number>,
  growth: Pick<Growth, 'maxLeaves' | 'maxDepth' | 'minLeaf'>,
  weights?: ArrayLike<number>,
): RuleTree {
  const table = binFeatures(features, targets.length);
  const hessians = Float64Array.from(targets, (_, row) => weights?.[row] ?? 1);
  const gradients = hessians.map((weight, row) => -weight * targets[row]);
  const rows = Int32Array.from(hessians.keys()).filter(
    (row) => hessians[row] > 0 && !Number.isNaN(targets[row]),
  );
  const grown = new Grower(table, growth).nodes({ rows, gradients, hessians });
  const hasMissing = features.map((_, feature) =>
    hessians.some((__, row) => table.codes[row * features.length + feature] === 0),
  );

  const leaves: RuleTree['leaves'] = [];
  const leafOfNode = new Int32Array(grown.length);
  const describe = (node: number, path: Condition[], condition?: Condition): RuleNode => {
    const { left, split, gradient, hessian: weight } = grown[node];
    const mean = weight > 0 ? 0 - gradient / weight : 0;
    if (left === LEAF) {
      const leaf = (leafOfNode[node] = leaves.push({ conditions: path, weight, mean }) - 1);
      return { condition, weight, mean, leaf };
    }
    const side = (isLeft: boolean) => {
      const own = conditionOf(table.features[split!.feature], split!, isLeft, hasMissing[split!.feature]);
      return describe(isLeft ? left : left + 1, narrowed(path, own), own);
    };
    return { condition, weight, mean, children: [side(true), side(false)] };
  };
  const root = describe(0, []);
  const tree = compact(grown, 0);
  const leafOfRow = Int32Array.from(
    hessians,
    (_, row) => leafOfNode[leafAt(tree, table.codes, row * features.length)],
  );
  return { root, leaves, leafOfRow };
}

function conditionOf(
  { name, levels }: BinnedFeature,
  split: Split,
  isLeft: boolean,
  hasMissing: boolean,
): Condition {
  const common = { feature: name, orMissing: hasMissing && split.missingLeft === isLeft };
  if (levels)
    return {
      ...common,
      levels: levels.filter((_, level) => goesLeft(split.set!, ~0, 0, level + 1) === isLeft),
    };
  if (split.cut === Infinity) return isLeft ? common : { ...common, levels: [] };
  return isLeft ? { ...common, below: split.cut } : { ...common, from: split.cut };
}

function narrowed(path: readonly Condition[], next: Condition): Condition[] {
  const earlier = path.find(({ feature }) => feature === next.feature);
  if (!earlier) return [...path, next];
  const common = { feature: next.feature, orMissing: earlier.orMissing && next.orMissing };
  const both: Condition =
    'levels' in next && 'levels' in earlier
      ? { ...common, levels: next.levels.filter((level) => earlier.levels.includes(level)) }
      : { ...earlier, ...next, ...common };
  return path.map((condition) => (condition === earlier ? both : condition));
}

/** "17,000 ≤ Opening reserve < 1,100,000", "Region is North or missing". */
export function conditionText(condition: Condition, write: (value: number) => string = figure): string {
  const { feature, orMissing } = condition;
  if ('levels' in condition) {
    const levels = [...condition.levels, ...(orMissing ? ['missing'] : [])];
    return `${feature} is ${levels.length > 2 ? `one of ${listOf(levels)}` : levels.join(' or ')}`;
  }
  const { from, below } = condition;
  const range =
    below !== undefined
      ? `${from === undefined ? '' : `${write(from)} ≤ `}${feature} < ${write(below)}`
      : `${feature} ${from === undefined ? 'is known' : `≥ ${write(from)}`}`;
  return orMissing ? `${range} or missing` : range;
}
