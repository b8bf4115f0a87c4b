import { expect, test } from 'vitest';
import { yScale } from './ticks';

test.each([
  ['amount', ['0.1', '1', '10']],
  ['entered', ['100', '1,000', '10,000']],
])('a log axis in the format %s is labelled in the unit of its title', (format, labels) => {
  const context = { kind: 'amount', units: { entered: 1, shown: 1e3, locale: 'en-GB' } };
  const { ticks, write } = yScale({ y: { format, log: true }, series: [{ values: [50, 20_000] }], context });
  expect(ticks.map(write)).toEqual(labels);
});

test('a log axis passes over zero and negative values', () => {
  const context = { kind: 'amount', units: { entered: 1, shown: 1, locale: 'en-GB' } };
  const series = [{ values: [0, 50, 2000] }, { values: [-1, null] }];
  expect(yScale({ y: { format: 'amount', log: true }, series, context }).domain).toEqual([50, 2000]);
});
