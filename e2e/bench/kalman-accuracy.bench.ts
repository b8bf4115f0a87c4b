import { existsSync } from 'node:fs';
import { backtest } from '../../src/backtest/backtest.ts';
import { accuracyRatios, unharmedRatio } from '../../src/kalman/testing/accuracy.ts';
import { toldLaw, toldUltimates } from '../../src/kalman/testing/oracles.ts';
import { standingsOf } from '../../src/backtest/scores.ts';
import { meyers200, scheduleSegments } from '../../src/backtest/testing/meyers.ts';
import { methodOf } from '../../src/methods/registry.ts';
import { REFERENCE } from '../../src/testing/announce-reference.ts';
import { test } from '@playwright/test';
import { report } from './measure.ts';

const at = (origin, age, share) => ({ outlier: { origin, age, share } });

const DEMOS = {
  'the demo': {},
  'outlier in origin 6': at(6, 0, 0.2),
  'outlier in origin 13': at(13, 0, 0.2),
  '40% at the second age': at(8, 1, 0.4),
  '60% at the sixth age': at(8, 5, 0.6),
  '10×10': { size: 10 },
  '24×24': { size: 24 },
  'slow pattern': { pattern: 'slow' },
  'fast pattern, 80% at the first age': { pattern: 'fast', ...at(8, 0, 0.8) },
};
const CLEAN = {
  'the demo': {},
  '10×10': { size: 10 },
  '24×24': { size: 24 },
  'slow pattern': { pattern: 'slow' },
  'fast pattern': { pattern: 'fast' },
};

function reportRatios(name, settings, atMost) {
  const [robust, law, floor] = accuracyRatios(settings, 60, [toldLaw, toldUltimates]);
  report(`Robust RMSE over trimmed Chain-Ladder’s, ${name}`, robust, '', { atMost });
  if (settings.outlier !== null)
    report('  with the outlier taken out for the filter alone', unharmedRatio(settings, 60), '');
  report('  an oracle told the law', law, '');
  report('  the floor: an oracle told every ultimate too', floor, '');
}

test('the robust filter over 60 seeds of the demo generator', () => {
  for (const [name, settings] of Object.entries(DEMOS)) reportRatios(name, settings, 0.15);
  for (const [name, settings] of Object.entries(CLEAN))
    reportRatios(`no outlier, ${name}`, { ...settings, outlier: null }, 0.65);
});

test('both filters on Schedule P, paid, valued at 1997', () => {
  test.skip(!existsSync(REFERENCE), 'needs ../shared/reference');
  const perPremium = { exposure: 'ratio', exposureSeries: 'premium' };
  const entrants = Object.entries({
    'Chain-Ladder': ['chain-ladder'],
    Kalman: ['kalman'],
    'Kalman per unit of premium': ['kalman', perPremium],
    Robust: ['kalman-robust'],
    'Robust per unit of premium': ['kalman-robust', perPremium],
  }).map(([name, [id, options]]) => ({ name, method: methodOf(id), options }));
  const listed = new Set(meyers200().map(({ name }) => name));
  const all = scheduleSegments().flatMap((data) =>
    backtest(data, 'paid', entrants, { cuts: [9] }).map((cut) => ({
      ...cut,
      isListed: listed.has(data.name),
    })),
  );
  const sets = { 'Meyers’ 200': all.filter(({ isListed }) => isListed), 'All 779': all };
  for (const [set, cuts] of Object.entries(sets)) {
    const { common, scores } = standingsOf(cuts, 'relative');
    report(`${set}: triangles that every method fits`, common.length, '');
    entrants.forEach(({ name }, entrant) => {
      const { mae, median, bias, calibration } = scores[entrant];
      const figures = {
        'mean error': mae,
        'median error': median,
        bias,
        'in the 90% range': calibration?.coverage,
      };
      for (const [what, value] of Object.entries(figures))
        if (value !== undefined) report(`${set}: ${name}, ${what}`, 100 * value, '%');
    });
  }
});
