import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { forAll } from '../testing/triangles';
import { distributionOf, fittedLaw, shareBelow } from './distribution';
import { rank } from './ranking';
import { summariseTotals } from './totals';

const sampled = (...draws) => summariseTotals([Float64Array.from(draws)]).total;

describe('a reserve distribution', () => {
  it('has the tabulated normal quantile and tail mean', () => {
    const law = fittedLaw('normal', 100, 10);
    expectClose([law.quantile(0.995), law.tailMean(0.975)], [125.758293035489, 123.378027922], {
      relative: 1e-9,
    });
  });

  it('has a log-normal tail mean equal to the integral of its density', () => {
    const law = fittedLaw('log-normal', 100, 30);
    let [mass, moment] = [0, 0];
    for (let x = law.quantile(0.9) + 0.005; x < 1500; x += 0.01) {
      mass += 0.01 * law.density(x);
      moment += 0.01 * x * law.density(x);
    }
    expectClose([mass, law.tailMean(0.9)], [0.1, moment / 0.1], { relative: 1e-6 });
    expectClose(law.quantile(0.5), 100 / Math.sqrt(1.09));
  });

  it('is the reserve itself without an error', () => {
    expect(new Set(distributionOf(fittedLaw('log-normal', 5, 0)).quantiles)).toEqual(new Set([5]));
  });

  it('averages the draws at or above the quantile', () => {
    const law = rank([Float64Array.of(4, 1), Float64Array.of(10, 2, 3)], [0.75, 0.9]);
    expectClose(
      [
        law.quantile(0.75),
        law.tailMean(0.75),
        law.quantile(0.9),
        law.tailMean(0.9),
        sampled(1, 2, 3, 4, 10).sd,
      ],
      [4, 7, 7.6, 10, Math.sqrt(12.5)],
    );
  });

  it('places an amount at its percentile', () => {
    for (const family of ['normal', 'log-normal']) {
      const law = fittedLaw(family, 100, 30);
      expectClose(shareBelow(distributionOf(law), law.quantile(0.83)), 0.83);
    }
    const sample = sampled(1, 2, 3, 4, 10);
    expectClose(
      [0.9, 2, 7, 10, 11].map((amount) => shareBelow(sample, amount)),
      [0, 0.25, 0.875, 1, 1],
    );
    for (const certain of [distributionOf(fittedLaw('log-normal', 5, 0)), sampled(5, 5)])
      expect([4.9, 5].map((amount) => shareBelow(certain, amount))).toEqual([0, 1]);
  });

  it('rises with the level, the tail mean above the quantile', () => {
    forAll(
      fc.constantFrom('normal', 'log-normal'),
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: 1, max: 1e6 }),
      (family, mean, sd) => {
        distributionOf(fittedLaw(family, mean, sd)).risk.forEach((row, index, rows) => {
          expect(row.tailValueAtRisk).toBeGreaterThan(row.valueAtRisk);
          expect(row.valueAtRisk).toBeGreaterThan(rows[index - 1]?.valueAtRisk ?? -Infinity);
        });
      },
    );
  });
});
