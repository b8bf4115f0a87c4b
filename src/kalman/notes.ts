import { PRIOR_SHARERS } from '../methods/prior/priors';
import { mean, sum } from '../numerics/statistics';
import { countOf, figure, named } from '../phrases';
import { factorLines } from './factors';
import type { KalmanFit } from './fit';
import { surprisesOf, unseenAgeWarnings } from './model';
import type { KalmanOptions } from './options';
import { developmentLines, selectedTailWarnings } from './tail';

/** Past this ratio of the largest exposure to the smallest, amounts per unit of exposure suit best. */
export const LARGE_EXPOSURE_CHANGE = 1.5;

export const EXPOSURE_FORMS = {
  none: 'Left out',
  transition: 'Ultimates grow with it',
  'transition-scaled': 'Ultimates and their steps grow with it',
  ratio: 'Amounts per unit are filtered',
} as const;

export const RESERVE_NAMES = {
  increments: 'Expected future increments',
  state: 'Filtered ultimate less paid',
} as const;

/** What no global factor changes. */
export interface Notes {
  warnings: string[];
  assumptions: string[];
}

const written = new WeakMap<KalmanFit, Notes>();

export function notesOf(fit: KalmanFit, options: KalmanOptions): Notes {
  if (!written.has(fit)) {
    written.set(fit, {
      warnings: [
        ...fit.pilot.warnings,
        ...grossUpWarnings(fit, options),
        ...stepWarnings(fit, options),
        ...seriesWarnings(fit, options),
        ...patternWarnings(fit, options),
        ...selectedTailWarnings(fit.study.development, options.developed),
      ],
      assumptions: assumptionsOf(fit, options),
    });
  }
  return written.get(fit)!;
}

export function tunedAssumptions(fit: KalmanFit, options: KalmanOptions): string[] {
  return [
    `R factor ${figure(options.alpha, 15)}, Q factor ${figure(options.qFactor, 15)}`,
    ...notesOf(fit, options).assumptions,
  ];
}

function assumptionsOf({ study, pilot }: KalmanFit, options: KalmanOptions): string[] {
  const { reserve, start, steps, h, q, r2, exposure, indicators, intercept, window } = options;
  const typed = [
    h && `h = ${h.join(', ')}`,
    q !== undefined && `q = ${figure(q, 15)}`,
    r2 !== undefined && `r² = ${figure(r2, 15)}`,
  ].filter(Boolean);
  const terms = indicators.map(({ series, lag, firstWeight, coefficient }) =>
    [
      series,
      lag > 0 && `lag ${lag}`,
      firstWeight !== 1 && `first value ×${figure(firstWeight, 15)}`,
      coefficient !== undefined && `coefficient typed as ${figure(coefficient, 15)}`,
    ]
      .filter(Boolean)
      .join(', '),
  );
  if (intercept !== undefined) terms.push(`intercept typed as ${figure(intercept, 15)}`);
  if (window !== undefined) terms.push(`rolling window of ${window} steps`);
  const future = options.futureValues.map(({ origin, series, value }) => `${series} of ${origin} = ${value}`);
  return [
    ...factorLines(study.development.cells.frame, options),
    `Reserve: ${RESERVE_NAMES[reserve].toLowerCase()}; ${start === 'pilot' ? 'first origin fixed at its pilot' : 'diffuse start'}${steps === 'expanding' ? '; q from the steps up to each origin' : ''}`,
    ...pilot.assumptions,
    typed.length > 0 && `Typed: ${typed.join('; ')}`,
    exposure !== 'none' && `Exposure (${options.exposureSeries}): ${EXPOSURE_FORMS[exposure].toLowerCase()}`,
    indicators.length > 0 && `Indicators: ${terms.join('; ')}`,
    options.futureOrigins > 0 &&
      `${countOf(options.futureOrigins, 'future origin')}, outside the reserve${future.length > 0 ? `: ${future.join('; ')}` : ''}`,
    ...developmentLines(study.development, options.developed, pilot.projected.includes(true)),
  ].filter((line) => line !== false);
}

function grossUpWarnings({ tailShares }: KalmanFit, { pilot }: KalmanOptions): string[] {
  if (tailShares.length === 0 || !PRIOR_SHARERS.some((id) => id === pilot)) return [];
  return [
    'The pilot’s prior is read as an amount at the last age, and the tail is added to it. If the prior includes the tail, divide it by the tail factor in the pilot’s options.',
  ];
}

function stepWarnings({ study, model, observed }: KalmanFit, { q }: KalmanOptions): string[] {
  if (model.origins < 6)
    return [`With only ${model.origins} origins, q rests on very few steps. Six or more are advisable.`];
  const steps = surprisesOf(observed);
  const centre = mean(steps);
  const squares = steps.map((step) => (step - centre) ** 2);
  const largest = squares.indexOf(Math.max(...squares));
  const share = squares[largest] / sum(squares);
  if (q !== undefined || model.stepVariances[model.origins - 1] === 0 || !(share > 0.5)) return [];
  const { origins } = study.development.cells.frame;
  return [
    `The step from origin ${origins[largest]} to ${origins[largest + 1]} makes ${figure(100 * share, 2)}% of q. If an outlier has inflated a pilot ultimate, the filter follows it: take the robust filter as the pilot or type that ultimate, and discount the cell.`,
  ];
}

function patternWarnings({ study, model }: KalmanFit, { h }: KalmanOptions): string[] {
  if (!h) return unseenAgeWarnings(study.development.cells.frame, model);
  return [
    h.length > model.ages &&
      `The typed pattern has ${h.length} shares and the triangle ${model.ages} ages. The first ${model.ages} are used, scaled up to the same total.`,
    Math.abs(sum(h) - 1) > 0.005 &&
      `The typed shares add up to ${figure(100 * sum(h), 4)}%, so the filtered states are not ultimates. Make them add up to 100%, and gross up for any tail.`,
  ].filter((warning) => warning !== false);
}

function seriesWarnings({ study, model, held }: KalmanFit, options: KalmanOptions): string[] {
  const warnings = held.map(
    ({ series, origins }) =>
      `"${series}" has no value for future ${named('origin', origins)}, so it stays at its last one.`,
  );
  if (options.exposure.startsWith('transition')) {
    const { values } = study.data.series.find(({ name }) => name === options.exposureSeries)!;
    const exposure = values.slice(0, model.origins) as number[];
    const change = Math.max(...exposure) / Math.min(...exposure);
    if (change > LARGE_EXPOSURE_CHANGE) {
      warnings.push(
        `The largest exposure is ${figure(change, 3)} times the smallest, and r² is the same for both. Filter amounts per unit of exposure instead.`,
      );
    }
  }
  for (const { series, lag } of options.indicators.filter((indicator) => indicator.lag > 0)) {
    warnings.push(
      `With a lag of ${lag}, "${series}" has no change for the first ${lag === 1 ? 'step' : `${lag} steps`}: it counts as none there, outside the regression.`,
    );
  }
  return warnings;
}
