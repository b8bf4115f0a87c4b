import { pathToFileURL } from 'node:url';
import { basisOf } from '../../src/claims/overview.ts';
import { asOf } from '../../src/claims/portfolio/prepare.ts';
import { fitStateModel } from '../../src/claims/state/model.ts';
import { stateOptionsOf } from '../../src/claims/state/options.ts';
import { summariseState } from '../../src/claims/state/summary.ts';
import { syntheticStudy } from '../../src/claims/synthetic/synthetic.ts';
import { simulateStates } from '../../workers/claim-states.ts';
import { spawnInNode } from '../../workers/spawn-node.ts';
import { Workers } from '../../workers/workers.ts';
import { card, expect, figure, goTo, test, type } from '../workbench.ts';
import { openClaims, watched } from './claims-tab.ts';
import { percentile, report } from './measure.ts';

async function secondsFor(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

test('the state model in Node, on the sample and on ten times its claims', async () => {
  const options = stateOptionsOf();
  const workers = new Workers(spawnInNode(pathToFileURL('dist/cli/worker.js')), 2);
  const times = [];
  for (const scale of [1, 10]) {
    const study = syntheticStudy({ scale });
    const prepare = await secondsFor(() => asOf(study));
    const fits = [];
    for (let round = 0; round < 5; round++)
      fits.push(await secondsFor(() => summariseState(fitStateModel(asOf(study), options), basisOf(study))));
    const runs = await secondsFor(() => simulateStates(workers, { study, options }, ['total']));
    times.push({ prepare, first: fits[0], fit: percentile(fits, 0.5), runs });
  }
  workers.close();
  const [sample, tenfold] = times;
  report('Claims: checks and annual views of the sample, first time', sample.prepare, 's');
  report('Claims: state model with its errors, first fit', sample.first, 's', { atMost: 0.3 });
  report('Claims: state model with its errors, median fit', sample.fit, 's', { atMost: 0.3 });
  report('Claims: 10,000 runs with both errors, two new workers', sample.runs, 's', { atMost: 3 });
  for (const part of ['prepare', 'fit', 'runs'])
    report(`Claims: time for ten times the claims (${part})`, tenfold[part] / sample[part], '×', {
      atMost: 15,
    });
});

/** From the next key press to the end of the frame that follows it. */
async function keyToFrame(page, press) {
  await page.evaluate(() => {
    window.framed = new Promise((resolve) =>
      addEventListener('keyup', () => resolve(window.shown), { once: true }),
    );
    addEventListener(
      'keydown',
      ({ timeStamp }) => {
        window.shown = new Promise((resolve) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))),
        );
      },
      { capture: true },
    );
  });
  await press();
  return page.evaluate(() => window.framed);
}

for (const scale of [1, 10]) {
  test(`the page with ${scale} times the sample`, async ({ page, browser }) => {
    const what = `Claims page, ${scale === 1 ? 'the sample' : 'ten times the claims'}`;
    const { claims, movements } = syntheticStudy({ scale });
    const saved = expect(page.getByTestId('saving'));
    await page.goto('./#/claims/states');
    await expect(card(page, 'Claims file')).toBeVisible();
    const empty = await watched(browser, async () => {});
    const fitted = await watched(browser, async () => {
      await openClaims(page, { claims, movements });
      await expect(figure(page, 'Reserve for open claims')).toBeVisible({ timeout: 60_000 });
    });
    const simulated = await watched(browser, async () => {
      await goTo(page, 'Distribution');
      await card(page, 'State model distribution of the reserve').waitFor({ timeout: 600_000 });
    });
    const peak = Math.max(fitted.megabytes, simulated.megabytes);
    report(`${what}: both distributions, 20,000 runs`, simulated.seconds, 's');
    report(`${what}: peak memory of the tab`, peak, 'MB', { atMost: 500 });
    report(`${what}: of which added by the claims`, peak - empty.megabytes, 'MB');

    await goTo(page, '1. Import');
    const field = page.getByLabel('Reported within (years)');
    await type(field, '16');
    await saved.toHaveText('Saved in this browser');
    const [edits, undos, saves] = [[], [], []];
    for (let round = 0; round < 5; round++) {
      await field.fill(String(20 + round));
      edits.push(await keyToFrame(page, () => page.keyboard.press('Enter')));
      saves.push(
        await page.evaluate(async () => {
          const start = performance.now();
          while (document.querySelector('[data-testid=saving]').textContent !== 'Saved in this browser')
            await new Promise(requestAnimationFrame);
          return performance.now() - start;
        }),
      );
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
      undos.push(await keyToFrame(page, () => page.keyboard.press('Control+z')));
      await expect(field).toHaveValue('16');
      await saved.toHaveText('Saved in this browser');
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
    }
    report(`${what}: an edit, key to frame`, percentile(edits, 0.5), 'ms');
    report(`${what}: an undo, key to frame`, percentile(undos, 0.5), 'ms');
    report(`${what}: autosave, with its 200 ms wait`, percentile(saves, 0.5), 'ms');
  });
}
