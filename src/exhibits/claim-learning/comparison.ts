import type { OpenClaims } from '../../claims/comparison/backtest';
import type { Benchmark } from '../../claims/comparison/benchmark';
import type { Variability } from '../../claims/comparison/refits';
import type { Standing } from '../../claims/comparison/table';
import { countBelow, indices, sum } from '../../numerics/statistics';
import { ACCENT, INK, tint } from '../colours';
import { amount, percent, text } from '../columns';
import type { Cell, ChartExhibit, Column, TableExhibit } from '../exhibit';
import { gap, whole, type About } from '../claims/common';

type Field = [Column, (standing: Standing) => Cell];

const nameOf = ({ name, error }: Standing): Cell =>
  error ? { value: name, tone: 'muted', note: error } : name;

function tableOf(standings: readonly Standing[], fields: Field[]) {
  return {
    type: 'table',
    columns: [text('Method'), ...fields.map(([column]) => column)],
    rows: standings.map((standing) => [nameOf(standing), ...fields.map(([, cell]) => cell(standing))]),
  } satisfies Partial<TableExhibit>;
}

export function rankingTable(standings: readonly Standing[], claims: OpenClaims, about: About): TableExhibit {
  const truth = claims.truth?.expectedReserve;
  const fields: Field[] = [
    [
      percent('Mean absolute error'),
      ({ record }) => ({ value: record?.meanAbsolute ?? null, tone: 'strong' }),
    ],
    [gap('Bias'), ({ record }) => record?.bias ?? null],
    [amount('RMSE by claim'), ({ record }) => record?.claimRmse ?? null],
    [amount('Reserve today'), ({ reserve }) => reserve ?? null],
  ];
  if (truth)
    fields.push([
      gap('Gap to the true reserve'),
      ({ reserve }) => (reserve === undefined ? null : reserve / truth - 1),
    ]);
  return {
    ...tableOf(standings, fields),
    ...about,
    title: 'Methods by their record',
    note: 'Errors are on the total ultimate of the claims open at each past year end. They are larger as a share of the reserve.',
    footer: truth ? [['True reserve', null, null, null, truth]] : undefined,
  };
}

export function reservesTable(
  standings: readonly Standing[],
  claims: OpenClaims,
  about: About,
): TableExhibit {
  const paid = sum(claims.paid);
  const end =
    (at: number) =>
    ({ range, isRefitRange }: Standing): Cell =>
      range
        ? { value: range[at], ...(isRefitRange && { tone: 'muted', note: 'Without process error' }) }
        : null;
  const refitted = standings.some(({ isRefitRange }) => isRefitRange);
  return {
    ...tableOf(standings, [
      [amount('Paid'), () => paid],
      [amount('Reserve'), ({ reserve }) => ({ value: reserve ?? null, tone: 'strong' })],
      [amount('Ultimate'), ({ reserve }) => (reserve === undefined ? null : paid + reserve)],
      [amount('Process SD'), ({ process }) => process ?? null],
      [amount('Estimation SD'), ({ estimation }) => estimation ?? null],
      [amount('RMSEP'), ({ rmsep }) => rmsep ?? null],
      [amount('5%'), end(0)],
      [amount('95%'), end(1)],
    ]),
    ...about,
    title: 'Reserves and errors today',
    note: `Reported open claims only. The range is a log-normal’s round the reserve${refitted ? '; for the refitted model it is that of the refits, without process error' : ''}. A blank is a figure that the method does not give.`,
  };
}

export function refitsChart({ totals, range }: Variability, about: About): ChartExhibit | null {
  const [least, most] = [totals[0], totals.at(-1)!];
  if (least === most) return null;
  const bins = Math.ceil(Math.sqrt(totals.length));
  const edges = indices(bins + 1).map((bin) => least + ((most - least) * bin) / bins);
  const below = edges.map((edge, bin) => (bin === bins ? totals.length : countBelow(totals, edge)));
  return {
    type: 'chart',
    title: 'Total reserve over the refits',
    note: 'It shows how much the model depends on what varies, and leaves out the randomness of the claims themselves.',
    ...about,
    x: { label: 'Reserve', format: 'amount', values: edges },
    y: { label: 'Refits', format: 'whole' },
    series: [
      {
        name: 'Refits',
        type: 'steps',
        colour: tint(ACCENT, 0.2),
        values: below.map((count, bin) => (bin < bins ? below[bin + 1] - count : 0)),
      },
    ],
    markers: [
      { x: range[0], label: '5%', colour: INK },
      { x: range[1], label: '95%', colour: INK },
    ],
  };
}

/** `runs` are named benchmarks. */
export function benchmarkTable(
  runs: readonly [string, Benchmark][],
  paidOnOpen: number,
  about: About,
): TableExhibit {
  return {
    type: 'table',
    title: 'Chain-Ladder and Mack on the same claims',
    note: 'On incurred. By accident year, the reserve and its error include late claims, and the open claims’ part prices each of those like what is left on an open one.',
    ...about,
    columns: [
      text('Triangle'),
      amount('Reserve'),
      amount('Mack’s error'),
      whole('Open claims'),
      whole('Late claims'),
      amount('Open claims’ reserve'),
      amount('Their ultimate'),
    ],
    rows: runs.map(([name, { mack, open, late, openReserve }]) => [
      name,
      mack.total.reserve,
      mack.total.se ?? null,
      open,
      late,
      { value: openReserve, tone: 'strong' },
      paidOnOpen + openReserve,
    ]),
  };
}
