import { indices, sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { yearLabel } from '../../provisions/flows';
import { inPercent, type Line } from '../../provisions/line';
import type { Parameter } from '../../provisions/rules';
import { notesOf, type Summary } from '../../provisions/summary';
import { text } from '../columns';
import type { Cell, ChartExhibit, Column, Context, TableExhibit } from '../exhibit';

/** What an exhibit says of where its figures come from. */
export type About = Pick<TableExhibit, 'assumptions' | 'warnings'> & { context: Context };

type Notes = Pick<Summary, 'parameters' | 'assumptions' | 'warnings'>;

export const NOT_COMPUTED = 'not computed';

const valueOf = ({ value, format }: Parameter) => (format === 'percent' ? inPercent(value) : figure(value));

const STATUSES: Record<Parameter['check'], string> = {
  supervisor: 'Checked on the supervisor’s site',
  copy: 'Checked in a copy',
  unconfirmed: 'Not confirmed',
};

const statusOf = ({ isTyped, check }: Parameter) => (isTyped ? 'Typed' : STATUSES[check]);

export function aboutNotes(context: Context, { parameters, assumptions, warnings }: Notes): About {
  const stated = parameters.map((each) =>
    each.isTyped
      ? `${each.name}: ${valueOf(each)}, typed`
      : `${each.name}: ${valueOf(each)} (${each.source}, ${each.dated}; ${statusOf(each).toLowerCase()})`,
  );
  return { context, assumptions: [...assumptions, ...stated], warnings };
}

export const aboutLines = (context: Context, ...lines: (Line<object> | undefined)[]) =>
  aboutNotes(context, notesOf(...lines));

export function parametersTable(parameters: readonly Parameter[], context: Context): TableExhibit | null {
  if (parameters.length === 0) return null;
  return {
    type: 'table',
    title: 'Regulatory parameters',
    note: 'None was read in the Official Journal itself. Confirm them before statutory use.',
    context,
    assumptions: [],
    columns: [
      text('Parameter'),
      { heading: 'Value', format: 'number' },
      text('As of'),
      text('Source'),
      text('Status'),
      text('What was read'),
    ],
    rows: parameters.map((each) => [
      each.name,
      valueOf(each),
      each.isTyped ? null : each.dated,
      each.isTyped ? null : each.source,
      { value: statusOf(each), tone: !each.isTyped && each.check === 'unconfirmed' ? 'flagged' : undefined },
      each.isTyped ? null : each.evidence,
    ]),
  };
}

/** An amount, or words in its place with the reason on hover. */
export function amountCell(line: Line<number> | undefined, tone?: 'strong'): Cell {
  if (line?.value !== undefined) return { value: line.value, format: 'amount', tone };
  return { value: NOT_COMPUTED, tone: line ? 'flagged' : 'muted', note: line?.error };
}

export const yearLabels = ({ frame }: Context, count: number) =>
  indices(count).map((year) => yearLabel(frame, year));

export const yearAxis = (context: Context, count: number): ChartExhibit['x'] => ({
  label: 'Year',
  format: 'text',
  values: yearLabels(context, count),
});

/** A column with how to read it from a row. */
export type Field<Row> = readonly [Column, (row: Row) => Cell];

export function tableOf<Row>(
  title: string,
  about: About,
  fields: readonly (Field<Row> | false)[],
  { rows, total, note }: { rows: readonly Row[]; total?: Row; note?: string },
): TableExhibit {
  const shown = fields.filter((field) => field !== false);
  const cells = (row: Row) => shown.map(([, read]) => read(row));
  return {
    type: 'table',
    title,
    note,
    ...about,
    columns: shown.map(([column]) => column),
    rows: rows.map(cells),
    ...(total !== undefined && { footer: [cells(total)] }),
  };
}

/** A calculation of a few lines, each with its own format. */
export function workingTable(
  title: string,
  about: About,
  lines: Cell[][],
  result: [string, number],
  note?: string,
): TableExhibit {
  return {
    type: 'table',
    title,
    note,
    ...about,
    columns: [text('Step'), { heading: 'Value', format: 'amount' }],
    rows: lines,
    footer: [result],
  };
}

export const asPercent = (value: number | null): Cell => ({ value, format: 'percent' });

/** Yearly amounts side by side, with their totals. */
export function yearlyTable(
  title: string,
  about: About,
  lists: (readonly [string, readonly number[]] | false)[],
  note?: string,
): TableExhibit {
  const shown = lists.filter((list) => list !== false);
  const count = Math.max(...shown.map(([, amounts]) => amounts.length));
  return {
    type: 'table',
    title,
    note,
    ...about,
    columns: [text('Year'), ...shown.map(([heading]): Column => ({ heading, format: 'amount' }))],
    rows: yearLabels(about.context, count).map((label, year) => [
      label,
      ...shown.map(([, amounts]) => amounts[year] ?? 0),
    ]),
    footer: [['Total', ...shown.map(([, amounts]) => sum(amounts))]],
  };
}

export const negatives = (amounts: readonly number[]) => amounts.map((amount) => 0 - amount);
