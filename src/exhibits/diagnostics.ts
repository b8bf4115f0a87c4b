import type { Diagnostics, Linearity } from '../diagnostics/diagnostics';
import { rangeOf, type Statistic } from '../diagnostics/factor-tests';
import { LARGE_RESIDUAL, type Residual } from '../diagnostics/residuals';
import { indices, mean } from '../numerics/statistics';
import { ageLabel, ageUnit, diagonalLabel, stepLabel, type Frame } from '../triangle/frame';
import { ACCENT, COOL, GREY, INK, WARM } from './colours';
import { amount, factor, ORIGIN, stepColumns, text } from './columns';
import type { Cell, ChartExhibit, Column, Context, Series, TableExhibit } from './exhibit';

export interface Levels {
  correlation: number;
  calendar: number;
}

const decimal = (heading: string, decimals: number): Column => ({ heading, format: 'factor', decimals });
const whole = (heading: string): Column => ({ heading, format: 'whole' });

export const isLarge = ({ value }: Residual) => Math.abs(value) > LARGE_RESIDUAL;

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

export const RESIDUAL_AXES = ['calendar period', 'origin', 'age', 'fitted value'] as const;

/** How residuals are grouped along an axis of periods. */
function groupsBy(against: 'calendar period' | 'origin' | 'age', frame: Frame) {
  if (against === 'origin')
    return { label: 'Origin', of: (each: Residual) => each.origin, name: (at: number) => frame.origins[at] };
  if (against === 'age')
    return {
      label: `From age (${ageUnit(frame)})`,
      of: (each: Residual) => each.age,
      name: (at: number) => ageLabel(frame, at),
    };
  return {
    label: 'Calendar period',
    of: (each: Residual) => each.diagonal,
    name: (at: number) => diagonalLabel(frame, at),
  };
}

export function residualChart(
  { residuals, assumptions }: Pick<Diagnostics, 'residuals' | 'assumptions'>,
  against: (typeof RESIDUAL_AXES)[number],
  context: Context,
): ChartExhibit | null {
  if (residuals.length === 0) return null;
  const points = (position: (each: Residual) => number): Series[] =>
    [
      { name: 'Residual', colour: GREY, members: residuals.filter((each) => !isLarge(each)) },
      { name: `Beyond ±${LARGE_RESIDUAL}`, colour: WARM, members: residuals.filter(isLarge) },
    ]
      .filter(({ members }) => members.length > 0)
      .map(({ members, ...look }) => ({
        ...look,
        type: 'points',
        x: members.map(position),
        values: members.map((each) => each.value),
      }));
  const chart = {
    type: 'chart',
    title: `Residuals by ${against}`,
    context,
    assumptions,
    y: { label: 'Standardised residual', format: 'number', domain: [-LARGE_RESIDUAL, LARGE_RESIDUAL] },
  } satisfies Partial<ChartExhibit>;
  const means = (groups: Residual[][]): Series => ({
    name: 'Mean',
    type: 'line',
    colour: ACCENT,
    values: groups.map((group) => (group.length === 0 ? null : mean(group.map((each) => each.value)))),
  });

  if (against === 'fitted value') {
    const sorted = residuals.toSorted((a, b) => a.fitted - b.fitted);
    const count = Math.min(10, Math.ceil(sorted.length / 6));
    const edge = (group: number) => Math.round((group * sorted.length) / count);
    const groups = indices(count).map((group) => sorted.slice(edge(group), edge(group + 1)));
    const values = groups.map((group) => mean(group.map((each) => each.fitted)));
    return {
      ...chart,
      x: { label: 'Fitted cumulative amount', format: 'amount', values },
      series: [...points((each) => each.fitted), { ...means(groups), name: 'Mean of equal-sized groups' }],
    };
  }
  const { label, of, name } = groupsBy(against, context.frame);
  const first = residuals.reduce((least, each) => Math.min(least, of(each)), Infinity);
  const byPeriod: (Residual[] | undefined)[] = [];
  for (const each of residuals) (byPeriod[of(each) - first] ??= []).push(each);
  const groups = Array.from(byPeriod, (group) => group ?? []);
  return {
    ...chart,
    x: { label, format: 'text', values: groups.map((_, group) => name(first + group)) },
    series: [...points((each) => of(each) - first), means(groups)],
  };
}

export function residualTable(
  { residuals, assumptions }: Diagnostics,
  context: Context,
): TableExhibit | null {
  if (residuals.length === 0) return null;
  const { frame } = context;
  const rows = frame.origins.map((label): Cell[] => [label, ...Array<Cell>(frame.ages - 1).fill(null)]);
  for (const residual of residuals) {
    const { origin, age, value } = residual;
    rows[origin][age + 1] = {
      value,
      heat: Math.max(-1, Math.min(1, value / 3)),
      tone: isLarge(residual) ? 'strong' : undefined,
    };
  }
  return {
    type: 'table',
    title: 'Residuals',
    note: `Each ratio’s distance from the volume-weighted factor, in standard deviations. Those beyond ±${LARGE_RESIDUAL} are bold.`,
    context,
    assumptions,
    matrix: true,
    columns: [ORIGIN, ...stepColumns(frame, 'factor').map((column) => ({ ...column, decimals: 2 }))],
    rows: rows.slice(0, 1 + residuals.reduce((last, { origin }) => Math.max(last, origin), 0)),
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
