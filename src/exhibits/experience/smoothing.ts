import type { Candidate, Comparison, Graduation } from '../../experience/graduation';
import type { Smoothing } from '../../experience/schema';
import type { CrossValidation } from '../../experience/smoothing';
import type { ChiSquare } from '../../experience/validation';
import { figure } from '../../phrases';
import { ACCENT, GREY, ramp, WARM } from '../colours';
import { percent, text } from '../columns';
import type { ChartExhibit, Series, TableExhibit } from '../exhibit';
import { byAge, decimal, whole, type About } from './about';
import { crudePoints, intervalBand } from './crude';

const METHOD_COLOURS: Record<Smoothing['method'], string> = {
  'whittaker-henderson': ACCENT,
  'moving-average': WARM,
};

const YEARLY_RATE = { label: 'Yearly rate', format: 'percent' } as const;

export function verdictOf(test: ChiSquare | null): string {
  if (!test || test.isRejected === null) return 'No test';
  return test.isRejected ? 'Rejected' : 'Not rejected';
}

export function smoothedChart({ crude, smoothed }: Graduation, colour: string, about: About): ChartExhibit {
  const { rates } = crude;
  // A live line is drawn across a missing value.
  const live = smoothed.settings.method === 'whittaker-henderson';
  const values = smoothed.values.filter((value) => value !== null);
  const reach = (share: number) => Math.sign(share) * (Math.ceil(20 * Math.abs(share) - 1e-9) / 20);
  const highest = Math.max(...rates.map(({ high, rate }) => high ?? rate ?? 0));
  const [bottom, top] = [Math.min(0, ...values), Math.max(...values)];
  return {
    ...about,
    type: 'chart',
    title: 'Crude and smoothed rates',
    x: byAge(rates),
    y: {
      ...YEARLY_RATE,
      domain: [
        bottom < -highest / 50 ? reach(bottom) : bottom < 0 ? -highest / 50 : 0,
        top > highest ? reach(top) : highest,
      ],
    },
    series: [
      ...intervalBand(rates),
      crudePoints(rates),
      { name: smoothed.name, type: 'line', colour, values: smoothed.values, live },
    ],
  };
}

export function crossValidationChart(
  { strengths, scores, best }: CrossValidation,
  strength: number,
  colour: string,
  about: About,
): ChartExhibit {
  const lowest = Math.min(...scores.filter((score) => score !== null));
  // In proportion, since the scores themselves are tiny and only their shape matters.
  const values = scores.map((score) => (score === null || !(lowest > 0) ? null : score / lowest));
  // Past the last h, so that its label has room.
  const domain: [number, number] = [strengths[0], 2 * strengths.at(-1)!];
  const isShown = strength >= strengths[0];
  return {
    ...about,
    type: 'chart',
    title: 'Cross-validation',
    note:
      best !== undefined
        ? `The score is lowest at h = ${figure(best)}.`
        : lowest === 0
          ? 'The crude rates are smooth already, so every h gives the same table.'
          : 'There are too few ages to score h.',
    x: { label: 'h', format: 'number', log: true, values: strengths, domain },
    y: { label: 'Score over the lowest', format: 'number' },
    series: [{ name: 'Generalised cross-validation', type: 'line', colour: GREY, values }],
    markers: isShown ? [{ x: strength, label: `h = ${figure(strength)}`, colour }] : [],
  };
}

export function candidatesTable({ candidates }: Comparison, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Chi-square test',
    columns: [
      text('Candidate'),
      whole('Ages'),
      decimal('Parameters'),
      decimal('Chi-square', 2),
      decimal('Degrees of freedom'),
      decimal('Threshold', 2),
      decimal('p-value', 3),
      text('Verdict'),
    ],
    rows: candidates.map((candidate) => {
      const { ages, parameters, chiSquare: test } = candidate.validation;
      const figures = [test?.statistic, test?.degrees, test?.threshold, test?.pValue].map(
        (value) => value ?? null,
      );
      const verdict = { value: verdictOf(test), tone: test?.isRejected ? ('flagged' as const) : undefined };
      return [nameCell(candidate), ages, parameters, ...figures, verdict];
    }),
  };
}

const nameCell = ({ smoothed, isRetained }: Candidate) =>
  isRetained ? { value: `${smoothed.name} (retained)`, tone: 'strong' as const } : smoothed.name;

export function fidelityTable({ candidates }: Comparison, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Fidelity and regularity',
    note: 'Fidelity sums the gaps to the crude rates, and regularity the squared steps from age to age. Less is closer and smoother.',
    columns: [
      text('Candidate'),
      decimal('Fidelity', 4),
      decimal('By age', 5),
      percent('Over crude rates'),
      decimal('Regularity', 6),
      percent('Observed / expected'),
      percent('Inside intervals'),
    ],
    rows: candidates.map((candidate) => {
      const { fidelity, meanGap, relativeGap, regularity, observedOverExpected, shareInside } =
        candidate.validation;
      return [
        nameCell(candidate),
        fidelity,
        meanGap,
        relativeGap,
        regularity,
        observedOverExpected,
        shareInside,
      ];
    }),
  };
}

function curvesChart(title: string, { crude }: Comparison, curves: Series[], about: About): ChartExhibit {
  return {
    ...about,
    type: 'chart',
    title,
    x: byAge(crude.rates),
    y: YEARLY_RATE,
    series: [crudePoints(crude.rates), ...curves],
  };
}

export function methodChart(comparison: Comparison, method: Smoothing['method'], about: About): ChartExhibit {
  const own = comparison.candidates.filter(({ smoothed }) => smoothed.settings.method === method);
  const isAverage = method === 'moving-average';
  const curves = own.map(({ smoothed: { settings, values } }, at): Series => ({
    name: isAverage ? `Half-width ${settings.halfWidth}` : `h = ${figure(settings.strength)}`,
    type: 'line',
    colour: ramp(METHOD_COLOURS[method], at, own.length),
    dashed: at % 2 === 1,
    values,
  }));
  return curvesChart(isAverage ? 'Moving averages' : 'Whittaker-Henderson', comparison, curves, about);
}

function currentSeries(
  { candidates }: Comparison,
  type: Series['type'],
  valuesOf: (candidate: Candidate) => Series['values'],
) {
  return candidates
    .filter(({ isCurrent }) => isCurrent)
    .map((candidate): Series => {
      const { name, settings } = candidate.smoothed;
      return { name, type, colour: METHOD_COLOURS[settings.method], values: valuesOf(candidate) };
    });
}

export function bothMethodsChart(comparison: Comparison, about: About): ChartExhibit {
  const curves = currentSeries(comparison, 'line', ({ smoothed }) => smoothed.values);
  return curvesChart('The two methods', comparison, curves, about);
}

export function residualsChart(comparison: Comparison, about: About): ChartExhibit {
  const { rates } = comparison.crude;
  const isCounted = rates.some(({ headcount }) => headcount);
  const gapsOf = ({ smoothed: { values } }: Candidate) =>
    rates.map(({ rate }, at) => (rate === null || values[at] === null ? null : rate - values[at]));
  return {
    ...about,
    type: 'chart',
    title: 'Residuals by age',
    x: byAge(rates),
    y: isCounted
      ? { label: 'Standard deviations', format: 'number', domain: [-2, 2] }
      : { label: 'Crude less smoothed', format: 'percent' },
    series: currentSeries(comparison, 'points', isCounted ? ({ residuals }) => residuals : gapsOf),
  };
}
