import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rollFund, USUAL_FUND_TERMS } from './balancing-fund';

describe('the balancing fund', () => {
  it('absorbs five years of deficits and falls through its floor in the third', () => {
    const results = [-1602.25, -2075, -1732, -1985, -1985];
    const years = results.map((result, k) => ({
      year: 2021 + k,
      results: [result],
      base: k ? 30000 : 27700.25,
    }));
    const moves = rollFund(11872, years);
    expect(moves.map((move) => move.closing)).toEqual([10269.75, 8194.75, 6462.75, 4477.75, 2492.75]);
    expect(moves.map((move) => move.belowFloor)).toEqual([false, false, true, true, true]);
  });

  it('meets the oldest contract first, then the draw, and leaves the rest to the insurer', () => {
    const [move] = rollFund(50, [{ year: 2020, results: [-60, 30, -40], base: 1000, draw: 5 }]);
    expect(move).toMatchObject({ closing: 0, uncoveredByContract: [0, 0, 20], uncovered: 25 });
  });

  it('releases a vintage after ten years and the excess over the cap, 97% to the insurer', () => {
    const opening = [
      { year: 2010, amount: 100 },
      { year: 2011, amount: 200 },
    ];
    const [move] = rollFund(opening, [{ year: 2020, results: [-40, 90], base: 250 }]);
    expect(move).toMatchObject({ expired: 60, excess: 40, closing: 250, toInsurer: 97 });
    expect(move.vintages).toEqual([
      { year: 2011, amount: 160 },
      { year: 2020, amount: 90 },
    ]);
  });

  it('names a year out of sequence', () => {
    const year = (year) => ({ year, results: [0], base: 1 });
    expect(() => rollFund(0, [year(2020), year(2022)])).toThrow('2022 follows 2020');
  });

  it('always rolls forward, between zero and the cap', () => {
    const amount = fc.integer({ min: 0, max: 500 });
    const year = fc.record({
      results: fc.array(fc.integer({ min: -300, max: 300 }), { maxLength: 3 }),
      base: amount,
      draw: amount,
    });
    fc.assert(
      fc.property(amount, fc.array(year, { maxLength: 8 }), (opening, years) => {
        const dated = years.map((each, k) => ({ ...each, year: 2000 + k }));
        let balance = opening;
        for (const m of rollFund(opening, dated, { ...USUAL_FUND_TERMS, life: 3 })) {
          balance += m.result + m.uncovered - m.draw - m.toInsurer - m.toAssociation;
          expect(m.closing).toBeCloseTo(balance, 8);
          expect(m.closing >= 0 && m.closing <= m.cap).toBe(true);
        }
      }),
      { seed: 9 },
    );
  });
});
