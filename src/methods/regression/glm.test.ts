import { describe, expect, it } from 'vitest';
import { chiSquared, fisherF } from '../../numerics/distributions';
import { indices, sum } from '../../numerics/statistics';
import { expectCheck, expectClose } from '../../testing/close';
import { column, peerCases, peerInput } from '../../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { monthOf } from '../../triangle/calendar';
import { runMethod } from '../run';
import { gammaGlm, glm } from './glm';
import { logNormal } from './log-normal';

const run = (method, source, options, choices) => runMethod(method, inputOf(source, choices), options);
const incremental = (rows) => segmentOf(rows, { basis: 'incremental' });
const excluding = (origin, age) => ({ exclusions: [{ origin, age, reason: 'large claim' }] });
const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';

describe('the ODP GLM', () => {
  it('equals Chain-Ladder and keeps the totals of every origin and age', () => {
    forAll(anyIncrements(), (rows) => {
      const { origins, chainLadder, detail } = run(glm, incremental(rows));
      expectClose(column(origins, 'reserve'), chainLadder);
      const fitted = rows.map((row, origin) =>
        row.map((_, age) => detail.expected[origin * rows.length + age]),
      );
      const byAge = (square) => indices(rows.length).map((age) => sum(square.map((row) => row[age] ?? 0)));
      expectClose([fitted.map(sum), byAge(fitted)], [rows.map(sum), byAge(rows)]);
    });
  });

  it('takes a negative increment, and then has no deviance', () => {
    const { total, detail } = run(glm, '100 150 160 165 / 110 105 120 / 120 180 / 130');
    expectClose(total.reserve, 91.618, { absolute: 0.0005 });
    expect(total.se).toBeGreaterThan(0);
    expect(detail).toMatchObject({ analysis: null, residualKind: 'Pearson' });
  });

  it('names an age or origin whose increments do not add up to a positive amount', () => {
    expect(() => run(glm, '100 150 140 / 110 170 / 120')).toThrow(/zero or less at age 36\./);
    expect(() => run(glm, '100 150 160 / 110 170 / -20')).toThrow(/zero or less for origin 2003\./);
    expect(() => run(glm, incremental('5 0.1 1 1 / 5 0.2 1 / 5 -0.3 / 5'))).toThrow(/at age 24\./);
  });

  it('counts a zero as a value', () => {
    expectClose(run(glm, '0 50 60 / 100 150 / 80').total.reserve, 142);
  });

  it('refuses development out of nothing, where Chain-Ladder’s factor would be infinite', () => {
    expect(() => run(glm, '0 50 60 / 0 150 / 80')).toThrow(/no finite fit.*age 24/);
    expect(() => run(glm, '0 0 5 / 10 20 / 10')).toThrow(/no finite fit.*age 36/);
    expect(() => run(glm, '5 50 60 / -5 150 / 80')).toThrow(/no finite fit.*age 24/);
  });

  it('takes a typed dispersion, which also gives an error to a fit with no freedom left', () => {
    const bare = run(glm, '100 150 / 50');
    expect(bare.total).not.toHaveProperty('se');
    expect(bare.warnings.join()).toMatch(/3 increments for 3 parameters/);
    // The reserve is 50·50/100, a product of three Poisson counts.
    const { total } = run(glm, '100 150 / 50', { dispersion: 1 });
    expectClose([total.reserve, total.se], [25, Math.sqrt(25 + 25 ** 2 * (1 / 50 + 1 / 50 + 1 / 100))]);
  });

  it('sets the level of an origin with no usable increment from its latest amount', () => {
    const { origins, warnings, assumptions } = run(
      glm,
      '100 150 180 / 200 900 / 50',
      { dispersion: 1 },
      excluding('2002', 0),
    );
    // The reserve is 900·30/150, again three independent counts.
    expectClose(
      [origins[1].reserve, origins[1].se],
      [180, Math.sqrt(180 + 180 ** 2 * (1 / 900 + 1 / 30 + 1 / 150))],
    );
    expectClose(origins[2].reserve, 40);
    expect(warnings.join()).toMatch(/origin 2002, so the level there comes from the latest/);
    expect(assumptions).toContain('Excluded: 2002 at 12–24 (large claim)');
  });

  it('adds case reserves on incurred, and centres the distribution on the whole reserve', () => {
    const data = segmentOf(FIVE_BY_FIVE, { measure: 'incurred' });
    const rows = data.triangles[0].rows.map((row) => row.map((amount) => amount - 10));
    data.triangles.push({ ...data.triangles[0], measure: 'paid', rows });
    const { total } = run(glm, data);
    expectClose([total.ibnr, total.reserve, total.distribution.mean], [217.14, 267.14, 267.14], {
      absolute: 0.005,
    });
    expect(total.distribution.sd).toBe(total.se);
  });
});

describe.each([glm, gammaGlm, logNormal])('$name', (method) => {
  it('leaves origins and ages that never moved out of the fit', () => {
    const padded = run(method, '100 150 160 160 160 / 110 170 185 185 / 120 175 190 / 130 200 / 0');
    const plain = run(method, '100 150 160 / 110 170 185 / 120 175 190 / 130 200');
    expectClose([padded.total.reserve, padded.total.se], [plain.total.reserve, plain.total.se]);
    expect(padded.warnings.join()).toMatch(
      /origin 2005, so the model projects nothing.*Ages 48 and 60 never moved/,
    );
  });

  it('has no error on proportional rows', () => {
    const { total } = run(method, '10 30 33 34.1 / 20 60 66 / 7 21 / 9');
    expectClose(total.reserve, 2.2 + 2.87 + 21.69);
    expect(total.se).toBe(0);
  });

  it('scales with the unit of the data', () => {
    forAll(anyIncrements(4, 6), (rows) => {
      const [units, millions] = [1e6, 1e-3].map(
        (unit) =>
          run(method, incremental(rows.map((row) => row.map((amount) => (amount + 500) * unit)))).total,
      );
      expectClose([units.reserve, units.se], [1e9 * millions.reserve, 1e9 * millions.se], {
        relative: 1e-8,
        absolute: 1,
      });
    });
  });

  it('says which of the analyst’s choices it does not follow', () => {
    const chosen = run(method, FIVE_BY_FIVE, {}, { tail: 1.01, selections: [{ age: 0, factor: 1.9 }] });
    expect(chosen.total.reserve).toBe(run(method, FIVE_BY_FIVE).total.reserve);
    expect(chosen.warnings.join()).toMatch(/not the averages and factors.*tail is not used/);
    expect(run(method, FIVE_BY_FIVE).warnings).toEqual([]);
  });

  it('names an increment that stands far from the rest', () => {
    const rows = indices(12).map((origin) =>
      indices(12 - origin).map((age) => 800 - 60 * age + ((origin * age) % 3)),
    );
    rows[2][3] *= 4;
    expect(run(method, incremental(rows)).warnings.join()).toMatch(
      /origin 2003, age 48 is [\d.]+ standard deviations/,
    );
  });

  it('says so when an exclusion empties an age', () => {
    const { origins, warnings } = run(method, FIVE_BY_FIVE, {}, excluding('2001', 3));
    expect(origins[1].reserve).toBe(0);
    expect(warnings.join()).toMatch(/No increment is usable at age 60/);
  });

  it('names what it cannot fit', () => {
    expect(() => run(method, '_ 200 220 / 100 190 / 110')).toThrow(
      /cannot compare age 36 with the other ages/,
    );
    expect(() => run(method, '_ 200 220 230 / _ 190 215 / _ 180')).toThrow(
      /cannot set a level for origin 2003/,
    );
    expect(() => run(method, '0 0 0 / 0 0 / 0')).toThrow(/nothing to fit/);
    const short = segmentOf('100 200 250 260 / 100 200 225 / 100 160 / 40', { valuation: monthOf(2004, 6) });
    expect(() => run(method, short)).toThrow(/last diagonal/);
  });
});

describe.each([gammaGlm, logNormal])('$name with an increment that is not positive', (method) => {
  const DIP = '100 150 160 165 / 110 105 120 / 120 180 / 130';

  it('names the cell', () => {
    expect(() => run(method, DIP)).toThrow(/zero or less at \(origin 2002, age 24\)/);
  });

  it('leaves it out on request, as an exclusion would, and warns of the bias', () => {
    const dip = '100 150 160 165 169 / 110 170 168 175 / 120 180 195 / 130 190 / 140';
    const omitted = run(method, dip, { positiveOnly: true });
    expectClose(omitted.total.se, run(method, dip, {}, excluding('2002', 1)).total.se);
    expect(omitted.warnings.join()).toMatch(/adding up to -2 .*biased upwards/);
  });
});

describe('log-normal regression', () => {
  it('warns when scatter drives the reserve, and refuses when it is all there is', () => {
    const withDip = (dip) => incremental(`100 80 20 9 / 110 ${dip} 25 / 120 110 / 130`);
    expect(run(logNormal, withDip(5)).warnings.join()).toMatch(/rests on the log-normal shape/);
    expect(() => run(logNormal, withDip(0.0001))).toThrow(/too scattered/);
  });

  it('keeps its reserve but gives no error past the limit on future cells', { timeout: 30_000 }, () => {
    const rows = indices(301).map((origin) => indices(301 - origin).map(() => 2));
    const { total, warnings } = run(logNormal, incremental(rows));
    expectClose(total.reserve, 301 * 300);
    expect(total).not.toHaveProperty('se');
    expect(warnings.join()).toMatch(/45,150 of them and the limit is 45,000/);
  });
});

describeReference('the regressions against the reference', () => {
  it.each(peerCases('glm'))('matches R on $triangle, $options.family', (item) => {
    const { origins, total, detail } = runMethod(
      item.options.family === 'odp' ? glm : gammaGlm,
      peerInput(item),
    );
    const ours = {
      converged: true,
      dispersion: detail.dispersion,
      degrees_of_freedom: detail.observations - detail.parameters,
      deviance: detail.analysis.deviance,
      coefficients: column(detail.coefficients, 'estimate'),
      reserve: column(origins, 'reserve'),
      se: column(origins, 'se'),
      total_reserve: total.reserve,
      total_se: total.se,
      total_process_se: Math.sqrt(detail.variances.total.process),
      total_parameter_se: Math.sqrt(detail.variances.total.parameter),
    };
    const relative = item.options.epsilon === 1e-14 ? 1e-6 : 1e-4;
    for (const field of Object.keys(item.result).filter((key) => key !== 'converged')) {
      // A coefficient is a logarithm, so its absolute error is the relative error of the effect.
      const absolute = field === 'coefficients' ? relative : 0;
      expectClose(ours[field], item.result[field], { relative, absolute }, field);
    }
  });

  it('fits the RAA triangle, whose negative increment R refuses', () => {
    const { total, chainLadder } = run(glm, referenceTriangle('triangles/raa.csv'));
    expectClose(total.reserve, sum(chainLadder));
  });

  it.each(['unemployment-stochastic', 'unemployment-stochastic-reconstructed'])('reproduces %s', (file) => {
    const { inputs, checks } = referenceJson(`worked-examples/${file}.json`);
    const data = referenceTriangle(`worked-examples/${inputs.paid}`);
    const [odp, gamma] = [run(glm, data), run(gammaGlm, data)];
    for (const [prefix, { detail }] of Object.entries({ odp, gamma })) {
      expectCheck(column(detail.coefficients, 'estimate'), checks[`${prefix}Coefficients`]);
      expectCheck(column(detail.coefficients, 'se'), checks[`${prefix}StdErrors`]);
      expectCheck(detail.dispersion, checks[`${prefix}Dispersion`]);
      expectCheck(
        [detail.analysis.nullDeviance, detail.analysis.deviance],
        checks[`${prefix}NullAndResidualDeviance`],
      );
    }
    expectCheck(gamma.detail.aic, checks.gammaAic);
    expectCheck(gamma.total.reserve, checks.gammaReserve);
    expect(odp.detail.aic).toBeNull();
    expectClose(gamma.detail.analysis.f, 73.2, { relative: 0.006 });
  });

  it('reproduces the unemployment errors and tests', () => {
    const { checks, extra } = referenceJson('worked-examples/unemployment-stochastic.json');
    const data = referenceTriangle('worked-examples/unemployment-paid.csv');
    const [odp, gamma] = [run(glm, data), run(gammaGlm, data)];
    expectClose([odp.total.se, gamma.total.se], [extra.odpPredictionError, extra.gammaPredictionError], {
      relative: 1e-6,
    });
    const unscaled = checks.gammaUnscaledChi2PFromPrintedDeviances;
    expectClose(chiSquared.upperTail(112.9022 - 2.7088, 14), unscaled.published, {
      relative: unscaled.relTol,
    });
    const scaled = checks.odpFTestPFromPrintedDeviances;
    expectClose(fisherF.upperTail((369279.4 - 636.6) / (14 * 29.73074), 14, 21), scaled.published, {
      relative: scaled.relTol,
    });
    // The triangle is printed in whole thousands, which moves the fitted p-values a little.
    expectClose(odp.detail.analysis.p, scaled.published, { relative: 0.001 });
    expectClose(gamma.detail.analysis.unscaledP, unscaled.published, { relative: 0.03 });
  });

  it('reproduces the liability figures', () => {
    const { odp, gamma, lognormalRegression } = referenceJson('worked-examples/liability-methods.json').extra;
    const figures = (method) => {
      const { total, detail } = run(method, referenceTriangle('worked-examples/liability-paid.csv'));
      return [detail.dispersion, total.se, total.reserve];
    };
    const close = { relative: 1e-6 };
    expectClose(figures(glm).slice(0, 2), [odp.dispersion, odp.predictionError], close);
    expectClose(figures(gammaGlm), [gamma.dispersion, gamma.predictionError, gamma.reserve], close);
    const { s2, predictionError, reserve } = lognormalRegression;
    expectClose(figures(logNormal), [s2, predictionError, reserve], close);
  });
});
