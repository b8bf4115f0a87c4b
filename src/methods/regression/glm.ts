import * as v from 'valibot';
import { quadraticForm } from '../../numerics/cholesky';
import { indices, mean, sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import type { Family } from '../../simulation/distribution';
import type { Spread } from '../../simulation/totals';
import type { Cells } from '../../triangle/cells';
import type { Method, Study } from '../method';
import { between, distributionOption } from '../options';
import { designOf, type Design } from './design';
import {
  dispersionOf,
  effectsEstimate,
  futureOf,
  positiveOnlyOption,
  type EffectsDetail,
} from './effects-model';
import { fitGlm, type Fit, type Power } from './glm-fit';
import type { SplitErrors } from './prediction';
import { gammaAic, validate, type ErrorLaw } from './validation';

const odpOptions = v.strictObject({
  dispersion: v.optional(between(1e-9, 1e15, 'A typed φ in the unit of the data; 1 gives the Poisson model')),
  distribution: distributionOption,
});

const gammaOptions = v.strictObject({ positiveOnly: positiveOnlyOption, distribution: distributionOption });

export const glm: Method<v.InferOutput<typeof odpOptions>, EffectsDetail> = {
  name: 'ODP GLM',
  colour: '#4d8a1f',
  summary:
    'Fits each increment as an origin effect times an age effect, with a variance proportional to its mean (over-dispersed Poisson). On a whole triangle it gives Chain-Ladder’s reserve, and in closed form the error that the bootstrap simulates.',
  options: odpOptions,
  estimate(study, { dispersion, distribution }) {
    const name = 'The ODP GLM';
    return estimateGlm(study, designOf(study.development, name, 'keep'), 1, name, distribution, dispersion);
  },
};

export const gammaGlm: Method<v.InferOutput<typeof gammaOptions>, EffectsDetail> = {
  name: 'Gamma GLM',
  colour: '#75850f',
  summary:
    'Fits each increment as an origin effect times an age effect, with the same coefficient of variation in every cell. Small late amounts then weigh as much as large early ones, so noise in the tail can move the reserve and widen its error.',
  options: gammaOptions,
  estimate(study, { positiveOnly, distribution }) {
    const name = 'The Gamma GLM';
    const design = designOf(study.development, name, positiveOnly ? 'omit' : 'refuse');
    return estimateGlm(study, design, 2, name, distribution);
  },
};

function estimateGlm(study: Study, design: Design, power: Power, name: string, law: Family, typed?: number) {
  const { cells, observed } = design;
  const fit = fitGlm(design, power, name);
  const overCells = (term: (amount: number, mean: number) => number) =>
    sum(observed.map((amount, cell) => (Number.isNaN(amount) ? 0 : term(amount, fit.means[cell]))));
  const dispersion =
    typed ??
    dispersionOf(
      design,
      overCells((amount, mean) => (amount - mean) ** 2 / mean ** power),
      overCells((_, mean) => mean ** (2 - power)),
    );
  const errorLaw = power === 2 ? GAMMA : observed.some((amount) => amount < 0) ? PEARSON : POISSON;
  const validation = validate(design, fit, errorLaw, dispersion, typed !== undefined);
  const deviance = validation.analysis?.deviance;
  const family = power === 1 ? 'Over-dispersed Poisson' : 'Gamma';
  const source =
    dispersion === null
      ? ''
      : `; dispersion ${figure(dispersion)}${power === 1 ? ' in the unit of the data' : ''}, ${typed === undefined ? 'Pearson’s' : 'typed'}`;
  const estimate = effectsEstimate(study, design, {
    expected: fit.means,
    variances: dispersion === null ? null : glmVariances(cells, fit, power, dispersion),
    validation: {
      ...validation,
      aic: power === 2 && dispersion && deviance ? gammaAic(design, fit.means, deviance) : null,
    },
    law,
    assumptions: [`${family} GLM on increments, log link${source}`],
  });
  return dispersion === null
    ? estimate
    : { ...estimate, overPeriods: periodSpreads(cells, fit, power, dispersion) };
}

/** The same formula as for an origin, on the cells of some future periods. */
function periodSpreads(
  { origins, ages, latestAge }: Cells,
  { means, covariance }: Fit,
  power: Power,
  dispersion: number,
) {
  return (first: number, last: number): Spread => {
    const gradient = new Float64Array(origins + ages);
    let process = 0;
    latestAge.forEach((latest, origin) => {
      for (let age = latest + 1 + first; age <= Math.min(ages - 1, latest + 1 + last); age++) {
        const expected = means[origin * ages + age];
        gradient[origin] += expected;
        gradient[origins + age] += expected;
        process += expected ** power;
      }
    });
    return {
      mean: sum(gradient.subarray(0, origins)),
      sd: Math.sqrt(dispersion * (process + quadraticForm(covariance, gradient))),
    };
  };
}

/** φ·Σμ^power + gᵀVg, where g holds the future means summed by origin and by age. */
function glmVariances(
  cells: Cells,
  { means, covariance }: Fit,
  power: Power,
  dispersion: number,
): SplitErrors {
  const size = cells.origins + cells.ages;
  const whole = new Float64Array(size);
  const origins = indices(cells.origins).map((origin) => {
    const future = futureOf(cells, means, origin);
    const gradient = new Float64Array(size);
    gradient[origin] = sum(future);
    gradient.set(future, size - future.length);
    gradient.forEach((entry, effect) => (whole[effect] += entry));
    return {
      process: dispersion * sum(future.map((mean) => mean ** power)),
      parameter: dispersion * quadraticForm(covariance, gradient),
    };
  });
  const process = sum(origins.map((variances) => variances.process));
  return { origins, total: { process, parameter: dispersion * quadraticForm(covariance, whole) } };
}

/** Rounding can leave the deviance of an exact cell a hair below zero. */
const signedRoot = (gap: number, deviance: number) => Math.sign(gap) * Math.sqrt(Math.max(0, deviance));

const POISSON: ErrorLaw = {
  residualKind: 'deviance',
  residual(amount, mean) {
    const gap = amount - mean;
    return signedRoot(gap, 2 * ((amount === 0 ? 0 : amount * Math.log1p(gap / mean)) - gap));
  },
  weight: (mean) => mean,
  constant: mean,
};

const PEARSON: ErrorLaw = {
  ...POISSON,
  residualKind: 'Pearson',
  residual: (amount, mean) => (amount - mean) / Math.sqrt(mean),
};

const GAMMA: ErrorLaw = {
  residualKind: 'deviance',
  residual: (amount, mean) => signedRoot(amount - mean, 2 * (amount / mean - 1 - Math.log(amount / mean))),
  weight: () => 1,
  constant: mean,
};
