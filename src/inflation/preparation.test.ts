import { describe, expect, it } from 'vitest';
import { indices, mean, sampleVariance } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { estimateInflation } from './estimate';
import { prepare } from './preparation';
import { caseOf, noiseless, priceIndexOf } from './testing/cases';

const rowsOf = (input, triangle = 0) => prepare(input).study.data.triangles[triangle].rows;

describe('as-if', () => {
  it.each([12, 3, 1])(
    'gives back the nominal reserve under steady inflation, on periods of %i months',
    (months) => {
      const prices = indices(14).map((period) => 1.05 ** ((period * months) / 12));
      const settings = { asIf: true, index: priceIndexOf(prices, months), frame: { originMonths: months } };
      const { total } = estimateInflation(
        caseOf({ paid: noiseless(prices) }, { flat: 0.05, timing: 'year-end' }, settings),
      );
      expectClose(total.reserve, total.chainLadder);
      expect(total.before).toBeLessThan(0.99 * total.chainLadder);
    },
  );

  const triangles = { incurred: '300 250 / 400', paid: '100 200 / 150' };
  const asIf = { asIf: true, index: priceIndexOf([100, 110]) };

  it('indexes a case reserve as a stock, or incurred increments if asked', () => {
    expectClose(rowsOf(caseOf(triangles, {}, asIf)), [[110 + 220, 210 + 50], [400]]);
    expectClose(rowsOf(caseOf(triangles, {}, { ...asIf, indexesIncurred: true })), [[330, 280], [400]]);
  });

  it('develops the restated diagonal, or the nominal one if asked', () => {
    const paid = { paid: '100 200 300 / 100 200 / 100' };
    const index = priceIndexOf([50, 100, 200]);
    const second = (settings) =>
      estimateInflation(caseOf(paid, {}, { asIf: true, index, ...settings })).origins[1];
    // The first origin is restated as 400, 600, 700 and the second as 200, 300.
    expectClose(
      [second().reserve, second().ultimate, second({ nominalDiagonal: true }).reserve],
      [50, 250, 200 / 6],
    );
  });

  it('says what it needs', () => {
    const run = (rows, settings) => () =>
      estimateInflation(caseOf({ paid: rows }, {}, { ...asIf, ...settings }));
    expect(run('100 200 / 150', { index: undefined })).toThrow('As-if needs a price index');
    expect(run('100 200 300 / 150 200 / 90')).toThrow('needs a level for 2003');
    expect(run('100 200 / 150', { frame: { dated: false } })).toThrow('Give this one its dates');
    expect(run('_ 200 220 / 100 190 / 110', { index: priceIndexOf([1, 1, 1]) })).toThrow(
      'origin 2001, age 12 is unknown',
    );
  });
});

describe('a fast close', () => {
  const paid = '100 200 210 215 216 / 100 220 230 236 / 100 300 320 / 100 340 / 100';

  it('brings the early first ratios to the later ones’ mean, and keeps their spread and every other amount', () => {
    const rows = rowsOf(caseOf({ paid }, {}, { fastClose: { origin: '2003' } }));
    const ratios = rows.slice(0, 4).map(([first, second]) => second / first);
    expectClose(ratios, [3.1, 3.3, 3, 3.4]);
    expectClose(
      [mean(ratios.slice(0, 2)), sampleVariance(ratios.slice(0, 2))],
      [3.2, sampleVariance([2, 2.2])],
    );
    expect(rows.map((row) => row.at(-1))).toEqual([216, 236, 320, 340, 100]);
  });

  it('leaves an excluded ratio out of the means', () => {
    const choices = { exclusions: [{ origin: '2004', age: 0, reason: '' }] };
    expectClose(rowsOf(caseOf({ paid }, {}, { fastClose: { origin: '2003' }, choices }))[0][0], 200 / 2.9);
  });

  it.each(['2005', '1990'])('needs ratios on both sides of %s', (origin) => {
    expect(() => prepare(caseOf({ paid }, {}, { fastClose: { origin } }))).toThrow(
      `before origin ${origin}, and one from it on`,
    );
  });
});
