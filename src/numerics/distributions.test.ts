import { describe, it } from 'vitest';
import { expectClose } from '../testing/close';
import { chiSquared, fisherF, studentT } from './distributions';

/** Each case is the arguments, then SciPy's value. */
const expectValues = (law, cases) =>
  cases.forEach((item) => expectClose(law(...item.slice(0, -1)), item.at(-1), { relative: 1e-6 }));

describe('distributions', () => {
  it('gives Student’s t, far into the tail', () => {
    expectValues(studentT.twoSided, [
      [0, 5, 1],
      [-2.1, 3, 0.1265652025],
      [1.7, 7021, 0.08917521716],
      [40, 21, 2.623174205e-21],
    ]);
    expectValues(studentT.quantile, [
      [0.975, 1, 12.70620474],
      [0.05, 21, -1.720742903],
    ]);
  });

  it('gives F, far into the tail', () => {
    expectValues(fisherF.upperTail, [
      [0.5, 3, 8, 0.6926248669],
      [73.2, 14, 21, 1.351089101e-14],
      [1.1, 238, 7021, 0.1430642561],
    ]);
  });

  it('gives χ², far into the tail', () => {
    expectValues(chiSquared.upperTail, [
      [2, 5, 0.8491450361],
      [110.19, 14, 5.139576446e-17],
      [7100, 7000, 0.1985559127],
      [6950, 7000, 0.6620080585],
      [3.84, 1, 0.05004352125],
    ]);
    expectValues(chiSquared.quantile, [
      [0.95, 1, 3.841458821],
      [0.025, 40, 24.43303917],
    ]);
  });
});
