import { PERMUTATIONS, type Importance, type Validation } from '../../claims/learning/validation';
import { ACCENT, COOL, GREY, WARM } from '../colours';
import { amount, change, percent, text } from '../columns';
import { ratio, type ChartExhibit, type Series, type TableExhibit } from '../exhibit';
import { gap, whole, type About } from '../claims/common';

const SAMPLES = {
  training: 'Training claims',
  unseen: 'Training claims, each held out',
  test: 'Test claims',
};
const TARGETS = { real: 'Closed: true ultimates', pseudo: 'Open: pseudo-ultimates' };

export function scoresTable({ scores }: Validation, about: About): TableExhibit {
  return {
    type: 'table',
    title: 'Errors on training and test claims',
    note: 'Refitted on four claims in five and tested on the rest. The test claims’ true ultimates are the honest line, though closed claims are the cheaper ones.',
    ...about,
    columns: [
      text('Sample'),
      text('Targets'),
      whole('Views'),
      amount('RMSE'),
      percent('Explained variance'),
      change('Predicted less target'),
      gap('Bias'),
    ],
    rows: scores.map(({ sample, targets, views, rmse, explained, excess, total }) =>
      [SAMPLES[sample], TARGETS[targets], views, rmse, explained, excess, ratio(excess, total)].map(
        (value) => (sample === 'test' && targets === 'real' ? { value, tone: 'strong' } : value),
      ),
    ),
  };
}

export function scatterChart(
  { points }: Validation,
  sample: 'training' | 'test',
  about: About,
): ChartExhibit {
  const { targets, predictions, isReal } = points[sample];
  const all = [...targets, ...predictions];
  const ends = [Math.min(0, ...all), Math.max(...all)];
  const pointsOf = (real: boolean): Series => ({
    name: real ? 'Closed' : 'Open',
    type: 'points',
    colour: real ? ACCENT : WARM,
    x: targets.filter((_, at) => isReal[at] === real),
    values: predictions.filter((_, at) => isReal[at] === real),
  });
  return {
    type: 'chart',
    title: `Predicted against target, ${sample} claims`,
    note: `${targets.length} evenly spaced views.`,
    ...about,
    x: { label: 'Target', format: 'amount', values: ends },
    y: { label: 'Predicted', format: 'amount' },
    series: [
      ...[pointsOf(true), pointsOf(false)].filter(({ values }) => values.length > 0),
      { name: 'Exact', type: 'line', colour: GREY, dashed: true, values: ends },
    ],
  };
}

function byAgeChart({ byAge }: Validation, valueOf: (cell: Validation['byAge'][number]) => number | null) {
  const ages = [...new Set(byAge.map(({ age }) => age))];
  const series = [false, true].map((side): Series => ({
    name: side ? 'Ends at the threshold or above' : 'Ends below the threshold',
    type: 'bar',
    colour: side ? WARM : COOL,
    values: ages.map((age) => {
      const cell = byAge.find((each) => each.age === age && each.isAbove === side);
      return cell ? valueOf(cell) : null;
    }),
  }));
  return {
    type: 'chart',
    x: { label: 'Years since report', format: 'text', values: ages.map(String) },
    series: series.filter(({ values }) => values.some((value) => value !== null)),
  } satisfies Partial<ChartExhibit>;
}

export function errorByAgeChart(validation: Validation, about: About): ChartExhibit {
  return {
    ...byAgeChart(validation, ({ score }) => score.excess / score.views),
    ...about,
    title: 'Mean error by age, test claims',
    note: 'Open claims count at their pseudo-ultimates, and the oldest ages rest on few claims.',
    y: { label: 'Predicted less target', format: 'amount' },
  };
}

export function misroutedChart(validation: Validation, about: About): ChartExhibit | null {
  if (validation.byAge[0].misrouted === undefined) return null;
  return {
    ...byAgeChart(validation, ({ misrouted }) => misrouted ?? null),
    ...about,
    title: 'Views sent to the wrong part, test claims',
    note: 'The part with the greater weight is not the one that the claim ends in.',
    y: { label: 'Share of views', format: 'percent' },
  };
}

export function importanceChart(features: readonly Importance[], about: About): ChartExhibit {
  return {
    type: 'chart',
    horizontal: true,
    title: 'Importance of each feature',
    note: `The rise in the test RMSE when it is shuffled, over ${PERMUTATIONS} shuffles. Features that say the same thing share their importance.`,
    ...about,
    x: { label: 'Feature', format: 'text', values: features.map(({ feature }) => feature) },
    y: { label: 'Rise in RMSE', format: 'amount' },
    series: [{ name: 'Rise in RMSE', type: 'bar', colour: ACCENT, values: features.map(({ rise }) => rise) }],
  };
}
