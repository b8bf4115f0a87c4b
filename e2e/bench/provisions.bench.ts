import { syntheticProject } from '../projects.ts';
import { card, expect, figure, goTo, openProject, openSample, test, type } from '../workbench.ts';
import { percentile, report } from './measure.ts';

const CHANGES = 20;
const BRIDGE = 'Steps of the bridge';

/** From the timestamp of each key press that `change` makes to the end of the frame that shows the new bridge. */
async function timesToBridge(page, change) {
  await card(page, BRIDGE).evaluate((table) => {
    window.times = [];
    let pressed = 0;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
    window.observer?.disconnect();
    window.observer = new MutationObserver(() => {
      // A message posted during a frame is delivered after that frame's paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.times.push(performance.now() - pressed);
      requestAnimationFrame(() => port2.postMessage(null));
    });
    window.observer.observe(table.querySelector('tfoot'), {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  for (let step = 0; step < CHANGES; step++) {
    await change(step);
    await page.waitForFunction((count) => window.times.length > count, step);
    await page.waitForTimeout(200);
  }
  return page.evaluate(() => window.times);
}

async function measure(page, name, origin) {
  const print = (what, times) => {
    report(`${what} to the bridge, ${name}, median`, percentile(times, 0.5), 'ms', { atMost: 50 });
    report(`${what} to the bridge, ${name}, 95th percentile`, percentile(times, 0.95), 'ms');
  };
  await goTo(page, 'Selection');
  await type(page.getByLabel(`Ultimate of ${origin}`), '9000000');
  await goTo(page, 'Provisions');
  await expect(card(page, 'From French GAAP to Solvency II').locator('.recharts-bar').first()).toBeVisible();
  // An ultimate is typed on another page, so here it is changed by undo and redo.
  print(
    'A change of ultimate',
    await timesToBridge(page, (step) => page.keyboard.press(step % 2 ? 'Control+Shift+Z' : 'Control+Z')),
  );
  print(
    'A change of curve',
    await timesToBridge(page, (step) => type(page.getByLabel('Flat discount rate'), `${1 + step / 10}`)),
  );
}

function withProvisions(project) {
  const provisions = {
    handling: { rate: 0.05 },
    prudence: {},
    premiums: { unearned: 1e6, lossRatio: 0.8 },
    reinsurance: { share: 0.2, reinsurers: [{ share: 1, step: 2 }] },
    riskMargin: { line: 'fire' },
  };
  const points = Array.from({ length: 150 }, (_, term) => ({ term: term + 1, rate: 0.02 + term / 1e4 }));
  return {
    ...project,
    provisions: { curve: { points } },
    segments: project.segments.map((segment) => ({ ...segment, provisions })),
  };
}

test('provisions of the sample', async ({ page }) => {
  await openSample(page, 'Provisions', 'provisions');
  await measure(page, 'the sample', '2016');
});

test('provisions of 120×120', async ({ page }) => {
  await page.goto('./#/selection');
  await openProject(page, withProvisions(syntheticProject(120)));
  await measure(page, '120×120', '2010-12');
});

test('provisions of 500 segments', async ({ page }) => {
  const project = withProvisions(syntheticProject(12));
  project.segments = Array.from({ length: 500 }, (_, index) => ({
    ...project.segments[0],
    id: `${index + 1}`,
    name: `Line ${index + 1}`,
  }));
  await page.goto('./#/provisions');
  await openProject(page, project);
  await goTo(page, 'Provisions');
  await expect(figure(page, 'Solvency II')).toHaveText(/\d/);
  const start = performance.now();
  await goTo(page, 'Portfolio');
  await expect(card(page, 'Provisions by segment')).toBeVisible({ timeout: 60_000 });
  report('Provisions in total, 500 segments of 12×12', performance.now() - start, 'ms');
});
