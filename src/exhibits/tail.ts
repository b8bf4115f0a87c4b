import { CURVES, curveName, FITS, SHAPES } from '../development/curves';
import { factorsToUltimate } from '../development/development';
import { ultimateAgeOf } from '../development/tail';
import type { Candidate, TailReview } from '../development/tail-review';
import { indices } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { ageLabel, ageUnit, stepLabel } from '../triangle/frame';
import { ACCENT, GREY, INK, WARM } from './colours';
import { amount, number, text } from './columns';
import type { Cell, ChartExhibit, Column, Context, Series, TableExhibit, Value } from './exhibit';

const tailColumn = (heading: string): Column => ({ heading, format: 'factor', decimals: 6 });

const isCurrent = ({ curve, inUse }: TailReview, { shape, fit }: Candidate) =>
  inUse && shape === curve.shape && fit === curve.fit;

/** What the candidates were fitted to, which the selected pattern's assumptions need not say. */
function fitAssumptions({ frame, steps, curve, assumptions }: TailReview): string[] {
  const left = steps.flatMap(({ offered }, age) => (offered ? [] : [stepLabel(frame, age)]));
  return [
    ...assumptions,
    `Curves: to age ${ageLabel(frame, ultimateAgeOf(frame, curve))}${left.length > 0 ? `, fitted without ${left.join(', ')}` : ''}`,
  ];
}

/** A row for each of `SHAPES` and a column for each of `FITS`. */
export function tailChoiceTable(review: TailReview, context: Context): TableExhibit {
  const cell = (candidate: Candidate | undefined): Cell => {
    if (!candidate) return null;
    const { outcome } = candidate;
    if ('refusal' in outcome) return { value: 'No fit', tone: 'muted', note: outcome.refusal };
    const tone = isCurrent(review, candidate) ? 'chosen' : outcome.doubts.length > 0 ? 'flagged' : undefined;
    return { value: outcome.tail, tone, note: outcome.doubts.join(' ') };
  };
  return {
    type: 'table',
    title: 'Tail by curve',
    note: 'A direct fit follows the large early factors. A log-linear one weighs every age alike.',
    context,
    assumptions: fitAssumptions(review),
    matrix: true,
    columns: [text('Curve'), ...FITS.map((fit) => tailColumn(capitalised(fit)))],
    rows: SHAPES.map((shape) => [
      CURVES[shape].name,
      ...FITS.map((fit) => cell(review.candidates.find((each) => each.shape === shape && each.fit === fit))),
    ]),
  };
}

export function curveTable(review: TailReview, context: Context): TableExhibit {
  const { candidates, atLastAge } = review;
  const figure = (value: number | undefined): Value =>
    value === undefined
      ? null
      : value !== 0 && Math.abs(Math.log10(value)) > 8
        ? value.toExponential(3).replace('e+', 'e').replace('-', '−')
        : value;
  return {
    type: 'table',
    title: 'Curve parameters',
    note: 't counts the factors from 0. The squared error is over the ages to fit, and the amount is what the tail adds to the reserve.',
    context,
    assumptions: fitAssumptions(review),
    columns: [
      text('Curve'),
      text('Factor'),
      ...['a', 'b', 'c', 'Squared error'].map(number),
      tailColumn('Tail'),
      amount('Amount'),
    ],
    rows: candidates.map((candidate): Cell[] => {
      const { shape, outcome } = candidate;
      const name: Cell = {
        value: curveName(candidate),
        tone: isCurrent(review, candidate) ? 'strong' : undefined,
      };
      if ('refusal' in outcome) return [name, { value: outcome.refusal, tone: 'muted' }];
      const { parameters, squaredError, tail, doubts } = outcome;
      return [
        name,
        CURVES[shape].formula,
        ...indices(3).map((index) => figure(parameters[index])),
        figure(squaredError),
        doubts.length > 0 ? { value: tail, tone: 'flagged', note: doubts.join(' ') } : tail,
        atLastAge === null ? null : atLastAge * (tail - 1),
      ];
    }),
    facts: candidates.flatMap((candidate) =>
      'doubts' in candidate.outcome
        ? candidate.outcome.doubts.map((doubt): [string, string] => [curveName(candidate), doubt])
        : [],
    ),
  };
}

/** The rows of `patternTable` that answer a click. */
export const PATTERN_ROWS = { observed: 0, curve: 1 };

export function patternTable(review: TailReview, context: Context): TableExhibit {
  const { frame, steps, tail, current, inUse, assumptions } = review;
  const { outcome } = current;
  const selected = [...steps.map((step) => step.factor), ...tail];
  const toUltimate = factorsToUltimate(selected.map((factor) => ({ factor })));
  const observed = steps.map(({ observed: value, offered }, age): Cell => {
    if (!offered) return { value, tone: 'struck', note: 'Left out of the fit.' };
    if (!inUse || 'refusal' in outcome || outcome.ages.includes(age)) return value;
    return { value, tone: 'struck', note: 'Not far enough above 1 for this fit.' };
  });
  const fitted = 'factors' in outcome ? outcome.factors.slice(0, selected.length) : [];
  return {
    type: 'table',
    title: 'Factors and tail',
    context,
    assumptions,
    matrix: true,
    columns: [
      text('Ages'),
      ...selected.map((_, age): Column => ({
        heading: typeof review.source === 'number' && age === steps.length ? 'Tail' : stepLabel(frame, age),
        format: 'factor',
        decimals: 5,
      })),
    ],
    rows: [
      ['Observed', ...observed],
      [
        curveName(current),
        ...fitted.map((value, age): Cell => (steps[age]?.fitted ? { value, tone: 'chosen' } : value)),
      ],
      [
        { value: 'Selected', tone: 'strong' },
        ...selected.map((value, age): Cell => ({ value, tone: age < steps.length ? 'strong' : 'projected' })),
      ],
      ['To ultimate', ...toUltimate.slice(0, -1)],
    ],
  };
}

/** The current curve by both its fits, over the observed factors. A log scale shows the late ones. */
export function curveChart(review: TailReview, log: boolean, context: Context): ChartExhibit {
  const { frame, steps, tail, curve, candidates, current, source } = review;
  const end = Math.min(
    Math.max(ultimateAgeOf(frame, curve), steps.length + tail.length),
    2 * steps.length + 6,
  );
  const ages = indices(Math.max(end, steps.length));
  const seen = steps.map(({ observed }) => (observed ?? 1) - 1).filter((excess) => excess > 0);
  const floor = 10 ** Math.floor(Math.log10(Math.min(1, ...seen)) - 2);
  const along = (factorAt: (age: number) => number | null | undefined) =>
    ages.map((age) => {
      const factor = factorAt(age) ?? null;
      return factor === null || !log ? factor : factor - 1 >= floor ? factor - 1 : null;
    });
  const isFitted = (age: number) =>
    steps[age].offered && ('refusal' in current.outcome || current.outcome.ages.includes(age));
  const points = (name: string, colour: string, fitted: boolean): Series => ({
    name,
    type: 'points',
    colour,
    values: along((age) => (age < steps.length && isFitted(age) === fitted ? steps[age].observed : null)),
  });
  const lines = candidates.flatMap((candidate): Series[] => {
    const { shape, fit, outcome } = candidate;
    if (shape !== curve.shape || 'refusal' in outcome) return [];
    const isChosen = fit === curve.fit;
    return [
      {
        name: curveName(candidate),
        type: 'line',
        colour: isChosen ? ACCENT : GREY,
        dashed: !isChosen,
        values: along((age) => outcome.factors[age]),
      },
    ];
  });
  const benchmark: Series = {
    name: 'Benchmark',
    type: 'points',
    colour: ACCENT,
    values: along((age) => (source === 'benchmark' ? tail[age - steps.length] : null)),
  };
  const series = [
    ...lines,
    points('Observed', INK, true),
    points('Left out of the fit', WARM, false),
    benchmark,
  ].filter(({ values }) => values.some((value) => value !== null));
  const highest = Math.max(
    floor * 1000,
    ...series.flatMap(({ values }) => values.map((value) => value ?? 0)),
  );
  const hidden = steps.filter(({ observed }) => observed !== null && observed <= 1).length;
  return {
    type: 'chart',
    title: 'Factors and fitted curve',
    note: log && hidden > 0 ? 'Factors of 1 or less have no place on a log scale.' : undefined,
    context,
    assumptions: fitAssumptions(review),
    x: {
      label: `From age (${ageUnit(frame)})`,
      format: 'text',
      values: ages.map((age) => ageLabel(frame, age)),
    },
    y: log
      ? { label: 'Factor − 1', format: 'number', log, domain: [floor, 2 * highest] }
      : { label: 'Factor', format: 'factor', domain: [1, 1] },
    series,
  };
}
