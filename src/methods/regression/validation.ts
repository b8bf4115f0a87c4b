import { chiSquared, fisherF, logGamma, studentT } from '../../numerics/distributions';
import { indices, quantileSorted, sum } from '../../numerics/statistics';
import type { Design } from './design';
import type { Fit } from './glm-fit';
import { cellVariance } from './normal-equations';

/** On the log scale. Without a dispersion there is no error, and without an error no test. */
export interface Coefficient {
  kind: 'intercept' | 'origin' | 'age';
  /** Of the origin or age. */
  index: number;
  estimate: number;
  se: number | null;
  t: number | null;
  p: number | null;
}

/** Whether the model beats one constant for all cells. That does not show that it fits. */
export interface DevianceAnalysis {
  nullDeviance: number;
  deviance: number;
  f: number | null;
  p: number | null;
  /** Of the fall in deviance against χ², without dividing by the dispersion. */
  unscaledP: number | null;
}

export interface Validation {
  observations: number;
  parameters: number;
  dispersion: number | null;
  coefficients: Coefficient[];
  /** Null when a negative increment leaves the deviance undefined. */
  analysis: DevianceAnalysis | null;
  aic: number | null;
  residualKind: 'deviance' | 'Pearson' | 'log';
  /** Minimum, quartiles and maximum of the residuals as they are. */
  fiveNumbers: number[];
  /** Row by row, over √(φ(1 − leverage)). NaN outside the fit and where the fit is exact by construction. */
  standardised: Float64Array;
}

/** What differs between the models. */
export interface ErrorLaw {
  residualKind: Validation['residualKind'];
  /** Its square is the unit deviance, unless it is Pearson's. */
  residual: (amount: number, mean: number) => number;
  weight: (mean: number) => number;
  /** The best constant for these amounts. */
  constant: (amounts: Float64Array) => number;
}

/** `isKnown` is for a typed dispersion, which makes the tests normal and χ² in place of t and F. */
export function validate(
  design: Design,
  fit: Fit,
  law: ErrorLaw,
  dispersion: number | null,
  isKnown = false,
): Validation {
  const { observed, observations, parameters, cells } = design;
  const degrees = observations - parameters;
  const residuals = observed.map((amount, cell) =>
    Number.isNaN(amount) ? NaN : law.residual(amount, fit.means[cell]),
  );
  const standardised = residuals.map((residual, cell) => {
    if (!dispersion || Number.isNaN(residual)) return NaN;
    const variance = cellVariance(fit.covariance, design, Math.floor(cell / cells.ages), cell % cells.ages);
    const freedom = 1 - law.weight(fit.means[cell]) * variance;
    return freedom < 1e-8 ? NaN : residual / Math.sqrt(dispersion * freedom);
  });
  const sorted = residuals.filter((residual) => !Number.isNaN(residual)).sort();

  let analysis: DevianceAnalysis | null = null;
  if (law.residualKind !== 'Pearson') {
    const amounts = observed.filter((amount) => !Number.isNaN(amount));
    const constant = law.constant(amounts);
    const nullDeviance = sum(amounts.map((amount) => law.residual(amount, constant) ** 2));
    const deviance = sum(sorted.map((residual) => residual ** 2));
    const effects = parameters - 1;
    const f = dispersion && effects > 0 ? (nullDeviance - deviance) / (effects * dispersion) : null;
    const p =
      f === null
        ? null
        : isKnown
          ? chiSquared.upperTail(f * effects, effects)
          : fisherF.upperTail(f, effects, degrees);
    const unscaledP = effects > 0 ? chiSquared.upperTail(nullDeviance - deviance, effects) : null;
    analysis = { nullDeviance, deviance, f, p, unscaledP };
  }
  const twoSided = (t: number) => (isKnown ? chiSquared.upperTail(t * t, 1) : studentT.twoSided(t, degrees));
  return {
    observations,
    parameters,
    dispersion,
    coefficients: coefficientsOf(design, fit, dispersion, twoSided),
    analysis,
    aic: null,
    residualKind: law.residualKind,
    fiveNumbers: indices(5).map((quarter) => quantileSorted(sorted, quarter / 4)),
    standardised,
  };
}

/** The intercept is the base cell, and the other effects are measured from the base origin and the base age. */
function coefficientsOf(
  { cells, rows: [base, ...rows], columns }: Design,
  { effects, covariance }: Fit,
  dispersion: number | null,
  twoSided: (t: number) => number,
): Coefficient[] {
  const at = (row: number, column = row) => covariance[row * (cells.origins + cells.ages) + column];
  const coefficient = (kind: Coefficient['kind'], index: number, estimate: number, variance: number) => {
    const se = dispersion === null ? null : Math.sqrt(dispersion * variance);
    const t = se ? estimate / se : null;
    return { kind, index, estimate, se, t, p: t === null ? null : twoSided(t) };
  };
  return [
    coefficient('intercept', base, effects.origins[base], at(base)),
    ...rows.map((origin) =>
      coefficient(
        'origin',
        origin,
        effects.origins[origin] - effects.origins[base],
        at(origin) + at(base) - 2 * at(origin, base),
      ),
    ),
    ...columns.slice(1).map((age) => coefficient('age', age, effects.ages[age], at(cells.origins + age))),
  ];
}

/** With the shape at N / deviance, as R has it. */
export function gammaAic(
  { observed, observations, parameters }: Design,
  means: Float64Array,
  deviance: number,
): number {
  const shape = observations / deviance;
  const normaliser = logGamma(shape);
  const likelihood = observed.reduce((total, amount, cell) => {
    if (Number.isNaN(amount)) return total;
    const scaled = (shape * amount) / means[cell];
    return total + shape * Math.log(scaled) - scaled - Math.log(amount) - normaliser;
  }, 0);
  return -2 * likelihood + 2 * (parameters + 1);
}
