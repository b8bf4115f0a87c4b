import { describe, expect, it } from 'vitest';
import { caseOf, noiseless, priceIndexOf } from '../inflation/testing/cases';
import { indices } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { backtestInflation } from './inflation';

describe('the back-test of inflation', () => {
  const prices = [100, 101, 103, 104, 115, 130];
  const paid = noiseless(prices);

  it('finds the incremental method exact on noiseless payments, whatever prices did', () => {
    const { cuts } = backtestInflation(caseOf({ paid }, {}, { index: priceIndexOf(prices) }));
    expect(cuts.map(({ label }) => label)).toEqual(['2003', '2004', '2005']);
    for (const { actual, estimates } of cuts) expectClose(estimates.incremental, actual);

    // At the end of 2003, up to the third age: one payment of the second origin and two of the third.
    const [{ actual, actualAtAllAges, estimates }] = cuts;
    expectClose(actual, (109 * 104) / 3 + (118 * 104) / 2 + (118 * 115) / 3);
    expectClose(estimates.uninflated, 103 * (109 / 3 + 118 / 2 + 118 / 3));
    expectClose(actualAtAllAges, paid[0][5] - paid[0][2] + paid[1][4] - paid[1][1] + paid[2][3] - paid[2][0]);
    const half = (104 / 103) * 0.5;
    expectClose(estimates.legacy, (109 * 104) / 3 + 118 * 103 * (half + (1 + half) * (115 / 104) * (2 / 9)));
  });

  it('cuts a quarterly triangle once a year', () => {
    const levels = indices(18).map((quarter) => 100 + quarter ** 1.5);
    const input = caseOf(
      { paid: noiseless(levels) },
      {},
      { index: priceIndexOf(levels, 3), frame: { originMonths: 3 } },
    );
    const { cuts } = backtestInflation(input);
    expect(cuts.map(({ label }) => label)).toEqual(['2004-Q2']);
    expectClose(cuts[0].estimates.incremental, cuts[0].actual);
  });
});
