import { setTimeout } from 'node:timers/promises';
import { DEFAULT_INFLATION, DEFAULT_LAYERS } from '../../src/inflation/schema.ts';
import { scenariosFrom } from '../../src/inflation/scenarios.ts';
import { createStream } from '../../src/numerics/random.ts';
import { normal } from '../../src/numerics/samplers.ts';
import { indices } from '../../src/numerics/statistics.ts';
import { numberColumn, recordsOf } from '../../src/records/records.ts';
import { inflationProject } from '../../src/samples/inflation.ts';
import { syntheticProject } from '../projects.ts';
import { card, expect, figure, openProject, test, type } from '../workbench.ts';
import { percentile, report } from './measure.ts';

function monthlyProject() {
  const project = syntheticProject(120);
  project.segments[0].inflation = { ...DEFAULT_INFLATION, layers: { ...DEFAULT_LAYERS, base: 'random' } };
  return project;
}

function importedProject() {
  const stream = createStream(1);
  const years = indices(30).map((year) =>
    numberColumn(
      `${year + 1}`,
      indices(10_000).map(() => Math.round(1.5e4 * normal(stream)) / 1e6),
    ),
  );
  const project = inflationProject();
  const scenarios = scenariosFrom(recordsOf('scenarios.csv', years), 'rates');
  Object.assign(project.segments[0].inflation.layers, { source: 'imported', scenarios });
  return project;
}

async function open(page, project, route = '') {
  await page.goto(`./#/inflation${route}`);
  await openProject(page, project);
  await expect(page.getByTitle('Project', { exact: true })).toContainText(project.name);
  await expect(page.locator('.exhibit').first()).toBeVisible({ timeout: 60_000 });
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
  await page.waitForTimeout(1500);
}

/**
 * Drags the first bar up, a step a frame, several times. Each time runs from a mouse event that moves the bar to the
 * end of the first frame that shows its best estimate or a later one. The best estimate rises with the bar, so a
 * slow first pass tells which figure belongs to which rate.
 */
async function overlayTimes(page) {
  const bar = page.getByRole('slider').first();
  const { x, y, width, height } = await bar.boundingBox();
  const STEPS = 40;
  const at = (step) => ({ x: x + width / 2, y: y + height * (0.7 - step / 80) });
  const best = figure(page, 'Best estimate');
  const rates = {};
  await page.mouse.move(at(0).x, at(0).y);
  await page.mouse.down();
  await page.waitForTimeout(500);
  for (let step = 1; step <= STEPS; step++) {
    const before = await best.textContent();
    await page.mouse.move(at(step).x, at(step).y);
    await expect(best).not.toHaveText(before);
    rates[await best.textContent()] = await bar.getAttribute('aria-valuetext');
  }

  await bar.evaluate((slider, rateOf) => {
    window.times = [];
    let moved = 0;
    const waiting = [];
    const shown = document.querySelector('[data-figure="Best estimate"] strong');
    addEventListener('pointermove', (event) => (moved = event.timeStamp), true);
    new MutationObserver(() => waiting.push({ moved, rate: slider.ariaValueText })).observe(slider, {
      attributeFilter: ['aria-valuetext'],
    });
    new MutationObserver(() => {
      const answered = waiting.splice(
        0,
        1 + waiting.findIndex(({ rate }) => rate === rateOf[shown.textContent]),
      );
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.times.push(...answered.map((input) => performance.now() - input.moved));
      requestAnimationFrame(() => port2.postMessage(null));
    }).observe(shown, { characterData: true, childList: true, subtree: true });
  }, rates);
  const mouse = await page.context().newCDPSession(page);
  const moves = [];
  for (let tick = 1; tick <= 300; tick++) {
    const step = 1 + Math.abs((tick % (2 * (STEPS - 1))) - (STEPS - 1));
    moves.push(
      mouse.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...at(step), button: 'left', buttons: 1 }),
    );
    await setTimeout(15);
  }
  await Promise.all(moves);
  await page.mouse.up();
  await page.waitForTimeout(200);
  return page.evaluate(() => window.times);
}

for (const [name, project] of Object.entries({
  '18×18': inflationProject,
  '18×18, 10,000 scenarios': importedProject,
  '120×120': monthlyProject,
})) {
  test(`the best estimate follows the overlay on ${name}`, async ({ page }) => {
    await open(page, project());
    const times = await overlayTimes(page);
    expect(times.length).toBeGreaterThan(30);
    report(`Overlay drag to painted best estimate, ${name}, median`, percentile(times, 0.5), 'ms');
    report(`Overlay drag to painted best estimate, ${name}, p95`, percentile(times, 0.95), 'ms', {
      atMost: 50,
    });
  });
}

test('100,000 runs of four variants on 18×18', async ({ page }) => {
  await open(page, inflationProject(), '/variants');
  const table = card(page, 'Variants side by side');
  const before = await table.textContent();
  const start = performance.now();
  await type(page.getByRole('textbox', { name: 'Runs' }), '100000');
  await page.waitForFunction(
    ([element, text]) => element.textContent !== text,
    [await table.elementHandle(), before],
  );
  report('Four inflation variants, 100,000 runs on 18×18, Enter to result', performance.now() - start, 'ms');
});
