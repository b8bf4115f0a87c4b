import { describe, expect, it } from 'vitest';
import { sum } from '../../numerics/statistics';
import { expectCheck, expectClose } from '../../testing/close';
import { CLOSED_FORM, column, peerCases, peerInput } from '../../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { mack } from './mack';
import { merzWuthrich } from './merz-wuthrich';

const run = (source, options, choices) => runMethod(merzWuthrich, inputOf(source, choices), options);
const byOrigin = ({ origins, detail }) =>
  origins.map((_, origin) => detail.runOff.map((year) => year.origins[origin]));
const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';

function expectYearsToAddUp(result) {
  const squares = (errors) => sum(errors.map((error) => error ** 2));
  expectClose(squares(column(result.detail.runOff, 'total')), result.total.se ** 2, CLOSED_FORM);
  expectClose(
    byOrigin(result).map(squares),
    result.origins.map(({ se }) => se ** 2),
    CLOSED_FORM,
  );
}

describe('Merz-Wüthrich', () => {
  it('gives the formula’s figure on a triangle small enough to work by hand', () => {
    // Only the second age varies: σ = 1, f = 1.5 and S = 200. The diagonal holds 200 there, so α = 1/2.
    const { origins, total } = run('100 200 300 / 100 200 / 50', { sigma: 1 });
    const q = 1 / 1.5 ** 2;
    const second = 300 ** 2 * (q / 200 + q / 200);
    const third = 150 ** 2 * (q / 200 / 2);
    expectClose(column(origins, 'oneYearSe'), [0, Math.sqrt(second), Math.sqrt(third)]);
    expectClose(total.oneYearSe ** 2, second + third + 2 * 300 * 150 * (q / 200));
  });

  it('shares Mack’s mean squared error out among the years', () => {
    forAll(anyIncrements(), (rows) => expectYearsToAddUp(run(segmentOf(rows, { basis: 'incremental' }))));
  });

  it.each([
    ['two origins at one age', '100 180 200 210 / 110 190 215 / 120 230 / 130 / 130'],
    ['more origins than ages', '100 180 200 / 110 190 215 / 120 230 250 / 130 220 / 130'],
    ['negative amounts', '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 -25 / 140'],
    ['an unknown cell', '100 _ 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140'],
  ])('does so with %s too', (_, text) => expectYearsToAddUp(run(text)));

  it('takes a year as twelve months, whatever the grain', () => {
    const yearly = column(run(FIVE_BY_FIVE).detail.runOff, 'total');
    const halves = run(segmentOf(FIVE_BY_FIVE, { originMonths: 6 }));
    expectClose(column(halves.detail.runOff, 'total'), [
      Math.hypot(yearly[0], yearly[1]),
      Math.hypot(yearly[2], yearly[3]),
    ]);
    const quarters = run(segmentOf(FIVE_BY_FIVE, { originMonths: 3 }));
    expectClose(quarters.total.oneYearSe, 27.491, { absolute: 0.0005 });
  });

  it('points to the one-year bootstrap with a tail, a window or exclusions', () => {
    const windowed = { average: { weighting: 'volume', latest: 3 } };
    for (const choices of [{ tail: 1.05 }, windowed]) {
      expect(() => run(FIVE_BY_FIVE, {}, choices)).toThrow(/one-year bootstrap/);
      expect(runMethod(mack, inputOf(FIVE_BY_FIVE, choices)).total).not.toHaveProperty('oneYearSe');
    }
    const excluded = run(FIVE_BY_FIVE, {}, { exclusions: [{ origin: '2001', age: 0, reason: '' }] });
    expect(excluded.warnings.join()).toMatch(/one-year bootstrap/);
    expectClose(excluded.total.oneYearSe, run(FIVE_BY_FIVE.replace('100', '_')).total.oneYearSe);
  });

  it('gives the reserve alone where σ cannot be had', () => {
    const { total, warnings } = run('100 150 / 50');
    expect(total).toEqual({ latest: 200, ultimate: 225, reserve: 25 });
    expect(warnings[0]).toMatch(/type the missing σ/);
  });
});

describeReference('Merz-Wüthrich against published results', () => {
  it('matches every peer case', () => {
    const cases = peerCases('merz-wuthrich');
    expect(cases).toHaveLength(24);
    for (const item of cases) {
      // R falls back to Mack's rule on ukmotor, where the log-linear slope is not significant.
      const isLogLinear = item.options['est.sigma'] === 'log-linear' && item.triangle !== 'ukmotor';
      const result = runMethod(merzWuthrich, peerInput(item), {
        sigmaRule: isLogLinear ? 'log-linear' : 'mack',
      });
      const { origins, total, detail } = result;
      // R prints one more year, in which nothing is left.
      const ours = {
        reserve: column(origins, 'reserve'),
        one_year_se: column(origins, 'oneYearSe'),
        mack_se: column(origins, 'se'),
        total_reserve: total.reserve,
        total_one_year_se: total.oneYearSe,
        total_mack_se: total.se,
        total_runoff_se: [...column(detail.runOff, 'total'), 0],
        runoff_se: byOrigin(result).map((years) => [...years, 0]),
      };
      for (const [field, value] of Object.entries(item.result))
        expectClose(ours[field], value, CLOSED_FORM, `${item.triangle} ${field}`);
    }
  });

  it('reproduces the paper of 2008', () => {
    const { cumulative, expected } = referenceJson('inflation-construction/merz-wuthrich-2008.json');
    const { origins, total } = run(segmentOf(cumulative));
    const cents = { absolute: 0.005 };
    expectClose(column(origins, 'reserve'), expected.reserve, cents);
    expectClose(column(origins, 'oneYearSe'), expected.oneYearSd, cents);
    expectClose(column(origins, 'se'), expected.mackSd, cents);
    expectClose(
      [total.reserve, total.oneYearSe, total.se],
      [expected.reserveTotal, expected.oneYearSdTotal, expected.mackSdTotal],
      cents,
    );
    const { steps } = runMethod(mack, inputOf(segmentOf(cumulative))).detail;
    expectClose(column(steps, 'factor'), expected.f, { absolute: 5e-9 });
    expectClose(column(steps, 'sigmaSquared'), expected.sigma2, { absolute: 5e-7 });
  });

  it('reproduces the liability example', () => {
    const { extra } = referenceJson('worked-examples/liability-methods.json');
    const { origins, detail } = run(referenceTriangle('worked-examples/liability-paid.csv'));
    expectClose(column(origins, 'oneYearSe'), extra.oneYearSe, { relative: 1e-6 });
    expectClose(column(detail.runOff, 'total'), extra.totalSeByFutureYear, { relative: 1e-6 });
  });

  it.each(['unemployment-stochastic', 'unemployment-stochastic-reconstructed'])('reproduces %s', (name) => {
    const { inputs, checks } = referenceJson(`worked-examples/${name}.json`);
    const result = run(referenceTriangle(`worked-examples/${inputs.paid}`), {
      sigmaRule: inputs.lastSigmaRule,
    });
    expectCheck(byOrigin(result), checks.cdrSeByOriginAndYear);
    expectCheck(column(result.detail.runOff, 'total'), checks.cdrTotalSeByYear);
  });
});
