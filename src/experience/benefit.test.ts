import { expect, test } from 'vitest';
import { indices } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { bandsOf, dailyBenefit, entitlementsOf } from './benefit';
import { DEFAULTS } from './testing/studies';

const { benefit } = DEFAULTS;
const both = (income) => ['55', '70'].map((formula) => dailyBenefit(income, formula, benefit));

test('an income of 200,000 gives 301.37 and 368.99 a day', () => {
  expect(bandsOf(200_000, benefit)).toEqual([41_136, 123_408, 35_456]);
  expectClose(both(200_000), [301.37, 368.99], { absolute: 0.005 });
});

test('nothing grows beyond eight ceilings, and no formula pays more than 70% of income', () => {
  expect(both(1e7)).toEqual(both(8 * 41_136));
  for (const income of indices(40).map((step) => 10_000 * step))
    expect(365 * Math.max(...both(income))).toBeLessThanOrEqual(0.7 * income * (1 + 1e-15));
});

test('several memberships are capped together and reduced pro rata', () => {
  const memberships = [
    { income: 150_000, formula: '70', months: 12 },
    { income: 100_000, formula: '70', months: 18 },
  ];
  const cap = 0.7 * 164_544 + 0.55 * 85_456;
  const costs = entitlementsOf(memberships, { ...benefit, utilisation: 0.5 }).map(({ cost }) => cost);
  expectClose(costs, [0.6 * cap * 0.5, 0.4 * cap * 1.5 * 0.5]);
});

test('a founder gets the flat amount for twelve months, once it is typed', () => {
  const founder = [{ income: 0, formula: 'founder', months: 24 }];
  expect(entitlementsOf(founder, { ...benefit, founderDaily: 20 })[0]).toMatchObject({
    daily: 20,
    cost: 7300,
  });
  expect(() => entitlementsOf(founder, benefit)).toThrow('flat daily amount');
});
