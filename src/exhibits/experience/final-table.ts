import type { FinalTable } from '../../experience/final-table';
import { text } from '../columns';
import type { ChartExhibit, TableExhibit } from '../exhibit';
import { AGE, byAge, decimal, rate, whole, type About } from './about';
import { crudePoints } from './crude';

/** Its headings are those that the import of a final table looks for. */
export function finalTable({ rates }: FinalTable, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Final table',
    columns: [
      AGE,
      decimal('Headcount'),
      whole('Events'),
      rate('Crude rate'),
      rate('Low'),
      rate('High'),
      rate('Smoothed rate'),
      rate('Retained rate'),
      text('Basis'),
    ],
    rows: rates.map(({ age, crude, smoothed, retained, how, basis }) => [
      String(age),
      ...[crude?.headcount, crude?.events, crude?.rate, crude?.low, crude?.high].map(
        (value) => value ?? null,
      ),
      smoothed,
      { value: retained, tone: how === 'smoothed' || how === 'imported' ? 'strong' : 'flagged' },
      { value: basis, tone: how === 'smoothed' ? 'muted' : undefined, note: basis },
    ]),
  };
}

export function finalChart({ rates }: FinalTable, colour: string, about: About): ChartExhibit {
  const points = { ...crudePoints([]), values: rates.map(({ crude }) => crude?.rate ?? null) };
  return {
    ...about,
    type: 'chart',
    title: 'Retained rates',
    x: byAge(rates),
    y: { label: 'Yearly rate', format: 'percent' },
    series: [
      ...(rates.some(({ crude }) => crude) ? [points] : []),
      { name: 'Retained rate', type: 'line', colour, values: rates.map(({ retained }) => retained) },
    ],
  };
}
