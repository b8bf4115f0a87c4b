/** A = L·Lᵀ. Matrices are square and stored row by row. */
export interface Cholesky {
  size: number;
  /** L, with zeros above the diagonal. */
  lower: Float64Array;
}

/** A pivot that has lost all but this share of its diagonal entry is rounding error. */
const SINGULAR = 1e-13;

/** Reads the lower half of a symmetric matrix. Null unless it is positive definite to working precision. */
export function cholesky(matrix: ArrayLike<number>, size: number): Cholesky | null {
  const lower = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const entry = matrix[row * size + column];
      let rest = entry;
      for (let k = 0; k < column; k++) rest -= lower[row * size + k] * lower[column * size + k];
      if (column < row) lower[row * size + column] = rest / lower[column * size + column];
      else if (rest > SINGULAR * Math.abs(entry)) lower[row * size + row] = Math.sqrt(rest);
      else return null;
    }
  }
  return { size, lower };
}

/** The x with A·x = b. */
export function solveCholesky({ size, lower }: Cholesky, b: ArrayLike<number>): Float64Array {
  const x = Float64Array.from(b);
  for (let row = 0; row < size; row++) {
    let rest = x[row];
    for (let k = 0; k < row; k++) rest -= lower[row * size + k] * x[k];
    x[row] = rest / lower[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    const value = (x[row] /= lower[row * size + row]);
    for (let k = 0; k < row; k++) x[k] -= lower[row * size + k] * value;
  }
  return x;
}

export function invertCholesky(factor: Cholesky): Float64Array {
  const { size } = factor;
  const inverse = new Float64Array(size * size);
  const unit = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    unit.fill(0)[row] = 1;
    inverse.set(solveCholesky(factor, unit), row * size);
  }
  return inverse;
}

/** xᵀ·M·x. Zeros in x cost nothing. */
export function quadraticForm(matrix: Float64Array, x: ArrayLike<number>): number {
  const size = x.length;
  let total = 0;
  for (let row = 0; row < size; row++) {
    if (x[row] === 0) continue;
    let product = 0;
    for (let column = 0; column < size; column++) product += matrix[row * size + column] * x[column];
    total += x[row] * product;
  }
  return total;
}
