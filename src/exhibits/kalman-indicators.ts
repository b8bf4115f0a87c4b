import type { IndicatorTrials } from '../backtest/kalman-trials';
import type { IndicatorReview } from '../kalman/indicator-review';
import type { Indicator } from '../kalman/indicators';
import { kalman } from '../kalman/kalman';
import { indices, mean, sampleVariance } from '../numerics/statistics';
import { countOf, listOf } from '../phrases';
import type { Series } from '../triangle/segment';
import { ACCENT } from './colours';
import { amount, change, number, originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type TableExhibit } from './exhibit';
import { formatValue } from './format';

type Review = NonNullable<IndicatorReview>;

function standardised(values: readonly (number | null)[]): (number | null)[] {
  const known = values.filter((value) => value !== null);
  const [centre, spread] = [mean(known), Math.sqrt(sampleVariance(known)) || 1];
  return values.map((value) => (value === null ? null : (value - centre) / spread));
}

export function indicatorChart(
  { pilot, assumptions }: Review,
  { name, values }: Series,
  lag: number,
  context: Context,
): ChartExhibit {
  return {
    type: 'chart',
    title: `Ultimates and ${name}`,
    note: 'Each in standard deviations from its own mean.',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Standard deviations', format: 'number' },
    series: [
      {
        name: lag > 0 ? `${name}, lag ${lag}` : name,
        type: 'line',
        colour: ACCENT,
        values: standardised(pilot.map((_, origin) => values[origin - lag] ?? null)),
      },
      { name: 'Pilot ultimate', type: 'line', colour: kalman.colour, values: standardised(pilot) },
    ],
  };
}

export function changeScatter(
  review: Review,
  indicator: number,
  name: string,
  context: Context,
): ChartExhibit {
  const changes = review.changes[indicator];
  const origins = indices(review.steps.length)
    .filter((origin) => !Number.isNaN(changes[origin]))
    .sort((a, b) => changes[a] - changes[b]);
  const x = origins.map((origin) => changes[origin]);
  return {
    type: 'chart',
    title: `Steps against ${name}`,
    note: 'A point for each step from one pilot ultimate to the next.',
    context,
    assumptions: review.assumptions,
    x: { label: `Change in ${name}`, format: 'number', values: x },
    y: review.perUnit
      ? { label: 'Step per unit of exposure', format: 'number' }
      : { label: 'Step', format: 'amount' },
    series: [
      {
        name: 'Predicted by the indicators',
        type: 'points',
        colour: ACCENT,
        x,
        values: origins.map((origin) => review.drift[origin]),
      },
      {
        name: 'Step',
        type: 'points',
        colour: kalman.colour,
        x,
        values: origins.map((origin) => review.steps[origin]),
      },
    ],
  };
}

export function coefficientTable(
  review: Review,
  indicators: readonly Indicator[],
  context: Context,
): TableExhibit {
  const { coefficients, observations, explained, perUnit, assumptions } = review;
  const fit = explained === null ? '' : `, R² ${formatValue(explained, { format: 'percent' }, context)}`;
  return {
    type: 'table',
    title: 'Indicator coefficients',
    note: `In the unit of the data${perUnit ? ' over exposure' : ''}. Over the latest ${countOf(observations, 'step')}${fit}. A t within ±2 is weak evidence.`,
    context,
    assumptions,
    columns: [text('Term'), number('Coefficient'), number('Standard error'), { ...number('t'), decimals: 2 }],
    rows: coefficients.map(({ value, se }, term) => [
      indicators[term]?.series ?? 'Intercept',
      value,
      se ?? { value: 'typed', tone: 'muted' },
      ratio(value, se ?? 0),
    ]),
  };
}

export function subsetTable({ cuts, subsets, assumptions }: IndicatorTrials, context: Context): TableExhibit {
  const plain = subsets[0].score?.rmse ?? 0;
  return {
    type: 'table',
    title: 'Back-test of the indicators',
    note:
      cuts === 0
        ? 'No earlier cut has both a fit and an outcome: the triangle is too small.'
        : `Over ${countOf(cuts, 'cut')}, with the coefficients fitted again at each.`,
    context,
    assumptions,
    columns: [
      text('Indicators'),
      amount('RMSE'),
      { ...percent('Against none'), signed: true },
      amount('MAE'),
      change('Bias'),
    ],
    rows: subsets.map(({ series, score, declined }) => [
      series.length === 0 ? 'None' : listOf(series),
      score
        ? { value: score.rmse, tone: score.rank === 1 ? 'strong' : undefined }
        : { value: declined ? 'declined' : null, tone: 'muted', note: declined },
      score && series.length > 0 ? ratio(score.rmse - plain, plain) : null,
      score?.mae ?? null,
      score?.bias ?? null,
    ]),
  };
}
