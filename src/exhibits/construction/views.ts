import { reconcile } from '../../construction/reconciliation';
import type { CrossCheck } from '../../construction/reviews';
import type { Opening } from '../../construction/schema';
import { segmentFrom, type Views } from '../../construction/views';
import type { DevelopmentReview } from '../../development/review';
import { sum } from '../../numerics/statistics';
import { capitalised } from '../../phrases';
import { stepLabel } from '../../triangle/frame';
import { triangleOf, type SegmentData } from '../../triangle/segment';
import { ramp } from '../colours';
import { amount, change, percent, text } from '../columns';
import {
  ratio,
  type Cell,
  type ChartExhibit,
  type Column,
  type Context,
  type TableExhibit,
} from '../exhibit';
import { triangleTable } from '../triangle';
import { OPENING_YEAR, openingAxis, PSAP_COLOUR, PSNEM_COLOUR } from './context';

export const VIEW_NAMES = {
  byOccurrence: 'by occurrence year',
  byDelay: 'by opening year and delay',
  byDevelopment: 'by opening year and development',
};

export type ViewName = keyof typeof VIEW_NAMES;

const VIEW_NOTES: Record<ViewName, string> = {
  byOccurrence: 'Cumulative, whatever the opening year. It gives the PSAP.',
  byDelay:
    'Increments, as valued today. Column 12 holds the claims that occurred in the opening year, and a diagonal is an occurrence year. It gives the PSNEM.',
  byDevelopment:
    'Cumulative, as booked at each closing. It mixes late claims with revised ones, so it is only a cross-check.',
};

/** The views that the line has. */
export const viewNamesOf = (views: Views) =>
  (Object.keys(VIEW_NAMES) as ViewName[]).filter((name) => views[name]);

export function viewSegment(views: Views, name: ViewName, line: string): SegmentData {
  const basis = name === 'byDelay' ? 'incremental' : 'cumulative';
  return segmentFrom(`${line} ${VIEW_NAMES[name]}`, views.frame, views[name]!, basis);
}

export function viewTable(views: Views, name: ViewName, measure: string, context: Context): TableExhibit {
  const triangle = triangleOf(viewSegment(views, name, ''), measure);
  return {
    ...triangleTable(triangle, triangle.basis, [], { ...context, measure }),
    title: `${capitalised(measure)} ${VIEW_NAMES[name]}`,
    note: VIEW_NOTES[name],
    assumptions: views.assumptions,
  };
}

export function reconciliationTable(views: Views, context: Context): TableExhibit {
  const years = reconcile(views);
  const hasUnknown = years.some(({ unknown }) => unknown);
  const cells = (of: (field: 'incurred' | 'inTriangle' | 'older' | 'unknown') => number): Cell[] => [
    of('incurred'),
    of('inTriangle'),
    of('older') < 0 ? { value: of('older'), tone: 'flagged' } : of('older'),
    ...(hasUnknown ? [of('unknown')] : []),
    ratio(of('inTriangle'), of('incurred')),
  ];
  return {
    type: 'table',
    title: 'Reconciliation of the views',
    note: 'An occurrence year’s incurred, against its diagonal in the view by opening year and delay.',
    context,
    assumptions: views.assumptions,
    columns: [
      text('Occurrence year'),
      amount('Incurred'),
      amount(`Opened from ${views.start}`),
      amount(views.unknownOpening ? 'Opened before' : 'Older or unknown'),
      ...(hasUnknown ? [amount('Unknown')] : []),
      percent('Covered'),
    ],
    rows: years.map((each) => [String(each.year), ...cells((field) => each[field] ?? 0)]),
    footer: [['Total', ...cells((field) => sum(years.map((each) => each[field] ?? 0)))]],
  };
}

export function crossCheckTable(check: CrossCheck, { ownPsap }: Views, context: Context): TableExhibit {
  const { psap, psnem, unsplit } = check;
  const both = psap.map((each, row) => each + psnem[row]);
  const columns: (Column & { values: (number | null)[] })[] = [
    { ...amount('PSAP'), values: psap },
    ...(ownPsap ? [{ ...amount('PSAP of its own triangle'), values: ownPsap }] : []),
    { ...amount('PSNEM'), values: psnem },
    { ...amount('Both'), values: both },
    ...(unsplit
      ? [
          { ...amount('Both, by development'), values: unsplit.reserves },
          { ...change('Gap'), values: unsplit.reserves.map((each, row) => each - both[row]) },
        ]
      : []),
  ];
  const errorRow = (error: number): Cell[] => [
    'One-year error',
    ...columns.map(({ values }) => (values === unsplit?.reserves ? error : null)),
  ];
  return {
    type: 'table',
    title: 'Cross-checks',
    note: 'Without inflation, and by plain Chain-Ladder on incurred in the other views. A young year’s own triangle lacks the later ages, and the latest has no ratio.',
    context,
    assumptions: check.assumptions,
    columns: [OPENING_YEAR, ...columns.map(({ heading, format, signed }) => ({ heading, format, signed }))],
    rows: context.frame.origins.map((year, row) => [year, ...columns.map(({ values }) => values[row])]),
    footer: [
      ['Total', ...columns.map(({ values }) => sum(values.map((value) => value ?? 0)))],
      ...(unsplit?.oneYearError === undefined ? [] : [errorRow(unsplit.oneYearError)]),
    ],
  };
}

export const OPENING_FIGURES = [
  ['premium', 'Premium'],
  ['count', 'Claim count'],
  ['netPremium', 'Net premium'],
] as const;

export function openingsTable(openings: readonly Opening[], context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Premiums and counts',
    note: 'Optional, and ultimate. The net premium is for the regulatory scale. Until you type it, it is the premium less acquisition costs.',
    context,
    assumptions: [],
    columns: [
      OPENING_YEAR,
      ...OPENING_FIGURES.map(([key, heading]): Column => ({
        heading,
        format: key === 'count' ? 'whole' : 'entered',
      })),
    ],
    rows: openings.map((opening) => [
      String(opening.year),
      ...OPENING_FIGURES.map(([key]) => opening[key] ?? null),
    ]),
  };
}

const DELAYS_DRAWN = 6;

/** The first delay's ratios are so large that they flatten the others, so it can be left out. */
export function ratiosChart(review: DevelopmentReview, withFirst: boolean, context: Context): ChartExhibit {
  const { frame, ratios, assumptions } = review;
  const first = withFirst ? 0 : 1;
  const years = frame.origins.slice(0, -1 - first);
  const drawn = ratios.slice(first, DELAYS_DRAWN);
  return {
    type: 'chart',
    title: 'Link ratios by opening year',
    context,
    assumptions,
    x: openingAxis(years),
    y: { label: 'Link ratio', format: 'factor', domain: [1, 1] },
    series: drawn.map((column, at) => ({
      name: stepLabel(frame, first + at),
      type: 'line',
      colour: ramp(at % 2 === 0 ? PSNEM_COLOUR : PSAP_COLOUR, drawn.length - 1 - at, drawn.length),
      values: years.map((_, row) => column[row]?.value ?? null),
    })),
  };
}
