import { berquistSherman } from '../methods/berquist-sherman/berquist-sherman';
import type { ResultOf } from '../methods/registry';
import { indices, mean } from '../numerics/statistics';
import { cellMatrix } from './cell-matrix';
import { factor } from './columns';
import type { Cell, Context, TableExhibit } from './exhibit';
import { reserveTable } from './reserves';

type Result = ResultOf<'berquist-sherman'>;

export function berquistShermanTable(result: Result, context: Context): TableExhibit {
  return reserveTable(berquistSherman, result, context, {
    beforeUltimate: [{ ...factor('To ultimate'), values: result.detail.toUltimate }],
  });
}

function columnMeans(values: Float64Array, ages: number): number[] {
  return indices(ages).map((age) =>
    mean(
      indices(values.length / ages)
        .map((origin) => values[origin * ages + age])
        .filter((value) => !Number.isNaN(value)),
    ),
  );
}

export function disposalMatrix({ detail, assumptions }: Result, context: Context): TableExhibit {
  const { ages } = context.frame;
  const means = columnMeans(detail.disposalRates, ages);
  const described = {
    title: 'Disposal rates',
    note: 'Closed claims over the ultimate count. Orange on the last diagonals means that settlement has sped up.',
    context,
    assumptions,
  };
  return cellMatrix(
    described,
    detail.disposalRates,
    'percent',
    (rate, cell) => (rate - means[cell % ages]) / 0.08,
  );
}

export function caseReserveMatrix({ detail, assumptions }: Result, context: Context): TableExhibit | null {
  const { averageCaseReserves, trend = 0 } = detail;
  if (!averageCaseReserves) return null;
  const { ages, originMonths } = context.frame;
  const detrended = averageCaseReserves.map(
    (value, cell) => value / (1 + trend) ** ((Math.floor(cell / ages) * originMonths) / 12),
  );
  const means = columnMeans(detrended, ages);
  const described = {
    title: 'Average case reserves',
    note: `Per open claim. Orange on the last diagonals means stronger reserves${detail.trend === undefined ? ', or inflation' : ' than the trend explains'}.`,
    context,
    assumptions,
  };
  return cellMatrix(
    described,
    averageCaseReserves,
    'entered',
    (_, cell) => (detrended[cell] / means[cell % ages] - 1) / 0.4,
  );
}

export function restatedMatrix({ detail, assumptions }: Result, context: Context): TableExhibit {
  const { restated, original, factors, originalFactors } = detail;
  const described = {
    title: `Restated ${context.measure}`,
    note: 'Orange cells are raised and blue ones lowered.',
    context,
    assumptions,
  };
  const row = (label: string, values: number[]) => [
    label,
    ...values.map((value): Cell => ({ value, format: 'factor' })),
  ];
  return {
    ...cellMatrix(
      described,
      restated,
      'amount',
      (value, cell) => (value - original[cell]) / Math.abs(0.5 * original[cell]),
    ),
    footer: [row('Factor', factors), row('Before', originalFactors)],
  };
}
