import { standardNormal } from '../numerics/distributions';
import { indices, mean } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { ageLabel, ageUnit, diagonalLabel, diagonalOf, type Frame } from '../triangle/frame';
import { GREY, INK } from './colours';
import { ageColumns, ORIGIN } from './columns';
import type { ChartExhibit, Context, Series, TableExhibit } from './exhibit';
import type { Badge } from './reserves';

/** What the residual exhibits need of a regression. Both arrays are row by row, with NaN where a cell has no residual. */
export interface Fitted {
  assumptions: readonly string[];
  detail: { expected: Float64Array; standardised: Float64Array };
}

export type Against = 'calendar' | 'origin' | 'age' | 'fitted';

/** More points than this hide one another, and are slow to draw. */
const MOST_POINTS = 600;

const RESIDUAL = { label: 'Standardised residual', format: 'number' } as const;

function pointsOf({ detail }: Fitted, { ages }: Frame) {
  return indices(detail.standardised.length)
    .filter((cell) => Number.isFinite(detail.standardised[cell]))
    .map((cell) => ({
      origin: Math.floor(cell / ages),
      age: cell % ages,
      fitted: detail.expected[cell],
      residual: detail.standardised[cell],
    }))
    .sort((a, b) => a.residual - b.residual);
}

/** Of points in order of size: the extremes, and an even sample of those between. */
function thinned<Point>(sorted: Point[]): Point[] {
  const stride = Math.ceil(sorted.length / MOST_POINTS);
  return sorted.filter((_, rank) => rank % stride === 0 || Math.min(rank, sorted.length - 1 - rank) < 25);
}

const thinningNote = (drawn: number, all: number) =>
  drawn < all ? ` ${figure(drawn)} of ${figure(all)} are drawn, the extremes among them.` : '';

const HINTS: Record<Against, string> = {
  calendar: 'A drift or a step points to inflation or a change in claims handling.',
  origin: 'A spread that changes from one origin to the next makes the error unreliable.',
  age: 'Each age should centre on zero, with about the same spread as the others.',
  fitted: 'A funnel means that the variance does not follow the mean as the model assumes.',
};

/** Null when the fit leaves no residual. */
export function residualChart(
  method: Badge,
  result: Fitted,
  against: Against,
  context: Context,
): ChartExhibit | null {
  const { frame } = context;
  const points = pointsOf(result, frame);
  if (points.length === 0) return null;
  const drawn = thinned(points);
  const scatter: Series = {
    name: 'One increment',
    type: 'points',
    colour: method.colour,
    values: drawn.map(({ residual }) => residual),
  };
  const chart = {
    type: 'chart',
    title: `${method.name} residuals`,
    note: HINTS[against] + thinningNote(drawn.length, points.length),
    context,
    assumptions: result.assumptions,
    y: { ...RESIDUAL, domain: [-2, 2] as [number, number] },
  } as const;
  if (against === 'fitted') {
    const x = { label: 'Fitted increment', format: 'amount', log: true, values: [] } as const;
    const visible = drawn.filter(({ fitted }) => fitted > 0);
    return {
      ...chart,
      x,
      series: [
        {
          ...scatter,
          values: visible.map(({ residual }) => residual),
          x: visible.map(({ fitted }) => fitted),
        },
      ],
    };
  }

  const first = diagonalOf(frame, 0, 0);
  const { label, labels, placeOf } = {
    origin: { label: 'Origin', labels: frame.origins, placeOf: (origin: number) => origin },
    age: {
      label: `Age (${ageUnit(frame)})`,
      labels: indices(frame.ages).map((age) => ageLabel(frame, age)),
      placeOf: (_: number, age: number) => age,
    },
    calendar: {
      label: 'Calendar period',
      labels: indices(1 - first).map((index) => diagonalLabel(frame, first + index)),
      placeOf: (origin: number, age: number) => diagonalOf(frame, origin, age) - first,
    },
  }[against];
  const groups = labels.map((): number[] => []);
  for (const { origin, age, residual } of points) groups[placeOf(origin, age)].push(residual);
  return {
    ...chart,
    x: { label, format: 'text', values: labels },
    series: [
      { ...scatter, x: drawn.map(({ origin, age }) => placeOf(origin, age)) },
      {
        name: 'Mean',
        type: 'line',
        colour: INK,
        values: groups.map((group) => (group.length > 0 ? mean(group) : null)),
      },
    ],
  };
}

/** Against the normal quantiles at (rank − ½) / count. */
export function qqChart(method: Badge, result: Fitted, context: Context): ChartExhibit | null {
  const points = pointsOf(result, context.frame);
  if (points.length === 0) return null;
  const drawn = thinned(
    points.map(({ residual }, rank) => ({ residual, level: (rank + 0.5) / points.length })),
  );
  const normal = drawn.map(({ level }) => standardNormal.quantile(level));
  const outside = points.filter(({ residual }) => Math.abs(residual) > 2).length;
  return {
    type: 'chart',
    title: `${method.name} QQ plot`,
    note: `${figure(outside)} of ${countOf(points.length, 'residual')} beyond ±2, where a normal law puts ${figure(0.0455 * points.length, 2)}.${thinningNote(drawn.length, points.length)}`,
    context,
    assumptions: result.assumptions,
    x: { label: 'Normal quantile', format: 'number', values: normal, domain: [-2.5, 2.5] },
    y: RESIDUAL,
    series: [
      {
        name: 'Residuals in order',
        type: 'points',
        colour: method.colour,
        values: drawn.map(({ residual }) => residual),
      },
      { name: 'Normal law', type: 'line', dashed: true, colour: GREY, values: normal },
    ],
  };
}

export function residualMap(method: Badge, { detail, assumptions }: Fitted, context: Context): TableExhibit {
  const { frame } = context;
  return {
    type: 'table',
    title: `${method.name} residuals by cell`,
    note: 'Standardised: orange is above the fit and blue below. A blank cell is outside the fit, or exact by construction.',
    context,
    assumptions,
    matrix: true,
    columns: [ORIGIN, ...ageColumns(frame, 'factor').map((column) => ({ ...column, decimals: 2 }))],
    rows: frame.origins.map((label, origin) => [
      label,
      ...indices(frame.ages).map((age) => {
        const value = detail.standardised[origin * frame.ages + age];
        return Number.isFinite(value) ? { value, heat: Math.max(-1, Math.min(1, value / 3)) } : null;
      }),
    ]),
  };
}
