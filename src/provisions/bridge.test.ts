import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { anyIncrements, forAll, segmentOf } from '../testing/triangles';
import { companyLines, companySummary } from './company';
import { bridgeOf, summaryOf } from './summary';
import { linesOf, table, withTriangle } from './testing/lines';
import { SMALL } from './testing/small';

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

  it('names what its totals lack: construction lines, and capital for annuities', () => {
    const summaryWith = (riskMargin) => ({
      name: 'A',
      ...summaryOf(linesOf(SMALL, { annuities: {}, riskMargin })),
    });
    const summary = summaryWith({ line: 'fire' });
    expect(summary.warnings.join()).toMatch(/no capital for the annuities/);
    expect(summaryWith({ line: 'fire', addOn: 5 }).warnings.join()).not.toMatch(/annuities/);
    expect(companySummary([summary], {}, summary.valuation, ['RCD']).warnings[0]).toMatch(
      /PSNEM are in no total.*RCD/,
    );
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
