import { describe, expect, it } from 'vitest';
import { indices, sum } from '../../numerics/statistics';
import { expectClose } from '../../testing/close';
import { column } from '../../testing/peers';
import { describeReference, referenceJson } from '../../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { datedRates, futureYearName, withoutPastYears } from './dating';
import { verbeek } from './verbeek';

function run(rows, options = {}, { choices = {}, exposure, ...frame } = {}) {
  const data = segmentOf(rows, { basis: 'incremental', ...frame });
  const series = exposure ? [{ name: 'exposure', values: exposure }] : [];
  return runMethod(verbeek, inputOf({ ...data, series }, choices), options);
}

/** Shares of 50, 30 and 20% and levels of 100, 110 and 121, on volumes of 1, 2 and 3. */
const EXACT = '50 33 24.2 / 110 72.6 / 181.5';
const exposure = [1, 2, 3];

describe('Verbeek separation', () => {
  it('recovers exact shares and levels, and carries their trend on', () => {
    const { detail, origins, warnings } = run(EXACT, {}, { exposure });
    expectClose(detail.shares, [0.5, 0.3, 0.2]);
    expectClose(detail.levels, [100, 110, 121]);
    expectClose([detail.trend, ...detail.impliedRates.slice(1)], [0.1, 0.1, 0.1]);
    expectClose(column(origins, 'reserve'), [0, 0.4 * 133.1, 0.9 * 133.1 + 0.6 * 146.41]);
    expect(warnings).toEqual([]);
  });

  it('takes typed rates year by year, then the long-run rate', () => {
    const { origins } = run(EXACT, { rates: [0.05], inflation: 0 }, { exposure });
    expectClose(column(origins, 'reserve'), [0, 0.4 * 127.05, 1.5 * 127.05]);
  });

  it('warns when the valuation date has moved the typed rates, and can put them back', () => {
    const { frame } = segmentOf(EXACT);
    const rates = [0.08, 0.05];
    const warningsAt = (ratesSetAt) => run(EXACT, { rates, ratesSetAt }, { exposure }).warnings.join();
    expect(datedRates(rates, frame)).toEqual({ rates, ratesSetAt: '2003-12' });
    expect(futureYearName(frame, 1)).toBe('2005');
    expect(warningsAt('2003-12')).toBe('');
    expect(warningsAt('2002-12')).toMatch(/typed at 2002-12-31 .* 1 year later/);
    expect(warningsAt('2004-03')).toMatch(/3 months earlier/);
    expect(() => warningsAt('2003-13')).toThrow(/must be a month/);
    const putBack = (ratesSetAt) => withoutPastYears({ rates, ratesSetAt }, frame);
    expect(putBack('2002-12')).toEqual({ rates: [0.05], ratesSetAt: '2003-12' });
    expect(putBack('2001-12')).toEqual({});
    expect(putBack('2003-09')).toBeUndefined();
  });

  it('states rates a year on a quarterly triangle', () => {
    const { detail } = run(EXACT, { inflation: 1.1 ** 4 - 1 }, { exposure, originMonths: 3 });
    expectClose([detail.trend, detail.impliedRates[2]], [0.4641, 0.4641]);
    expectClose(detail.futureLevels, [133.1, 146.41]);
  });

  it('divides by the ultimate number of claims where there are counts', () => {
    const data = segmentOf(EXACT, { basis: 'incremental' });
    const count = {
      measure: 'count',
      kind: 'count',
      basis: 'cumulative',
      rows: [[5, 10, 10], [10, 20], [15]],
    };
    const { detail } = runMethod(verbeek, inputOf({ ...data, triangles: [...data.triangles, count] }));
    expectClose(detail.levels, [10, 11, 12.1]);
  });

  it('fits a trapezoid, and the cells left by an exclusion or unknown history', () => {
    const volumes = { exposure: [1, 2, 3, 1] };
    const expected = [0, 0, 0.6 * 146.41, 0.3 * 146.41 + 0.2 * 161.051];
    const reserves = (rows, settings) =>
      column(run(rows, {}, { ...volumes, ...settings }).origins, 'reserve');
    expectClose(reserves('50 33 24.2 / 110 72.6 53.24 / 181.5 119.79 / 66.55'), expected);
    const choices = { exclusions: [{ origin: '2002', age: 1, reason: '' }] };
    expectClose(reserves('50 33 24.2 / 110 72.6 999 / 181.5 119.79 / 66.55', { choices }), expected);
    const cumulative = '_ 83 107.2 / 110 182.6 235.84 / 181.5 301.29 / 66.55';
    expectClose(reserves(cumulative, { basis: 'cumulative' }), expected);
  });

  it('matches the sum of every age and every diagonal', () => {
    forAll(anyIncrements(), (rows) => {
      const { shares, residuals } = run(rows).detail;
      const size = rows.length;
      const at = (origin, age) => (age < 0 ? 0 : residuals[origin * size + age] || 0);
      expectClose(sum(shares), 1);
      for (const line of indices(size)) {
        expectClose(sum(indices(size).map((origin) => at(origin, line))), 0, { absolute: 1e-7 });
        expectClose(sum(indices(size).map((origin) => at(origin, line - origin))), 0, { absolute: 1e-7 });
      }
    });
  });

  it('warns without a volume and of a negative share, and says what it cannot separate', () => {
    expect(run(EXACT).warnings.join()).toMatch(/growth in business looks like inflation/);
    expect(run('50 33 -4 / 110 72 / 181').warnings.join()).toMatch(/share is negative at age 36/);
    expect(() => run('5 3 -40 / 1 2 / 1')).toThrow(/add up to zero or less/);
    expect(() => run(EXACT, {}, { exposure: [1, 0, 3] })).toThrow(/positive exposure for origin 2002/);
    expect(() => run('40 60 30 10 / 50 70', {}, { developmentMonths: 6 })).toThrow(/one grain/);
  });
});

describeReference('Verbeek separation on the small construction example', () => {
  it('matches the reference', () => {
    const { expected } = referenceJson('inflation-construction/small-construction-example.json');
    const rates = expected.J.map((index, year) => index / (expected.J[year - 1] ?? 1) - 1);
    const { detail, origins } = run(expected.allocatedIncremental, { rates });
    expectClose(detail.shares, expected.verbeek.r, { absolute: 1e-5 });
    expectClose(detail.levels, expected.verbeek.lam, { absolute: 1e-5 });
    expectClose(column(origins, 'reserve'), expected.verbeek.psnem, { absolute: 1e-5 });
  });
});
