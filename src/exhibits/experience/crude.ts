import { ESTIMATOR_NAMES, flagOf, type CrudeRate, type CrudeStudy } from '../../experience/crude';
import { GREY, INK, PALE, tint } from '../colours';
import { text } from '../columns';
import type { ChartExhibit, Series, TableExhibit } from '../exhibit';
import { AGE, byAge, decimal, rate, whole, type About } from './about';

type Observed = NonNullable<CrudeStudy['observed']>;

export const crudePoints = (rates: readonly CrudeRate[]): Series => ({
  name: 'Crude rate',
  type: 'points',
  colour: INK,
  values: rates.map((row) => row.rate),
});

/** Nothing where the rates have no intervals. */
export function intervalBand(rates: readonly CrudeRate[]): Series[] {
  if (rates.every(({ low }) => low === null)) return [];
  const [low, high] = [rates.map((row) => row.low), rates.map((row) => row.high)];
  return [{ name: 'Interval', type: 'band', colour: tint(PALE, 0.45), values: [], low, high }];
}

export function crudeChart({ rates }: CrudeStudy, about: About): ChartExhibit {
  return {
    ...about,
    type: 'chart',
    title: 'Crude rates',
    x: byAge(rates),
    y: { label: 'Yearly rate', format: 'percent' },
    series: [...intervalBand(rates), crudePoints(rates)],
  };
}

export function crudeTable({ rates }: CrudeStudy, about: About): TableExhibit {
  const hasHazard = rates.some(({ hazard }) => hazard !== null);
  return {
    ...about,
    type: 'table',
    title: 'Crude rates by age',
    note: 'The headcount is the exposure, with each event exposed to the end of its year of age.',
    columns: [
      AGE,
      decimal('Headcount'),
      decimal('Exposure'),
      whole('Events'),
      rate('Crude rate'),
      rate('Low'),
      rate('High'),
      ...(hasHazard ? [decimal('Hazard', 4)] : []),
      decimal(hasHazard ? 'Variance of the hazard' : 'Variance', 7),
      text('Remark'),
    ],
    rows: rates.map((row) => [
      String(row.age),
      row.headcount,
      row.exposure,
      row.events,
      { value: row.rate, tone: flagOf(row) ? 'flagged' : undefined },
      row.low,
      row.high,
      ...(hasHazard ? [row.hazard] : []),
      row.variance,
      flagOf(row),
    ]),
  };
}

/** Each value twice, so that a line through the points draws steps. */
function staircase(ages: readonly number[]) {
  return {
    x: { label: 'Age', format: 'number' as const, values: ages.flatMap((age) => [age, age]).slice(1) },
    stairs: (values: readonly number[]) => values.flatMap((value) => [value, value]).slice(0, -1),
  };
}

export function survivalChart({ curve }: Observed, colour: string, about: About): ChartExhibit {
  const { x, stairs } = staircase(curve.ages);
  return {
    ...about,
    type: 'chart',
    title: 'Survival',
    note: `The share of members aged ${curve.ages[0]} who would remain, were this the only way to leave.`,
    x,
    y: { label: 'Remaining', format: 'percent' },
    series: [
      { name: ESTIMATOR_NAMES['kaplan-meier'], type: 'line', colour, values: stairs(curve.kaplanMeier) },
      {
        name: ESTIMATOR_NAMES['nelson-aalen'],
        type: 'line',
        colour: GREY,
        dashed: true,
        values: stairs(curve.nelsonAalen),
      },
    ],
  };
}

export function hazardChart({ curve }: Observed, colour: string, about: About): ChartExhibit {
  const { x, stairs } = staircase(curve.ages);
  return {
    ...about,
    type: 'chart',
    title: 'Cumulative hazard',
    x,
    y: { label: `Since age ${curve.ages[0]}`, format: 'number' },
    series: [
      { name: ESTIMATOR_NAMES['nelson-aalen'], type: 'line', colour, values: stairs(curve.cumulativeHazard) },
    ],
  };
}

export function estimatorsChart(
  { kaplanMeier, nelsonAalen }: Observed,
  colour: string,
  about: About,
): ChartExhibit {
  const valuesOf = (rates: readonly CrudeRate[]) => rates.map((row) => row.rate);
  return {
    ...about,
    type: 'chart',
    title: 'The two estimators',
    note: 'Kaplan-Meier is never the lower. That is an identity, and makes neither one prudent.',
    x: byAge(kaplanMeier),
    y: { label: 'Yearly rate', format: 'percent' },
    series: [
      { name: ESTIMATOR_NAMES['kaplan-meier'], type: 'line', colour, values: valuesOf(kaplanMeier) },
      {
        name: ESTIMATOR_NAMES['nelson-aalen'],
        type: 'line',
        colour: GREY,
        dashed: true,
        values: valuesOf(nelsonAalen),
      },
    ],
  };
}

export function estimatorsTable({ kaplanMeier, nelsonAalen }: Observed, about: About): TableExhibit {
  const precise = (heading: string) => ({ ...rate(heading), decimals: 3 });
  return {
    ...about,
    type: 'table',
    title: 'Gaps by age',
    columns: [AGE, ...Object.values(ESTIMATOR_NAMES).map(precise), precise('Gap')],
    rows: kaplanMeier.map(({ age, rate: first }, at) => {
      const second = nelsonAalen[at].rate;
      return [String(age), first, second, first === null ? null : first - second!];
    }),
  };
}
