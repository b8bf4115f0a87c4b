import { expect } from 'vitest';

/** Numbers, or lists of them to any depth, agree within the relative or the absolute tolerance. */
export function expectClose(actual, expected, { relative = 1e-9, absolute = 0 } = {}, path = 'value') {
  if (typeof expected !== 'number') {
    expect(actual.length, `length of ${path}`).toBe(expected.length);
    expected.forEach((item, index) =>
      expectClose(actual[index], item, { relative, absolute }, `${path}[${index}]`),
    );
    return;
  }
  const allowed = Math.max(absolute, relative * Math.abs(expected));
  // An `expect` and its message cost more than most of the figures that they check.
  if (typeof actual === 'number' && Math.abs(actual - expected) <= allowed) return;
  expect(typeof actual, path).toBe('number');
  expect(Math.abs(actual - expected), `${path} is ${actual}, expected ${expected}`).toBeLessThanOrEqual(
    allowed,
  );
}

/** A worked example's check: the published figure at its own tolerance, and the recomputed one to 1e-6. */
export function expectCheck(actual, { published, computed, absTol = 0, relTol = 0 }) {
  expectClose(actual, published, { absolute: absTol, relative: relTol });
  expectClose(actual, computed, { absolute: 1e-6, relative: 1e-6 });
}
