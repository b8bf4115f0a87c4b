import type { StateOptions } from '../../claims/state/options';
import type { StateSummary } from '../../claims/state/summary';
import type { TriedVariant } from '../../claims/state/variants';
import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { amount, text } from '../columns';
import type { Cell, TableExhibit } from '../exhibit';
import { excessOver, gap, type About } from './common';

const ERROR_COLUMNS = [amount('Process error'), amount('Estimation error'), amount('Prediction error')];

const isSame = (a: StateOptions, b: StateOptions) =>
  (Object.keys(a) as (keyof StateOptions)[]).every(
    (key) => JSON.stringify(a[key]) === JSON.stringify(b[key]),
  );

/** Rows of reserves, each against hers and against the truth where that is known. */
function comparer({ errors: own, options, reserves: { truth } }: StateSummary) {
  const figures = (reserve: number | null): Cell[] => {
    const against = (base: number) => (reserve === null ? null : excessOver(reserve, base));
    return [reserve, against(own.reserve), ...(truth ? [against(sum(truth.expected))] : [])];
  };
  return {
    columns: [
      amount('Reserve'),
      gap('Against yours'),
      ...(truth ? [gap('Against the truth')] : []),
      ...ERROR_COLUMNS,
    ],
    figures,
    label: ({ name, options: tried, failure }: TriedVariant): Cell =>
      failure
        ? { value: `${name}: cannot be fitted`, tone: 'muted', note: failure }
        : { value: name, tone: isSame(tried, options) ? 'chosen' : undefined },
    tried: ({ errors }: TriedVariant) =>
      errors ? [...figures(errors.reserve), errors.process, errors.estimation, errors.total] : [],
  };
}

export function lawSensitivity(summary: StateSummary, variants: TriedVariant[], about: About): TableExhibit {
  const { columns, label, tried } = comparer(summary);
  const isShifted = new Set(variants.map(({ options }) => options.shift)).size > 1;
  return {
    type: 'table',
    title: 'Sensitivity to the payment law',
    note: isShifted
      ? 'Under a likelihood fit the largest recovery becomes an outlier, so the reserve moves with the shift.'
      : 'There is no recovery, so the shift plays no part.',
    ...about,
    columns: [text('Law'), ...(isShifted ? [text('Shift factor')] : []), ...columns],
    rows: variants.map((variant) => [
      label(variant),
      ...(isShifted ? [figure(variant.options.shift, 8)] : []),
      ...tried(variant),
    ]),
  };
}

export const WEIGHTED_SIDES_WARNING =
  'The two “sides weighted” rows reserve each side of the threshold at constant rates, as if claims never left it. That is not the mean of any process, and the paid one labels past payments by what came later. They are for comparison with studies that use this formula, and cannot be chosen.';

export function formTable(
  summary: StateSummary,
  { variants, sides }: { variants: TriedVariant[]; sides: Record<'paid' | 'incurred', number | null> },
  about: About,
): TableExhibit {
  const { columns, figures, label, tried } = comparer(summary);
  const weighted = (['incurred', 'paid'] as const).map((basis): Cell[] => [
    { value: `Sides weighted, on ${basis}`, tone: 'muted' },
    ...figures(sides[basis]),
  ]);
  return {
    type: 'table',
    title: 'Other forms of the state model',
    note: 'The spread between sound forms is a risk that the prediction error leaves out.',
    ...about,
    warnings: [...(about.warnings ?? []), WEIGHTED_SIDES_WARNING],
    columns: [text('Form'), ...columns],
    rows: [...variants.map((variant) => [label(variant), ...tried(variant)]), ...weighted],
    footer: [['Case reserves', ...figures(sum(summary.reserves.caseReserve))]],
  };
}
