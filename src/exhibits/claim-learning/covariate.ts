import { isEstimate, type Backtest, type YearEnd } from '../../claims/comparison/backtest';
import { METHOD_NAMES } from '../../claims/comparison/catalogue';
import type { CovariateProfile, Group } from '../../claims/comparison/covariate';
import type { Validation } from '../../claims/learning/validation';
import { sum } from '../../numerics/statistics';
import { amount, percent, text } from '../columns';
import { ratio, type Cell, type Format, type TableExhibit } from '../exhibit';
import { whole, type About } from '../claims/common';

/** The models with the covariate, or without. */
export interface Arm {
  today: YearEnd;
  backtest: Backtest;
  validation: Validation;
}

export function bandsTable({ name, all, known, bands }: CovariateProfile, about: About): TableExhibit {
  const row = ({ name: label, claims, open, mean, sd }: Group, among: Group): Cell[] => [
    label,
    claims,
    claims / among.claims,
    open / claims,
    mean,
    sd,
    mean === null || sd === null ? null : ratio(sd, mean),
  ];
  return {
    type: 'table',
    title: `Claims by ${name}`,
    note: 'Ultimates are those of closed claims.',
    ...about,
    columns: [
      text(name),
      whole('Claims'),
      percent('Share'),
      percent('Open'),
      amount('Mean ultimate'),
      amount('SD'),
      percent('CV'),
    ],
    rows: bands.map((band) => row(band, known)),
    footer: [row(known, all), row(all, all)],
  };
}

export function clustersTable(
  { name, bands, clusters }: CovariateProfile,
  about: About,
): TableExhibit | null {
  if (clusters.length === 0) return null;
  return {
    type: 'table',
    title: `${name} by cluster`,
    note: 'Numbers of claims, in the clusters grown with the covariate on offer. Cuts are in the unit of the files.',
    ...about,
    columns: [text('Cluster'), text('Rule'), ...bands.map((band) => whole(band.name))],
    rows: clusters.map((cluster) => [cluster.name, cluster.description, ...cluster.counts]),
  };
}

export function pairedTable(name: string, arms: readonly [Arm, Arm], about: About): TableExhibit {
  const line = (
    model: string,
    label: string,
    format: Format,
    valueOf: (arm: Arm) => number | null | undefined,
  ): Cell[][] => {
    const [withIt, without] = arms.map((arm) => valueOf(arm) ?? null);
    if (withIt === null && without === null) return [];
    const difference = withIt === null || without === null ? null : withIt - without;
    return [[model, label, ...[withIt, without, difference].map((value) => ({ value, format }))]];
  };
  const rows = Object.keys(arms[0].today.attempts).flatMap((method) => {
    const model = METHOD_NAMES[method];
    const estimateOf = ({ today }: Arm) => [today.attempts[method]].find(isEstimate);
    const recordOf = ({ backtest }: Arm) =>
      backtest.records.find((record) => record.method === method)?.summary;
    const testOf = ({ validation }: Arm) =>
      method === 'state'
        ? undefined
        : validation.scores.find(({ sample, targets }) => sample === 'test' && targets === 'real');
    return [
      ...line(model, 'Reserve', 'amount', (arm) => estimateOf(arm) && sum(estimateOf(arm)!.reserve)),
      ...line(model, 'Process SD', 'amount', (arm) => estimateOf(arm)?.process),
      ...line(model, 'Estimation SD', 'amount', (arm) => estimateOf(arm)?.estimation),
      ...line(model, 'RMSEP', 'amount', (arm) => {
        const { process, estimation = 0 } = estimateOf(arm) ?? {};
        return process && Math.hypot(process, estimation);
      }),
      ...line(model, 'Test RMSE, closed claims', 'amount', (arm) => testOf(arm)?.rmse),
      ...line(model, 'Test explained variance', 'percent', (arm) => testOf(arm)?.explained),
      ...line(model, 'Back-test mean absolute error', 'percent', (arm) => recordOf(arm)?.meanAbsolute),
      ...line(model, 'Back-test bias', 'percent', (arm) => recordOf(arm)?.bias),
      ...line(model, 'Back-test RMSE by claim', 'amount', (arm) => recordOf(arm)?.claimRmse),
    ];
  });
  return {
    type: 'table',
    title: `With and without ${name}`,
    note: `On the claims whose ${name} is known, with the same seeds and splits.`,
    ...about,
    columns: [text('Model'), text('Figure'), amount('With'), amount('Without'), amount('Difference')],
    rows,
  };
}
