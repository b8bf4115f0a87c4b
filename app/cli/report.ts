import { writeCsv } from '../../src/exhibits/csv';
import type { Figures, MethodResult } from '../../src/methods/method';
import { PERCENTILES, RISK_LEVELS, type Distribution } from '../../src/simulation/distribution';

/** One segment's entry in the output. Programs rely on this shape: add to it, never change it. */
export type Entry = Reserved | { segment: string; error: string };

/** A method's figures, and the discounted reserve where one is worked out. */
type Line = Figures & { bestEstimate?: number };

/** As much of a result as the command prints. */
export interface Reported extends Pick<MethodResult, 'options' | 'assumptions' | 'warnings'> {
  origins: (Line & { origin: string })[];
  total: Line & MethodResult['total'];
}

interface Reserved {
  segment: string;
  method: string;
  options: Record<string, unknown>;
  assumptions: string[];
  warnings: string[];
  origins: Reported['origins'];
  total: Line & { distribution?: Percentiles; oneYearDistribution?: Percentiles };
}

interface Percentiles {
  mean: number;
  sd: number;
  quantiles: Record<string, number>;
}

function percentilesOf({ mean, sd, quantiles }: Distribution): Percentiles {
  return {
    mean,
    sd,
    quantiles: Object.fromEntries(PERCENTILES.map((level, index) => [level, quantiles[index]])),
  };
}

export function entryOf(segment: string, method: string, common: object, result: Reported): Entry {
  const { distribution, oneYearDistribution, ...total } = result.total;
  return {
    segment,
    method,
    options: { ...common, ...(result.options as object) },
    assumptions: result.assumptions,
    warnings: result.warnings,
    origins: result.origins,
    total: {
      ...total,
      distribution: distribution && percentilesOf(distribution),
      oneYearDistribution: oneYearDistribution && percentilesOf(oneYearDistribution),
    },
  };
}

export const FORMATS = {
  table: (entries: Entry[]) => reserved(entries).map(tableOf).join('\n'),
  json: (entries: Entry[]) => `${JSON.stringify(entries, null, 2)}\n`,
  csv: (entries: Entry[]) => {
    const isDiscounted = reserved(entries).some(({ total }) => total.bestEstimate !== undefined);
    const fields = [
      'latest',
      'ultimate',
      'reserve',
      'se',
      'oneYearSe',
      ...(isDiscounted ? ['bestEstimate' as const] : []),
    ] as const;
    return writeCsv(
      [
        ['segment', 'method', 'origin', ...fields],
        ...reserved(entries).flatMap(({ segment, method, origins, total }) =>
          [...origins, { ...total, origin: 'Total' }].map((row) => [
            segment,
            method,
            row.origin,
            ...fields.map((field) => row[field] ?? null),
          ]),
        ),
      ],
      { separator: ',', decimal: '.', lineEnd: '\n' },
    );
  },
};

function reserved(entries: Entry[]): Reserved[] {
  return entries.filter((entry) => 'total' in entry);
}

const HEADINGS = {
  latest: 'Latest',
  ultimate: 'Ultimate',
  reserve: 'Reserve',
  ibnr: 'IBNR',
  se: 'Std error',
  oneYearSe: 'One-year error',
  bestEstimate: 'Best estimate',
};

function tableOf({ segment, method, origins, total, assumptions }: Reserved): string {
  const amount = (value?: number) =>
    value?.toLocaleString('en-GB', {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
      signDisplay: 'negative',
    }) ?? '';
  const fields = (Object.keys(HEADINGS) as (keyof Line)[]).filter((field) => total[field] !== undefined);
  const rows = [
    ['Origin', ...fields.map((field) => HEADINGS[field])],
    ...[...origins, { ...total, origin: 'Total' }].map((row) => [
      printable(row.origin),
      ...fields.map((field) => amount(row[field])),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('   '),
  );
  const riskLine = (name: string, { quantiles }: Percentiles) =>
    `Quantiles of the ${name}: ${RISK_LEVELS.map((level) => `${100 * level}% ${amount(quantiles[level])}`).join('; ')}`;
  const risk = [
    total.distribution && riskLine('reserve', total.distribution),
    total.oneYearDistribution && riskLine('one-year cost', total.oneYearDistribution),
  ].filter((line) => line !== undefined);
  return [`${printable(segment)}: ${method}`, ...lines, '', ...risk, ...assumptions.map(printable), ''].join(
    '\n',
  );
}

/** Text from a file must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
