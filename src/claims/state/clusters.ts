import { InputError } from '../../input-error';
import { figure, listOf } from '../../phrases';
import { DAYS_A_YEAR, reaches } from '../amounts';
import type { Covariate, Portfolio } from '../portfolio/portfolio';
import { MOST_LEVELS } from '../trees/bins';
import { conditionText, growRules, type RuleNode } from '../trees/rules';
import type { ClusterRule, StateOptions } from './options';

const MOST_CLUSTERS = 12;

export interface Clustering {
  names: string[];
  /** Which claims each holds, in words. */
  descriptions: string[];
  /** By claim. */
  of: Int32Array;
  tree?: RuleNode;
}

const writeCut = (value: number) => figure(value, 8);

/** What may define a cluster: the covariates, and what else is known once a claim is reported. */
export function clusterFeatures({ firstReserve, claims, covariates }: Portfolio): Covariate[] {
  const delays = Float64Array.from(claims, ({ accident, report }) => (report - accident) / DAYS_A_YEAR);
  return [
    { key: 'firstReserve', name: 'First reserve', type: 'number', values: firstReserve },
    { key: 'reportingDelay', name: 'Reporting delay', type: 'number', values: delays },
    ...covariates,
  ];
}

export function clusteringOf(portfolio: Portfolio, options: StateOptions): Clustering {
  switch (options.clusters) {
    case 'tree':
      return byTree(portfolio, options);
    case 'column':
      return byColumn(portfolio, options.column);
    case 'rules':
      return byRules(portfolio, options.rules);
    case 'single':
      return numbered(['All claims'], new Int32Array(portfolio.count));
  }
}

function numbered(descriptions: string[], of: Int32Array): Clustering {
  return { names: descriptions.map((_, index) => `Cluster ${index + 1}`), descriptions, of };
}

/** Learns from closed claims which end at or above the threshold, and routes the open ones too. */
function byTree(portfolio: Portfolio, { maxLeaves, minClaims, splitOnAipp }: StateOptions): Clustering {
  const { paid, isOpen, threshold } = portfolio;
  if (portfolio.open.length === portfolio.count)
    return numbered(['All claims'], new Int32Array(portfolio.count));
  const features = clusterFeatures(portfolio).filter(
    (feature) =>
      (splitOnAipp || feature.key !== 'aipp') &&
      (feature.type === 'number' || feature.levels.length <= MOST_LEVELS),
  );
  const endsLarge = paid.map((ultimate, claim) =>
    isOpen[claim] ? NaN : Number(reaches(ultimate, threshold)),
  );
  const { root, leaves, leafOfRow } = growRules(features, endsLarge, { maxLeaves, minLeaf: minClaims });
  const descriptions = leaves.map(
    ({ conditions }) =>
      conditions.map((condition) => conditionText(condition, writeCut)).join(', ') || 'All claims',
  );
  return { ...numbered(descriptions, leafOfRow), tree: root };
}

function featureNamed(portfolio: Portfolio, wanted: string | undefined): Covariate {
  const features = clusterFeatures(portfolio);
  const feature = features.find(({ key, name }) => key === wanted || name === wanted);
  if (feature) return feature;
  const names = features.map(({ name }) => name);
  throw new InputError(
    `${wanted === undefined ? 'Choose the column that holds the clusters' : `The clusters rest on “${wanted}”, which is not a covariate in use`}. There are ${listOf(names, 12)}.`,
  );
}

function byColumn(portfolio: Portfolio, column: string | undefined): Clustering {
  const feature = featureNamed(portfolio, column);
  const labels =
    feature.type === 'number'
      ? Array.from(feature.values, (value) => (Number.isNaN(value) ? 'unknown' : String(value)))
      : Array.from(feature.codes, (code) => feature.levels[code] ?? 'unknown');
  const distinct = [...new Set(labels)];
  if (distinct.length > MOST_CLUSTERS) {
    throw new InputError(
      `${feature.name} takes ${figure(distinct.length)} values, and there can be ${MOST_CLUSTERS} clusters at most. Choose another column, or cut this one with rules.`,
    );
  }
  distinct.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return {
    names: distinct.map((label) => `${feature.name} ${label}`),
    descriptions: distinct.map((label) => `${feature.name} is ${label}`),
    of: Int32Array.from(labels, (label) => distinct.indexOf(label)),
  };
}

function byRules(portfolio: Portfolio, rules: ClusterRule[]): Clustering {
  const tests = rules.map((rule, index) => testOf(featureNamed(portfolio, rule.feature), rule, index));
  const of = Int32Array.from(portfolio.claims, (_, claim) => {
    const met = tests.findIndex(({ meets }) => meets(claim));
    return met < 0 ? rules.length : met;
  });
  const descriptions = tests.map(({ text }, index) => (index === 0 ? text : `Otherwise, ${text}`));
  const all = numbered([...descriptions, rules.length > 0 ? 'All other claims' : 'All claims'], of);
  const held = new Set(of);
  return regrouped(all, (cluster) => (held.has(cluster) ? cluster : -1));
}

function testOf(feature: Covariate, { below, levels }: ClusterRule, index: number) {
  if (feature.type === 'number' && below !== undefined) {
    const text = `${feature.name} < ${writeCut(below)}`;
    return { text, meets: (claim: number) => feature.values[claim] < below };
  }
  if (feature.type === 'category' && levels) {
    const text = `${feature.name} is ${levels.join(' or ')}`;
    return { text, meets: (claim: number) => levels.includes(feature.levels[feature.codes[claim]]) };
  }
  const lacks = feature.type === 'number' ? 'a value to be below' : 'a list of levels';
  throw new InputError(`Rule ${index + 1}, on ${feature.name}, needs ${lacks}.`);
}

/** `homeOf` gives the cluster that takes each one's claims, or −1 for one that holds none. */
export function regrouped(
  { names, descriptions, of, tree }: Clustering,
  homeOf: (cluster: number) => number,
): Clustering {
  const homes = names.map((_, cluster) => homeOf(cluster));
  const kept = homes.filter((home, cluster) => home === cluster);
  const gathered = (texts: string[], home: number) => texts.filter((_, cluster) => homes[cluster] === home);
  const renumbered = (node: RuleNode): RuleNode =>
    node.children
      ? { ...node, children: [renumbered(node.children[0]), renumbered(node.children[1])] }
      : { ...node, leaf: kept.indexOf(homes[node.leaf!]) };
  return {
    names: kept.map((home) => gathered(names, home).join(' + ')),
    descriptions: kept.map((home) => gathered(descriptions, home).join('; or ')),
    of: of.map((cluster) => kept.indexOf(homes[cluster])),
    tree: tree && renumbered(tree),
  };
}
