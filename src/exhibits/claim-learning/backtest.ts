import type { Backtest, Tally, Yardstick } from '../../claims/comparison/backtest';
import { METHOD_NAMES } from '../../claims/comparison/catalogue';
import { amount, text } from '../columns';
import { ratio, type Cell, type ChartExhibit, type TableExhibit } from '../exhibit';
import { gap, whole, type About } from '../claims/common';
import { lookOf } from './look';

export const YARDSTICKS: Record<Yardstick, { name: string; meaning: string }> = {
  truth: {
    name: 'The known truth',
    meaning:
      'Every claim open at a year end is set against what it really ends up costing, which only synthetic claims tell.',
  },
  'run-off': {
    name: 'Run-off',
    meaning:
      'Every claim open at a year end is set against its cost if it has closed, or else the same method’s ultimate today. A lasting bias shows only in part.',
  },
  closed: {
    name: 'Claims closed since',
    meaning:
      'Only the claims that have closed since are scored. They are the quicker and cheaper ones, so a sound method looks too high, most of all in recent years.',
  },
};

/** An error this large gets the deepest colour. */
const FULL_HEAT = 0.3;

export function backtestTable({ years, records }: Backtest, about: About): TableExhibit {
  const cell = (tally: Tally | null): Cell =>
    tally ? { value: tally.error, heat: Math.max(-1, Math.min(1, tally.error / FULL_HEAT)) } : null;
  return {
    type: 'table',
    title: 'Back-test by year end',
    note: 'Predicted over actual ultimates, less 1. Orange is too high and blue too low.',
    ...about,
    columns: [text('Method'), ...years.map(({ year }) => gap(String(year)))],
    rows: records.map(({ method, byYear }) => [METHOD_NAMES[method], ...byYear.map(cell)]),
    footer: [
      ['Claims scored', ...years.map(({ scored }): Cell => ({ value: scored, format: 'whole' }))],
      [
        'Share of open claims',
        ...years.map(({ scored, open }): Cell => ({ value: ratio(scored, open), format: 'percent' })),
      ],
    ],
  };
}

export function backtestChart({ years, records }: Backtest, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Error on the ultimate by year end',
    ...about,
    x: { label: 'Year end', format: 'text', values: years.map(({ year }) => String(year)) },
    y: { label: 'Error', format: 'percent' },
    series: records.map(({ method, byYear }) => ({
      name: METHOD_NAMES[method],
      type: 'line',
      ...lookOf(method),
      values: byYear.map((tally) => tally?.error ?? null),
    })),
  };
}

export function talliesTable(
  { years, records }: Backtest,
  method: string,
  by: 'year' | 'age',
  about: About,
): TableExhibit {
  const { byYear, byAge } = records.find((record) => record.method === method)!;
  return {
    type: 'table',
    title: `Predicted and actual by ${by === 'year' ? 'year end' : 'age'}`,
    note: `${METHOD_NAMES[method]}${by === 'age' ? ', over all the year ends' : ''}.`,
    ...about,
    columns: [
      text(by === 'year' ? 'Year end' : 'Years since report'),
      whole('Claims'),
      amount('Predicted'),
      amount('Actual'),
      gap('Error'),
    ],
    rows: (by === 'year' ? byYear : byAge).flatMap((tally, at) =>
      tally
        ? [
            [
              String(by === 'year' ? years[at].year : at),
              tally.claims,
              tally.predicted,
              tally.actual,
              tally.error,
            ],
          ]
        : [],
    ),
  };
}

export function correlationTable({ records, correlations }: Backtest, about: About): TableExhibit {
  return {
    type: 'table',
    title: 'Correlation of errors by claim',
    note: 'Methods that err on the same claims gain little from being blended.',
    ...about,
    columns: [
      text('Method'),
      ...records.map((_, at) => ({ heading: String(at + 1), format: 'factor' as const, decimals: 2 })),
    ],
    rows: records.map(({ method }, at) => [
      `${at + 1}. ${METHOD_NAMES[method]}`,
      ...correlations[at].slice(0, at + 1),
    ]),
  };
}
