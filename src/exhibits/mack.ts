import { mack, type SplitError } from '../methods/mack/mack';
import type { ResultOf } from '../methods/registry';
import { indices } from '../numerics/statistics';
import { fittedLaw } from '../simulation/distribution';
import { stepLabel } from '../triangle/frame';
import { INK, tint } from './colours';
import { ageAxis, amount, factor, number, originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type Series, type TableExhibit } from './exhibit';
import { reserveTable } from './reserves';

type Result = ResultOf<'mack'>;

export function mackTable(result: Result, context: Context): TableExhibit {
  const { origins, total, scaled } = result.detail;
  const part = (heading: string, field: keyof SplitError) => ({
    ...amount(heading),
    values: origins.map((split) => split[field] ?? null),
    total: total[field],
  });
  const table = reserveTable(mack, result, context, {
    gap: false,
    beforeUltimate: [
      { ...percent('Developed'), values: origins.map(({ toUltimate }) => ratio(1, toUltimate)) },
    ],
    afterReserve:
      total.processSe === undefined
        ? []
        : [part('Process error', 'processSe'), part('Estimation error', 'parameterSe')],
  });
  if (result.total.se === undefined) return table;
  const note = `${scaled ? 'Errors are scaled to the selected factors. ' : ''}The total error includes the covariance between origins.`;
  return { ...table, note };
}

const SOURCES = { estimated: 'Estimated', mack: 'Mack’s rule', 'log-linear': 'Log-linear', typed: 'Typed' };

export function sigmaTable({ detail, options, assumptions }: Result, context: Context): TableExhibit | null {
  const { steps, tail } = detail;
  if (steps.length === 0) return null;
  const source = options.tailSigma === undefined ? 'Extrapolated' : SOURCES.typed;
  return {
    type: 'table',
    title: 'Mack parameters',
    note: `The variance of the next amount is σ²${['', ' times the amount', ' times the square of the amount'][options.varianceExponent]}, in the unit of the data.`,
    context,
    assumptions,
    columns: [
      text('Ages'),
      factor('Factor'),
      factor('Its error'),
      number('σ'),
      number('σ²'),
      { heading: 'Ratios', format: 'whole' },
      text('σ² from'),
    ],
    rows: steps.map((step, age) => [
      stepLabel(context.frame, age),
      step.factor,
      step.factorSe,
      Math.sqrt(step.sigmaSquared),
      step.sigmaSquared,
      step.ratios,
      SOURCES[step.source],
    ]),
    footer: tail && [
      [
        'Tail',
        tail.factor,
        tail.se,
        tail.sigma,
        tail.sigma && tail.sigma ** 2,
        null,
        tail.sigma === null ? null : source,
      ],
    ],
  };
}

export function errorBars({ origins, assumptions }: Result, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'Mack reserves and errors',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Reserve', format: 'amount' },
    series: [
      {
        name: 'Reserve, with one standard error each way',
        type: 'bar',
        colour: mack.colour,
        values: origins.map(({ reserve }) => reserve),
        low: origins.map(({ reserve, se = 0 }) => reserve - se),
        high: origins.map(({ reserve, se = 0 }) => reserve + se),
      },
    ],
  };
}

export function fanChart(
  { origins, detail, options, assumptions }: Result,
  origin: number,
  context: Context,
): ChartExhibit | null {
  const { frame } = context;
  const { completed, cellErrors, tail } = detail;
  if (!cellErrors) return null;
  const { latestAge } = detail.origins[origin];
  const { latest, ultimate, se = 0 } = origins[origin];
  const axis = ageAxis(frame);
  const along = (value: (mean: number, error: number, age: number) => number | null) => [
    ...indices(frame.ages).map((age) =>
      value(completed[origin * frame.ages + age], cellErrors[origin * frame.ages + age], age),
    ),
    ...(tail ? [value(ultimate, se, frame.ages)] : []),
  ];
  const grows = !along((mean, error) => (error > 0 && mean <= latest ? mean : null)).some(
    (mean) => mean !== null,
  );
  const family = grows ? options.distribution : 'normal';
  const band = (level: number, paleness: number): Series => {
    const edge = (at: number) =>
      along((mean, error, age) =>
        age < latestAge ? null : latest + fittedLaw(family, mean - latest, error).quantile(at),
      );
    return {
      name: `Central ${100 * level}%`,
      type: 'band',
      colour: tint(mack.colour, paleness),
      values: [],
      low: edge((1 - level) / 2),
      high: edge((1 + level) / 2),
    };
  };
  return {
    type: 'chart',
    title: `Mack fan for ${frame.origins[origin]}`,
    note: `Bands from a ${family} law on the development to each age.`,
    context,
    assumptions,
    x: tail ? { ...axis, values: [...(axis.values as string[]), 'Ultimate'] } : axis,
    y: { label: `Cumulative ${context.measure}`, format: 'amount' },
    series: [
      band(0.95, 0.82),
      band(0.5, 0.6),
      {
        name: 'Projected',
        type: 'line',
        dashed: true,
        colour: mack.colour,
        values: along((mean, _, age) => (age < latestAge ? null : mean)),
      },
      {
        name: 'Known',
        type: 'line',
        colour: INK,
        values: along((mean, _, age) => (age > latestAge || Number.isNaN(mean) ? null : mean)),
      },
    ],
  };
}

/** Nothing when there is no error to spread. */
export function densityChart({ total, detail, assumptions }: Result, context: Context): ChartExhibit | null {
  if (!total.se) return null;
  const law = fittedLaw(detail.family, total.reserve, total.se);
  const [low, high] = [law.quantile(0.0005), law.quantile(0.9995)];
  const reserves = indices(121).map((point) => low + ((high - low) * point) / 120);
  return {
    type: 'chart',
    title: 'Mack distribution of the reserve',
    context,
    assumptions,
    x: { label: 'Total reserve', format: 'amount', values: reserves },
    y: { label: 'Density per standard error', format: 'number' },
    series: [
      {
        name: `Fitted ${detail.family} law`,
        type: 'area',
        colour: mack.colour,
        values: reserves.map((reserve) => law.density(reserve) * law.sd),
      },
    ],
    markers: [
      { x: total.reserve, label: 'Reserve', colour: INK },
      { x: law.quantile(0.995), label: '99.5%', colour: INK },
    ],
  };
}
