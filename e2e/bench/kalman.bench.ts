import { searchAlpha } from '../../src/backtest/kalman-trials.ts';
import { demoSegment } from '../../src/kalman/demo.ts';
import { methodOf } from '../../src/methods/registry.ts';
import { runMethod } from '../../src/methods/run.ts';
import { inputOf } from '../../src/testing/triangles.ts';
import { card, expect, test, type } from '../workbench.ts';
import { report } from './measure.ts';

/** Processor time, in milliseconds a call. */
function costOf(action, calls) {
  action(0);
  const start = process.cpuUsage();
  for (let call = 1; call <= calls; call++) action(call);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / calls;
}

test('the engine on 120×120', () => {
  const input = inputOf(demoSegment({ seed: 1, size: 120, concentration: 2000 }));
  const drag = (step) => structuredClone(runMethod(methodOf('kalman'), input, { alpha: 1 + step }));
  report('A slider step in the worker, with its reply, 120×120', costOf(drag, 1000), 'ms', { atMost: 2 });
  report(
    'The robust filter, 120×120',
    costOf(() => runMethod(methodOf('kalman-robust'), input), 10),
    'ms',
  );
  report(
    'The search over the R factor, 120×120',
    costOf(() => searchAlpha(input, {}), 1),
    'ms',
  );
});

test('the engine’s Monte Carlo on one thread', () => {
  const input = inputOf(demoSegment({ seed: 1 }));
  for (const parameters of ['fixed', 'resampled']) {
    const options = { uncertainty: 'simulation', simulations: 100_000, parameters };
    report(
      `100,000 runs on 16×16, parameters ${parameters}`,
      costOf(() => runMethod(methodOf('kalman'), input, options), 1),
      'ms',
    );
  }
});

test('100,000 Monte Carlo runs on 16×16', async ({ page }) => {
  await page.goto('./#/methods/kalman/monte-carlo');
  const histogram = card(page, 'Kalman distribution of the reserve');
  await expect(histogram).toContainText('10,000 runs');
  const start = performance.now();
  await type(page.getByRole('textbox', { name: 'Runs' }), '100000');
  await histogram.getByText('100,000 runs').waitFor();
  report('Kalman Monte Carlo, 100,000 runs on 16×16, Enter to result', performance.now() - start, 'ms', {
    atMost: 1000,
  });
});
