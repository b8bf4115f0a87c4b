import type { Diagnostics } from '../diagnostics/diagnostics';
import { LARGE_RESIDUAL, type Residual } from '../diagnostics/residuals';
import { indices, mean } from '../numerics/statistics';
import { ageLabel, ageUnit, diagonalLabel, type Frame } from '../triangle/frame';
import { ACCENT, GREY, WARM } from './colours';
import { ORIGIN, stepColumns } from './columns';
import type { Cell, ChartExhibit, Context, Series, TableExhibit } from './exhibit';

export const isLarge = ({ value }: Residual) => Math.abs(value) > LARGE_RESIDUAL;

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
