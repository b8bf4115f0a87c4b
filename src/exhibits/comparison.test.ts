import { expect, test } from 'vitest';
import { spreadOf } from './comparison';

const compared = (name, reserve, se?) => ({ method: { name }, result: { total: { reserve, se } } });
const namesIn = (...methods) => {
  const { lowest, highest, beyond } = spreadOf(methods);
  return [lowest.method.name, highest.method.name, beyond.map(({ method }) => method.name)];
};

test('the spread sets aside a reserve that its own error exceeds, and names it only if it lies beyond', () => {
  expect(
    namesIn(
      compared('a', 100),
      compared('b', 90, 90),
      compared('c', 600, 601),
      compared('d', 95, 200),
      compared('e', -5, 6),
    ),
  ).toEqual(['b', 'a', ['c', 'e']]);
});

test('the first of the methods that agree stands for them', () => {
  expect(namesIn(compared('a', 0.3), compared('b', 0.1 + 0.2), compared('c', 0.3, 1))).toEqual([
    'a',
    'a',
    [],
  ]);
});

test('where every method is vague they all count, and without any there is no spread', () => {
  expect(namesIn(compared('a', 1, 5), compared('b', 2, 5))).toEqual(['a', 'b', []]);
  expect(spreadOf([])).toBeUndefined();
});
