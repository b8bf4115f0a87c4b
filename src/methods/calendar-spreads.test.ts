import { expect, test } from 'vitest';
import { anyIncrements, forAll, inputOf, segmentOf } from '../testing/triangles';
import { calendarSpreads } from './calendar-spreads';
import { methodOf } from './registry';
import { runMethod } from './run';

test('Mack by calendar year, by hand', () => {
  // f = 2 and 1.5; σ² = 100·0.2² + 100·0.2² = 8, and 2 as typed; Var f = 8/200 and 2/180.
  const { years } = calendarSpreads(methodOf('mack'), inputOf('100 180 270 / 100 220 / 50'), {
    sigma: Math.SQRT2,
  });
  expect(years.map(({ label, mean }) => [label, mean])).toEqual([
    ['2004', 110 + 50],
    ['2005', 50],
  ]);
  expect(years[0].sd ** 2).toBeCloseTo(2 * 220 + (2 / 180) * 220 ** 2 + 8 * 50 + (8 / 200) * 50 ** 2, 9);
  // The second year pays half of an amount that is itself uncertain.
  expect(years[1].sd ** 2).toBeCloseTo(
    0.5 ** 2 * (8 * 50 + (8 / 200) * 50 ** 2) + 2 * 100 + (2 / 180) * 100 ** 2,
    9,
  );
});

test.each(['mack', 'glm'])(
  'the years of %s add up to its reserve, and its run-off ends at its error',
  (id) => {
    forAll(anyIncrements(), (rows) => {
      const input = inputOf(segmentOf(rows, { basis: 'incremental' }));
      const { total, origins } = runMethod(methodOf(id), input);
      const { years, runOff } = calendarSpreads(methodOf(id), input, {});
      expect(years.reduce((sum, { mean }) => sum + mean, 0) / total.reserve).toBeCloseTo(1, 9);
      expect(runOff.at(-1).sd).toBeCloseTo(total.se, 6);
      expect(years).toHaveLength(origins.length - 1);
    });
  },
);
