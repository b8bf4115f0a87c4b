import { beforeAll, expect, it } from 'vitest';
import { isInputError } from '../../input-error';
import { sum } from '../../numerics/statistics';
import { expectClose } from '../../testing/close';
import { describeReference, scheduleP } from '../../testing/reference';
import { inputOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { REGRESSION_METHODS } from './methods';

describeReference('the regressions on the Schedule P triangles, with premiums', () => {
  let inputs;
  beforeAll(() => {
    const premiums = scheduleP('premium_net');
    inputs = Array.from(scheduleP(), ([key, data]) => {
      const values = premiums.get(key).triangles[0].rows.map((row) => row[0]);
      return inputOf({ ...data, name: key, series: [{ name: 'premium', values }] });
    });
  });

  const resultsOf = (id, options) =>
    inputs.flatMap((input) => {
      try {
        return [{ name: input.data.name, ...runMethod(REGRESSION_METHODS[id], input, options) }];
      } catch (error) {
        if (!isInputError(error) || /NaN|undefined|overflows/.test(error.message)) throw error;
        return [];
      }
    });

  it.each([
    ['glm', {}],
    ['glm-gamma', { positiveOnly: true }],
    ['log-normal', { positiveOnly: true }],
    ['clark', { curve: 'weibull' }],
    ['clark-cape-cod', {}],
  ])('%s %o fits most, and warns of any wild figure', { timeout: 30_000 }, (id, options) => {
    const results = resultsOf(id, options);
    expect(results.length).toBeGreaterThan(500);
    for (const { name, total, chainLadder, warnings, assumptions } of results) {
      const { latest, reserve, se = 0, distribution } = total;
      if (id === 'glm') expectClose(reserve, sum(chainLadder), { absolute: 1e-6 }, name);
      expect(distribution?.quantiles.every(Number.isFinite) ?? true, name).toBe(true);
      expect([...warnings, ...assumptions].join(), name).not.toMatch(/NaN|Infinity|∞/);
      expect(reserve, name).toBeLessThanOrEqual(1e4 * Math.abs(latest));
      if (reserve > 2 * Math.abs(sum(chainLadder)) + 1)
        expect(warnings.join(), name).toMatch(/before relying on it|beyond the last age/);
      if (se > reserve + 1) expect(warnings.join(), name).toMatch(/standard error is larger/);
    }
  });
});
