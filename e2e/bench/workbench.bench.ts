import { gzipSync } from 'node:zlib';
import { syntheticProject } from '../projects.ts';
import { card, cell, expect, figure, openProject, openSample, test } from '../workbench.ts';
import { longestTask, percentile, report } from './measure.ts';

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
]) {
  test(`the first screen at ${viewport.width}×${viewport.height}`, async ({ page, request }) => {
    const scripts = new Set();
    page.context().on('request', (each) => each.url().endsWith('.js') && scripts.add(each.url()));
    await page.setViewportSize(viewport);
    await page.goto('./');
    await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('17,400');
    await page.waitForTimeout(1500);
    const sizes = await Promise.all(
      [...scripts].map(async (url) => gzipSync(await (await request.get(url)).body()).length),
    );
    report(
      `JavaScript for the first screen, with its worker, at ${viewport.width}×${viewport.height}`,
      sizes.reduce((a, b) => a + b) / 1000,
      'kB gz',
      { atMost: 550 },
    );
  });
}

test('the main thread during a million-run bootstrap', async ({ page }) => {
  await openSample(page, 'Liability', 'methods/bootstrap');
  const histogram = card(page, 'Bootstrap distribution of the reserve');
  await expect(histogram).toContainText('10,000 runs');
  await page.waitForTimeout(1000);
  await page.getByRole('textbox', { name: 'Runs' }).fill('1000000');
  const longest = await longestTask(page, async () => {
    await page.keyboard.press('Enter');
    await page.waitForFunction(
      () => document.querySelector('.exhibit .note').textContent.startsWith('1,000,000'),
      null,
      { polling: 250 },
    );
    await page.waitForTimeout(500);
  });
  report('Longest main-thread task during a million-run bootstrap', longest, 'ms', { atMost: 50 });
});

test('a 240×240 triangle in the grid', async ({ page }) => {
  await page.goto('./');
  await openProject(page, syntheticProject(240));
  await expect(cell(page, 0, -1)).toHaveText('2001-01');
  await page.waitForTimeout(2000);
  await cell(page, 3, 3).click();

  const edits = [];
  for (let edit = 0; edit < 20; edit++) {
    await page.keyboard.type(String(100_000 + edit));
    await page.evaluate(() => {
      const reserve = document.querySelector('[data-figure] strong');
      window.edited = new Promise((resolve) =>
        addEventListener(
          'keydown',
          ({ timeStamp }) =>
            new MutationObserver(() =>
              requestAnimationFrame(() => resolve(performance.now() - timeStamp)),
            ).observe(reserve, { characterData: true, subtree: true }),
          { once: true, capture: true },
        ),
      );
    });
    await page.keyboard.press('Enter');
    edits.push(await page.evaluate(() => window.edited));
    await page.waitForTimeout(300);
  }
  report('240×240: Enter to the new reserve, median', percentile(edits, 0.5), 'ms', { atMost: 100 });

  await page.evaluate(() => {
    window.painted = [];
    const tick = (time) => (window.painted.push(time), requestAnimationFrame(tick));
    requestAnimationFrame(tick);
  });
  for (let step = 0; step < 120; step++)
    await page.mouse.wheel(step % 60 < 30 ? 0 : 60, step % 60 < 30 ? 40 : 0);
  const frames = await page.evaluate(() =>
    window.painted.slice(1).map((time, index) => time - window.painted[index]),
  );
  report('240×240: frame while scrolling, p95', percentile(frames, 0.95), 'ms', { atMost: 50 });
});
