import { execFileSync } from 'node:child_process';
import { reservesOf } from '../../src/construction/reserves.ts';
import { simulateRisk } from '../../src/construction/risk.ts';
import { syntheticLine } from '../../src/construction/testing/lines.ts';
import { card, expect, figure, goTo, openSample, test, type } from '../workbench.ts';
import { percentile, report } from './measure.ts';

/** Of the largest renderer, which holds the page and its workers, in MB. */
async function rendererMemory(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter((each) => each.type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1000;
}

/** From the next key or change to the end of the frame that shows another value of a figure. */
async function timeFigure(page, label, action) {
  await figure(page, label).evaluate((shown) => {
    window.timed = new Promise((resolve) => {
      let start;
      for (const name of ['keydown', 'change'])
        addEventListener(name, (event) => (start ??= event.timeStamp), { capture: true, once: true });
      const observer = new MutationObserver(() => {
        observer.disconnect();
        // A message posted during a frame is delivered after that frame's paint.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        requestAnimationFrame(() => port2.postMessage(null));
      });
      observer.observe(shown, { characterData: true, childList: true, subtree: true });
    });
  });
  await action();
  return page.evaluate(() => window.timed);
}

test('the deterministic figures follow the overlay', async ({ page }) => {
  await openSample(page, 'Decennial liability', 'construction');
  await expect(figure(page, 'PSNEM')).toBeVisible();
  await page.waitForTimeout(1500);
  await page.getByRole('slider', { name: 'Overlay in 2024' }).focus();
  const times = [];
  for (let step = 0; step < 40; step++) {
    times.push(await timeFigure(page, 'PSNEM', () => page.keyboard.press('ArrowUp')));
    await page.waitForTimeout(150);
  }
  report('Construction: overlay to figures on 27×27, median', percentile(times, 0.5), 'ms', { atMost: 50 });
  report('Construction: overlay to figures on 27×27, 95th percentile', percentile(times, 0.95), 'ms');
});

test('100,000 joint runs on 27×27 with random inflation', async ({ page, browser }) => {
  await openSample(page, 'Decennial liability', 'construction');
  await goTo(page, 'Risk');
  await expect(figure(page, 'SCR')).toBeVisible({ timeout: 60_000 });
  const session = await browser.newBrowserCDPSession();
  const runs = page.getByLabel('Runs', { exact: true });
  const sizes = [await rendererMemory(session)];
  const watch = setInterval(() => void rendererMemory(session).then((size) => sizes.push(size)), 100);
  await runs.fill('100000');
  const time = await timeFigure(page, 'SCR', () => page.keyboard.press('Enter'));
  report('Construction: 100,000 joint runs, with and without inflation', time / 1000, 's', { atMost: 10 });
  report('Construction: memory added by them', Math.max(...sizes) - sizes[0], 'MB', { atMost: 200 });

  const start = performance.now();
  await page.getByLabel('Compare').selectOption('methods');
  await expect(card(page, 'Variants of PSAP + PSNEM')).toContainText('Verbeek', { timeout: 120_000 });
  report('Construction: 100,000 joint runs of ten variants', (performance.now() - start) / 1000, 's', {
    atMost: 10,
  });
  clearInterval(watch);
  report('Construction: memory added by them', Math.max(...sizes) - sizes[0], 'MB', { atMost: 200 });

  await type(runs, '500000');
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^[1-9]/, { timeout: 60_000 });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled, so there is no result')).toBeVisible();
  await type(runs, '1000');
  await expect(card(page, 'One-year risk')).toBeVisible({ timeout: 60_000 });
});

test('the synthetic decennial book over 40 seeds', () => {
  const books = Array.from({ length: 40 }, (_, at) => {
    const input = syntheticLine('liability', at + 1, { latestYear: 'chain-ladder', simulations: 20_000 });
    const { total } = reservesOf(input);
    const { variants, closedForms } = simulateRisk({ ...input, preset: 'selected' });
    const { psap } = variants[0];
    return {
      ultimate: (total.paid + total.psap) / 1000,
      psap: total.psap / 1000,
      psnem: total.psnem / 1000,
      psapVariation: 100 * psap.variation,
      psnemVariation: (100 * closedForms.psnem) / total.psnem,
      gap: 100 * Math.abs(psap.total.sd / closedForms.psap - 1),
    };
  });
  const median = (field) =>
    percentile(
      books.map((book) => book[field]),
      0.5,
    );
  // The medians of an independent implementation of the generator, on other random numbers.
  for (const [field, name, expected, unit] of [
    ['ultimate', 'ultimate', 1000, 'M€'],
    ['psap', 'PSAP', 188, 'M€'],
    ['psnem', 'PSNEM', 277, 'M€'],
    ['psapVariation', 'one-year CV of the PSAP', 4.7, '%'],
    ['psnemVariation', 'one-year CV of the PSNEM, allocation held', 8.4, '%'],
  ]) {
    report(`Synthetic book: median ${name} (independently ${expected})`, median(field), unit);
    expect(Math.abs(median(field) / expected - 1), name).toBeLessThan(0.1);
  }
  const worst = Math.max(...books.map(({ gap }) => gap));
  report('Synthetic book: largest gap of the PSAP’s error to Merz-Wüthrich', worst, '%', { atMost: 2 });
  expect(worst).toBeLessThan(2);
});
