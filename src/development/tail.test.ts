import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { chainLadder } from '../methods/chain-ladder';
import { runMethod } from '../methods/run';
import { studyOf } from '../methods/study';
import { indices } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { CLOSED_FORM, column } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle, scheduleP } from '../testing/reference';
import { forAll, inputOf, segmentOf } from '../testing/triangles';
import { changeCurve, choicesSchema, DEFAULT_CHOICES, selectFactor, selectFitted } from './choices';
import { fitCurve } from './curve-fit';
import { fitsOf, SHAPES } from './curves';
import { tailFactor } from './development';
import { applyTailOptions, tailOptions } from './tail-options';
import { tailStatements } from './tail-statements';

const run = (source, choices) => runMethod(chainLadder, inputOf(source, choices));
const developed = (source, choices) => studyOf(inputOf(source, choices)).development;
const fit = (factors, shape = 'exponential', how = 'log-linear', periods = 100) =>
  fitCurve({ shape, fit: how, factors, ultimateAge: factors.length + periods });

/** A triangle whose every origin follows these factors. */
function following(factors, settings) {
  const row = factors.reduce((amounts, factor) => [...amounts, amounts.at(-1) * factor], [100]);
  return segmentOf(
    row.map((_, origin) => row.slice(0, row.length - origin)),
    settings,
  );
}

const HALVING = following([1.4, 1.2, 1.1]);
const LOG_LINEAR = { shape: 'exponential', fit: 'log-linear' };

describe('a typed or benchmark tail', () => {
  const small = '100 150 / 200';

  it('develops every origin past the last age, and is printed with its reason', () => {
    const result = run(small, { tail: 1.1, tailReason: 'Market study' });
    expectClose(column(result.origins, 'reserve'), [15, 130]);
    expectClose(result.detail.completed, [100, 150, 200, 300]);
    expect(result.assumptions).toEqual(['Factors: volume-weighted; tail typed as 1.1 (Market study)']);
  });

  it('takes only the benchmark’s factors after the last age', () => {
    const benchmark = { firstAge: 0, factors: [1.7, 1.1, 1.02, 1] };
    expect(developed(small, { tail: 'benchmark', benchmark }).tail).toEqual([1.1, 1.02]);
    expect(developed('100 150 160 / 200 290 / 90', { tail: 'benchmark', benchmark }).tail).toEqual([1.02]);
    expect(run(small, { tail: 'benchmark', benchmark }).assumptions).toContain(
      'Benchmark from 24–36: 1.1, 1.02',
    );
  });

  it('warns of a benchmark that starts late or ends early', () => {
    const warned = (benchmark) => run(small, { tail: 'benchmark', benchmark }).warnings.join();
    expect(warned({ firstAge: 2, factors: [1.02] })).toMatch(/ends at age 24 and the benchmark starts at 36/);
    expect(warned({ firstAge: 0, factors: [1.02] })).toMatch(/no factor after age 24/);
  });
});

describe('a curve', () => {
  it('leaves a factor near 1 out of a log-linear fit', () => {
    const { tail, ages } = fit([1.4, 1.2, 1.1, 1.000001]);
    expectClose(tail, 1.0508, { absolute: 0.00005 });
    expect(ages).toEqual([0, 1, 2]);
  });

  it('skips a factor below 1 and keeps the true ages', () => {
    expectClose(fit([1.4, 1.2, 0.98, 1.05]).tail, 1.0508, { absolute: 0.00005 });
  });

  it('is refused when the factors do not decay, and then nothing is projected', () => {
    for (const shape of SHAPES)
      for (const how of fitsOf(shape))
        expect(fit([1.02, 1.03, 1.05, 1.09], shape, how).refusal).toMatch(/do not decay/);
    expect(() => run(following([1.02, 1.03, 1.05]), { tail: 'curve', curve: LOG_LINEAR })).toThrow(
      /do not decay.*type the tail/,
    );
  });

  it('needs more factors than parameters', () => {
    expect(fit([1.4, 1.2, 1]).refusal).toMatch(/needs 3 factors above 1 and has 2/);
    expect(fit([1.4, 1.2, 1.1], 'shifted-power', 'direct').refusal).toMatch(/needs 4 factors/);
  });

  it('recovers the parameters of factors that lie on it', () => {
    const formulas = {
      exponential: ([a, b], t) => 1 + a * Math.exp(-b * t),
      'inverse-power': ([a, b], t) => 1 + a * (1 + t) ** -b,
      'shifted-power': ([a, b, c], t) => 1 + a * (c + t) ** -b,
      'weibull-type': ([a, b, c], t) => 1 + a * (1 + t) ** b * Math.exp(-c * t),
      weibull: ([a, b], t) => 1 / (1 - Math.exp(-a * (1 + t) ** b)),
    };
    const parameter = fc.integer({ min: 5, max: 15 }).map((tenths) => tenths / 10);
    forAll(fc.constantFrom(...SHAPES), fc.tuple(parameter, parameter, parameter), (shape, truth) => {
      const factors = indices(8).map((t) => formulas[shape](truth, t));
      for (const how of fitsOf(shape)) {
        const { parameters } = fit(factors, shape, how);
        expectClose(parameters, truth.slice(0, fitsOf(shape).length === 2 ? 2 : 3), { relative: 1e-6 });
      }
    });
  });

  it('fits no worse with a third parameter, even where the log-linear start is far out', () => {
    const humped = [
      2.593, 2.756, 2.349, 1.625, 1.293, 1.118, 1.05, 1.025, 1.0036, 1.0022, 1.0002, 1.003, 1.0003, 1, 1,
    ];
    const error = (shape) => fit(humped, shape, 'direct').squaredError;
    expect(error('shifted-power')).toBeLessThan(error('inverse-power'));
    expect(error('weibull-type')).toBeLessThan(error('exponential'));
  });

  it('keeps each factor up to the ultimate age', () => {
    const { tail } = developed(HALVING, { tail: 'curve', curve: { ...LOG_LINEAR, ultimateAge: 5 } });
    expectClose(tail, [1.05, 1.025]);
  });

  it('runs at least five years past the last age by default', () => {
    const slow = indices(23).map((t) => 1 + 0.4 * 0.95 ** t);
    expect(developed(HALVING, { tail: 'curve' }).tail).toHaveLength(17);
    expect(developed(following(slow), { tail: 'curve' }).tail).toHaveLength(5);
    expect(developed(following(slow, { originMonths: 1 }), { tail: 'curve' }).tail).toHaveLength(60);
  });

  it('is fitted to the chosen ages and replaces factors from a chosen age, but not a typed one', () => {
    const data = following([3, 1.4, 1.2, 1.3, 1.05, 1.5]);
    const curve = { ...LOG_LINEAR, firstAge: 1, lastAge: 4, skipped: [3], smoothFrom: 3 };
    const result = run(data, { curve });
    expectClose(result.detail.factors, [3, 1.4, 1.2, 1.1, 1.05, 1.025]);
    expect(result.assumptions[1]).toBe(
      'Curve: exponential, log-linear fit over ages 24–48 and 60–72; a = 0.8, b = 0.6931472; replaces the factors over ages 48–84',
    );
    // 1.1 × 1.05 × 1.025, and 1.3 × 1.05 × 1.5.
    expect(result.warnings.join()).toMatch(/multiply to 1.184 and those they replace to 2.04/);
    expect(run(HALVING, { curve: { ...LOG_LINEAR, smoothFrom: 1 } }).warnings).toEqual([]);
    const choices = { ...DEFAULT_CHOICES, curve };
    const factors = (changed) => run(data, changed).detail.factors;
    expectClose(factors(selectFactor(choices, 5, 1.01))[5], 1.01);
    expectClose(factors(selectFactor(choices, 5, choices.average))[5], 1.5);
    expectClose(factors(selectFitted(choices, 0))[0], 1.8);
    expectClose(factors(selectFactor(selectFitted(choices, 0), 0, null))[0], 3);
  });

  it('warns of a tail that depends on where it stops', () => {
    const slow = following(indices(5).map((t) => 1 + 0.1 / (1 + t) ** 0.8));
    const { warnings } = run(slow, { tail: 'curve', curve: { shape: 'inverse-power', fit: 'log-linear' } });
    expect(warnings.join()).toMatch(/grows without limit.*stops at age 252/);
  });

  it('falls back to the direct fit for a shape that has no other', () => {
    const choices = { ...DEFAULT_CHOICES, curve: LOG_LINEAR };
    expect(changeCurve(choices, { shape: 'weibull-type' }).curve.fit).toBe('direct');
    expect(changeCurve(choices, { shape: 'weibull' }).curve.fit).toBe('log-linear');
  });
});

it('sets the tail from flat options, counting periods from 1', () => {
  const apply = (options, choices = DEFAULT_CHOICES) =>
    v.parse(choicesSchema, applyTailOptions(choices, v.parse(v.object(tailOptions), options)));
  const fitted = apply({ tail: 'exponential', tailFit: 'log-linear', tailFrom: 2, tailTo: 6 });
  expectClose(developed(following([3, 1.4, 1.2, 1.1]), fitted).tail, [1.05]);
  expect(apply({ tail: 1.05 }).tail).toBe(1.05);
  expect(apply({ tail: 'none' }, fitted).tail).toBeUndefined();
  expect(apply({}, fitted)).toEqual(fitted);
  for (const tail of [0, 'gompertz']) expect(() => apply({ tail })).toThrow(/a positive factor, or one of/);
});

it('states the judgement on the tail with ages as on screen', () => {
  const choices = {
    ...DEFAULT_CHOICES,
    tail: 'curve',
    curve: { ...LOG_LINEAR, firstAge: 1, ultimateAge: 9 },
  };
  expect(Object.fromEntries(tailStatements(choices, HALVING.frame))).toEqual({
    Tail: 'from the curve',
    Curve: 'Exponential, log-linear',
    'Curve fitted from': '24–36',
    'Ultimate age': '120',
  });
});

describeReference('tails against published results', () => {
  it('match every peer case', () => {
    const { cases } = referenceJson('expected/tail-curves.json');
    // R starts these two tails at the last factor above 1, inside the triangle. Python's cases stand for them.
    const followed = cases.filter(
      ({ peer, triangle }) => peer !== 'R' || !/mcl-incurred|liab-auto/.test(triangle),
    );
    expect(followed).toHaveLength(106);
    for (const { triangle, options, result } of followed) {
      const data = referenceTriangle(`triangles/${triangle}.csv`);
      const shape = options.curve.replace('_', '-');
      const ultimateAge = data.frame.ages - 1 + options.extrap_periods;
      const curve = { shape, fit: 'log-linear', firstAge: (options.fit_from ?? 1) - 1, ultimateAge };
      const name = `${triangle} ${JSON.stringify(options)}`;
      const development = developed(data, { tail: 'curve', curve });
      expectClose(tailFactor(development.tail), result.tail_factor, { relative: 1e-9 }, name);
      if (result.total_reserve !== undefined)
        expectClose(
          run(data, { tail: 'curve', curve }).total.reserve,
          result.total_reserve,
          CLOSED_FORM,
          name,
        );
      if (typeof result.slope !== 'number') continue;
      // The peers count ages from 1.
      const [a, b] = development.curve.parameters;
      const line = [Math.log(a) + (shape === 'exponential' ? b : 0), shape === 'weibull' ? b : -b];
      expectClose(line, [result.intercept, result.slope], { relative: 1e-9 }, name);
    }
  });

  it('reproduce the liability example', () => {
    const { tolerance, leastSquares, logLinear } = referenceJson('worked-examples/liability-methods.json')
      .extra.tailToAge20;
    const data = referenceTriangle('worked-examples/liability-paid.csv');
    const shapes = {
      inversePower2: 'inverse-power',
      inversePower3: 'shifted-power',
      weibullType: 'weibull-type',
    };
    for (const [how, fits] of [
      ['direct', leastSquares],
      ['log-linear', logLinear],
    ]) {
      for (const [name, { tail, ...parameters }] of Object.entries(fits)) {
        const { curve } = developed(data, {
          tail: 'curve',
          curve: { shape: shapes[name] ?? name, fit: how },
        });
        expectClose(
          [curve.tail, ...curve.parameters],
          [tail, ...Object.values(parameters)],
          { absolute: tolerance },
          name,
        );
        // The direct fits that decay exponentially are spent well before the last factors, 1.030, 1.014 and 1.013.
        const isSpent = how === 'direct' && ['exponential', 'weibullType'].includes(name);
        expect(curve.doubts).toEqual([
          ...(name === 'weibullType' ? ['The fit stops at the bound b = 0.'] : []),
          ...(isSpent ? [expect.stringMatching(/multiply to 1.058 against .* too small/)] : []),
        ]);
      }
    }
    expect(run(data, { tail: 'curve' }).warnings.join()).toMatch(
      /tail is 1.000007 and the log-linear one is 1.005528/,
    );
  });

  it('are finite or refused on Schedule P triangles', () => {
    for (const data of [...scheduleP().values()].filter((_, index) => index % 16 === 0)) {
      const factors = column(developed(data).steps, 'observed');
      for (const shape of SHAPES) {
        for (const how of fitsOf(shape)) {
          const outcome = fit(factors, shape, how);
          expect('refusal' in outcome || Number.isFinite(outcome.tail + outcome.squaredError)).toBe(true);
        }
      }
    }
  });
});

describe('a curve that the late factors do not bear out', () => {
  // Development that peaks late and then stops: the last three factors multiply to 1.001.
  const factors = [2.6, 2.75, 2.35, 1.6, 1.3, 1.12, 1.05, 1.02, 1.001, 1, 1];

  it('is doubted wherever its tail is offered', () => {
    expect(fit(factors, 'weibull', 'direct').doubts.join()).toMatch(/multiply to 1.001 against .* too large/);
    expect(fit(factors, 'weibull-type', 'direct').doubts).toEqual([]);
  });
});
