import type { Errors } from '../../claims/state/errors';
import type { ClusterProfile, StateSummary } from '../../claims/state/summary';
import { conditionText, type RuleNode } from '../../claims/trees/rules';
import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { ACCENT, GREY, PALE, WARM } from '../colours';
import { amount, percent, text } from '../columns';
import { ratio, type Cell, type ChartExhibit, type TableExhibit } from '../exhibit';
import { whole, type About } from './common';

export function reservesByCluster(
  { profiles, errors, reserves, clusterOf }: StateSummary,
  about: About,
): TableExhibit {
  const openClaims = reserves.ids.length;
  const row = (label: Cell, { reserve, process, estimation, total }: Errors, cluster?: number) => {
    const own = (values: Float64Array) =>
      values.filter((_, claim) => cluster === undefined || clusterOf[claim] === cluster);
    const paid = own(reserves.paid);
    return [
      label,
      paid.length,
      ratio(paid.length, openClaims),
      sum(paid),
      sum(own(reserves.caseReserve)),
      reserve,
      ratio(reserve, errors.reserve),
      sum(paid) + reserve,
      process,
      estimation,
      total,
    ];
  };
  return {
    type: 'table',
    title: 'State model reserves by cluster',
    note: 'The prediction error is the root of the sum of the squares of the other two. It leaves out the risk that the model is wrong.',
    ...about,
    columns: [
      text('Cluster'),
      whole('Open claims'),
      percent('Share of claims'),
      amount('Paid'),
      amount('Case reserves'),
      amount('Reserve'),
      percent('Share of reserve'),
      amount('Ultimate'),
      amount('Process error'),
      amount('Estimation error'),
      amount('Prediction error'),
    ],
    rows: profiles.map(({ name, description }, cluster) =>
      row({ value: name, note: description }, errors.byCluster[cluster], cluster),
    ),
    footer: [row('Total', errors)],
  };
}

export function clusterTable({ profiles }: StateSummary, about: About): TableExhibit {
  return {
    type: 'table',
    title: 'Clusters',
    note: 'Cuts are in the unit of the files. The last four columns are of closed claims’ ultimates.',
    ...about,
    columns: [
      text('Cluster'),
      text('Holds'),
      whole('Claims'),
      whole('Closed'),
      amount('Mean'),
      amount('Standard deviation'),
      percent('CV'),
      percent('Under the threshold'),
    ],
    rows: profiles.map(({ name, description, claims, closed, mean, sd, endedUnder }) => [
      name,
      description,
      claims,
      closed,
      mean,
      sd,
      mean === null || sd === null ? null : ratio(sd, mean),
      ratio(endedUnder, closed),
    ]),
  };
}

export const branchText = ({ condition }: RuleNode) =>
  condition ? conditionText(condition, (cut) => figure(cut, 8)) : 'All closed claims';

/** Nothing unless a tree has split the claims. */
export function treeTable({ tree, profiles }: StateSummary, about: About): TableExhibit | null {
  if (!tree?.children) return null;
  const rowsOf = (node: RuleNode, path: string[]): Cell[][] => {
    const own = node.condition ? [...path, branchText(node)] : path;
    const cluster = node.leaf === undefined ? '' : profiles[node.leaf].name;
    const below = node.children?.flatMap((child) => rowsOf(child, own)) ?? [];
    return [[own.join(', ') || branchText(node), cluster, node.weight, node.mean], ...below];
  };
  return {
    type: 'table',
    title: 'Cluster tree',
    note: 'Each split best separates the closed claims that ended large from those that did not. Cuts are in the unit of the files.',
    ...about,
    columns: [text('Branch'), text('Cluster'), whole('Closed claims'), percent('Ended large')],
    rows: rowsOf(tree, []),
  };
}

const BOXES = {
  ultimate: { title: 'Ultimate of closed claims', y: { label: 'Ultimate', format: 'amount' } },
  reportingDelay: { title: 'Accident to report', y: { label: 'Years', format: 'number' } },
  crossingDelay: { title: 'Report to crossing', y: { label: 'Years', format: 'number' } },
} as const;

const clusterAxis = (profiles: ClusterProfile[]) =>
  ({ label: 'Cluster', format: 'text', values: profiles.map(({ name }) => name) }) as const;

export function clusterBoxes({ profiles }: StateSummary, of: keyof typeof BOXES, about: About): ChartExhibit {
  const at = (level: number) => profiles.map(({ boxes }) => boxes[of]?.[level] ?? null);
  return {
    type: 'chart',
    ...BOXES[of],
    ...about,
    x: clusterAxis(profiles),
    series: [
      {
        name: 'Median, quartiles, 5% and 95%',
        type: 'box',
        colour: ACCENT,
        values: at(2),
        low: at(0),
        high: at(4),
        quartiles: profiles.map(({ boxes }) => [boxes[of]?.[1] ?? 0, boxes[of]?.[3] ?? 0]),
      },
    ],
  };
}

export function finalPositions({ profiles }: StateSummary, about: About): ChartExhibit {
  const bar = (name: string, colour: string, count: (profile: ClusterProfile) => number) =>
    ({ name, type: 'bar', stack: 'claims', colour, values: profiles.map(count) }) as const;
  return {
    type: 'chart',
    title: 'Final position',
    ...about,
    x: clusterAxis(profiles),
    y: { label: 'Claims', format: 'whole' },
    series: [
      bar('Closed under the threshold', GREY, ({ endedUnder }) => endedUnder),
      bar('Closed at or above it', WARM, ({ closed, endedUnder }) => closed - endedUnder),
      bar('Open', PALE, ({ claims, closed }) => claims - closed),
    ],
  };
}
