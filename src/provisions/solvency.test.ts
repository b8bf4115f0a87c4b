import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { anyIncrements, forAll, rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { companyLines, companySummary } from './company';
import { Discounting } from './curve';
import { yearLabel } from './flows';
import { afterDefault } from './reinsurance';
import { bridgeOf, summaryOf } from './summary';
import { curveOf, linesOf, table, withTriangle } from './testing/lines';

/** Factors 1.5 and 1.1: 93 is paid next year (18 + 75) and 22.5 the year after. */
const SMALL = segmentOf('100 150 165 / 120 180 / 150');
const at = (years, rate = 0.1) => (1 + rate) ** -years;
const TEN = { rate: 0.1 };
const SMALL_AT_TEN = 93 * at(0.5) + 22.5 * at(1.5);
const typedUltimate = (origin, ultimate) => ({
  origins: [{ origin, rule: { ultimate, maturity: 0 }, comment: '' }],
});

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

describe('the best estimate of premiums', () => {
  const premiums = {
    unearned: 200,
    future: [{ premium: 1000 }],
    lossRatio: 0.7,
    administration: 0.1,
    acquisition: 0.1,
  };

  it('is 60 by both methods at zero rates, and is never floored', () => {
    const { byCashFlows, byCombinedRatio } = linesOf(SMALL, { premiums }).premiums.value;
    expectClose([byCashFlows, byCombinedRatio], [60, 60]);
    expectClose(
      linesOf(SMALL, { premiums: { ...premiums, unearned: 0, lapse: 0.5 } }).premiums.value.amount,
      -50,
    );
  });

  it('pays each year of cover by the pattern', () => {
    const future = table('premium earning', [1000, 0.75], [0, 0.25]);
    const inputs = { premiums: { ...premiums, future, receivedAtStart: true }, handling: { rate: 0.05 } };
    const paid = (100 * at(0.5) + 50 * at(1.5) + 15 * at(2.5)) / 165;
    expectClose(
      linesOf(SMALL, inputs, TEN).premiums.value.amount,
      (840 * 1.05 * paid + 120 * at(0.5)) * (0.75 + 0.25 * at(1)) - 900,
    );
  });

  it('spreads a year of cover over the four origins of a quarterly triangle', () => {
    const { claims } = linesOf(segmentOf('100 200 / 100', { originMonths: 3 }), { premiums }).premiums.value;
    expectClose(claims.flows, [(840 * 7) / 8, 840 / 8]);
  });

  it('doubts premiums that fall due after all the cover', () => {
    const future = table('premium', [1000], [1000]);
    expect(linesOf(SMALL, { premiums: { ...premiums, future } }).premiums.value.warnings[0]).toMatch(
      /due until year 2/,
    );
  });

  it('is needed once there is unearned premium', () => {
    const { amounts } = summaryOf(linesOf(SMALL, { unearned: { typed: 50 }, riskMargin: { line: 'fire' } }));
    expect(bridgeOf(amounts).solvency.error).toMatch(/loss ratio/);
  });
});

describe('reinsurance', () => {
  const ceded = (reinsurance, data = SMALL, rest = {}) =>
    linesOf(data, { reinsurance, ...rest }, TEN).reinsurance;
  const sure = [{ share: 1, probability: 0 }];

  it('leaves the retained share when nobody defaults, and cedes no handling', () => {
    expectClose(
      afterDefault(ceded({ share: 0.2, reinsurers: sure }, SMALL, { handling: { rate: 0.5 } }).value.claims),
      0.2 * SMALL_AT_TEN,
    );
  });

  it('takes shares by origin, a ceded triangle and premiums still due', () => {
    expectClose(
      ceded({ share: 0, shares: [{ origin: '2002', value: 0.5 }], reinsurers: sure }).value.claims.amount,
      9 * at(0.5),
    );
    const data = withTriangle(SMALL, 'ceded', rowsOf('10 30 30 / 10 30 / 20'));
    expectClose(
      ceded({ basis: 'triangle', measure: 'ceded', dueOnClaims: 15, reinsurers: sure }, data).value.claims
        .amount,
      25 * at(0.5),
    );
  });

  it('adjusts for each reinsurer’s default, year by year or by duration', () => {
    const reinsurers = [
      { share: 0.5, step: 5 },
      { share: 0.5, probability: 0.1, loss: 1 },
    ];
    const [first, second] = [93 * at(0.5), 22.5 * at(1.5)];
    expectClose(ceded({ share: 1, reinsurers }).value.claims.adjustmentByReinsurer, [
      -0.25 * (0.042 * first + (1 - 0.958 ** 2) * second),
      -0.5 * (0.1 * first + 0.19 * second),
    ]);
    const duration = (0.5 * first + 1.5 * second) / 1.1;
    expectClose(
      ceded({ share: 1, reinsurers, adjustment: 'duration' }).value.claims.adjustment,
      -duration * ((0.25 * 0.042) / 0.958 + 0.5 / 9),
    );
  });

  it('cedes future claims, less future premiums net of commission', () => {
    const premiums = { unearned: 200, future: [{ premium: 1000 }], lossRatio: 0.7 };
    const { reinsurance } = linesOf(SMALL, {
      premiums,
      reinsurance: { share: 0.2, commission: 0.25, reinsurers: sure },
    });
    expectClose(reinsurance.value.premiums.amount, 168 - 150);
  });

  it('refuses reinsurers with no rating, or whose shares do not make a whole', () => {
    expect(ceded({ share: 0.2, reinsurers: [{ share: 1, step: 7 }] }).error).toMatch(
      /Row 1 .* step from 0 to 6/,
    );
    expect(ceded({ share: 0.2, reinsurers: [{ share: 0.9, step: 1 }] }).error).toMatch(/add up to 90%/);
  });
});

describe('the risk margin', () => {
  const margin = (riskMargin, data = SMALL, rest = {}) => linesOf(data, { riskMargin, ...rest }).riskMargin;

  it('runs off typed capital, a typed path, and net capital with an add-on', () => {
    expectClose(margin({ basis: 'typed', capital: 231 }).value.amount, 0.06 * (231 + 45));
    expectClose(margin({ basis: 'path', path: table('capital', [100], [50]) }).value.amount, 9);
    const reinsurance = { share: 0.5, reinsurers: [{ share: 1, probability: 0 }] };
    expectClose(
      margin({ line: 'fire', addOn: 11.55 }, SMALL, { reinsurance }).value.amount,
      0.06 * 0.25 * (115.5 + 22.5),
    );
  });

  it('takes the rules of the valuation date', () => {
    const endingIn = (year, month) =>
      segmentOf('100 150 165 / 120 180 / 150', { start: monthOf(year, month) - 35 });
    expectClose(margin({ line: 'fire' }, endingIn(2026, 12)).value.amount, 0.06 * 0.3 * 138);
    expectClose(
      margin({ line: 'fire' }, endingIn(2027, 1)).value.amount,
      0.0475 * 0.3 * (115.5 + 0.96 * 22.5),
    );
  });

  it('takes capital from the one-year error', () => {
    // With two ages all the risk falls in one year: f = 2, σ² = 50, and the error is √(50 × 100 × 1.5) on 100.
    const spread = Math.sqrt(Math.log(1.75));
    const { years } = margin({ basis: 'one-year' }, segmentOf('100 150 / 100 250 / 100')).value;
    expectClose(years[0].capital, 100 * (Math.exp(2.5758293035489 * spread - spread ** 2 / 2) - 1), {
      relative: 1e-6,
    });
  });

  it('asks for a path where the estimate turns negative', () => {
    expect(margin({ line: 'fire' }, segmentOf('100 150 140 / 110 170 / 120')).error).toMatch(
      /negative after year 1/,
    );
  });
});

describe('the bridge', () => {
  const everything = {
    outstanding: { floorsIbnr: true },
    handling: { rate: 0.05, method: 'half-at-opening' },
    prudence: {},
    unearned: { typed: 400 },
    unexpired: { ratio: 1.1, comment: 'Underpriced' },
    annuities: {
      interest: 0.01,
      annuitants: [{ age: 0, amount: 9 }],
      table: table('age survivors', [0, 9], [1, 5], [2, 0]),
    },
    equalisation: {
      classes: [{ risk: 'hail', opening: [], years: [{ year: 2004, result: 40, premium: 90 }] }],
    },
    fund: { years: [{ year: 2004, booked: 90 }], results: [{ year: 2004, result: 7 }] },
    continuedCover: { premium: 70, lossRatio: 0.8 },
    increasingRisk: {},
    premiums: { lossRatio: 0.9 },
    reinsurance: { share: 0.2, reinsurers: [{ share: 1, step: 3 }] },
    riskMargin: { line: 'credit' },
  };
  const increasingRisk = {
    isComputed: true,
    amount: 12000,
    unit: 1,
    source: '',
    assumptions: [],
    warnings: [],
  };

  it('closes, by segment and for the company, with every line in it', () => {
    forAll(anyIncrements(4, 5), fc.double({ min: -0.02, max: 0.1, noNaN: true }), (rows, rate) => {
      const paid = segmentOf(rows, { basis: 'incremental' });
      const data = withTriangle(
        paid,
        'incurred',
        rows.map((row) => row.map(() => sum(row) + 900)),
      );
      const lines = linesOf(data, everything, { rate, increasingRisk, entered: 1e3 });
      const one = { name: 'A', ...summaryOf(lines) };
      const own = companyLines(
        { liquidity: { years: [{ year: 2004, book: 90, market: 0 }] }, capitalisation: { opening: 5 } },
        lines.frame,
      );
      const other = { ...one, amounts: { ...one.amounts, increasingRisk: undefined } };
      const bridges = [one, companySummary([one, other], own, one.valuation)].map(({ amounts }) =>
        bridgeOf(amounts),
      );
      for (const { book, steps, solvency } of bridges)
        expectClose(book.value + sum(Object.values(steps).map(({ value }) => value)), solvency.value);
      expectClose(
        [bridges[1].book.value, one.amounts.increasingRisk.value],
        [2 * bridges[0].book.value + 30 - 12, 12],
      );
    });
  });

  it('has no figure where a line that applies is not computed', () => {
    const summary = summaryOf(linesOf(SMALL, {}, { curve: undefined }));
    const { book, steps, solvency } = bridgeOf(summary.amounts);
    expectClose(book.value, 115.5);
    expect(summary.assumptions.at(-1)).toMatch(/Premium provisions: not computed/);
    expect([summary.amounts.handling, steps.premiums]).toEqual([undefined, undefined]);
    expect(solvency).toEqual({ error: expect.stringMatching(/no discount curve/) });
    const good = summaryOf(linesOf(SMALL));
    const total = companySummary(
      [
        { name: 'A', ...good },
        { name: 'B', ...summary },
      ],
      {},
      good.valuation,
    );
    expect(total.amounts.claims.error).toMatch(/^B: /);
  });

  it('never counts the increasing-risk provision twice, and names segments without a premium provision', () => {
    const named = (name, inputs) => ({
      name,
      ...summaryOf(linesOf(SMALL, { increasingRisk: {}, ...inputs }, { increasingRisk })),
    });
    const segments = [named('A', { unearned: { typed: 5 } }), named('B')];
    const { amounts, warnings } = companySummary(segments, {}, segments[0].valuation);
    expect(bridgeOf(amounts).book.error).toMatch(/each of A and B/);
    expect(warnings[0]).toMatch(/No premium provision is added for B/);
  });

  it('keeps segments of another date out of the total', () => {
    const [now, other] = [SMALL, segmentOf('100 200 / 100')].map((data) => ({
      name: 'A',
      ...summaryOf(linesOf(data)),
    }));
    const { amounts, warnings } = companySummary([now, other], {}, now.valuation);
    expectClose(amounts.claims.value, 115.5);
    expect(warnings[0]).toMatch(/Left out/);
  });

  it('refuses a reserve that lacks case reserves, and reminds her of inputs from an earlier closing', () => {
    expect(linesOf(segmentOf('100 200 / 100', { measure: 'incurred' })).claims.error).toMatch(
      /Import its paid triangle/,
    );
    expect(summaryOf(linesOf(SMALL, { reviewed: '2002-12-31' })).warnings[0]).toMatch(
      /date from the valuation at 2002-12-31/,
    );
  });
});
