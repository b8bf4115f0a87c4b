import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../testing/triangles';
import { numbersAsJson } from './json-numbers';

test('numbers are written as JSON writes them', () => {
  const edges = [0, -0, 9, 10, -10, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, NaN, -1.2345678901234567e-6];
  const long = Array.from({ length: 30_000 }, (_, index) => edges[index % edges.length]);
  expect(numbersAsJson(long)).toBe(JSON.stringify(long));
  forAll(fc.array(fc.oneof(fc.integer(), fc.double())), (values) => {
    expect(numbersAsJson(values)).toBe(JSON.stringify(values));
  });
});
