import { describe, expect, it } from 'vitest';
import { runMethod } from '../methods/run';
import { indices, mean, sum } from '../numerics/statistics';
import { shareBelow } from '../simulation/distribution';
import { expectClose } from '../testing/close';
import { inputOf, segmentOf } from '../testing/triangles';
import { bandEndsOf } from './evidence';
import { stateSpace } from './state-space';
import { fromClaims, simulated } from './testing/simulate';

const fit = (data, options, choices, measure = 'paid') =>
  runMethod(stateSpace, { ...inputOf(data, choices), measure }, options);

const CALM = { noise: 0, level: 0, speed: 0, strength: 0, calendar: 0 };
const { data: BOOK } = simulated(1, { size: 7 });
const [PAID, INCURRED] = BOOK.triangles;
const USUAL = fit(BOOK);

const mapped = (triangle, change, measure = triangle.measure) => ({
  ...triangle,
  measure,
  rows: triangle.rows.map((row, origin) => row.map((amount, age) => change(amount, origin, age))),
});
const withTriangles = (...triangles) => ({ ...BOOK, triangles });
const withPremiums = (change) => ({
  ...BOOK,
  series: [{ name: 'premium', values: BOOK.series[0].values.map(change) }],
});

describe('the state-space model', () => {
  it('completes a triangle that follows one pattern exactly', () => {
    const shares = [0.4, 0.7, 0.85, 0.95, 1];
    const rows = [1000, 1200, 900, 1500, 1100].map((ultimate, origin) =>
      shares.slice(0, 5 - origin).map((share) => share * ultimate),
    );
    const { origins } = fit(segmentOf(rows));
    expectClose(
      origins.map(({ reserve }) => reserve),
      [0, 60, 135, 450, 660],
      { relative: 0.01 },
    );
  });

  it('does so from paid and incurred, with late quarters pooled in bands', () => {
    const { data, truth } = simulated(2, { ...CALM, size: 24, months: 3 });
    expectClose(fit(data).total.reserve, truth.reserve, { relative: 0.002 });
    for (const ages of [1, 20, 21, 45, 120, 600]) {
      const ends = bandEndsOf(ages);
      expect([ends[0], ends.at(-1), new Set(ends).size]).toEqual([0, ages - 1, Math.min(ages, 20)]);
    }
  });

  it('finds faster settlement, which misleads Chain-Ladder', () => {
    const { data, truth } = simulated(3, { ...CALM, noise: 0.003, level: 0.1, speedUp: 0.04 });
    const { total, chainLadder, detail } = fit(data);
    expect(sum(chainLadder) / truth.reserve).toBeGreaterThan(1.25);
    expectClose(total.reserve, truth.reserve, { relative: 0.06 });
    expectClose((detail.speed.values[9] - detail.speed.values[0]) / 9, 0.04, { relative: 0.2 });
  });

  it('finds stronger case reserves, and does not take them for claims', () => {
    const { data, truth } = simulated(4, { ...CALM, noise: 0.003, level: 0.1, strengthening: 0.06 });
    const { total, detail } = fit(data);
    expectClose(total.reserve, truth.reserve, { relative: 0.03 });
    expectClose((detail.strength.values[9] - detail.strength.values[0]) / 9, 0.06, { relative: 0.2 });
  });

  it('finds a calendar shock, unless its factor is turned down', () => {
    const { data } = simulated(5, { ...CALM, noise: 0.01, shocks: { 6: 0.2 } });
    const jump = (options) => {
      const { values } = fit(data, options).detail.calendar;
      return values[6] - (values[5] + values[7]) / 2;
    };
    expectClose(jump(), 0.2, { relative: 0.15 });
    expect(jump({ calendarFactor: 0.01 })).toBeLessThan(0.8 * jump());
  });

  it('covers outcomes drawn from the model', () => {
    const percentiles = indices(30).map((seed) => {
      const { data, truth } = simulated(100 + seed, { size: 6 });
      return shareBelow(fit(data).total.distribution, truth.reserve);
    });
    const inside = (reach) => percentiles.filter((level) => Math.abs(level - 0.5) < reach).length;
    expect(inside(0.45)).toBeGreaterThanOrEqual(24);
    expect(inside(0.25)).toBeLessThanOrEqual(22);
    expectClose(mean(percentiles), 0.5, { absolute: 0.12 });
  });

  it('does not take the few claims of a sparse month for outliers', () => {
    const books = indices(8).map((seed) => fromClaims(seed, { size: 12, months: 1, claims: 6 }));
    const reserves = books.map(({ data }) => fit(data, { incurred: false }).total.reserve);
    expectClose(sum(reserves), sum(books.map(({ truth }) => truth.reserve)), { relative: 0.25 });
  });

  it('reports as weights what a nudge to an origin’s amounts does to its ultimate', () => {
    for (const side of [0, 1]) {
      const nudged = mapped(BOOK.triangles[side], (amount, origin) => amount * (origin === 5 ? 1.001 : 1));
      const { ultimate } = fit(withTriangles(...BOOK.triangles.with(side, nudged))).origins[5];
      expectClose(USUAL.detail.weights[side][5], (ultimate / USUAL.origins[5].ultimate - 1) / 0.001, {
        absolute: 0.08,
      });
    }
  });

  it('gives future cells that add up to each reserve', () => {
    expectClose(
      indices(7).map((origin) => sum(USUAL.future.subarray(7 * origin, 7 * origin + 7))),
      USUAL.origins.map(({ reserve }) => reserve),
    );
  });

  it('moves weight from incurred to paid when case strength may drift', () => {
    const weight = (strengthFactor) => fit(BOOK, { strengthFactor }).detail.weights[1][6];
    expect(weight(100)).toBeLessThan(weight(0.01) - 0.1);
  });

  it('scales the ultimates and their errors by a tail', () => {
    const { total, warnings } = fit(BOOK, {}, { tail: 1.05 });
    expectClose([total.ultimate, total.se], [1.05 * USUAL.total.ultimate, 1.05 * USUAL.total.se]);
    expect(warnings.join()).toContain('adds no uncertainty of its own');
  });

  it('declines a tail from a curve that cannot be fitted, and says nothing of smoothing that it ignores', () => {
    const curve = { shape: 'exponential', fit: 'direct' };
    expect(() => fit(BOOK, {}, { tail: 'curve', curve: { ...curve, lastAge: 1 } })).toThrow(
      /cannot be fitted/,
    );
    const { total, assumptions } = fit(BOOK, {}, { curve: { ...curve, smoothFrom: 2 } });
    expect(total.reserve).toBe(USUAL.total.reserve);
    expect(assumptions.join()).not.toContain('replaces the factors');
  });

  it('keeps an excluded movement out of the fit, but in the amount to date', () => {
    const jumped = mapped(PAID, (amount, origin, age) => amount + (origin === 0 && age === 6 ? 3000 : 0));
    const exclusions = [{ origin: '2001', age: 5, reason: '' }];
    const [plain, odd] = [PAID, jumped].map((paid) => fit(withTriangles(paid), {}, { exclusions }).total);
    expectClose(odd.reserve, plain.reserve, { relative: 0.03 });
    expectClose(odd.latest, plain.latest + 3000);
    expect(fit(withTriangles(jumped)).total.reserve).toBeGreaterThan(1.1 * plain.reserve);
  });
});

describe('the data that it reads', () => {
  const paidAlone = fit(withTriangles(PAID)).total.reserve;

  it('takes bulk reserves out of incurred, and adds case reserves to paid', () => {
    const bulk = mapped(PAID, (_, origin, age) => 900 / (1 + age) + origin, 'bulk');
    const gross = mapped(INCURRED, (amount, origin, age) => amount + bulk.rows[origin][age]);
    const open = mapped(INCURRED, (amount, origin, age) => amount - PAID.rows[origin][age], 'case');
    const net = fit(withTriangles(PAID, gross, bulk));
    expect(net.warnings.join()).toContain('The bulk triangle is taken out of incurred');
    for (const { total } of [
      net,
      fit(withTriangles(PAID, INCURRED, bulk), { bulk: 'ignore' }),
      fit(withTriangles(PAID, open)),
    ])
      expectClose(total.reserve, USUAL.total.reserve, { relative: 1e-7 });
  });

  it.each([
    ['holds no case reserves', (_, origin, age) => 0.9 * PAID.rows[origin][age]],
    ['holds no case reserves', (_, origin, age) => PAID.rows[origin][age]],
    ['not both known for origin 2003', (amount, origin, age) => (origin === 2 && age === 4 ? null : amount)],
    ['Fewer than half', (amount, origin, age) => (origin + age < 6 ? null : amount)],
  ])('reads paid alone where incurred would mislead: %s', (warning, change) => {
    const { total, warnings } = fit(withTriangles(PAID, mapped(INCURRED, change)));
    expect(total.reserve).toBe(paidAlone);
    expect(warnings.join()).toContain(warning);
  });

  it.each([
    [null, 'unknown, zero or negative for origin 2007'],
    [-5, 'unknown, zero or negative for origin 2007'],
    [12, 'Check its unit'],
    [12e6, 'Check its unit'],
  ])('does without a premium of %s', (premium, warning) => {
    const { total, warnings } = fit(withPremiums((own, origin) => (origin === 6 ? premium : own)));
    expectClose(total.reserve, USUAL.total.reserve, { relative: 0.08 });
    expect(warnings.join()).toContain(warning);
  });

  it('is indifferent to the unit of premium, and to the sign of a triangle alone', () => {
    expectClose(fit(withPremiums((premium) => premium / 1000)).total.reserve, USUAL.total.reserve, {
      relative: 1e-7,
    });
    expectClose(fit(withTriangles(mapped(PAID, (amount) => -amount))).total.reserve, -paidAlone);
  });

  it('bridges unknown cells', () => {
    const holed = BOOK.triangles.map((triangle) =>
      mapped(triangle, (amount, origin, age) =>
        origin + age < 2 || (origin === 3 && age === 1) ? null : amount,
      ),
    );
    expectClose(fit(withTriangles(...holed)).total.reserve, USUAL.total.reserve, { relative: 0.08 });
  });

  it('does not run away at ages that a new book has not reached', () => {
    const zeros = '0 0 0 0 0 0 0 0 / 0 0 0 0 0 0 0 / 0 0 0 0 0 0 / 0 0 0 0 0';
    const { origins, total, warnings } = fit(segmentOf(`${zeros} / 10 30 60 130 / 12 30 70 / 9 33 / 11`));
    expect(origins.slice(0, 4).map(({ reserve }) => reserve)).toEqual([0, 0, 0, 0]);
    // Payments that at least halve each year add no more than the last one seen, about 70 on 130.
    expect(total.ultimate).toBeLessThan(4 * 250);
    expect(warnings.join()).toContain('No origin in the fit has reached age 60');
  });

  it('predicts incurred when that is the triangle studied', () => {
    const { data } = simulated(6, CALM);
    const last = data.triangles[1].rows.map((row) => row.at(-1));
    expectClose(fit(data, {}, {}, 'incurred').total.ultimate, sum(last), { relative: 0.002 });
  });

  it('says what it needs', () => {
    expect(() => fit(segmentOf('100 150 / 110'))).toThrow('Needs at least 3 origins');
    expect(() => fit(segmentOf('0 0 0 / 0 0 / 0'))).toThrow('Needs a latest amount that is not zero');
  });
});

it('warns of a book with a handful of claims a year, and not of one with thirty', () => {
  const warned = (claims) =>
    indices(8).filter((seed) =>
      fit(fromClaims(seed + 1, { size: 10, months: 12, claims }).data).warnings.some((line) =>
        line.includes('so few claims'),
      ),
    ).length;
  expect(warned(5)).toBeGreaterThanOrEqual(6);
  expect(warned(30)).toBe(0);
});
