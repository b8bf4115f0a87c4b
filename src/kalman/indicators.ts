import * as v from 'valibot';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { between, wholeBetween } from '../methods/options';
import { cholesky, invertCholesky, solveCholesky } from '../numerics/cholesky';
import { indices, mean, sum } from '../numerics/statistics';
import { countOf, listOf } from '../phrases';
import { seriesName } from './series';

export const coefficientOption = (description: string) => v.optional(between(-1e30, 1e30, description));

export const indicatorSchema = v.strictObject(
  {
    series: seriesName,
    lag: v.optional(wholeBetween(0, LIMITS.periods, 'The periods by which it leads the ultimates'), 0),
    firstWeight: v.optional(between(0, 1000, 'What multiplies its first value, for a short first period'), 1),
    coefficient: coefficientOption('A typed coefficient'),
  },
  'an entry with a series, and perhaps a lag, a firstWeight and a coefficient',
);

export type Indicator = v.InferOutput<typeof indicatorSchema>;

export interface IndicatorSettings {
  indicators: readonly Indicator[];
  intercept?: number;
  /** Each step's coefficients come from so many steps up to it. */
  window?: number;
}

export interface Coefficient {
  value: number;
  /** Null when typed. */
  se: number | null;
}

export interface Regression {
  /** By origin, the step that the indicators predict. The first entry is unused. */
  drift: Float64Array;
  /** By indicator and origin, the change in it. NaN before its lag allows one. */
  changes: number[][];
  /** One an indicator, then the intercept. Of the latest window, if it rolls. */
  coefficients: Coefficient[];
  observations: number;
  /** The share of the steps' variance explained; null when they have none. */
  explained: number | null;
}

/**
 * Regresses the steps between pilot ultimates on the changes in the indicators. `steps[i]` leads into
 * origin i, and the drift runs on to `count` origins.
 */
export function regressSteps(
  steps: readonly number[],
  series: readonly (readonly number[])[],
  count: number,
  settings: IndicatorSettings,
): Regression {
  const { indicators, window } = settings;
  const changes = indicators.map(({ lag, firstWeight }, indicator) => {
    const at = (origin: number) => series[indicator][origin] * (origin === 0 ? firstWeight : 1);
    return indices(count).map((origin) => (origin > lag ? at(origin - lag) - at(origin - lag - 1) : NaN));
  });
  const columns = [...changes, indices(count).map(() => 1)];
  const usable = indices(steps.length).slice(1 + Math.max(...indicators.map(({ lag }) => lag)));
  const span = Math.min(window ?? Infinity, usable.length);

  const fits = new Map<number, ReturnType<typeof leastSquares>>();
  const fitUpTo = (origin: number) => {
    // The first steps share the first full window, and future ones the last.
    const end = Math.max(span, Math.min(usable.length, origin + 1 - (usable[0] ?? 0)));
    if (!fits.has(end)) fits.set(end, leastSquares(steps, columns, usable.slice(end - span, end), settings));
    return fits.get(end)!;
  };
  const drift = Float64Array.from(indices(count), (origin) =>
    sum(fitUpTo(origin).coefficients.map(({ value }, column) => value * (columns[column][origin] || 0))),
  );
  return { drift, changes, observations: span, ...fitUpTo(count) };
}

function leastSquares(
  steps: readonly number[],
  columns: readonly number[][],
  rows: readonly number[],
  { indicators, intercept, window }: IndicatorSettings,
): Pick<Regression, 'coefficients' | 'explained'> {
  const typed = [...indicators.map(({ coefficient }) => coefficient), intercept];
  // The intercept goes first, so that a failure names the indicator that adds nothing to those before it.
  const free = [indicators.length, ...indices(indicators.length)].filter((at) => typed[at] === undefined);
  if (free.length > 0 && rows.length <= free.length) {
    throw new InputError(
      `Fitting ${countOf(free.length, 'coefficient')} needs at least ${free.length + 1} steps between origins, and ${rows.length === window ? 'the window has' : 'these origins and lags leave'} ${rows.length}. Use fewer indicators${rows.length === window ? ' or a longer window' : ' or shorter lags'}, or type the coefficients.`,
    );
  }
  const missed = (values: readonly (number | undefined)[]) =>
    rows.map((row) => steps[row] - sum(columns.map((column, at) => (values[at] ?? 0) * column[row])));
  const dot = (a: readonly number[], b: readonly number[]) => sum(a.map((value, row) => value * b[row]));
  const design = free.map((at) => rows.map((row) => columns[at][row]));
  const factorOf = (size: number) => {
    const leading = design.slice(0, size);
    return cholesky(
      leading.flatMap((a) => leading.map((b) => dot(a, b))),
      size,
    );
  };
  const factor = factorOf(free.length);
  if (!factor) {
    const idle = free.findIndex((_, at) => !factorOf(at + 1));
    const names = free
      .slice(0, idle + 1)
      .flatMap((at) => (indicators[at] ? `"${indicators[at].series}"` : []));
    throw new InputError(
      names.length === 1
        ? `The indicator ${names[0]} changes by the same amount at every step${rows.length === window ? ' of a window' : ''}, so it cannot be told from a trend. Leave it out, or type its coefficient.`
        : `The indicators ${listOf(names)} are collinear: the changes in ${names.at(-1)} follow from the rest and a trend. Leave it out, or type its coefficient.`,
    );
  }
  const target = missed(typed);
  const solution = solveCholesky(
    factor,
    design.map((column) => dot(column, target)),
  );
  const values = typed.map((value, at) => value ?? solution[free.indexOf(at)]);
  const residuals = missed(values);
  const squares = dot(residuals, residuals);
  const inverse = invertCholesky(factor);
  const errorOf = (at: number) =>
    Math.sqrt((squares / (rows.length - free.length)) * inverse[free.indexOf(at) * (free.length + 1)]);
  const centre = mean(rows.map((row) => steps[row]));
  const spread = sum(rows.map((row) => (steps[row] - centre) ** 2));
  return {
    coefficients: values.map((value, at) => ({ value, se: typed[at] === undefined ? errorOf(at) : null })),
    explained: spread > 0 ? 1 - squares / spread : null,
  };
}
