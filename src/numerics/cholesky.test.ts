import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { cholesky, invertCholesky, quadraticForm, solveCholesky } from './cholesky';

// L·Lᵀ for the L below.
const MATRIX = Float64Array.of(4, 2, -2, 2, 10, 5, -2, 5, 6);

describe('Cholesky', () => {
  it('factors, solves and inverts', () => {
    const factor = cholesky(MATRIX, 3);
    expectClose(factor.lower, [2, 0, 0, 1, 3, 0, -1, 2, 1]);
    expectClose(solveCholesky(factor, [2, 37, 26]), [1, 2, 3]);
    const cofactors = [35, -22, 30, -22, 20, -24, 30, -24, 36];
    expectClose(
      invertCholesky(factor),
      cofactors.map((cofactor) => cofactor / 36),
    );
    expect(quadraticForm(MATRIX, [1, 0, 3])).toBe(46);
  });

  it('refuses a matrix that is singular, indefinite or not finite', () => {
    expect(cholesky([0.1, 0.3, 0.3, 0.9], 2)).toBeNull();
    expect(cholesky([1, 2, 2, 1], 2)).toBeNull();
    expect(cholesky([1, NaN, NaN, 1], 2)).toBeNull();
  });
});
