import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { afterDefault } from './reinsurance';
import { bridgeOf, summaryOf } from './summary';
import { linesOf, table, withTriangle } from './testing/lines';
import { at, SMALL, SMALL_AT_TEN, TEN } from './testing/small';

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

  it('doubts a loss given default under the regulation’s 50%', () => {
    const warningsAt = (loss) =>
      ceded({ share: 0.2, reinsurers: [{ share: 1, step: 2, loss }] }).value.warnings;
    expect(warningsAt(0.4)).toEqual([expect.stringMatching(/under 50%/)]);
    expect(warningsAt(0.5)).toEqual([]);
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
