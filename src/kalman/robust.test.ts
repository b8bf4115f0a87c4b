import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { curveOf } from '../development/tail';
import { runMethod } from '../methods/run';
import { indices, mean, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { forAll, inputOf } from '../testing/triangles';
import { demoSegment } from './demo';
import { kalman } from './kalman';
import { robustKalman } from './robust';
import { incremental, withSeries } from './testing/samples';

const run = (source, options, choices) => runMethod(robustKalman, inputOf(source, choices), options);

describe('the demo generator', () => {
  it('keeps the ultimates and the outlier’s share, and repeats with its seed', () => {
    const { rows } = demoSegment({ seed: 4 }).triangles[0];
    expectClose([rows[0][15], rows[15][15], rows[8][0]], [2_889_000, 7_515_000, 0.2 * 5_216_000], {
      absolute: 8,
    });
    expect(demoSegment({ seed: 4 }).triangles[0].rows).toEqual(rows);
    expect(demoSegment({ seed: 5 }).triangles[0].rows).not.toEqual(rows);
  });

  it('has the pattern on average, and a Dirichlet’s variance', () => {
    const reached = indices(100).flatMap((seed) =>
      demoSegment({ seed, outlier: null }).triangles[0].rows.map((row) => row[3] / row[15]),
    );
    expectClose(mean(reached), 0.37, { absolute: 0.004 });
    expectClose(mean(reached.map((share) => (share - 0.37) ** 2)), (0.37 * 0.63) / 121, { relative: 0.12 });
  });
});

describe('the robust filter', () => {
  // Ultimates of 100 to 150, paid 50%, 30% and 20%.
  const exact = (change = (rows) => rows) =>
    incremental(
      change(
        [100, 120, 110, 130, 150, 140].map((ultimate, origin) =>
          [0.5, 0.3, 0.2].slice(0, 6 - origin).map((share) => share * ultimate),
        ),
      ),
    );

  it('gives Chain-Ladder on noiseless data, with the tail', () => {
    expectClose(column(run(exact()).origins, 'reserve'), [0, 0, 0, 0, 30, 70], { absolute: 1e-3 });
    expectClose(run(exact(), {}, { tail: 1.1 }).total.reserve, 175, { absolute: 1e-3 });
  });

  it('sees through one wrong cell in otherwise exact data', () => {
    const { total, detail } = run(exact((rows) => rows.with(2, [55, 333, 22])));
    expectClose(total.reserve, 100, { relative: 1e-3 });
    expect(detail.outliers[0]).toMatchObject({ origin: 2, age: 1, amount: 333 });
    expectClose(detail.outliers[0].expected, 33, { relative: 1e-3 });
  });

  it('finds an outlier in the newest cell, where Chain-Ladder multiplies it', () => {
    for (const seed of indices(10)) {
      const data = demoSegment({ seed, outlier: { origin: 15, age: 0, share: 0.2 } });
      const { origins, chainLadder, detail } = run(data);
      expect(detail.outliers[0]).toMatchObject({ origin: 15, age: 0 });
      expect(chainLadder[15]).toBeGreaterThan(50e6);
      // With its one cell discounted, the origin has only the level of its neighbours to go by.
      expectClose(origins[15].reserve, detail.states[14].state, { relative: 0.1 });
    }
  });

  it('has errors of the size of those that it makes', () => {
    const scores = indices(40).map((seed) => {
      const data = demoSegment({ seed, size: 10, pattern: 'slow', outlier: null });
      const { total } = run(data);
      return (total.ultimate - sum(column(data.triangles[0].rows, 9))) / total.se;
    });
    expectClose(Math.sqrt(mean(scores.map((score) => score ** 2))), 1, { absolute: 0.35 });
  });

  it('keeps a typed factor', () => {
    const data = demoSegment({ seed: 1, outlier: { origin: 15, age: 0, share: 0.2 } });
    const { detail, total } = run(data, { cellFactors: [{ origin: '2021-06', age: 0, factor: 0.001 }] });
    expect(detail.outliers.at(-1)).toMatchObject({ origin: 15, factor: 0.001, typed: true });
    expect(total.reserve).toBeGreaterThan(run(data).total.reserve);
  });

  it('scales with the data, and with an exposure that it divides out', () => {
    forAll(fc.nat(), fc.integer({ min: 2, max: 1000 }), (seed, scale) => {
      const data = demoSegment({ seed, size: 7 });
      const [triangle] = data.triangles;
      const exposure = indices(7).map((origin) => scale * (1 + origin));
      const grown = {
        ...triangle,
        rows: triangle.rows.map((row, origin) => row.map((amount) => amount * exposure[origin])),
      };
      const { origins } = run(withSeries({ ...data, triangles: [grown] }, { exposure }), {
        exposure: 'ratio',
      });
      const plain = run(data).origins;
      for (const field of ['reserve', 'se'])
        expectClose(
          origins.map((figures, origin) => figures[field] / exposure[origin]),
          column(plain, field),
          { relative: 1e-5 },
        );
    });
  });

  it('says what it needs', () => {
    expect(() => run('0 0 0 / 0 0 / 0')).toThrow(/add up to more than zero/);
    expect(() => run('100 150 / 110')).toThrow(/at least 3 origins/);
  });
});

it('warns of smoothed factors only where they are used, and once', () => {
  const rows = [[100, 300, 303, 400, 402], [100, 310, 312, 420], [100, 290, 295], [100, 305], [100]];
  const choices = { curve: { ...curveOf(DEFAULT_CHOICES), smoothFrom: 0 } };
  const about = ({ warnings }) => warnings.filter((line) => line.includes('fitted factors multiply'));
  expect(about(runMethod(kalman, inputOf(rows, choices)))).toEqual([expect.stringMatching(/^Pilot: /)]);
  expect(about(run(rows, {}, choices))).toEqual([]);
});
