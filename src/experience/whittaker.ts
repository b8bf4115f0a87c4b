import { InputError } from '../input-error';
import { countOf } from '../phrases';

export interface WhittakerFit {
  values: number[];
  /** The weight of each crude rate in its own smoothed value. They sum to the effective parameters. */
  leverages: number[];
  /** The two criteria: Σ w(crude − smoothed)² and Σ(Δᶻ smoothed)². */
  misfit: number;
  roughness: number;
}

/**
 * Whittaker-Henderson: minimises misfit + strength × roughness. A rate of weight 0 is interpolated.
 *
 * It is solved as least squares on [√h·K; √W] by Householder QR. The normal equations square the condition
 * number, which at high orders costs the fourth decimal of a rate.
 */
export function whittaker(
  rates: readonly number[],
  weights: readonly number[],
  order: number,
  strength: number,
): WhittakerFit {
  check(weights, order, strength);
  const size = rates.length;
  const penalties = size - order;
  const stencil = differenceStencil(order);
  const columns = Array.from({ length: size + 1 }, () => new Float64Array(penalties + size));
  const target = columns[size];
  for (let row = 0; row < penalties; row++)
    stencil.forEach(
      (coefficient, offset) => (columns[row + offset][row] = Math.sqrt(strength) * coefficient),
    );
  weights.forEach((weight, at) => {
    columns[at][penalties + at] = Math.sqrt(weight);
    target[penalties + at] = Math.sqrt(weight) * rates[at];
  });
  triangulate(columns, size);

  const values = Array.from(target.subarray(0, size));
  for (let row = size - 1; row >= 0; row--) {
    for (let column = row + 1; column < size; column++) values[row] -= columns[column][row] * values[column];
    values[row] /= columns[row][row];
  }
  let roughness = 0;
  for (let row = 0; row < penalties; row++)
    roughness += stencil.reduce((total, coefficient, at) => total + coefficient * values[row + at], 0) ** 2;
  return {
    values,
    leverages: weights.map((weight, at) => weight * squaredInverseRow(columns, size, at)),
    misfit: weights.reduce((total, weight, at) => total + weight * (rates[at] - values[at]) ** 2, 0),
    roughness,
  };
}

function check(weights: readonly number[], order: number, strength: number): void {
  const weighted = weights.filter((weight) => weight > 0).length;
  if (order >= weights.length || weighted < order) {
    throw new InputError(
      `Differences of order ${order} need more ages than the ${countOf(weighted, 'age')} with a rate and a weight. Lower the order, or widen the ages.`,
    );
  }
  if (strength === 0 && weighted < weights.length)
    throw new InputError('With h = 0 an age without a rate cannot be filled. Raise h, or close the gaps.');
}

/** The coefficients of a forward difference: 1, −2, 1 for order 2. */
function differenceStencil(order: number): number[] {
  const stencil = [order % 2 === 0 ? 1 : -1];
  for (let at = 1; at <= order; at++) stencil.push((-stencil[at - 1] * (order - at + 1)) / at);
  return stencil;
}

/** Reflects the first `size` columns into R, in place, and carries the others along. Below R is scratch. */
function triangulate(columns: readonly Float64Array[], size: number): void {
  const height = columns[0].length;
  for (let pivot = 0; pivot < size; pivot++) {
    const mirror = columns[pivot];
    let squares = 0;
    for (let row = pivot; row < height; row++) squares += mirror[row] ** 2;
    const diagonal = mirror[pivot] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    mirror[pivot] -= diagonal;
    for (let next = pivot + 1; next < columns.length; next++) {
      const column = columns[next];
      let product = 0;
      for (let row = pivot; row < height; row++) product += mirror[row] * column[row];
      const scale = product / (diagonal * mirror[pivot]);
      for (let row = pivot; row < height; row++) column[row] += scale * mirror[row];
    }
    mirror[pivot] = diagonal;
  }
}

/** The sum of squares of one row of R⁻¹, which is that diagonal entry of (W + h·KᵀK)⁻¹. */
function squaredInverseRow(columns: readonly Float64Array[], size: number, row: number): number {
  const inverse = new Float64Array(size);
  let squares = 0;
  for (let column = row; column < size; column++) {
    let rest = column === row ? 1 : 0;
    for (let at = row; at < column; at++) rest -= inverse[at] * columns[column][at];
    inverse[column] = rest / columns[column][column];
    squares += inverse[column] ** 2;
  }
  return squares;
}
