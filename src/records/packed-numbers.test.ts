import { expect, test } from 'vitest';
import { packNumbers, unpackNumbers } from './packed-numbers';

const repeated = (values) => new Float64Array(50_000).map((_, at) => values[at % values.length]);
const bytesOf = (values) =>
  Buffer.from(values.map((value) => (Number.isNaN(value) ? Infinity : value)).buffer);

test('a long column of whole numbers is written in digits, and a short one as a list', () => {
  // Over a base of 9, they are 1, 0 and 35 = 32 + 3.
  const { base, width, digits } = packNumbers(repeated([10, NaN, 44]));
  expect([base, width, digits.slice(0, 6)]).toEqual([9, 2, '010013']);
  expect(JSON.stringify(packNumbers(Float64Array.of(10, NaN, 44)))).toBe('[10,null,44]');
});

test.each([
  [[NaN]],
  [[7]],
  [[0, 30]],
  [[0, 31, NaN]],
  [[-1, 0, -25_567, 18_992]],
  [[0, 2 ** 30 - 2]],
  [[0, 2 ** 30 - 1]],
  [[-(2 ** 31), 5 - 2 ** 31]],
  [[-(2 ** 31), 2 ** 31 - 1]],
  [[1, 2 ** 31]],
  [[3, 0.1, NaN]],
])('%j come back from JSON as they were', (values) => {
  const back = unpackNumbers(JSON.parse(JSON.stringify(packNumbers(repeated(values)))));
  expect(bytesOf(back).equals(bytesOf(repeated(values)))).toBe(true);
});
