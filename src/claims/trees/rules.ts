import { figure, listOf } from '../../phrases';
import { binFeatures, cutBetween, MISSING, type BinnedFeature, type Feature } from './bins';
import { Grower, type Growth } from './grower';
import type { Nodes } from './nodes';
import { leafAt, sideOf, FIELDS } from './tree';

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
  const grower = new Grower(table, growth);
  const tree = grower.grow({ rows, gradients, hessians });
  const { nodes } = grower;
  const hasMissing = features.map((_, feature) =>
    hessians.some((__, row) => table.codes[row * features.length + feature] === MISSING),
  );

  const leaves: RuleTree['leaves'] = [];
  const leafOfNode = new Int32Array(nodes.count);
  const describe = (node: number, path: Condition[], condition?: Condition): RuleNode => {
    const weight = nodes.hessian[node];
    const mean = weight > 0 ? 0 - nodes.gradient[node] / weight : 0;
    if (nodes.isLeaf(node)) {
      const leaf = (leafOfNode[node] = leaves.push({ conditions: path, weight, mean }) - 1);
      return { condition, weight, mean, leaf };
    }
    const side = (isLeft: boolean) => {
      const feature = nodes.feature[node];
      const own = conditionOf(table.features[feature], nodes, node, isLeft, hasMissing[feature]);
      return describe(nodes.leftOf(node) + (isLeft ? 0 : 1), narrowed(path, own), own);
    };
    return { condition, weight, mean, children: [side(true), side(false)] };
  };
  const root = describe(0, []);
  const leafOfRow = Int32Array.from(
    hessians,
    (_, row) => leafOfNode[leafAt(tree, table.codes, row * features.length)],
  );
  return { root, leaves, leafOfRow };
}

function conditionOf(
  feature: BinnedFeature,
  nodes: Nodes,
  node: number,
  isLeft: boolean,
  hasMissing: boolean,
): Condition {
  const [, , test, missingLeft] = nodes.fields.subarray(FIELDS * node);
  const takes = (bin: number) => (sideOf(nodes.sets, test, missingLeft, bin) === 0) === isLeft;
  const common = { feature: feature.name, orMissing: hasMissing && takes(MISSING) };
  if (feature.levels) return { ...common, levels: feature.levels.filter((_, level) => takes(level + 1)) };
  const [below, above] = [nodes.below[node], nodes.above[node]];
  if (above < 0) return isLeft ? common : { ...common, levels: [] };
  const cut = cutBetween(feature, below, above);
  return isLeft ? { ...common, below: cut } : { ...common, from: cut };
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
