import { syntheticProject } from '../projects.ts';
import { card, expect, figure, goTo, openProject, openSample, test, type } from '../workbench.ts';
import { percentile, report } from './measure.ts';

const CHANGES = 20;
const CHART = 'From French GAAP to Solvency II';

/** From the timestamp of each key press that `change` makes to the end of the frames that show the new figures, and their chart. */
async function timesToBridge(page, change) {
  await page.evaluate((title) => {
    const times = (window.times = { figures: [], chart: [] });
    let pressed;
    window.stopWatching?.abort();
    const { signal } = (window.stopWatching = new AbortController());
    addEventListener('keydown', (event) => (pressed = { figures: event.timeStamp, chart: event.timeStamp }), {
      capture: true,
      signal,
    });
    const watch = (part, selector) => {
      const observer = new MutationObserver(() => {
        const start = pressed?.[part];
        if (start === undefined) return;
        delete pressed[part];
        // A message posted during a frame is delivered after that frame's paint.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => times[part].push(performance.now() - start);
        requestAnimationFrame(() => port2.postMessage(null));
      });
      observer.observe(document.querySelector(selector), {
        subtree: true,
        characterData: true,
        childList: true,
      });
      signal.addEventListener('abort', () => observer.disconnect());
    };
    watch('figures', '[aria-label="Steps of the bridge"] tfoot');
    watch('chart', `[aria-label="${title}"] .chart-body`);
  }, CHART);
  for (let step = 0; step < CHANGES; step++) {
    await change(step);
    await page.waitForFunction((count) => window.times.chart.length > count, step);
    await page.waitForTimeout(200);
  }
  return page.evaluate(() => window.times);
}

async function measure(page, name, origin) {
  const print = (what, { figures, chart }) => {
    report(`${what} to the bridge, ${name}, median`, percentile(figures, 0.5), 'ms', { atMost: 50 });
    report(`${what} to the bridge, ${name}, 95th percentile`, percentile(figures, 0.95), 'ms');
    report(`${what} to its chart, ${name}, median`, percentile(chart, 0.5), 'ms');
  };
  await goTo(page, 'Selection');
  await type(page.getByLabel(`Ultimate of ${origin}`), '9000000');
  await goTo(page, 'Provisions');
  await expect(card(page, CHART).locator('.recharts-bar').first()).toBeVisible();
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
