import { incrementsBehind, type Development } from '../../development/development';
import { InputError } from '../../input-error';
import { countOf } from '../../phrases';
import { stepLabel } from '../../triangle/frame';
import { factorsOf } from './horizon';

/** The over-dispersed Poisson model that reproduces a volume-weighted development. */
export interface OdpFit {
  /** Expected increments up to each origin's latest age, row by row. */
  expected: Float64Array;
  /** Unscaled Pearson residuals, row by row. NaN where a cell has none. */
  residuals: Float64Array;
  /** The cells alone in their row or column, whose residual is zero by construction. */
  corners: Uint8Array;
  observations: number;
  parameters: number;
  dispersion: number;
  /** Cells with a payment although the model expects none. */
  unexplained: number[];
}

export function fitOdp(model: Development): OdpFit {
  const { origins, ages, incremental, latestAge } = model.cells;
  const leftOut = incrementsBehind(model, ({ pairs, used }) => {
    const kept = new Set(used);
    return pairs.filter((pair) => !kept.has(pair));
  });
  const expected = backcast(model);
  // Working back through a ratio that is left out would carry its oddness into every earlier residual of the row.
  const fitted = backcast(model, leftOut);
  const residuals = new Float64Array(origins * ages).fill(NaN);
  const inColumn = new Int32Array(ages);
  const unexplained: number[] = [];
  /** The unbroken stretches of rows, each with a level of its own. */
  let stretches = 0;
  let observations = 0;
  let squares = 0;
  for (let origin = 0; origin < origins; origin++) {
    let inStretch = 0;
    for (let age = 0, cell = origin * ages; age <= latestAge[origin]; age++, cell++) {
      if (leftOut[cell]) inStretch = 0;
      if (leftOut[cell] || Number.isNaN(incremental[cell])) continue;
      if (fitted[cell] === 0) {
        if (incremental[cell] !== 0) unexplained.push(cell);
        continue;
      }
      observations++;
      inColumn[age]++;
      if (inStretch++ === 0) stretches++;
      residuals[cell] = (incremental[cell] - fitted[cell]) / Math.sqrt(Math.abs(fitted[cell]));
      squares += residuals[cell] ** 2;
    }
  }

  // As in the GLM, an empty origin or age leaves the fit: counting its zeros would shrink the dispersion.
  const parameters = Math.max(0, stretches + inColumn.filter((count) => count > 0).length - 1);
  const isSettled = unexplained.length === 0 && factorsOf(model).every((factor) => factor === 1);
  if (observations <= parameters && !isSettled) {
    throw new InputError(
      `The bootstrap needs more increments than parameters, and this triangle has ${countOf(observations, 'usable increment')} for ${parameters} parameters. Add origins, fill unknown cells or restore excluded ratios.`,
    );
  }
  const corners = Uint8Array.from(residuals, (_, cell) =>
    Number(latestAge[Math.floor(cell / ages)] === 0 || inColumn[cell % ages] === 1),
  );
  // A perfect fit leaves only rounding error.
  const roundingError = 1e-24 * expected.reduce((total, amount) => total + Math.abs(amount), 0);
  const dispersion =
    squares > roundingError && observations > parameters ? squares / (observations - parameters) : 0;
  return { expected, residuals, corners, observations, parameters, dispersion, unexplained };
}

/** Divides each latest amount back by the factors, and differences the result. Before a break it starts again from the data. */
function backcast({ cells, steps }: Development, breaks?: Uint8Array): Float64Array {
  const { origins, ages, cumulative, latest, latestAge } = cells;
  const zero = steps.findIndex((step) => step.factor === 0);
  if (zero >= 0) {
    throw new InputError(
      `The bootstrap cannot work back through the zero factor at ${stepLabel(cells.frame, zero)}. Check the amounts there, or exclude those ratios.`,
    );
  }
  const expected = new Float64Array(origins * ages);
  for (let origin = 0; origin < origins; origin++) {
    let amount = latest[origin];
    for (let age = latestAge[origin]; age >= 0; age--) {
      const before = age === 0 ? 0 : amount / steps[age - 1].factor;
      const cell = origin * ages + age;
      expected[cell] = amount - before;
      amount = age > 0 && breaks?.[cell] ? cumulative[cell - 1] : before;
    }
  }
  return expected;
}

/** The residuals to draw from. Scaling by √(N / (N − K)) makes up for the parameters fitted. */
export function residualPool(fit: OdpFit, keepCorners: boolean, scaling: boolean): Float64Array {
  const scale = scaling ? Math.sqrt(fit.observations / (fit.observations - fit.parameters)) : 1;
  const pool = fit.residuals.filter(
    (residual, cell) => !Number.isNaN(residual) && (keepCorners || !fit.corners[cell]),
  );
  return fit.dispersion === 0 || pool.length === 0
    ? Float64Array.of(0)
    : pool.map((residual) => residual * scale);
}
