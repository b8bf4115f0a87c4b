import {
  LEAST_R_SQUARED,
  TEST_LEVEL,
  type AssumptionTests,
  type CorrelationAxis,
  type TestedAge,
} from '../../inflation/assumption-tests';
import { standardNormal } from '../../numerics/distributions';
import { indices } from '../../numerics/statistics';
import { listOf } from '../../phrases';
import { stepLabel } from '../../triangle/frame';
import { ACCENT, GREY } from '../colours';
import { text } from '../columns';
import type { Cell, ChartExhibit, Context, Series, TableExhibit } from '../exhibit';
import { formatValue } from '../format';

export interface TestsShown {
  tests: AssumptionTests;
  context: Context;
  assumptions: readonly string[];
}

const described = ({ context, assumptions }: TestsShown) => ({ context, assumptions });

const verdict = (passes: boolean | null): Cell =>
  passes === null
    ? { value: 'Too few ratios', tone: 'muted' }
    : passes
      ? 'Passes'
      : { value: 'Fails', tone: 'flagged' };

export function verdictsTable(shown: TestsShown): TableExhibit {
  const { frame, ages, meanRSquared, correlations, normality } = shown.tests;
  const percent = (value: number) => formatValue(value, { format: 'percent', decimals: 1 }, shown.context);
  const weak = ages
    .filter(({ rSquared }) => (rSquared ?? 1) < LEAST_R_SQUARED)
    .map(({ age }) => stepLabel(frame, age));
  const exceptions = weak.length > 0 ? `; under 90% at ${listOf(weak, 4)}` : '';
  return {
    type: 'table',
    title: 'Tests of the bootstrap’s assumptions',
    note: 'At the 5% level. The test of linearity is weak, and the bootstrap does not need normal residuals.',
    ...described(shown),
    columns: [text('Test'), text('Finding'), text('Verdict')],
    rows: [
      [
        'Linearity',
        meanRSquared === null ? '' : `Mean R² ${percent(meanRSquared)}${exceptions}`,
        verdict(meanRSquared === null ? null : meanRSquared > LEAST_R_SQUARED),
      ],
      ...correlations.map(({ axis, tested, rejected, allowed }) => [
        `No correlation between adjacent ${axis}`,
        tested === 0 ? '' : `${rejected} of ${tested} rejected; chance explains up to ${allowed}`,
        verdict(tested === 0 ? null : rejected <= allowed),
      ]),
      [
        'Normality of the residuals',
        normality ? `Kolmogorov-Smirnov p ${percent(normality.p)}` : '',
        verdict(normality && normality.p >= TEST_LEVEL),
      ],
    ],
  };
}

export function linearityTable(shown: TestsShown): TableExhibit {
  const { frame, ages } = shown.tests;
  return {
    type: 'table',
    title: 'Linearity by age',
    note: 'Uncentred R² of the regression through the origin.',
    ...described(shown),
    columns: [
      text('Ages'),
      { heading: 'Ratios', format: 'whole' },
      { heading: 'R²', format: 'percent', decimals: 2 },
    ],
    rows: ages.map(({ age, pairs, rSquared }) => [
      stepLabel(frame, age),
      pairs.length,
      { value: rSquared, tone: (rSquared ?? 1) < LEAST_R_SQUARED ? 'flagged' : undefined },
    ]),
  };
}

export function rankCorrelationTable(
  shown: TestsShown,
  { axis, tests, tested, rejected }: CorrelationAxis,
): TableExhibit {
  return {
    type: 'table',
    title: `Residuals of adjacent ${axis}`,
    note: `Spearman’s ρ: ${rejected} of ${tested} rejected.`,
    ...described(shown),
    columns: [
      text('Between'),
      { heading: 'Pairs', format: 'whole' },
      { heading: 'ρ', format: 'factor' },
      { heading: 'p', format: 'percent', decimals: 2 },
    ],
    rows: tests.map(({ between, pairs, result }) => [
      between.join(' and '),
      pairs,
      result?.correlation ?? 'n/a',
      result && {
        value: result.p,
        tone: result.p < TEST_LEVEL ? 'flagged' : undefined,
        note: result.exact ? 'Exact, over every order' : 'By Student’s t',
      },
    ]),
  };
}

export type AgePlot = 'independence' | 'linearity' | 'variance';

const points = (name: string, x: number[], values: number[]): Series => ({
  name,
  type: 'points',
  colour: ACCENT,
  x,
  values,
});

const range = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];

export function agePlot(shown: TestsShown, plot: AgePlot, { age, factor, pairs }: TestedAge): ChartExhibit {
  const { frame } = shown.tests;
  const common = { type: 'chart' as const, ...described(shown) };
  const step = stepLabel(frame, age);
  if (plot === 'independence') {
    const rated = pairs.filter(({ from }) => from !== 0);
    const ratios = rated.map(({ from, to }) => to / from);
    return {
      ...common,
      title: `Link ratios at ${step}`,
      x: { label: 'Origin', format: 'text', values: rated.map(({ origin }) => frame.origins[origin]) },
      y: { label: 'Link ratio', format: 'factor', domain: range([factor, ...ratios]) },
      series: [
        { name: 'Factor', type: 'line', colour: GREY, values: ratios.map(() => factor) },
        { name: 'Link ratio', type: 'points', colour: ACCENT, values: ratios },
      ],
    };
  }
  const plotted = plot === 'variance' ? pairs.filter(({ from }) => from > 0) : pairs;
  const amounts = plotted.map(({ from }) => from);
  const ends = range(amounts.length > 0 ? amounts : [0]);
  const x = { label: 'Amount at the first age', format: 'amount' as const, values: ends };
  if (plot === 'variance') {
    return {
      ...common,
      title: `Weighted residuals at ${step}`,
      x,
      y: { label: 'Residual over √amount', format: 'number' },
      series: [
        points(
          'Residual',
          amounts,
          plotted.map(({ from, to }) => (to - factor * from) / Math.sqrt(from)),
        ),
      ],
    };
  }
  const next = pairs.map(({ to }) => to);
  return {
    ...common,
    title: `Amounts at ${step}`,
    x,
    y: { label: 'Next amount', format: 'amount', domain: range(next) },
    series: [
      { name: 'Factor', type: 'line', colour: GREY, values: ends.map((amount) => factor * amount) },
      points('Origin', amounts, next),
    ],
  };
}

const MOST_POINTS = 400;

export function normalityChart(shown: TestsShown): ChartExhibit | null {
  const pool = shown.tests.normality?.pool;
  if (!pool) return null;
  const count = Math.min(pool.length, MOST_POINTS);
  const ranks = indices(count).map((at) => Math.round((at * (pool.length - 1)) / (count - 1)));
  const expected = ranks.map((rank) => standardNormal.quantile((rank + 0.5) / pool.length));
  const ends = range(expected);
  return {
    type: 'chart',
    title: 'Residuals against the normal law',
    ...described(shown),
    x: { label: 'Normal quantile', format: 'number', values: ends },
    y: { label: 'Residual', format: 'number' },
    series: [
      { name: 'Normal law', type: 'line', colour: GREY, values: ends },
      points(
        'Residual',
        expected,
        ranks.map((rank) => pool[rank]),
      ),
    ],
  };
}
