import * as v from 'valibot';
import { InputError } from '../../input-error';
import { mean, sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import type { Cells } from '../../triangle/cells';
import type { Method } from '../method';
import { distributionOption } from '../options';
import { designOf } from './design';
import {
  dispersionOf,
  effectsEstimate,
  futureOf,
  positiveOnlyOption,
  type EffectsDetail,
} from './effects-model';
import {
  cellVariance,
  completeEffects,
  meansOf,
  normalEquations,
  solveEffects,
  unitCovariance,
} from './normal-equations';
import type { SplitErrors } from './prediction';
import { validate, type ErrorLaw } from './validation';

const options = v.strictObject({ positiveOnly: positiveOnlyOption, distribution: distributionOption });

/** The error sums over pairs of future cells. A square of 300 origins has just under this many. */
const MOST_FUTURE_CELLS = 45_000;

/** Of a cell's logarithm. At this, its mean is over 20,000 times its median. */
const WIDEST_VARIANCE = 20;

const LOGS: ErrorLaw = {
  residualKind: 'log',
  residual: (amount, median) => Math.log(amount / median),
  weight: () => 1,
  constant: (amounts) => Math.exp(mean(amounts.map(Math.log))),
};

export const logNormal: Method<v.InferOutput<typeof options>, EffectsDetail> = {
  name: 'Log-normal regression',
  colour: '#25879a',
  summary:
    'Regresses the logarithm of each increment on an origin effect and an age effect. Turning logarithms back into means adds half their variance, so the reserve rises with the noise and is usually above Chain-Ladder’s.',
  options,
  estimate(study, { positiveOnly, distribution }) {
    const name = 'Log-normal regression';
    const design = designOf(study.development, name, positiveOnly ? 'omit' : 'refuse');
    const { cells, observed } = design;
    const { ages } = cells;
    // Equal weights on a connected design always determine the effects.
    const equations = normalEquations(
      design,
      observed.map((amount) => Number(amount > 0)),
    )!;
    const solved = solveEffects(
      equations,
      observed.map((amount) => (amount > 0 ? Math.log(amount) : 0)),
    );
    const squares = meansOf(solved).map((median, cell) =>
      observed[cell] > 0 ? LOGS.residual(observed[cell], median) ** 2 : 0,
    );
    const variance = dispersionOf(design, sum(squares), design.observations);
    if (variance === null) {
      throw new InputError(
        `${name} needs more increments than parameters, since its means depend on the variance, and this triangle has ${design.observations} for ${design.parameters}. Add origins, fill unknown cells or restore excluded ratios.`,
      );
    }
    const effects = completeEffects(design, solved, variance / 2);
    const medians = meansOf(effects);
    const covariance = unitCovariance(equations, medians, 2);
    const spreads = medians.map(
      (_, cell) => variance * (1 + cellVariance(covariance, design, Math.floor(cell / ages), cell % ages)),
    );
    if (spreads.some((spread, cell) => medians[cell] > 0 && spread > WIDEST_VARIANCE)) {
      throw new InputError(
        `${name} finds the logarithms too scattered (s² = ${figure(variance, 3)}) for a mean to make sense. Exclude the ratios behind the tiniest increments, or use the ODP GLM.`,
      );
    }
    const expected = medians.map((median, cell) => median * Math.exp(spreads[cell] / 2));

    const overFuture = (square: Float64Array) =>
      sum(cells.latest.map((_, origin) => sum(futureOf(cells, square, origin))));
    const warnings: string[] = [];
    if (overFuture(expected) > 1.25 * overFuture(medians)) {
      warnings.push(
        `The scatter of the logarithms (s² = ${figure(variance, 3)}) makes the reserve ${figure(overFuture(expected) / overFuture(medians), 3)} times the sum of the cells’ medians. It rests on the log-normal shape more than on the amounts.`,
      );
    }
    const futureCells = sum(cells.latestAge.map((age) => ages - 1 - age));
    if (futureCells > MOST_FUTURE_CELLS) {
      warnings.push(
        `There is no standard error, since it sums over every pair of future cells: this triangle has ${figure(futureCells)} of them and the limit is ${figure(MOST_FUTURE_CELLS)}. Use a coarser grain, or the Gamma GLM.`,
      );
    }
    return effectsEstimate(study, design, {
      expected,
      variances:
        futureCells > MOST_FUTURE_CELLS
          ? null
          : logNormalVariances(cells, expected, spreads, covariance, variance),
      validation: validate(design, { effects, means: medians, covariance }, LOGS, variance),
      law: distribution,
      warnings,
      assumptions: [
        `Least squares on the logarithms of increments; s² = ${figure(variance)}; means include the variance of the estimates`,
      ],
    });
  },
};

/**
 * Σ m·m′·(e^Ω − 1) over pairs of future cells. Ω is a sum of four covariances of effects, so its exponential is
 * a product of four tabulated terms, and a pair of cells costs one multiplication. The tables hold e^x − 1, so
 * that a small variance is not lost against the 1.
 */
function logNormalVariances(
  cells: Cells,
  expected: Float64Array,
  spreads: Float64Array,
  covariance: Float64Array,
  variance: number,
): SplitErrors {
  const { origins, ages, latestAge } = cells;
  const size = origins + ages;
  const excess = covariance.map((entry) => Math.expm1(variance * entry));
  const [left, right] = [new Float64Array(ages), new Float64Array(ages)];
  /** Fills `into` with an origin's future means, scaled by their ages' covariance with another. Returns their sum before, and what that adds. */
  const tilt = (origin: number, other: number, into: Float64Array) => {
    let plain = 0;
    let added = 0;
    for (let age = latestAge[origin] + 1; age < ages; age++) {
      const amount = expected[origin * ages + age];
      const extra = amount * excess[other * size + origins + age];
      into[age] = amount + extra;
      plain += amount;
      added += extra;
    }
    return [plain, added];
  };
  const between = (origin: number, other: number) => {
    const [leftPlain, leftAdded] = tilt(origin, other, left);
    const [rightPlain, rightAdded] = tilt(other, origin, right);
    const first = latestAge[other] + 1;
    let byAges = 0;
    for (let age = latestAge[origin] + 1; age < ages; age++) {
      const row = (origins + age) * size + origins;
      let product = 0;
      for (let column = first; column < ages; column++) product += excess[row + column] * right[column];
      byAges += left[age] * product;
    }
    const added = byAges + leftAdded * (rightPlain + rightAdded) + leftPlain * rightAdded;
    return added + excess[origin * size + other] * (leftPlain * rightPlain + added);
  };

  const processes = expected.map(
    (amount, cell) => amount ** 2 * Math.exp(spreads[cell] - variance) * Math.expm1(variance),
  );
  const split: SplitErrors = { origins: [], total: { process: 0, parameter: 0 } };
  for (let origin = 0; origin < origins; origin++) {
    const own = { process: sum(futureOf(cells, processes, origin)), parameter: between(origin, origin) };
    split.origins.push(own);
    split.total.process += own.process;
    split.total.parameter += own.parameter;
    for (let other = origin + 1; other < origins; other++)
      split.total.parameter += 2 * between(origin, other);
  }
  return split;
}
