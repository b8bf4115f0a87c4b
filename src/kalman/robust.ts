import * as v from 'valibot';
import type { Method } from '../methods/method';
import { choice } from '../methods/options';
import { indices, sum } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { distributionOf, fittedLaw } from '../simulation/distribution';
import { factorLines, factorsOption, latestPeriod, placeOf } from './factors';
import { expectedCells, statesOf, type OriginState } from './filter';
import { checkFilterable, observedIncrements, unseenAgeWarnings } from './model';
import { DEGREES_OF_FREEDOM, fitRobust, type RobustFit } from './robust-fit';
import { mixtureVariance, stepOf } from './robust-ultimates';
import { exposureSeriesOption, NO_HORIZON, readExposure } from './series';
import { developedOption, developmentLines, selectedTailWarnings, tailSharesOf } from './tail';

const options = v.strictObject({
  cellFactors: factorsOption('Factors in place of the ones it finds: origin, age, factor, reason'),
  exposure: choice(['none', 'ratio'], 'Whether amounts per unit of exposure are filtered'),
  exposureSeries: exposureSeriesOption,
  developed: developedOption,
});

export type RobustOptions = v.InferOutput<typeof options>;

/** From this factor, 4 to 6 scale units out, a cell counts as an outlier. */
export const LEAST_SUGGESTED = 4;
/** Past this share of the amounts, what it discounts is too much to pass for accident. */
const MOST_SET_ASIDE = 0.1;

export interface Outlier {
  origin: number;
  age: number;
  amount: number;
  expected: number;
  factor: number;
  typed: boolean;
}

export interface RobustDetail {
  shares: number[];
  states: OriginState[];
  /** Row by row, what each cell's variance is multiplied by. NaN where it is not observed. */
  factors: Float64Array;
  /** Those it found and those with a typed factor, the largest factor first. */
  outliers: Outlier[];
  /** The standard deviation of a step between ultimates, over their laws, at the newest origin's exposure. */
  step: number;
}

export const robustKalman: Method<RobustOptions, RobustDetail> = {
  name: 'Robust Kalman',
  colour: '#9c2f0f',
  summary:
    'Tunes itself, and discounts the cells that do not fit. It suits accidents that will not recur, and holds too little where large payments are the rule.',
  options,
  withinTriangle: { developed: undefined },
  estimate(study, settings) {
    const { development, outstanding } = study;
    const { cells } = development;
    const { frame, origins, ages, latestAge } = cells;
    checkFilterable(cells);
    const scales =
      settings.exposure === 'ratio'
        ? readExposure(study.data, settings.exposureSeries, NO_HORIZON).values
        : frame.origins.map(() => 1);
    const typed = new Float64Array(origins * ages).fill(NaN);
    for (const entry of settings.cellFactors) {
      const cell = placeOf(frame, 'cell', entry);
      if (cell >= 0) typed[cell] = entry.factor;
    }
    const fit = fitRobust(observedIncrements(development, scales), ages, latestPeriod(frame), typed);
    const { model, mixture } = fit;
    const { ultimates, variances } = mixture;

    const tail = sum(tailSharesOf(development, settings.developed));
    const toCome = (byAge: Float64Array, origin: number) => sum(byAge.subarray(latestAge[origin] + 1));
    const loadings = scales.map((scale, origin) => scale * (toCome(model.shares, origin) + tail));
    const cellVariance = (model.cellVariance * DEGREES_OF_FREEDOM) / (DEGREES_OF_FREEDOM - 2);
    const noise = scales.map(
      (scale, origin) => scale ** 2 * cellVariance * fit.sizes[origin] * toCome(fit.spreads, origin),
    );
    const reserves = loadings.map((loading, origin) => loading * ultimates[origin] + outstanding[origin]);
    const states = scales.map((scale, origin) => scale * ultimates[origin]);
    // An error in a share is common to every origin that has yet to reach its age.
    const patternVariance = sum(
      fit.shareVariances.map(
        (variance, age) => variance * sum(states.filter((_, origin) => latestAge[origin] < age)) ** 2,
      ),
    );
    const total = Math.sqrt(mixtureVariance(fit, loadings) + sum(noise) + patternVariance);
    const outliers = outliersOf(fit, scales, typed);
    return {
      reserves,
      errors: {
        origins: loadings.map((loading, origin) =>
          Math.sqrt(
            loading ** 2 * variances[origin] +
              noise[origin] +
              states[origin] ** 2 * toCome(fit.shareVariances, origin),
          ),
        ),
        total,
      },
      distribution: distributionOf(fittedLaw('normal', sum(reserves), total)),
      future: expectedCells(model.shares, ultimates, scales, latestAge),
      warnings: [
        ...fitWarnings(fit, outliers, scales),
        ...unseenAgeWarnings(frame, model),
        ...selectedTailWarnings(development, settings.developed),
      ],
      assumptions: [
        `Student-t noise with ${DEGREES_OF_FREEDOM} degrees of freedom, and accidents that do not recur`,
        'Ultimates scatter around a level that wanders from a diffuse start; the pattern is graduated',
        ...factorLines(frame, settings),
        ...(settings.exposure === 'ratio'
          ? [`Amounts per unit of ${settings.exposureSeries} are filtered`]
          : []),
        ...developmentLines(development, settings.developed),
        'Of the development choices, only the exclusions and the tail apply',
        'Errors are conditional on the weights and the tail',
      ],
      detail: {
        shares: Array.from(model.shares),
        states: statesOf(fit.evidence, mixture, scales),
        factors: fit.factors.map((factor, cell) => (Number.isNaN(model.increments[cell]) ? NaN : factor)),
        outliers,
        step: scales[origins - 1] * stepOf(mixture),
      },
    };
  },
};

function outliersOf(
  { model, factors, mixture }: RobustFit,
  scales: readonly number[],
  typed: Float64Array,
): Outlier[] {
  const { ages, increments, shares } = model;
  const outliers: Outlier[] = [];
  factors.forEach((factor, cell) => {
    const isTyped = !Number.isNaN(typed[cell]);
    if (Number.isNaN(increments[cell]) || (factor < LEAST_SUGGESTED && !isTyped)) return;
    const [origin, age] = [Math.floor(cell / ages), cell % ages];
    const scale = scales[origin];
    outliers.push({
      origin,
      age,
      amount: scale * increments[cell],
      expected: scale * shares[age] * mixture.ultimates[origin],
      factor,
      typed: isTyped,
    });
  });
  return outliers.sort((a, b) => b.factor - a.factor);
}

function fitWarnings(
  { model, converged }: RobustFit,
  outliers: readonly Outlier[],
  scales: readonly number[],
): string[] {
  const warnings: string[] = [];
  if (model.origins < 6) {
    warnings.push(
      `With only ${model.origins} origins, an outlier is hard to tell from the rule. Six or more are advisable.`,
    );
  }
  if (!converged)
    warnings.push('The weights had not settled when the fit stopped. Treat the reserve as rough.');
  const discounted = outliers.filter(({ factor }) => factor >= LEAST_SUGGESTED);
  const volume = sum(
    indices(model.increments.length).map(
      (cell) => Math.abs(model.increments[cell] || 0) * scales[Math.floor(cell / model.ages)],
    ),
  );
  const share = sum(discounted.map(({ amount, expected }) => amount - expected)) / volume;
  if (Math.abs(share) > MOST_SET_ASIDE) {
    warnings.push(
      `${countOf(discounted.length, 'discounted cell lies', 'discounted cells lie')} ${share > 0 ? 'above' : 'below'} the pattern by ${figure(100 * Math.abs(share), 2)}% of all amounts to date. The reserve assumes that nothing like it comes again.`,
    );
  }
  return warnings;
}
