import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { inputOf } from '../testing/triangles';
import { demoSegment } from './demo';
import { presetFactors, withFactors } from './factors';
import { filterHistory } from './history';
import { comparePatterns } from './patterns';
import { fitOf, mapFactors } from './sweep';
import { denseFilter } from './testing/dense-filter';
import { incremental, run, SMALL } from './testing/samples';

const INPUT = inputOf(incremental(SMALL));

describe('the filter’s history', () => {
  it('has the dense filter’s paths and standardised innovations', () => {
    const { fit, options } = fitOf(INPUT, { alpha: 2, qFactor: 3 });
    const { shares, cellVariance, stepVariances } = fit.model;
    const { paths, innovations } = filterHistory(INPUT, options);
    expectClose(
      paths,
      [0, 1, 2, 3].map((period) => denseFilter(fit.model, options, period).ultimates),
    );

    const { ultimates, covariance } = denseFilter(fit.model, options, 2);
    const standardised = (amount, age, variance) =>
      (amount - shares[age] * ultimates[2]) / Math.sqrt(shares[age] ** 2 * variance + 2 * cellVariance);
    expectClose(innovations[2 * 4 + 1], standardised(110, 1, covariance[2][2]));
    expectClose(innovations[3 * 4], standardised(130, 0, covariance[2][2] + 3 * stepVariances[3]));
  });

  it('gives the reserve at each valuation', () => {
    const { reserves, hindsight } = filterHistory(inputOf('10 30 33 / 20 60 / 7'), {});
    expectClose(
      [reserves, hindsight],
      [0, 1].map(() => [23, 3 + 46, 6 + 16.1]),
    );
  });

  it('shows a planted outlier most, discounted or not, and what the factor is worth', () => {
    const data = demoSegment({ seed: 1 });
    const cellFactors = [{ origin: '2020-11', age: 0, factor: 100 }];
    const { innovations, factorEffect } = filterHistory(inputOf(data), { cellFactors });
    expect(innovations.indexOf(Math.max(...innovations.filter(Number.isFinite)))).toBe(8 * 16);
    expectClose(factorEffect, run(data, { cellFactors }).total.reserve - run(data).total.reserve, {
      absolute: 1e-6,
    });
  });
});

it('maps the reserve over both factors', () => {
  const { factors, cells } = mapFactors(INPUT, {});
  const { reserve, se } = run(incremental(SMALL), { alpha: 100, qFactor: 0.1 }).total;
  expect(cells[factors.indexOf(0.1)][factors.indexOf(100)]).toEqual({ reserve, se });
});

it('compares the patterns of a group and the rest, and a band before and after each origin', () => {
  const priors = ['2001', '2002', '2003', '2004'].map((origin) => ({ origin, ultimate: 200 }));
  const { origins, group, rest, before, after } = comparePatterns(INPUT, { priors }, [2, 3], [0, 1]);
  expect(origins[2]).toEqual([0.6, 1.15, null, null]);
  expect([group, rest]).toEqual([
    [250 / 400, 1.15, null, null],
    [210 / 400, 370 / 400, 415 / 400, 1.05],
  ]);
  expect([before, after]).toEqual([
    [null, 0.9, 370 / 400, null],
    [1, 420 / 400, 1.15, null],
  ]);
});

it('replaces a diagonal’s factor by a preset’s, and keeps the next period’s until it comes', () => {
  const { frame } = INPUT.data;
  const old = [{ origin: '2002', age: 2, factor: 7, reason: '' }];
  expect(withFactors(frame, 'period', old, presetFactors(frame, 'pattern-change', 3))).toEqual([
    { origin: '2004', age: 0, factor: 0.1, reason: 'Pattern change' },
    { origin: '2004', age: 1, factor: 10, reason: 'Pattern change' },
  ]);
});
