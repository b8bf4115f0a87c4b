import { describe, expect, it } from 'vitest';
import { createStream } from '../../numerics/random';
import { expectClose } from '../../testing/close';
import { fitOf } from './law-fit';
import { drawTotal, fitLaw } from './laws';
import { LAW_KINDS } from './options';

const PAYMENTS = [50, 100, 550, 20, 80, 100, 200, -10, 310, 30, 350, 40, 120, 60];
const fit = (paymentLaw, payments = PAYMENTS) =>
  fitLaw(payments, { paymentLaw, shift: 1.01, tailLevel: 0.8 });

describe('payment laws', () => {
  // From SciPy 1.17: lognorm, expon, beta.fit, hyp1f1 and kstest on the shifted payments.
  it.each([
    ['lognormal', 485.532688207, 3556.83713996, 0.268566521],
    ['mixture', 316.274571442, 1905.82000294, 0.268231571],
    ['log-beta', 150.673581416, 193.157391362, 0.339967735],
  ])('%s has the mean, deviation and distance of an independent fit', (kind, mean, sd, distance) => {
    const described = fitOf(fit(kind));
    expectClose([described.fitted.mean, described.fitted.sd], [mean, sd]);
    expectClose(described.distance, distance, { absolute: 1e-7 });
  });

  it('has the worked parameters under the likelihood', () => {
    const law = fit('lognormal');
    expectClose([law.shift, law.shape.m, law.shape.s], [10.1, 4.225428, 1.99018], { absolute: 5e-7 });
    expectClose(fitOf(law).quantiles.fitted[0], 1.892019783, { relative: 1e-6 });
  });

  it.each(['moments', 'empirical'])('%s keeps the mean and deviation of the payments', (kind) => {
    const { mean, sd } = fitOf(fit(kind)).fitted;
    expectClose([mean, sd], [2000 / 14, 152.429307804]);
  });

  it.each(LAW_KINDS)('%s draws payments with its mean, net of the shift', (kind) => {
    const law = fit(kind, [-100, ...PAYMENTS, ...PAYMENTS, ...PAYMENTS, ...PAYMENTS]);
    const count = 40_000;
    const error = fitOf(law).fitted.sd / Math.sqrt(count);
    expectClose(drawTotal(createStream(3), law, count) / count, law.mean, { absolute: 4 * error });
  });

  it.each(LAW_KINDS)('%s copes with equal, lone and tied payments', (kind) => {
    expect(drawTotal(createStream(1), fit(kind, [7, 7, 7]), 2)).toBe(14);
    expectClose(fit(kind, [-5]).mean, -5);
    for (const payments of [
      [1, 1e9],
      [5, 5, 5, 5, 5, 9],
      [1, 9, 9, 9, 9, 9],
      [100, 100.001],
    ]) {
      const { fitted, distance, shares, quantiles } = fitOf(fit(kind, payments));
      expect([fitted.mean, fitted.sd, distance, ...shares, ...quantiles.fitted].every(Number.isFinite)).toBe(
        true,
      );
    }
  });
});
