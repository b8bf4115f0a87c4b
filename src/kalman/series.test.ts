import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { anyIncrements, forAll, inputOf, segmentOf } from '../testing/triangles';
import { reviewIndicators } from './indicator-review';
import { originLabels } from './series';
import { fitOf } from './sweep';
import { denseFilter } from './testing/dense-filter';
import { incremental, run, SMALL, withPilots, withSeries } from './testing/samples';

const FORMS = ['transition', 'transition-scaled', 'ratio'];

describe('exposure', () => {
  it('changes nothing when it is constant', () => {
    forAll(
      anyIncrements(),
      fc.integer({ min: 1, max: 1e6 }),
      fc.constantFrom(...FORMS),
      (rows, level, exposure) => {
        const data = withSeries(incremental(rows), { exposure: rows.map(() => level) });
        const figures = (options) => {
          const { total, detail } = run(data, { ...options, futureOrigins: 2 });
          return [
            total.reserve,
            total.se,
            detail.gain,
            detail.future.total.liability,
            detail.future.combinedSe,
          ];
        };
        expectClose(figures({ exposure }), figures({}));
      },
    );
  });

  it('scales q by its square in the scaled transition', () => {
    // Per unit, the pilots are 10, 12, 8 and 10: steps of 2, −4 and 2, whose variance is 12.
    const data = withPilots([10, 24, 32, 50], { exposure: [1, 2, 4, 5] });
    const { model } = fitOf(inputOf(data), { exposure: 'transition-scaled' }).fit;
    expectClose(model.stepVariances.slice(1), [48, 192, 300]);
    expectClose(model.growth.slice(1), [2, 2, 1.25]);
    expect(run(data, { exposure: 'transition' }).warnings.join()).toMatch(/5 times the smallest/);
  });

  it('names what is missing or not positive', () => {
    const attempt = (series) => () => run(withSeries(incremental(SMALL), series), { exposure: 'ratio' });
    expect(attempt({ premium: [1, 1, 1, 1] })).toThrow(/"exposure" is not among.*choose from "premium"/);
    expect(attempt({ exposure: [1, null, 1] })).toThrow(/no value for origins 2002 and 2004/);
    expect(attempt({ exposure: [1, 0, -1, 1] })).toThrow(/above zero.*origins 2002 and 2003/);
  });
});

describe('indicators', () => {
  // Steps of 10, 30, 20 and 60 against changes of 1, 2, 3 and 4.
  const DATA = withPilots([100, 110, 140, 160, 220], {
    u: [2, 3, 5, 8, 12],
    twice: [4, 6, 10, 16, 24],
    trend: [1, 2, 3, 4, 5],
    gap: [1, null, 3, 4, null],
  });
  const review = (indicator, options) =>
    reviewIndicators(inputOf(DATA), { indicators: [{ series: 'u', ...indicator }], ...options });
  const values = (...settings) => column(review(...settings).coefficients, 'value');

  it('fit the steps by least squares, with errors', () => {
    const { coefficients, drift, explained } = review({});
    expectClose(column(coefficients, 'value'), [14, -5]);
    expectClose(column(coefficients, 'se'), [Math.sqrt(210 / 5), Math.sqrt((210 * 30) / 20)]);
    expectClose([...drift.slice(1), explained], [9, 23, 37, 51, 0.7]);
  });

  it('take a lag, a first weight and typed coefficients', () => {
    expectClose(values({ lag: 1 }), [15, 20 / 3]);
    expectClose(review({ firstWeight: 0.5 }).changes[0].slice(1), [2, 2, 3, 4]);
    expectClose(values({ coefficient: 10 }), [10, 5]);
    expectClose(values({}, { intercept: 0 }), [370 / 30, 0]);
    expectClose(review({ coefficient: 2 }, { intercept: 1 }).drift.slice(1), [3, 5, 7, 9]);
  });

  it('roll their window', () => {
    expectClose(review({}, { window: 3 }).drift.slice(1), [15, 20, 25, 155 / 3]);
  });

  it('name a gap, a collinear series and too few steps', () => {
    const attempt = (names, options) => () =>
      run(DATA, { indicators: names.map((series) => ({ series })), ...options });
    expect(attempt(['gap'])).toThrow(/"gap" has no value for origins 2002 and 2005/);
    expect(attempt(['u', 'twice'])).toThrow(/"u" and "twice" are collinear/);
    expect(attempt(['trend'])).toThrow(/"trend" changes by the same amount/);
    expect(attempt(['u'], { window: 2 })).toThrow(/at least 3 steps.*window has 2/);
    expect(() => review({ lag: 9 })).toThrow(/origins and lags leave 0/);
  });

  it('give the dense filter’s states, with any exposure and factors', () => {
    const anySeries = fc.uniqueArray(fc.integer({ min: 100, max: 300 }), { minLength: 7, maxLength: 7 });
    forAll(
      anyIncrements(5, 7),
      anySeries,
      anySeries,
      fc.constantFrom(...FORMS),
      (rows, exposure, u, form) => {
        const data = withSeries(incremental(rows), { exposure, u });
        const factors = [{ origin: '2002', age: 1, factor: 20 }];
        const given = {
          exposure: form,
          indicators: [{ series: 'u' }],
          cellFactors: factors,
          periodFactors: factors,
          alpha: 3,
        };
        const { fit, options } = fitOf(inputOf(data), given);
        const dense = denseFilter(fit.model, options).ultimates.map(
          (state, origin) => state * (form === 'ratio' ? exposure[origin] : 1),
        );
        expectClose(column(run(data, given).detail.states, 'state'), dense, { absolute: 1e-6 });
      },
    );
  });
});

describe('future origins', () => {
  it('grow with typed exposure, are grossed up, and stay out of the reserve', () => {
    // r² = 0, so the newest state is 50 for certain; q is 12 per unit of exposure, squared.
    const data = withPilots([10, 24, 32, 50], { exposure: [1, 2, 4, 5] });
    const model = { exposure: 'ratio', developed: 0.5 };
    const futureValues = [{ origin: '2005', series: 'exposure', value: 10 }];
    const { detail, total, warnings } = run(data, { ...model, futureOrigins: 2, futureValues });
    const { origins, total: both } = detail.future;
    expect(column(origins, 'origin')).toEqual(['2005', '2006']);
    expectClose(column(origins, 'liability'), [200, 200]);
    expectClose(
      [...column(origins, 'se'), both.se],
      [12, 24, 60].map((variance) => 20 * Math.sqrt(variance)),
    );
    expect(total).toEqual(run(data, model).total);
    expect(warnings.join()).toMatch(/"exposure" has no value for future origin 2006/);
  });

  it('follow a lagged indicator that is already known', () => {
    const data = withPilots([100, 110, 140, 160], { u: [2, 3, 5, 8] });
    const options = {
      indicators: [{ series: 'u', lag: 1, coefficient: 10 }],
      intercept: 1,
      futureOrigins: 1,
    };
    const { detail, warnings } = run(data, options);
    expectClose(detail.future.total.liability, 160 + 30 + 1);
    expect(warnings.join()).not.toMatch(/future origin/);
  });

  it('are named on from bare labels', () => {
    const labels = (origins) => originLabels(segmentOf('1 2 / 1', { origins, dated: false }).frame, 1);
    expect([labels(['8', '9']).at(-1), labels(['A', 'B']).at(-1)]).toEqual(['10', 'B + 1']);
  });
});
