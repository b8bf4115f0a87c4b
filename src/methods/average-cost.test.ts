import { describe, expect, it } from 'vitest';
import { expectCheck, expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson } from '../testing/reference';
import { inputWith } from '../testing/segments';
import { averageCost } from './average-cost';
import { runMethod } from './run';

// Two claims arrive late on average, so the ultimate counts are 10, 20, 10 and 12, and the mature costs 10, 11 and 13.2.
const TRIANGLES = {
  paid: '40 90 / 90 200 / 50 100 / 30',
  incurred: '90 100 / 170 220 / 80 132 / 110',
  count: '9 10 / 17 20 / 8 10 / 10',
};
const run = (options, triangles = TRIANGLES, choices = {}) =>
  runMethod(averageCost, inputWith(triangles, { choices }), { immature: 1, ...options });

describe('average cost', () => {
  it('keeps the incurred of mature origins, grows their cost, and reserves over paid', () => {
    expectClose(column(run().origins, 'reserve'), [10, 20, 32, 12 * 13.2 * 1.15 - 30]);
  });

  it('takes a geometric or typed growth, and counts by factors', () => {
    expectClose(run({ growthMean: 'geometric' }).detail.growth, Math.sqrt(1.32) - 1);
    expectClose(run({ growth: 0.5, immature: 3 }).detail.costs, [10, 15, 22.5, 33.75]);
    expectClose(run({ counts: 'chain-ladder' }).detail.ultimateCounts[3], (10 * 40) / 34);
  });

  it('can develop the average instead, tail included', () => {
    const { paid: _, ...incurred } = TRIANGLES;
    const { origins } = run({ cost: 'developed' }, incurred, { tail: 1.1 });
    expectClose(origins[3].ultimate, 12 * 11 * (34.2 / 30) * 1.1);
  });

  it('warns when a mature origin is still developing, and when it leaves the tail out', () => {
    const triangles = { incurred: '80 100 120 / 80 100 / 80', count: '10 10 10 / 10 10 / 10' };
    expect(run({}, triangles, { tail: 1.1 }).warnings.join()).toMatch(
      /final for origin 2002.*tail is not applied/,
    );
  });

  it('records whether nil claims are counted', () => {
    expect(run({ nilClaims: 'left-out' }).assumptions[0]).toMatch(/without nil claims/);
  });

  it('says what it needs', () => {
    const { paid, incurred, count } = TRIANGLES;
    expect(() => run({}, { paid, incurred })).toThrow(/Needs a triangle named count/);
    expect(() => run({}, { paid, count })).toThrow(/Needs a triangle named incurred/);
    expect(() => run({}, { count, paid })).toThrow(/not on count/);
    expect(() => run({ immature: 3 })).toThrow(/two mature origins/);
    expect(() => run({}, { incurred, count: '0 0 / 17 20 / 8 10 / 10' })).toThrow(/expected for origin 2001/);
    expect(() => run({}, { incurred, count: '9 10 / 17 20 / 8 _ / 10' })).toThrow(
      /different ages for origin 2003/,
    );
  });
});

describeReference('average cost on the worked example', () => {
  it('matches every check', () => {
    const { inputs, checks } = referenceJson('worked-examples/average-cost.json');
    const input = inputWith({ incurred: inputs.incurredMillions, count: inputs.countsThousands });
    const { origins, detail } = runMethod(averageCost, input);
    expectCheck(detail.ultimateCounts, checks.ultimateCounts);
    expectCheck(
      [1, 2].map((origin) => detail.costs[origin] / detail.costs[origin - 1] - 1),
      checks.growth,
    );
    expectCheck(detail.growth, checks.meanGrowth);
    expectCheck(detail.costs, checks.averageCostThousands);
    expectCheck(column(origins, 'ultimate'), checks.ultimate);
  });
});
