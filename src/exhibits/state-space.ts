import { chainLadder } from '../methods/chain-ladder';
import type { ResultOf } from '../methods/registry';
import { standardNormal } from '../numerics/distributions';
import { sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import type { Track } from '../state-space/detail';
import { PRIORS } from '../state-space/priors';
import { stateSpace } from '../state-space/state-space';
import { COOL, PALE, tint, WARM } from './colours';
import { originAxis, percent, text } from './columns';
import { ratio, type ChartExhibit, type Context, type Series, type TableExhibit } from './exhibit';

type Result = ResultOf<'state-space'>;

const { name, colour } = stateSpace;
const RANGE = { name: '90% range', type: 'band', colour: tint(colour, 0.75) } as const;

/** Ultimates per unit of premium, or the ultimates themselves where no premium is used. */
export function lossRatioChart(result: Result, context: Context): ChartExhibit {
  const { origins, detail, assumptions, warnings } = result;
  const { premiums, ranges } = detail;
  const perPremium = (amounts: number[]) =>
    amounts.map((amount, origin) => (premiums ? ratio(amount, premiums.values[origin] ?? 0) : amount));
  const fitted = perPremium(origins.map(({ ultimate }) => ultimate));
  const [low, high] = [0, 1].map((end) => perPremium(ranges.map((range) => range[end])));
  const benchmark =
    result.chainLadder &&
    perPremium(
      result.chainLadder.map((own, origin) => origins[origin].ultimate - origins[origin].reserve + own),
    );
  const drawn = [...low, ...high, ...(benchmark ?? [])].filter((value) => value !== null);
  const label = !premiums
    ? 'Ultimate'
    : premiums.isPercent
      ? 'Loss ratio'
      : `Ultimate per unit of ${premiums.name}`;
  return {
    type: 'chart',
    title: premiums?.isPercent ? 'Fitted loss ratios' : 'Fitted ultimates',
    context,
    assumptions,
    warnings,
    x: originAxis(context.frame),
    y: {
      label,
      format: !premiums ? 'amount' : premiums.isPercent ? 'percent' : 'number',
      domain: [Math.min(...drawn), Math.max(...drawn)],
    },
    series: [
      { ...RANGE, values: fitted, low, high },
      ...(benchmark
        ? [
            {
              name: chainLadder.name,
              type: 'line',
              dashed: true,
              colour: chainLadder.colour,
              values: benchmark,
            } as const,
          ]
        : []),
      { name, type: 'line', colour, values: fitted },
    ],
  };
}

export function weightChart(
  { detail: { weights, measures }, assumptions }: Result,
  context: Context,
): ChartExhibit {
  const rest = weights[0].map((own, origin) =>
    own === null ? null : 1 - sum(weights.map((side) => side[origin] ?? 0)),
  );
  const bar = (label: string, fill: string, values: Series['values']): Series => ({
    name: label,
    type: 'bar',
    stack: 'weight',
    colour: fill,
    values,
  });
  return {
    type: 'chart',
    title: measures.length > 1 ? 'Weight of paid against incurred' : 'Weight of each origin’s own data',
    note: 'At a weight of 60%, amounts 1% higher throughout an origin raise its ultimate by 0.6%.',
    context,
    assumptions,
    x: originAxis(context.frame),
    y: { label: 'Weight in the ultimate', format: 'percent', domain: [0, 1] },
    series: [
      ...measures.map((measure, side) => bar(capitalised(measure), [COOL, WARM][side], weights[side])),
      bar('Other origins', PALE, rest),
    ],
  };
}

/** The weight of incurred in all the ultimates, each counted by its reserve. Null where incurred is not read. */
export function incurredWeight({ origins, detail: { weights } }: Result): number | null {
  if (weights.length < 2) return null;
  const sizes = origins.map(({ reserve }, origin) => (weights[1][origin] === null ? 0 : Math.abs(reserve)));
  return ratio(sum(sizes.map((size, origin) => size * (weights[1][origin] ?? 0))), sum(sizes));
}

function trackChart(
  { values, errors }: Track,
  about: Pick<ChartExhibit, 'title' | 'note' | 'context' | 'assumptions' | 'x'>,
  label: string,
): ChartExhibit {
  const reach = standardNormal.quantile(0.95);
  const end = (sign: number) => values.map((value, at) => value + sign * reach * errors[at]);
  return {
    type: 'chart',
    ...about,
    y: { label, format: 'percent' },
    series: [
      { ...RANGE, values, low: end(-1), high: end(1) },
      { name: label, type: 'line', colour, values },
    ],
  };
}

const periodAxis = (periods: string[]) =>
  ({ label: 'Calendar period', format: 'text', values: periods }) as const;

export function speedChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const note = 'Against the middle period. At +10%, an origin that would be 50% developed is about 53.5%.';
  const about = { title: 'Settlement drift', note, context, assumptions, x: periodAxis(detail.periods) };
  return trackChart(detail.speed, about, 'Speed');
}

export function calendarChart({ detail, assumptions }: Result, context: Context): ChartExhibit {
  const note =
    'On a period’s payments. Steady inflation is not here: the loss ratios and the pattern take it up.';
  const about = { title: 'Calendar effects', note, context, assumptions, x: periodAxis(detail.periods) };
  return trackChart(detail.calendar, about, 'Effect');
}

export function strengthChart({ detail, assumptions }: Result, context: Context): ChartExhibit | null {
  const note = 'How far today’s case reserves stand above the usual, for the same claims.';
  const about = { title: 'Case reserve strength', note, context, assumptions, x: originAxis(context.frame) };
  return detail.strength ? trackChart(detail.strength, about, 'Strength') : null;
}

const COUPLING_NAMES = {
  toPaid: 'Surplus case reserves that are paid',
  toIncurred: 'Surplus case reserves that are added to incurred',
  atOnce: 'News in incurred that is paid at once',
} as const;

export function parameterTable(
  { detail: { spreads, couplings }, assumptions }: Result,
  context: Context,
): TableExhibit {
  const keys = Object.keys(COUPLING_NAMES) as (keyof typeof COUPLING_NAMES)[];
  return {
    type: 'table',
    title: 'State-space parameters',
    note: `Standard deviations, over a year for a walk or a trend.${couplings ? ' The last three rows are shares.' : ''}`,
    context,
    assumptions,
    columns: [text('Parameter'), percent('Prior'), percent('Fitted'), percent('With your factor')],
    rows: [
      ...spreads.map((spread) => [spread.name, spread.prior, spread.fitted, spread.used]),
      ...(couplings
        ? keys.map((key) => [COUPLING_NAMES[key], PRIORS.coupling[key].mean, couplings[key], null])
        : []),
    ],
  };
}
