import type { Residual } from '../diagnostics/residuals';
import { standardNormal } from '../numerics/distributions';
import { indices } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { ageUnit, diagonalOf, type Frame } from '../triangle/frame';
import { GREY } from './colours';
import { ageColumns, ORIGIN } from './columns';
import { isLarge, residualChart, type RESIDUAL_AXES } from './residuals';
import type { ChartExhibit, Context, TableExhibit } from './exhibit';
import type { Badge } from './reserves';

/** What the residual exhibits need of a regression. Both arrays are row by row, with NaN where a cell has no residual. */
export interface Fitted {
  assumptions: string[];
  detail: { expected: Float64Array; standardised: Float64Array };
}

export type Against = (typeof RESIDUAL_AXES)[number];

function residualsOf({ detail }: Fitted, frame: Frame): Residual[] {
  return indices(detail.standardised.length)
    .filter((cell) => Number.isFinite(detail.standardised[cell]))
    .map((cell) => {
      const [origin, age] = [Math.floor(cell / frame.ages), cell % frame.ages];
      const diagonal = diagonalOf(frame, origin, age);
      return { origin, age, diagonal, fitted: detail.expected[cell], value: detail.standardised[cell] };
    });
}

const HINTS: Record<Against, string> = {
  'calendar period': 'A drift or a step points to inflation or a change in claims handling.',
  origin: 'A spread that changes from one origin to the next makes the error unreliable.',
  age: 'Each age should centre on zero, with about the same spread as the others.',
  'fitted value': 'A funnel means that the variance does not follow the mean as the model assumes.',
};

/** Null when the fit leaves no residual. */
export function incrementResiduals(
  method: Badge,
  result: Fitted,
  against: Against,
  context: Context,
): ChartExhibit | null {
  const { frame } = context;
  const residuals = residualsOf(result, frame);
  const chart = residualChart({ residuals, assumptions: result.assumptions }, against, context);
  if (!chart) return null;
  const label =
    against === 'age'
      ? `Age (${ageUnit(frame)})`
      : against === 'fitted value'
        ? 'Fitted increment'
        : chart.x.label;
  return { ...chart, title: `${method.name} residuals`, note: HINTS[against], x: { ...chart.x, label } };
}

/** Against the normal quantiles at (rank − ½) / count. */
export function qqChart(method: Badge, result: Fitted, context: Context): ChartExhibit | null {
  const residuals = residualsOf(result, context.frame);
  const count = residuals.length;
  if (count === 0) return null;
  const normal = indices(count).map((rank) => standardNormal.quantile((rank + 0.5) / count));
  const ends = [normal[0], normal[count - 1]];
  const sorted = residuals.map(({ value }) => value).sort((a, b) => a - b);
  return {
    type: 'chart',
    title: `${method.name} QQ plot`,
    note: `${figure(residuals.filter(isLarge).length)} of ${countOf(count, 'residual')} beyond ±2, where a normal law puts ${figure(0.0455 * count, 2)}.`,
    context,
    assumptions: result.assumptions,
    x: { label: 'Normal quantile', format: 'number', values: ends },
    y: { label: 'Standardised residual', format: 'number' },
    series: [
      { name: 'Residuals in order', type: 'points', colour: method.colour, x: normal, values: sorted },
      { name: 'Normal law', type: 'line', dashed: true, colour: GREY, values: ends },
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
