import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { anyIncrements, forAll, rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { Discounting } from './curve';
import { yearLabel } from './flows';
import { bridgeOf, summaryOf } from './summary';
import { curveOf, linesOf, table, withTriangle } from './testing/lines';
import { at, SMALL, SMALL_AT_TEN, TEN, typedUltimate } from './testing/small';

describe('the curve', () => {
  it('interpolates the log of prices, and holds the last forward rate', () => {
    const curve = new Discounting([
      { term: 1, rate: 0.01 },
      { term: 3, rate: 0.03 },
    ]);
    const forward = Math.sqrt(1.03 ** 3 / 1.01);
    expectClose(
      [0, 0.5, 2, 5].map((years) => curve.price(years)),
      [1, 1.01 ** -0.5, 1 / 1.01 / forward, 1.03 ** -3 / forward ** 2],
    );
  });

  it('discounts from the middle of the year, or from its end', () => {
    const { amount, meanTerm, shifted } = linesOf(SMALL, {}, TEN).claims.value;
    expectClose([amount, meanTerm], [SMALL_AT_TEN, (46.5 * at(0.5) + 33.75 * at(1.5)) / SMALL_AT_TEN]);
    expectClose(shifted.up, 93 * at(0.5, 0.11) + 22.5 * at(1.5, 0.11));
    expectClose(
      linesOf(SMALL, {}, { ...TEN, discounting: { timing: 'year-end' } }).claims.value.amount,
      93 * at(1) + 22.5 * at(2),
    );
  });

  it('raises the estimate at negative rates', () => {
    expectClose(
      linesOf(SMALL, {}, { rate: -0.005 }).claims.value.amount,
      93 / 0.995 ** 0.5 + 22.5 / 0.995 ** 1.5,
    );
  });

  it('names the row of a rate in per cent, and of a term out of order', () => {
    expect(linesOf(SMALL, {}, { curve: curveOf([0.02, 2.5]) }).claims.error).toMatch(
      /Row 2 of the curve.*250%.*0\.025/,
    );
    expect(linesOf(SMALL, {}, { curve: curveOf([0.06, 0.43]) }).curve.value.warnings[0]).toMatch(
      /Row 2 .* 0\.43% was meant/,
    );
    const points = table('term rate', [2, 0.01], [], [2, 0.01]);
    expect(linesOf(SMALL, {}, { curve: { points } }).curve.error).toMatch(/Row 3 .* term 2 follows term 2/);
  });

  it('warns of a curve that is short, or of another date', () => {
    const curve = { date: '2002-12-31', points: table('term rate', [0.5, 0], [1, 0]) };
    expect(summaryOf(linesOf(SMALL, {}, { curve })).warnings.join()).toMatch(
      /curve is of 2002-12-31.*curve stops at 1/,
    );
  });
});

describe('cash flows', () => {
  it('time each quarter and month from its own middle', () => {
    const valued = (originMonths) =>
      linesOf(segmentOf('100 150 165 / 120 180 / 150', { originMonths }), {}, TEN).claims.value.amount;
    expectClose(
      [valued(3), valued(1)],
      [93 * at(1 / 8) + 22.5 * at(3 / 8), 93 * at(1 / 24) + 22.5 * at(3 / 24)],
    );
  });

  it('follow half-yearly development of yearly origins', () => {
    const { payments, claims } = linesOf(
      segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 }),
      {},
      TEN,
    );
    expectClose(payments.value.runOff.yearly, [48]);
    expectClose(claims.value.amount, 36 * at(0.25) + 12 * at(0.75));
  });

  it('complete a short last diagonal first', () => {
    // At 30 June, with shares of 1/2 and 1: the second origin is at 3/4 and the third at 1/4, both on their way to 200.
    const data = segmentOf('100 200 200 / 100 150 / 50', { valuation: monthOf(2003, 6) });
    const { payments, claims, frame } = linesOf(data, {}, TEN);
    expectClose(payments.value.runOff.yearly.slice(0, 2), [150, 50]);
    expectClose(claims.value.amount, 100 * at(0.25) + 50 * at(0.75) + 50 * at(1.25));
    expect(yearLabel(frame, 0)).toBe('to 2004-06');
  });

  it('can leave out the claims of an unfinished year that have not occurred', () => {
    const data = segmentOf('40 130 160 / 50 160 / 60', { firstAge: 6 });
    const whole = linesOf(data);
    expectClose(whole.claims.value.amount, 214.87, { absolute: 0.005 });
    expect(whole.outstanding.value.warnings[0]).toMatch(/within origin 2003/);
    const ultimate = (((60 * 290) / 90) * 160) / 130;
    const { claims } = linesOf(data, { outstanding: { occurredOnly: true } });
    expectClose(claims.value.amount, whole.claims.value.amount - ultimate / 2);
  });

  it('spread a typed tail evenly, and time a benchmark tail by its own factors', () => {
    const data = segmentOf('100 200 / 100');
    const yearly = (inputs, choices) => linesOf(data, inputs, { choices }).payments.value.runOff.yearly;
    expectClose(yearly({}, { tail: 1.2 }), [140, 40]);
    expectClose(yearly({ payments: { tailPeriods: 2 } }, { tail: 1.2 }), [120, 40, 20]);
    const benchmark = { name: '', firstAge: 1, factors: [1.1, 1.05] };
    expectClose(yearly({ payments: { tailPeriods: 5 } }, { tail: 'benchmark', benchmark }), [120, 31, 11]);
  });

  it('pay at once a reserve that the pattern has no room for, and flag a pattern that falls', () => {
    const { payments } = linesOf(SMALL, {}, { selection: typedUltimate('2001', 175) });
    expectClose(payments.value.runOff.yearly, [103, 22.5]);
    expect(payments.value.warnings).toEqual([expect.stringMatching(/nothing left for origin 2001/)]);
    expect(linesOf(segmentOf('100 150 140 / 110 170 / 120')).payments.value.warnings[0]).toMatch(
      /negative for origins 2002 and 2003/,
    );
  });

  it('take a yearly market pattern on a quarterly triangle', () => {
    const typed = table('months share', [12, 0.6], [24, 1]);
    const data = segmentOf('100 200 / 100', { originMonths: 3 });
    // The reserve of 100 is 3 months old, at 15%: 70% is paid by 15 months.
    expectClose(linesOf(data, { payments: { pattern: 'typed', typed } }).payments.value.runOff.yearly, [
      5500 / 85,
      3000 / 85,
    ]);
  });

  it('add handling and inflation, and deduct recoveries whichever their sign', () => {
    const inputs = { handling: { rate: 0.05 }, payments: { inflation: 0.1 } };
    for (const rows of ['10 20 20 / 10 20 / 8', '-10 -20 -20 / -10 -20 / -8']) {
      const lines = linesOf(withTriangle(SMALL, 'recoveries', rowsOf(rows)), inputs, TEN);
      expectClose([lines.recoveries.value.amount, lines.claims.value.amount], [8, 115.5 * 1.05 - 8]);
      expectClose(bridgeOf(summaryOf(lines).amounts).book.value, 115.5 * 1.05);
    }
  });

  it('always add up to each reserve', () => {
    const grain = fc.constantFrom([1, 0], [3, 0], [3, 1], [12, 0], [12, 5], [24, 0]);
    const pattern = fc.constantFrom('chain-ladder', 'mean');
    forAll(
      anyIncrements(3, 6),
      grain,
      pattern,
      fc.constantFrom(1, 1.07),
      (rows, [originMonths, early], pattern, tail) => {
        const valuation = monthOf(2001, 1) + rows.length * originMonths - 1 - early;
        const data = segmentOf(rows, { basis: 'incremental', originMonths, valuation });
        const selection = typedUltimate(data.frame.origins[1], 9000);
        const { outstanding, payments, claims } = linesOf(
          data,
          { payments: { pattern, tailPeriods: 3 } },
          { choices: { tail }, selection },
        );
        const reserves = outstanding.value.origins.map(({ reserve }) => reserve);
        expectClose(payments.value.runOff.amounts.map(sum), reserves, { absolute: 1e-6 });
        expectClose(claims.value.amount, sum(reserves), { absolute: 1e-6 });
      },
    );
  });
});
