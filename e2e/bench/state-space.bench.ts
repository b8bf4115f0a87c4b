import { existsSync } from 'node:fs';
import { isInCentral90, ksDistance } from '../../src/backtest/calibration.ts';
import { scheduleSegments } from '../../src/backtest/testing/meyers.ts';
import { ENTRANTS, scheduleSets, scoresAt } from '../../src/backtest/testing/state-space-trials.ts';
import { DEFAULT_CHOICES } from '../../src/development/choices.ts';
import { isInputError } from '../../src/input-error.ts';
import { runMethod } from '../../src/methods/run.ts';
import { fitLine, indices, mean, sum } from '../../src/numerics/statistics.ts';
import { shareBelow } from '../../src/simulation/distribution.ts';
import { stateSpace } from '../../src/state-space/state-space.ts';
import { fromClaims, simulated } from '../../src/state-space/testing/simulate.ts';
import { REFERENCE } from '../../src/testing/announce-reference.ts';
import { expect, test } from '../workbench.ts';
import { percentile, report } from './measure.ts';

const fit = (data, options) =>
  runMethod(stateSpace, { data, measure: 'paid', choices: DEFAULT_CHOICES }, options);

const drawn = (count, settings) =>
  indices(count).map((seed) => {
    const { data, truth } = simulated(1000 + seed, settings);
    return { truth, ...fit(data) };
  });

test('the time of a state-space fit', () => {
  for (const [size, months, fits, atMost] of [
    [10, 12, 60, 50],
    [40, 3, 5, undefined],
    [120, 1, 3, 2000],
  ]) {
    const times = indices(fits).map((seed) => {
      const { data } = simulated(seed, { size, months });
      const start = process.cpuUsage();
      fit(data);
      return process.cpuUsage(start).user / 1000;
    });
    report(`State-space, paid and incurred, ${size}×${size}, processor time`, percentile(times, 0.5), 'ms', {
      atMost,
    });
  }
});

test('state-space coverage on triangles drawn from the model', () => {
  for (const { name, count, settings } of [
    { name: '10×10', count: 400, settings: {} },
    { name: '10×10, noisy', count: 200, settings: { noise: 0.2 } },
    { name: '40×40, quarterly', count: 40, settings: { size: 40, months: 3 } },
  ]) {
    const runs = drawn(count, settings);
    const percentiles = runs.map(({ total, truth }) => shareBelow(total.distribution, truth.reserve));
    const coverage = mean(percentiles.map((level) => Number(isInCentral90(level))));
    const errorOf = (reserveOf) => mean(runs.map((run) => Math.abs(reserveOf(run) / run.truth.reserve - 1)));
    const gain = errorOf(({ total }) => total.reserve) / errorOf(({ chainLadder }) => sum(chainLadder));
    report(`${name}: in the 90% range`, 100 * coverage, '%');
    report(`${name}: KS distance`, 100 * ksDistance(percentiles), '%');
    report(`${name}: error over Chain-Ladder’s`, gain, '');
    expect(coverage).toBeGreaterThan(0.85);
    expect(ksDistance(percentiles)).toBeLessThan(1.63 / Math.sqrt(count));
    expect(gain).toBeLessThan(0.9);
  }
});

test('state-space on lumpy triangles built claim by claim', () => {
  for (const [count, settings] of [
    [100, { size: 10, months: 12, claims: 5 }],
    [100, { size: 10, months: 12, claims: 30 }],
    [30, { size: 20, months: 3, claims: 20 }],
    [30, { size: 36, months: 1, claims: 8 }],
  ]) {
    const books = indices(count).map((seed) => fromClaims(seed, settings));
    const [both, alone] = [true, false].map(
      (incurred) =>
        sum(books.map(({ data }) => fit(data, { incurred }).total.reserve)) /
        sum(books.map(({ truth }) => truth.reserve)),
    );
    const name = `${settings.claims} claims an origin of ${settings.months} months: reserves over outcomes`;
    report(name, both, '');
    report(`${name}, without incurred`, alone, '');
    if (settings.claims > 5) expect(Math.abs(both - 1)).toBeLessThan(0.1);
  }
});

test('state-space recovery of planted effects', () => {
  const slope = ({ values }) => fitLine(indices(values.length), values).slope;
  const jump = ({ values }) => values[6] - (values[5] + values[7]) / 2;
  for (const { name, planted, settings, read } of [
    {
      name: 'Speed-up a year',
      planted: 0.04,
      settings: { speedUp: 0.04 },
      read: ({ speed }) => slope(speed),
    },
    {
      name: 'Strengthening a year',
      planted: 0.06,
      settings: { strengthening: 0.06 },
      read: ({ strength }) => slope(strength),
    },
    {
      name: 'Calendar shock',
      planted: 0.2,
      settings: { shocks: { 6: 0.2 } },
      read: ({ calendar }) => jump(calendar),
    },
    {
      name: 'News paid at once',
      planted: 0.6,
      settings: { atOnce: 0.6, noise: 0.1 },
      read: ({ couplings }) => couplings.atOnce,
    },
  ]) {
    const found = mean(drawn(100, { noise: 0.02, ...settings }).map(({ detail }) => read(detail)));
    report(`${name}, planted at ${100 * planted}%`, 100 * found, '%');
    expect(Math.abs(found / planted - 1)).toBeLessThan(0.3);
  }
});

test.describe('state-space on Schedule P', () => {
  test.skip(!existsSync(REFERENCE), 'needs ../shared/reference');

  function reportScores(set, { all }) {
    report(`${set}: segments`, all.count, '');
    for (const name of Object.keys(ENTRANTS)) {
      const { mae, median, calibration } = all[name];
      const { ks, coverage, crps } = calibration ?? {};
      const figures = Object.entries({
        error: mae,
        'median error': median,
        KS: ks,
        '90% range': coverage,
        CRPS: crps,
      });
      for (const [what, value] of figures)
        if (value !== undefined) report(`${set}: ${name}: ${what}`, 100 * value, '%');
    }
  }

  test('Meyers’ 200', () => {
    const scores = scoresAt(scheduleSets().meyers, 9);
    reportScores('The 200', scores);
    const errorRatio = (of, name = 'State-space') => of[name].mae / of['Chain-Ladder, Mack'].mae;
    for (const [line, of] of Object.entries(scores.lines)) {
      report(`${line}: error over Chain-Ladder’s`, errorRatio(of), '', { atMost: 1 });
      expect(errorRatio(of)).toBeLessThanOrEqual(1);
    }
    const { ks, coverage, crps } = scores.all['State-space'].calibration;
    report('Error over Chain-Ladder’s', errorRatio(scores.all), '', { atMost: 0.75 });
    report('KS distance', 100 * ks, '%', { atMost: 9.6 });
    expect(scores.all.count).toBe(200);
    expect(errorRatio(scores.all)).toBeLessThanOrEqual(0.75);
    expect(errorRatio(scores.all, 'State-space, paid alone')).toBeLessThanOrEqual(1);
    expect(Math.abs(coverage - 0.9)).toBeLessThanOrEqual(0.05);
    expect(crps).toBeLessThan(scores.all['Chain-Ladder, Mack'].calibration.crps);
  });

  test('the other companies', () => {
    const { development, keptOut } = scheduleSets();
    for (const [set, segments, cut] of [
      ['Development, 1997', development, 9],
      ['Kept out, 1997', keptOut, 9],
      ['Kept out, 1994', keptOut, 6],
    ]) {
      const scores = scoresAt(segments, cut);
      reportScores(set, scores);
      expect(scores.all['State-space'].median).toBeLessThan(scores.all['Chain-Ladder, Mack'].median);
    }
  });

  test('all 779 give finite figures or a reason', () => {
    const reasons = scheduleSegments().flatMap((whole) => {
      try {
        const { total, detail } = fit({
          ...whole,
          frame: { ...whole.frame, valuation: whole.frame.start + 119 },
        });
        JSON.stringify({ total, detail }, (key, value) => {
          if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${whole.name}: ${key}`);
          return value;
        });
        return [];
      } catch (error) {
        if (!isInputError(error)) throw error;
        return error.message;
      }
    });
    report('Segments declined', reasons.length, '');
    expect(reasons.filter((reason) => !reason.startsWith('Needs'))).toEqual([]);
  });
});
