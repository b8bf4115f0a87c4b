import fc from 'fast-check';
import { multiply } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { runMethod } from '../methods/run';
import { createStream, uniform } from '../numerics/random';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson, referenceRows, referenceTriangle } from '../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../testing/triangles';
import { presetFactors } from './factors';
import { reviewIndicators } from './indicator-review';
import { evidenceAt, filter, gainOf, varianceOfSum } from './filter';
import { kalman } from './kalman';
import { fitOf, sweepAlpha } from './sweep';
import { denseFilter } from './testing/dense-filter';
import { incremental, run, SMALL, withSeries } from './testing/samples';

const anyFactor = fc.integer({ min: -30, max: 30 }).map((tenths) => 10 ** (tenths / 10));

describe('the fast filter', () => {
  it('equals the dense filter under random factors, transitions and unknown cells', () => {
    forAll(
      anyIncrements(3, 7),
      anyFactor,
      anyFactor,
      fc.constantFrom('pilot', 'diffuse'),
      fc.nat(),
      (rows, alpha, qFactor, start, seed) => {
        const stream = createStream(seed);
        const { model: plain } = fitOf(inputOf(incremental(rows)), { start }).fit;
        const model = {
          ...plain,
          increments: plain.increments.map((amount, cell) =>
            cell > 0 && uniform(stream) < 0.15 ? NaN : amount,
          ),
          cellFactors: plain.cellFactors.map(() => 10 ** (2 * uniform(stream) - 1)),
          growth: plain.growth.map(() => 0.5 + 1.5 * uniform(stream)),
          stepVariances: plain.stepVariances.map((q) => q * (0.5 + uniform(stream))),
          drift: plain.drift.map(() => 500 * uniform(stream)),
        };
        const period = Math.floor(uniform(stream) * rows.length);
        const fast = filter(model, evidenceAt(model, period), { alpha, qFactor });
        const dense = denseFilter(model, { alpha, qFactor }, period);
        const loadings = dense.ultimates.map(() => uniform(stream));
        const tolerance = { relative: start === 'pilot' ? 1e-9 : 1e-3, absolute: 1e-12 };
        expectClose(fast.ultimates, dense.ultimates, tolerance);
        expectClose(gainOf(evidenceAt(model, period), fast), dense.gain, tolerance);
        expectClose(
          varianceOfSum(fast, loadings),
          multiply(loadings, multiply(dense.covariance, loadings)),
          tolerance,
        );
      },
    );
  });
});

describe('the Kalman method', () => {
  it('scales with the data', () => {
    forAll(anyIncrements(), anyFactor, fc.integer({ min: 2, max: 1e6 }), (rows, alpha, scale) => {
      const { total } = run(incremental(rows), { alpha });
      const scaled = run(incremental(rows.map((row) => row.map((amount) => amount * scale))), {
        alpha,
      }).total;
      expectClose([scaled.reserve, scaled.se], [scale * total.reserve, scale * total.se]);
    });
  });

  it('gives each origin its own least-squares ultimate as the R factor vanishes', () => {
    const h = [0.5, 0.35, 0.1, 0.05];
    const own = SMALL.map(
      (row) => sum(row.map((amount, age) => amount * h[age])) / sum(row.map((_, age) => h[age] ** 2)),
    );
    const states = (start) =>
      column(run(incremental(SMALL), { alpha: 1e-6, h, start }).detail.states, 'state');
    expectClose(states('diffuse'), own, { relative: 1e-6 });
    expectClose(states('pilot'), [210, ...own.slice(1)], { relative: 1e-6 });
  });

  it('gives Chain-Ladder on noiseless data', () => {
    for (const reserve of ['increments', 'state']) {
      const { origins, detail } = run('10 30 33 / 20 60 / 7', { reserve });
      expectClose(column(origins, 'reserve'), [0, 6, 16.1], { absolute: 1e-9 });
      expect([detail.r2, detail.gain]).toEqual([0, 1]);
    }
  });

  it('gives the limit when a variance is zero, the data winning when both are', () => {
    const states = (options) => column(run(incremental(SMALL), options).detail.states, 'state');
    expect(states({ q: 0 })).toEqual([210, 210, 210, 210]);
    expectClose(states({ q: 0, r2: 0 }), states({ alpha: 1e-6 }), { relative: 1e-6 });
  });

  it('takes q from the steps up to each origin when asked', () => {
    // Pilots are 10, 20, 50, 40: steps of 10, 30 and −10.
    const { model } = fitOf(inputOf('5 10 / 10 20 / 25 50 / 20'), { steps: 'expanding' }).fit;
    expectClose(model.stepVariances.slice(1), [200, 200, 400]);
  });

  it('does not observe the cells behind an excluded ratio', () => {
    const exclusions = [{ origin: '2002', age: 0, reason: '' }];
    const reserve = (first) =>
      run(`100 180 200 210 / ${first} 190 215 / 120 230 / 130`, {}, { exclusions }).total.reserve;
    expect(reserve(5)).toBe(reserve(110));
  });

  it('says what it needs', () => {
    expect(() => run('100 150 / 110')).toThrow(/at least 3 origins/);
    expect(() => run(segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 }))).toThrow(/one grain/);
    expect(() => run(incremental(SMALL), { h: [1] })).toThrow(/1 share and the triangle has 4 ages/);
    expect(() => run(incremental(SMALL), { alpha: 0 })).toThrow(
      /alpha must be a number from 0.000001 to 1,000,000/,
    );
    expect(() => run('0 0 0 / 0 0 / 0', { start: 'diffuse' })).toThrow(/diffuse start needs a pattern/);
    expect(run(incremental(SMALL)).warnings.join()).toMatch(/only 4 origins/);
  });

  it('grosses up by the selected tail, or by a typed share in its place', () => {
    // Noiseless: the states are 33, 66 and 23.1, and 33, 60 and 7 are paid.
    const reserves = (options, choices) =>
      column(run('10 30 33 / 20 60 / 7', options, choices).origins, 'reserve');
    for (const reserve of ['increments', 'state']) {
      expectClose(reserves({ reserve }, { tail: 1.1 }), [3.3, 12.6, 18.41]);
      expectClose(reserves({ reserve, developed: 0.5 }, { tail: 1.1 }), [33, 72, 39.2]);
    }
  });

  it('estimates its parameters from typed pilots, or from another method’s', () => {
    const priors = [200, 250, 300, 250].map((ultimate, origin) => ({ origin: `${2001 + origin}`, ultimate }));
    const typed = run(incremental(SMALL), { priors: [...priors, { origin: '1990', ultimate: 1 }] });
    expectClose(
      [...typed.detail.shares, typed.detail.q],
      [460 / 1000, 270 / 750, 45 / 450, 10 / 200, 10_000 / 3],
    );

    const data = withSeries(incremental(SMALL), { premium: [400, 500, 600, 500] });
    const other = run(data, { pilot: 'expected-loss-ratio', pilotOptions: { lossRatio: 0.6 } });
    expectClose(column(other.detail.states, 'pilot').slice(1), [300, 360, 300]);
    expect(() => run(incremental(SMALL), { pilot: 'cape-cod' })).toThrow(/Cape Cod cannot give the pilot/);
  });

  it('stops a pilot at the last age, and prints no factor that it does not use', () => {
    const data = incremental('100 80 20 14 2 / 110 80 25 7 / 120 110 26 / 130 95 / 140');
    const choices = { tail: 1.1, selections: [{ age: 0, factor: 3 }] };
    const { detail, assumptions } = runMethod(kalman, inputOf(data, choices), { pilot: 'clark' });
    expectClose(detail.states[0].pilot, 216);
    expect(assumptions.join()).toMatch(/Tail typed as 1.1/);
    expect(assumptions.join()).not.toMatch(/typed as 3/);
  });

  it('scales a typed pattern that is longer than the triangle up to its total, and says so', () => {
    const { detail, warnings } = run(incremental(SMALL), { h: [0.4, 0.2, 0.1, 0.1, 0.2] });
    expectClose(detail.shares, [0.5, 0.25, 0.125, 0.125]);
    expect(warnings.join()).toMatch(/first 4 are used/);
  });

  it('takes a factor on every cell of a diagonal as one on the diagonal, and prints the reasons', () => {
    const cellFactors = [2, 1, 0].map((age, row) => ({
      origin: `${2001 + row}`,
      age,
      factor: 30,
      reason: 'Strike',
    }));
    const beyond = { origin: '2004', age: 1, factor: 5 };
    const byCell = run(incremental(SMALL), { cellFactors: [...cellFactors, beyond] });
    const byPeriod = run(incremental(SMALL), { periodFactors: [cellFactors[2], beyond] });
    expect(byCell.total).toEqual(byPeriod.total);
    expect(byCell.total.reserve).not.toBe(run(incremental(SMALL)).total.reserve);
    expect(byPeriod.assumptions.filter((line) => line.includes('×'))).toEqual([
      'Variance ×30 on diagonal 2003 (Strike)',
    ]);
  });

  it('gives the same on a study that it has met with other options', () => {
    const input = inputOf(incremental(SMALL));
    for (const options of [{}, { alpha: 7 }, { q: 5 }, { q: 5, qFactor: 2 }, { reserve: 'state' }])
      expect(runMethod(kalman, input, options)).toEqual(run(incremental(SMALL), options));
  });

  it('warns when one step makes most of q', () => {
    const rows = '100 200 / 101 199 / 99 202 / 100 201 / 102 200 / 900';
    expect(run(rows).warnings.join()).toMatch(/from origin 2005 to 2006 makes 80% of q/);
  });
});

describeReference('the Kalman filter against reference values', () => {
  const TOLERANCE = { relative: 1e-7, absolute: 1e-15 };

  it.each([
    ['base', 'kalman/credit.csv', {}],
    ['alpha100', 'kalman/credit.csv', { alpha: 100 }],
    ['alpha0.01', 'kalman/credit.csv', { alpha: 0.01 }],
    ['qFactor0.1', 'kalman/credit.csv', { qFactor: 0.1 }],
    [
      'alpha100AtPeriod8And0.01AtPeriod9',
      'kalman/credit.csv',
      { periodFactors: presetFactors(referenceTriangle('kalman/credit.csv').frame, 'outlier', 8) },
    ],
    ['exposureInTransition', 'kalman/credit.csv', { exposure: 'transition' }],
    ['exposureAsRatio', 'kalman/credit.csv', { exposure: 'ratio' }],
    ['failures', 'kalman/credit.csv', { indicators: [{ series: 'failures' }] }],
    [
      'failuresAndProduction',
      'kalman/credit.csv',
      { indicators: [{ series: 'failures' }, { series: 'production' }] },
    ],
    ['genins', 'triangles/genins.csv', {}],
    ['liability', 'worked-examples/liability-paid.csv', {}],
  ])('matches %s', (name, file, options) => {
    const [[, ...names], ...rows] = referenceRows('kalman/credit-series.csv');
    const series = names.map((each, at) => ({ name: each, values: rows.map((row) => Number(row[at + 1])) }));
    const data = { ...referenceTriangle(file), series };
    const { total, detail } = run(data, options);
    const ours = {
      coefficientsThenIntercept: reviewIndicators(inputOf(data), options)?.coefficients.map(
        ({ value }) => value,
      ),
      h: detail.shares,
      q: detail.q,
      r2: detail.r2,
      state: column(detail.states, 'state'),
      maxGainLastStep: detail.gain,
      reserveState: run(data, { ...options, reserve: 'state' }).total.reserve,
      reserveIncrements: total.reserve,
      seIncrements: total.se,
    };
    for (const [field, value] of Object.entries(referenceJson('kalman/expected.json')[name]))
      expectClose(ours[field], value, TOLERANCE, field);
  });

  it('matches the gain curve', () => {
    const { gainCurve, alpha100 } = referenceJson('kalman/expected.json');
    const { alphas, gains, reserves } = sweepAlpha(inputOf(referenceTriangle('kalman/credit.csv')), {});
    const at = (alpha) => alphas.findIndex((other) => Math.abs(other / alpha - 1) < 1e-9);
    for (const [alpha, gain] of Object.entries(gainCurve))
      expectClose(gains[0].values[at(Number(alpha))], gain, TOLERANCE, alpha);
    expectClose(reserves[at(100)], alpha100.reserveIncrements, TOLERANCE);
  });
});
