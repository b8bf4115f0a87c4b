import { describe, expect, it } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { demoSegment } from './demo';
import { run } from './testing/samples';

const DATA = demoSegment({ seed: 3, size: 12, outlier: null });
const simulate = (options, source = DATA, choices = {}) =>
  run(source, { uncertainty: 'simulation', simulations: 20_000, ...options }, choices);

describe('the filter’s Monte Carlo', () => {
  it.each([
    {},
    { alpha: 50, start: 'diffuse' },
    { exposure: 'ratio', developed: 0.8 },
    { exposure: 'transition', reserve: 'state' },
  ])('has the closed form’s mean and errors with %o', (options) => {
    const exact = run(DATA, options);
    const { total, origins, detail } = simulate(options);
    expectClose(total.reserve, exact.total.reserve, { absolute: 4 * detail.meanError });
    expectClose(total.se, exact.total.se, { absolute: 4 * detail.sdError });
    expectClose(column(origins, 'se'), column(exact.origins, 'se'), { relative: 0.02, absolute: 1e-6 });
  });

  it('puts each payment, and the tail, in its calendar period', () => {
    const { detail, total } = simulate({ simulations: 100 }, '10 30 33 / 20 60 / 7', { tail: 1.1 });
    expectClose(column(detail.periods, 'mean'), [3.3 + 6 + 14, 6.6 + 2.1, 2.31]);
    expectClose(sum(column(detail.periods, 'mean')), total.reserve);
  });

  it('repeats with its seed', () => {
    const reserve = (seed) => simulate({ simulations: 200, parameters: 'resampled', seed }).total.reserve;
    expect(reserve(5)).toBe(reserve(5));
    expect(reserve(5)).not.toBe(reserve(6));
  });

  it('widens when the parameters are estimated again, unless all are typed', () => {
    const { total, detail } = run(DATA);
    const resampled = simulate({ parameters: 'resampled', simulations: 6000 });
    expect(resampled.total.se).toBeGreaterThan(total.se + 3 * resampled.detail.sdError);
    const typed = simulate({
      parameters: 'resampled',
      simulations: 3000,
      h: detail.shares,
      q: detail.q,
      r2: detail.r2,
    });
    expectClose(typed.total.se, total.se, { absolute: 4 * typed.detail.sdError });
  });
});
