import { describe, expect, it } from 'vitest';
import { indices, sum } from '../../numerics/statistics';
import { expectClose } from '../../testing/close';
import { column } from '../../testing/peers';
import { inputWith } from '../../testing/segments';
import { runMethod } from '../run';
import { berquistSherman } from './berquist-sherman';

const run = (triangles, options = {}) => runMethod(berquistSherman, inputWith(triangles), options);
const known = (cells) => [...cells].filter((value) => !Number.isNaN(value));

describe('Berquist-Sherman by hand', () => {
  // 100 claims an origin. The newest disposal rates are 60%, 90% and 100%.
  const paid = '100 400 900 / 200 800 / 330';
  const incurred = '400 600 900 / 500 950 / 814';
  const counts = { count: '100 100 100 / 100 100 / 100', closed: '40 80 100 / 50 90 / 60' };

  it('reads paid off each origin’s curve at the newest disposal rates', () => {
    const { detail, origins } = run({ paid, ...counts });
    expectClose(known(detail.restated), [200, 600, 900, 200 * 4 ** 0.25, 800, 330]);
    expectClose(origins[2].ultimate, 330 * (1400 / (200 + 200 * 4 ** 0.25)) * 1.5);
    expectClose(
      known(run({ paid, ...counts }, { interpolation: 'linear' }).detail.restated),
      [250, 650, 900, 350, 800, 330],
    );
  });

  it('takes the newest average case reserves back at the trend', () => {
    // They are 12.1 and 15, so 11, 10 and 15 / 1.1 before.
    const { detail, origins } = run({ incurred, paid, ...counts }, { adjust: 'case-reserves', trend: 0.1 });
    const second = 400 + (20 * 15) / 1.1;
    expectClose(known(detail.restated), [700, second, 900, 750, 950, 814]);
    expectClose(origins[1].reserve, (950 * 900) / second - 800);
  });

  it('applies them to the restated open claims when it does both', () => {
    const { detail } = run({ incurred, paid, ...counts }, { interpolation: 'linear', trend: 0.1 });
    expectClose(known(detail.restated), [650, 650 + 150 / 1.1, 900, 790, 950, 814]);
  });

  it('keeps each cell’s own average when it restates only settlement', () => {
    const { detail } = run({ incurred, paid, ...counts }, { interpolation: 'linear', adjust: 'settlement' });
    expectClose(known(detail.restated), [450, 750, 900, 590, 950, 814]);
  });

  it('reads before the first point when settlement has slowed', () => {
    const slowed = { paid, ...counts, closed: '40 80 100 / 50 80 / 20' };
    expectClose(run(slowed).detail.restated[0], 50);
    expectClose(run(slowed, { interpolation: 'linear' }).detail.restated[3], 80);
  });

  it('leaves out a cell whose count is unknown, and says so', () => {
    const { warnings, detail } = run({ paid, ...counts, closed: '_ 80 100 / 50 90 / 60' });
    expect(warnings[0]).toMatch(/left out: \(origin 2001, age 12\)/);
    expectClose(detail.factors[0], 4 ** 0.75);
  });

  it('keeps a typed factor and the tail', () => {
    const choices = { selections: [{ age: 0, factor: 2 }], tail: 1.1 };
    const { origins, warnings } = runMethod(berquistSherman, inputWith({ paid, ...counts }, { choices }));
    expectClose(origins[2].ultimate, 330 * 2 * 1.5 * 1.1);
    expect(warnings.join()).toMatch(/stand as they are/);
  });

  it('says what it needs', () => {
    expect(() => run({ paid })).toThrow(/named count \(reported claims\) and closed/);
    expect(() => run({ paid, ...counts }, { adjust: 'case-reserves' })).toThrow(/no part of paid/);
    expect(() => run({ paid, ...counts, closed: '40 80 101 / 50 90 / 60' })).toThrow(/origin 2001, age 36/);
  });
});

describe('Berquist-Sherman where the truth is known', () => {
  // Paid is an exponential of the share closed, and severity grows by 6%. The latest two diagonals settle faster and are reserved higher.
  const claims = [1000, 1200, 900, 1100, 1300];
  const ultimates = claims.map((count, origin) => 50 * count * 1.06 ** origin);
  function history(isChanged) {
    const triangle = (value) =>
      claims.map((_, origin) =>
        indices(5 - origin).map((age) => {
          const isRecent = isChanged && origin + age >= 3;
          const share = (isRecent ? [0.45, 0.72, 0.88, 0.97, 1] : [0.3, 0.6, 0.8, 0.93, 1])[age];
          const paid = ultimates[origin] * Math.exp(3 * (share - 1));
          return value({
            origin,
            share,
            paid,
            caseReserve: (isRecent ? 1 : 0.6) * (ultimates[origin] - paid),
          });
        }),
      );
    return {
      paid: triangle(({ paid }) => paid),
      incurred: triangle(({ paid, caseReserve }) => paid + caseReserve),
      count: triangle(({ origin }) => claims[origin]),
      closed: triangle(({ origin, share }) => share * claims[origin]),
    };
  }

  it.each(['paid', 'incurred'])('recovers the ultimates on %s, which Chain-Ladder overstates', (measure) => {
    const triangles = history(true);
    const { origins, total, chainLadder } = run({ [measure]: triangles[measure], ...triangles });
    expectClose(column(origins, 'ultimate'), ultimates);
    expect(sum(chainLadder)).toBeGreaterThan(1.15 * total.reserve);
  });

  it('finds the severity trend, and is Chain-Ladder when nothing has changed', () => {
    const { incurred, ...others } = history(false);
    const { origins, chainLadder, detail } = run({ incurred, ...others });
    expectClose(detail.trend, 0.06);
    expectClose(column(origins, 'reserve'), chainLadder, { absolute: 1e-6 });
  });
});
