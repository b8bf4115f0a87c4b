import { expect, it } from 'vitest';
import { methodOf } from '../methods/registry';
import { addSegments, emptyProject, setOptions } from '../project/project';
import { segmentOf } from '../testing/triangles';
import { backtest } from './backtest';
import { entriesOf, setupOf } from './entries';
import { reportOf } from './report';
import { settingsOf } from './settings';

// Every origin ends at its prior of 250, a quarter above its amount at the second age.
const data = {
  ...segmentOf('100 200 250 250 / 100 200 250 / 100 200 / 100'),
  series: [{ name: 'premium', values: [500, 500, 500, 500] }],
};
const [plain] = addSegments(emptyProject('Test'), [data]).segments;
const segment = setOptions(plain, 'paid', 'bornhuetter-ferguson', { lossRatio: 0.5 });

function reportAt(cut) {
  const settings = settingsOf({ methods: ['bornhuetter-ferguson'], assumptions: 'own' });
  const entries = entriesOf(settings, [segment], 'paid');
  const entrants = entries
    .map((entry) => setupOf(entry, segment, 'paid', 100))
    .map((setup) => ({ ...setup, method: methodOf(setup.method) }));
  return reportOf(settings, entries, [segment], [backtest(data, 'paid', entrants, { cuts: [cut] })], 'paid');
}

it('says by how much an early cut handicaps a perfect prior', () => {
  const { cases, warnings, conventions } = reportAt(1);
  expect(cases[0].trials[1].error).toBe(25);
  for (const lines of [warnings, conventions])
    expect(lines.join()).toMatch(/up to 25% more. That gap counts as error for Bornhuetter-Ferguson/);
  expect(reportAt(2).warnings.join()).not.toMatch(/A prior runs/);
});
