import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices } from '../../numerics/statistics';
import { expectClose } from '../../testing/close';
import { column } from '../../testing/peers';
import { forAll, inputOf, segmentOf } from '../../testing/triangles';
import { cumulate } from '../../triangle/triangle';
import { runMethod } from '../run';
import { gammaGlm, glm } from './glm';
import { logNormal } from './log-normal';
import { denseGlm, denseLogNormal } from './testing/dense-fit';

const SIZE = 7;
const small = (most) => fc.integer({ min: 0, max: most });

/** Up to seven diagonals, cut at either end into a trapezoid, with an unknown cell and an excluded ratio. */
const anyCase = fc
  .record({
    amounts: fc.array(fc.integer({ min: 200, max: 900 }), { minLength: SIZE ** 2, maxLength: SIZE ** 2 }),
    origins: fc.integer({ min: 5, max: SIZE }),
    ages: fc.integer({ min: 5, max: SIZE }),
    hole: fc.record({ origin: small(2), age: small(2) }),
    exclusion: fc.record({ origin: small(3), age: small(2) }),
  })
  .filter(({ hole, exclusion }) => hole.origin !== exclusion.origin)
  .map(({ amounts, origins, ages, hole, exclusion }) => {
    const square = indices(origins).flatMap((origin) =>
      indices(ages).map((age) => ({ origin, age, amount: amounts[origin * SIZE + age] * (ages - age) })),
    );
    const past = square.filter(({ origin, age }) => origin + age < SIZE);
    const rows = indices(origins).map((origin) =>
      cumulate(
        column(
          past.filter((cell) => cell.origin === origin),
          'amount',
        ),
      ),
    );
    rows[hole.origin][hole.age] = null;
    const isLost = ({ origin, age }) =>
      (origin === hole.origin && (age === hole.age || age === hole.age + 1)) ||
      (origin === exclusion.origin && (age === exclusion.age + 1 || age + exclusion.age === 0));
    const exclusions = [{ origin: String(2001 + exclusion.origin), age: exclusion.age, reason: '' }];
    return {
      input: inputOf(segmentOf(rows, { diagonals: SIZE }), { exclusions }),
      known: past.filter((cell) => !isLost(cell)),
      future: square.filter(({ origin, age }) => origin + age >= SIZE),
    };
  });

const signed = (amount, mean, half) => Math.sign(amount - mean) * Math.sqrt(2 * Math.abs(half));

describe.each([
  {
    method: glm,
    oracle: (known, future) => denseGlm(known, future, 1),
    residual: (x, mean) => signed(x, mean, x * Math.log(x / mean) - x + mean),
  },
  {
    method: gammaGlm,
    oracle: (known, future) => denseGlm(known, future, 2),
    residual: (x, mean) => signed(x, mean, (x - mean) / mean - Math.log(x / mean)),
  },
  { method: logNormal, oracle: denseLogNormal, residual: (x, median) => Math.log(x / median) },
])('$method.name', ({ method, oracle, residual }) => {
  it('equals a dense fit on trapezoids with unknown cells and exclusions', { timeout: 30_000 }, () => {
    forAll(anyCase, ({ input, known, future }) => {
      const { origins, total, detail } = runMethod(method, input);
      const dense = oracle(known, future);
      const close = { relative: 1e-7, absolute: 1e-7 };
      const figures = ({ reserve, se }) => [reserve, se];
      expect(detail.observations).toBe(known.length);
      expectClose(detail.dispersion, dense.dispersion, close);
      expectClose(column(detail.coefficients, 'estimate'), dense.coefficients, close);
      expectClose(column(detail.coefficients, 'se'), dense.coefficientErrors, close);
      expectClose(
        origins.map(figures),
        origins.map((_, origin) => figures(dense.origin(origin))),
        close,
      );
      expectClose(figures(total), figures(dense.total), close);

      const standardised = known.flatMap(({ amount }, cell) => {
        const freedom = 1 - dense.leverages[cell];
        return freedom < 1e-8
          ? []
          : [residual(amount, dense.means[cell]) / Math.sqrt(dense.dispersion * freedom)];
      });
      expectClose(detail.standardised.filter(Number.isFinite), standardised, { absolute: 1e-6 });
    });
  });
});
