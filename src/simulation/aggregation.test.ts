import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { describeReference, referenceRows } from '../testing/reference';
import { forAll } from '../testing/triangles';
import { accountsOf, setAccounts } from './accounts';
import { aggregate, capitalRatio } from './aggregation';
import { editCorrelations, matrixOf } from './correlations';
import { DEFAULT_UNCERTAINTY } from './schema';

const part = (name, mean, sd, more = {}) => ({
  id: name,
  name,
  line: 'Motor',
  mean,
  sd,
  accounts: {},
  ...more,
});
const pair = (a, b, correlation) => ({ between: [a, b], correlation });
const run = (parts, settings = {}) => aggregate(parts, { ...DEFAULT_UNCERTAINTY, ...settings });
const [A, B, C, D] = [part('A', 300, 30), part('B', 200, 40), part('C', 100, 10), part('D', 50, 5)];

describe('aggregation', () => {
  it('asks no capital without risk, and 28.6554% at a coefficient of variation of 10%', () =>
    expectClose([capitalRatio(0), capitalRatio(0.1)], [0, 0.286554], { absolute: 5e-7 }));

  it('combines standard deviations within a line', () => {
    const { total, undiversified } = run([A, B], {
      correlations: [pair('B', 'A', 0), pair('A', 'gone', 1)],
    });
    expectClose([total.sd, total.variation, total.capital, undiversified.sd], [50, 0.1, 143.277, 70], {
      relative: 2e-6,
    });
    expectClose(run([A, B]).total.sd, Math.sqrt(900 + 1600 + 1200));
  });

  it('combines capital across lines, and adds it up under full correlation', () => {
    const parts = [
      { ...A, line: undefined },
      { ...C, line: 'Fire' },
    ];
    const [a, c] = [85.9662, 28.6554];
    expectClose(run(parts).total.capital, Math.sqrt(a * a + c * c + 0.5 * a * c), { relative: 2e-6 });
    expectClose(run(parts, { correlations: [pair('A', 'line:Fire', 1)] }).total.capital, a + c, {
      relative: 2e-6,
    });
  });

  it('accepts singular matrices', () => {
    const ones = [pair('A', 'B', 1), pair('A', 'C', 1), pair('B', 'C', 1)];
    expectClose(run([A, B, C], { correlations: ones }).total.sd, 80);
    expectClose(run([A, B], { correlations: [pair('A', 'B', -1)] }).total.sd, 10);
  });

  it('names the segments whose correlations contradict each other', () =>
    expect(() => run([A, B, C, D], { correlations: [pair('A', 'C', 0.9), pair('C', 'D', -0.9)] })).toThrow(
      /between A, C and D cannot all hold/,
    ));

  it('accepts the correlations of any real factors, and never exceeds the sum', () =>
    forAll(fc.array(fc.integer({ min: 0, max: 359 }), { minLength: 4, maxLength: 4 }), (degrees) => {
      const parts = [A, B, C, D];
      const angles = degrees.map((angle) => (angle * Math.PI) / 180);
      const correlations = parts.flatMap((a, i) =>
        parts.slice(0, i).map((b, j) => pair(a.id, b.id, Math.cos(angles[i] - angles[j]))),
      );
      const along = (project) => parts.reduce((total, { sd }, i) => total + sd * project(angles[i]), 0);
      const { total } = run(parts, { correlations });
      expectClose(total.sd, Math.hypot(along(Math.cos), along(Math.sin)), { absolute: 1e-5 });
      expect(total.sd).toBeLessThanOrEqual(85 + 1e-9);
    }));

  it('applies the gross coefficient of variation to the net best estimate', () => {
    const accounts = {
      booked: 600,
      outside: 100,
      expenses: 20,
      reinsurerDefault: 1,
      grossDiscount: 35,
      ceded: 90,
      cededDiscount: 4,
    };
    const { total } = run([{ ...A, accounts }]);
    expectClose([total.bestEstimate, total.net, total.variation, total.capital], [400, 300, 0.1, 85.9662], {
      relative: 2e-6,
    });
    expectClose(run([{ ...A, accounts }], { basis: 'booked' }).total.variation, 0.05);
    expect(() => run([{ ...A, accounts }, B], { basis: 'booked' })).toThrow(
      /No reserve is booked .* segment B/,
    );
  });

  it('gives no coefficient of variation to a negative best estimate, and keeps its error', () => {
    const { lines, total, undiversified, warnings } = run([A, part('N', -50, 40)], {
      correlations: [pair('A', 'N', 0)],
    });
    expect(lines[0].segments[1]).toMatchObject({ variation: null, capital: null });
    expect([total.variation, undiversified.capital]).toEqual([0.2, null]);
    expect(warnings.join()).toMatch(/no capital for segment N/);
  });
});

describe('editing correlations', () => {
  const edit = (typed, ...cells) =>
    editCorrelations(
      typed,
      [A, B],
      cells.map(([row, column, value]) => ({ row, column, value })),
    );

  it('sets the mirror cell, and clears back to the default', () => {
    const typed = edit([pair('A', 'B', 0.1)], [1, 0, -0.3], [0, 1, null], [0, 0, 1]);
    expect([...matrixOf([A, B], typed, 0.5)]).toEqual([1, -0.3, -0.3, 1]);
    expect(edit(typed, [0, 1, null])).toEqual([]);
  });

  it('refuses a value out of range, a changed diagonal and an asymmetric block', () => {
    expect(() => edit([], [0, 1, 25])).toThrow(/A with B must be from −1 to 1, not 25/);
    expect(() => edit([], [1, 1, 0.9])).toThrow(/B with itself is 1/);
    expect(() => edit([], [0, 1, 0.2], [1, 0, 0.3])).toThrow(/both 0.2 and 0.3/);
  });
});

it('keeps a booked reserve to its valuation date', () => {
  const key = { segment: '1', measure: 'paid', valuation: 100 };
  const settings = setAccounts(DEFAULT_UNCERTAINTY, key, 'booked', 250);
  expect([100, 103].map((valuation) => accountsOf(settings, { ...key, valuation }).booked)).toEqual([
    250,
    undefined,
  ]);
});

describeReference('capital against published coefficients of variation', () => {
  it('has the tabulated ratio to the best estimate', () => {
    const rows = referenceRows('inflation-construction/published-cov-and-scr.csv').slice(1);
    expect(rows).toHaveLength(28);
    for (const row of rows) {
      const [mean, sd, , ratio] = row.slice(-4).map(Number);
      expectClose(run([part('A', mean, sd)]).total.capital / mean, ratio, { absolute: 1e-6 });
    }
  });
});
