import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../numerics/statistics';
import { distributionOf, fittedLaw } from '../simulation/distribution';
import { forAll } from '../testing/triangles';
import { yScale } from './ticks';
import { histograms } from './uncertainty';

function histogramOf(mean, sd) {
  const focus = {
    method: { name: 'Normal', colour: '#000000' },
    subject: 'reserve',
    total: distributionOf(fittedLaw('normal', mean, sd)),
    warnings: [],
    assumptions: [],
  };
  return histograms({ outlooks: [focus], focus, context: { units: { locale: 'en-GB' } } });
}

test('a histogram has round bins, which a slight change leaves alone', () => {
  const { x, series } = histogramOf(1000, 100);
  // From 1% to 99.5% is 490.2, a seventieth of which rounds up to 8.
  expect([x.values[0], x.values.at(-1)]).toEqual([696, 1304]);
  expect(x.values.every((edge) => edge % 8 === 0)).toBe(true);
  // Φ(0.08) − Φ(0).
  expect(series[0].values[x.values.indexOf(1000)]).toBeCloseTo(0.031881, 5);
  expect(histogramOf(1002, 101).x.values).toEqual(x.values);
});

test('its bins hold nearly everything, and its axis the tallest, at any scale', () =>
  forAll(
    fc.integer({ min: -6, max: 12 }),
    fc.integer({ min: -900, max: 900 }),
    fc.integer({ min: 1, max: 500 }),
    (power, mean, sd) => {
      const chart = histogramOf(mean * 10 ** power, sd * 10 ** power);
      const [{ values }] = chart.series;
      expect(sum(values)).toBeGreaterThan(0.99);
      expect(sum(values)).toBeLessThanOrEqual(1);
      expect(values.length).toBeGreaterThan(40);
      expect(yScale(chart).domain[1]).toBeGreaterThanOrEqual(Math.max(...values));
    },
  ));
