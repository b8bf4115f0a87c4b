import type { Diagnostics, Linearity } from '../diagnostics/diagnostics';
import { rangeOf, type Statistic } from '../diagnostics/factor-tests';
import { ageLabel, diagonalLabel, stepLabel } from '../triangle/frame';
import { ACCENT, COOL, GREY, INK, WARM } from './colours';
import { amount, factor, text } from './columns';
import type { Cell, ChartExhibit, Column, Context, Series, TableExhibit } from './exhibit';

export interface Levels {
  correlation: number;
  calendar: number;
}

const decimal = (heading: string, decimals: number): Column => ({ heading, format: 'factor', decimals });
const whole = (heading: string): Column => ({ heading, format: 'whole' });

export function testTable(
  { correlation, calendar, assumptions }: Diagnostics,
  levels: Levels,
  context: Context,
): TableExhibit {
  const row = (name: string, test: Statistic | null, level: number): Cell[] => {
    if (!test)
      return [
        name,
        ...Array<Cell>(5).fill(null),
        { value: 'Needs four ages whose ratios vary', tone: 'muted' },
      ];
    const { low, high, outside } = rangeOf(test, level);
    const reading: Cell = outside ? { value: 'Outside the range', tone: 'flagged' } : 'Inside the range';
    return [name, test.value, test.expected, level, low, high, reading];
  };
  return {
    type: 'table',
    title: 'Tests of the factors',
    note: 'Mack’s tests. Chance alone falls outside a 50% range half the time, and a statistic inside its range proves nothing.',
    context,
    assumptions,
    columns: [
      text('Test'),
      decimal('Statistic', 4),
      decimal('Expected', 4),
      { heading: 'Level', format: 'percent' },
      decimal('Range from', 4),
      decimal('Range to', 4),
      text('Reading'),
    ],
    rows: [
      row('Correlation of successive factors', correlation, levels.correlation),
      row('Calendar-period effect', calendar, levels.calendar),
    ],
  };
}

export function linearityChart(
  { age, factor: selected, slope, intercept, points }: Linearity,
  assumptions: readonly string[],
  context: Context,
): ChartExhibit {
  const { frame, measure } = context;
  const amounts = points.map((point) => point.from);
  const ends = [Math.min(0, ...amounts), Math.max(0, ...amounts)];
  const dots = (name: string, colour: string, used: boolean): Series[] => {
    const members = points.filter((point) => point.used === used);
    if (members.length === 0) return [];
    return [
      {
        name,
        type: 'points',
        colour,
        x: members.map(({ from }) => from),
        values: members.map(({ to }) => to),
      },
    ];
  };
  return {
    type: 'chart',
    title: `Linearity at ${stepLabel(frame, age)}`,
    context,
    assumptions,
    x: { label: `Cumulative ${measure} at ${ageLabel(frame, age)}`, format: 'amount', values: ends },
    y: { label: `Cumulative ${measure} at ${ageLabel(frame, age + 1)}`, format: 'amount' },
    series: [
      { name: 'Selected factor', type: 'line', colour: ACCENT, values: ends.map((end) => selected * end) },
      {
        name: 'With an intercept',
        type: 'line',
        colour: GREY,
        dashed: true,
        values: ends.map((end) => intercept + slope * end),
      },
      ...dots('Origin', INK, true),
      ...dots('Left out', WARM, false),
    ],
  };
}

export function linearityTable(
  { linearity, assumptions }: Diagnostics,
  context: Context,
): TableExhibit | null {
  if (linearity.length === 0) return null;
  return {
    type: 'table',
    title: 'Regressions by age',
    note: 'Chain-Ladder assumes no intercept. A p below 0.05 is evidence of one. R² is centred.',
    context,
    assumptions,
    columns: [
      text('Ages'),
      whole('Ratios'),
      factor('Slope'),
      amount('Intercept'),
      decimal('R²', 3),
      decimal('t', 2),
      decimal('p', 3),
    ],
    rows: linearity.map(({ age, points, slope, intercept, rSquared, t, p }) => [
      stepLabel(context.frame, age),
      points.filter((point) => point.used).length,
      slope,
      intercept,
      rSquared,
      t,
      p !== null && p < 0.05 ? { value: p, tone: 'flagged' } : p,
    ]),
  };
}

export function correlationChart(
  { correlation, assumptions }: Diagnostics,
  context: Context,
): ChartExhibit | null {
  if (!correlation) return null;
  const { ages } = correlation;
  return {
    type: 'chart',
    title: 'Correlation of successive factors',
    note: 'Of each age’s ratios with those before, by rank. Late ages have few origins.',
    context,
    assumptions,
    x: { label: 'Ages', format: 'text', values: ages.map(({ age }) => stepLabel(context.frame, age)) },
    y: { label: 'Correlation', format: 'factor', domain: [-1, 1] },
    series: [
      { name: 'At the age', type: 'bar', colour: COOL, values: ages.map((each) => each.correlation) },
      {
        name: 'Weighted mean',
        type: 'line',
        colour: INK,
        dashed: true,
        values: ages.map(() => correlation.value),
      },
    ],
  };
}

export function calendarChart({ calendar, assumptions }: Diagnostics, context: Context): ChartExhibit | null {
  if (!calendar) return null;
  const { diagonals } = calendar;
  return {
    type: 'chart',
    title: 'High and low ratios by diagonal',
    note: 'A one-sided diagonal suggests inflation or a change in claims handling.',
    context,
    assumptions,
    x: {
      label: 'Calendar period',
      format: 'text',
      values: diagonals.map(({ diagonal }) => diagonalLabel(context.frame, diagonal)),
    },
    y: { label: 'Ratios', format: 'whole' },
    series: [
      {
        name: 'Below their age’s median',
        type: 'bar',
        colour: COOL,
        values: diagonals.map(({ below }) => below),
      },
      { name: 'Above it', type: 'bar', colour: WARM, values: diagonals.map(({ above }) => above) },
    ],
  };
}
