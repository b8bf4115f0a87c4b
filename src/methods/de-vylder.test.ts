import { describe, expect, it } from 'vitest';
import { indices, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../testing/reference';
import { inputOf, segmentOf } from '../testing/triangles';
import { deVylder } from './de-vylder';
import { runMethod } from './run';

const run = (rows, choices = {}) =>
  runMethod(deVylder, inputOf(segmentOf(rows, { basis: 'incremental' }), choices));

describe('De Vylder', () => {
  it('recovers levels and shares that fit exactly', () => {
    const { origins, detail } = run('50 30 20 / 100 60 / 150');
    expectClose(detail.levels, [100, 200, 300]);
    expectClose(detail.shares, [0.5, 0.3, 0.2]);
    expectClose(column(origins, 'reserve'), [0, 40, 150]);
  });

  it('leaves out the increment that an excluded ratio ends in, and applies the tail', () => {
    const exclusions = [{ origin: '2002', age: 0, reason: '' }];
    expectClose(column(run('50 30 20 / 100 500 / 150', { exclusions }).origins, 'reserve'), [0, 40, 150]);
    expectClose(column(run('50 30 20 / 100 60 / 150', { tail: 1.1 }).origins, 'reserve'), [10, 60, 180]);
  });

  it('leaves residuals orthogonal to the levels and to the shares', () => {
    const { levels, shares, residuals } = run('50 35 20 -4 / 90 70 31 / 150 60 / 120').detail;
    const residual = (origin, age) => residuals[4 * origin + age] || 0;
    for (const at of indices(4)) {
      expectClose(sum(shares.map((share, age) => share * residual(at, age))), 0, { absolute: 1e-8 });
      expectClose(sum(levels.map((level, origin) => level * residual(origin, at))), 0, { absolute: 1e-6 });
    }
  });

  it('says when a level cannot be fitted, or the fit runs away', () => {
    expect(() => run('0 30 20 / 0 60 / 150')).toThrow(
      /No level can be fitted for origin 2003|does not converge/,
    );
    expect(() => run('0 1 / 1')).toThrow(/does not converge/);
  });
});

describeReference('De Vylder on the liability triangle', () => {
  it('matches the reference', () => {
    const expected = referenceJson('kalman/expected.json').deVylderLiability;
    const { total, detail } = runMethod(
      deVylder,
      inputOf(referenceTriangle('worked-examples/liability-paid.csv')),
    );
    expectClose(detail.levels, expected.a);
    expectClose(detail.shares, expected.b);
    expectClose(total.reserve, expected.reserve);
  });
});
