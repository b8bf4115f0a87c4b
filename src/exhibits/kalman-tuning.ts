import type { AlphaSearch } from '../backtest/kalman-trials';
import { factorGrid, factorName, placeOf, type Factor, type Factors, type Scope } from '../kalman/factors';
import type { Tuning } from '../kalman/filter';
import { FLAGGED_INNOVATION, type FilterHistory } from '../kalman/history';
import { kalman } from '../kalman/kalman';
import { LEAST_SUGGESTED } from '../kalman/robust';
import type { FactorMap } from '../kalman/sweep';
import type { ResultOf } from '../methods/registry';
import { indices } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { cellName, type Frame } from '../triangle/frame';
import { ageColumns, amount, change, number, ORIGIN, text } from './columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from './exhibit';
import { formatValue } from './format';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶';

function powerName(factor: number): string {
  const power = Math.round(Math.log10(factor));
  return power === 0 ? '1' : `10${power < 0 ? '⁻' : ''}${SUPERSCRIPTS[Math.abs(power)]}`;
}

export function factorMapTable(
  { factors, cells, assumptions }: FactorMap,
  shown: 'reserve' | 'se',
  { alpha, qFactor }: Tuning,
  context: Context,
): TableExhibit {
  const isNearest = (factor: number, to: number) =>
    Math.round(Math.log10(factor)) === Math.round(Math.log10(to));
  const middle = factors.indexOf(1);
  // Errors span many powers of ten, and reserves do not.
  const level = (cell: FactorMap['cells'][0][0]) =>
    shown === 'se' ? Math.log(cell.se || Number.MIN_VALUE) : cell.reserve;
  const gapOf = (cell: FactorMap['cells'][0][0]) => level(cell) - level(cells[middle][middle]);
  const widest = Math.max(...cells.flat().map((cell) => Math.abs(gapOf(cell))));
  return {
    type: 'table',
    matrix: true,
    title: shown === 'reserve' ? 'Reserve by R and Q factor' : 'Standard error by R and Q factor',
    note: `R factors across, Q factors down; click a cell to take both. ${shown === 'reserve' ? 'Only their ratio moves the reserve, so each diagonal is one value.' : 'Both widen the error, even where the reserve stays.'}`,
    context,
    assumptions,
    columns: [text('Q \\ R'), ...factors.map((factor) => amount(powerName(factor)))],
    rows: cells.map((row, down) => [
      powerName(factors[down]),
      ...row.map((cell, across): Cell =>
        isNearest(factors[down], qFactor) && isNearest(factors[across], alpha)
          ? { value: cell[shown], tone: 'chosen', note: 'The nearest to your factors' }
          : { value: cell[shown], heat: widest && gapOf(cell) / widest },
      ),
    ]),
  };
}

/** A table in the triangle's shape, from a function of each cell's index. */
function triangleRows({ origins, ages }: Frame, cellAt: (cell: number) => Cell): Cell[][] {
  return origins.map((label, origin) => [label, ...indices(ages).map((age) => cellAt(origin * ages + age))]);
}

export function innovationMap(history: FilterHistory, factors: Factors, context: Context): TableExhibit {
  const { innovations, expected, amounts, assumptions } = history;
  const { frame } = context;
  const applied = factorGrid(frame, factors);
  const write = (value: number) => formatValue(value, { format: 'amount' }, context);
  return {
    type: 'table',
    matrix: true,
    title: 'Innovations',
    note: `Each increment less what the filter expected, in standard deviations; beyond ±${FLAGGED_INNOVATION} is in bold. Click a cell to discount it, or to restore it.`,
    context,
    assumptions,
    columns: [ORIGIN, ...ageColumns(frame, 'number').map((column) => ({ ...column, decimals: 1 }))],
    rows: triangleRows(frame, (cell) => {
      const value = innovations[cell];
      if (Number.isNaN(value)) return null;
      const factor = applied[cell];
      return {
        value,
        heat: factor === 1 ? Math.max(-1, Math.min(1, value / (FLAGGED_INNOVATION + 1))) : 0,
        tone:
          factor > 1
            ? 'struck'
            : factor < 1
              ? 'chosen'
              : Math.abs(value) > FLAGGED_INNOVATION
                ? 'strong'
                : undefined,
        // Written only when she points at the cell: a large triangle has thousands.
        get note() {
          return `${write(amounts[cell])} against ${write(expected[cell])} expected${factor === 1 ? '' : `; variance ×${formatValue(factor, { format: 'number' }, context)}`}`;
        },
      };
    }),
  };
}

export interface ListedFactor {
  scope: Scope;
  entry: Factor;
  name: string;
}

/** Periods first. Those that the valuation date has not reached are listed too, so that they can be removed. */
export function listFactors(frame: Frame, { cellFactors, periodFactors = [] }: Factors): ListedFactor[] {
  const listed = (scope: Scope) => (entry: Factor) => ({
    scope,
    entry,
    name: capitalised(
      frame.origins.includes(entry.origin)
        ? `${factorName(frame, scope, entry)}${placeOf(frame, scope, entry) < 0 ? ' (not reached yet)' : ''}`
        : `${scope} of origin ${entry.origin} (not in this triangle)`,
    ),
  });
  return [...periodFactors.map(listed('period')), ...cellFactors.map(listed('cell'))];
}

export function factorTable(listed: readonly ListedFactor[], context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Factors on cells and periods',
    note: 'Each multiplies the variance there: above 1 discounts the data. Reasons are printed on every export.',
    context,
    assumptions: [],
    columns: [text('On'), number('Factor'), text('Reason')],
    rows: listed.map(({ name, entry }) => [name, entry.factor, entry.reason]),
  };
}

export function searchCurve(
  { alphas, errors, best, assumptions }: AlphaSearch,
  context: Context,
): ChartExhibit | null {
  if (best === null) return null;
  return {
    type: 'chart',
    title: 'Past error by R factor',
    note: 'The RMSE of every earlier cut, on the cells known today.',
    context,
    assumptions,
    x: { label: 'R factor', format: 'number', log: true, values: alphas },
    y: { label: 'RMSE', format: 'amount' },
    series: [{ name: kalman.name, type: 'line', colour: kalman.colour, values: errors }],
    markers: [{ x: best, y: errors[alphas.indexOf(best)], label: 'Least', colour: kalman.colour }],
  };
}

export function searchTable({ cuts, scores, assumptions }: AlphaSearch, context: Context): TableExhibit {
  const scored = (label: string, field: 'rmse' | 'bias'): Cell[] => [
    label,
    null,
    null,
    ...scores.map((score): Cell => ({ value: score?.[field] ?? null, format: 'amount' })),
  ];
  return {
    type: 'table',
    title: 'Back-test of the search',
    note: 'Estimate less actual. Each cut takes the R factor that had done best before it.',
    context,
    assumptions,
    columns: [
      text('Cut'),
      number('R factor'),
      amount('Actual'),
      change('Searched'),
      change('R factor 1'),
      change('Chain-Ladder'),
    ],
    rows: cuts.map(({ label, alpha, actual, trials }) => [
      label,
      alpha,
      actual,
      ...trials.map((trial): Cell =>
        'declined' in trial ? { value: 'declined', tone: 'muted', note: trial.declined } : trial.error,
      ),
    ]),
    footer: [scored('RMSE', 'rmse'), scored('Bias', 'bias')],
  };
}

type Robust = ResultOf<'kalman-robust'>;

export function outlierTable({ detail, assumptions }: Robust, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'Suggested factors',
    note: `The cells whose variance it multiplies by ${LEAST_SUGGESTED} or more. Type over a factor to overrule it, or accept it into the Kalman filter.`,
    context,
    assumptions,
    columns: [text('Cell'), amount('Increment'), amount('Expected'), number('Factor'), text('From')],
    rows: detail.outliers.map(({ origin, age, ...outlier }) => [
      capitalised(cellName(context.frame, origin, age)),
      outlier.amount,
      outlier.expected,
      outlier.factor,
      outlier.typed ? 'Typed' : 'Found',
    ]),
  };
}

export function weightMap({ detail, assumptions }: Robust, context: Context): TableExhibit {
  return {
    type: 'table',
    matrix: true,
    title: 'Factors on every cell',
    note: 'What each cell’s variance is multiplied by: 0.9 for a perfect fit, and more the further out it lies.',
    context,
    assumptions,
    columns: [ORIGIN, ...ageColumns(context.frame, 'number').map((column) => ({ ...column, decimals: 1 }))],
    rows: triangleRows(context.frame, (cell) => {
      const value = detail.factors[cell];
      if (Number.isNaN(value)) return null;
      return {
        value,
        heat: Math.max(-1, Math.min(1, Math.log10(value) / 1.5)),
        tone: value >= LEAST_SUGGESTED ? 'strong' : undefined,
      };
    }),
  };
}
