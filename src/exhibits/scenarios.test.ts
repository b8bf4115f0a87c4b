import { expect, it } from 'vitest';
import { scenariosBySegment } from './scenarios';

it('totals the scenarios without a sum of other segments, or one that lacks a result', () => {
  const results = { method: 'Chain-Ladder', sides: [{ name: 'Base' }, { name: 'Tail' }] };
  const segments = [
    { name: 'Motor', reserves: [100, 110] },
    { name: 'Fire', reserves: [20, 25] },
    { name: 'Marine', reserves: [7, null] },
    { name: 'Both', reserves: [120, 135], repeats: 'Motor' },
  ].map((segment) => ({ ...segment, valuation: '2024-12-31' }));
  const { rows, footer, note } = scenariosBySegment(results, segments, {});
  expect([rows.length, footer]).toEqual([4, [['Total', 120, 135, 15]]]);
  expect(note).toMatch(/Both \(made from the claims of Motor\).*2 of 3 segments/);
});
