import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { syntheticProject } from '../projects.ts';
import { card, expect, figure, goTo, openProject, test, type } from '../workbench.ts';
import { longestTask, percentile, report } from './measure.ts';

const root = fileURLToPath(new URL('simulation', import.meta.url));
const shared = { root, configFile: false, logLevel: 'warn', worker: { format: 'es' } };

function reportAll(where, rows) {
  for (const [what, ...rest] of rows) report(`${where}: ${what}`, ...rest);
}

test('the bootstrap against its floor in Node', async () => {
  const outDir = test.info().outputPath('node');
  await build({
    ...shared,
    ssr: { noExternal: true },
    build: { ssr: 'in-node.ts', outDir, emptyOutDir: true },
  });
  for (const part of ['speed', 'memory'])
    reportAll('Node', JSON.parse(execFileSync(process.execPath, [join(outDir, 'in-node.js'), part])));
});

test('the bootstrap against its floor in Chromium', async ({ browser }) => {
  const config = {
    ...shared,
    build: { outDir: test.info().outputPath('web'), emptyOutDir: true, target: 'es2023' },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  reportAll('Chromium', await page.evaluate(() => window.measured));
  await page.close();
  await server.close();
});

const HISTOGRAM = 'Histogram of the reserve';

/** From the key or click to the end of the first frame that shows another histogram. */
async function timeToPicture(page, action) {
  await page.evaluate((title) => {
    const drawn = () => document.querySelector(`[aria-label="${title}"] path.live`)?.getAttribute('d');
    const before = drawn();
    let start;
    for (const event of ['keydown', 'click'])
      addEventListener(event, ({ timeStamp }) => (start = timeStamp), { once: true, capture: true });
    window.pictured = new Promise((resolve) => {
      const look = () =>
        drawn() && drawn() !== before
          ? setTimeout(() => resolve(performance.now() - start))
          : requestAnimationFrame(look);
      look();
    });
  }, HISTOGRAM);
  await action();
  return page.evaluate(() => window.pictured);
}

const settled = (page) =>
  page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, { polling: 250 });

/** Of the largest renderer, which holds the page and its workers, in MB. */
async function rendererMemory(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter((each) => each.type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1000;
}

test('the Uncertainty page', async ({ page, browser }) => {
  await page.goto('./');
  await openProject(page, syntheticProject(10));
  await expect(figure(page, 'Chain-Ladder reserve')).toBeVisible();
  await page.waitForTimeout(1500);
  report(
    'Uncertainty: first visit to a picture, code and workers loading',
    await timeToPicture(page, () => goTo(page, 'Uncertainty')),
    'ms',
  );
  await settled(page);
  await expect(card(page, HISTOGRAM)).toBeVisible();

  const runs = page.getByLabel('Runs', { exact: true });
  const session = await browser.newBrowserCDPSession();
  const sizes = [await rendererMemory(session)];
  const watch = setInterval(() => void rendererMemory(session).then((size) => sizes.push(size)), 100);
  await type(runs, '1000000');
  await page.waitForTimeout(300);
  await settled(page);
  clearInterval(watch);
  report('Uncertainty: memory added by a million runs of two methods', Math.max(...sizes) - sizes[0], 'MB', {
    atMost: 200,
  });

  const [pictures, tasks] = [[], []];
  for (const seed of [2, 3, 4, 5, 6]) {
    await page.getByLabel('Seed', { exact: true }).fill(String(seed));
    const longest = await longestTask(page, async () => {
      pictures.push(await timeToPicture(page, () => page.keyboard.press('Enter')));
      await settled(page);
      await page.waitForTimeout(400);
    });
    tasks.push(longest);
  }
  report('Uncertainty: edit to a first picture of a million runs, median', percentile(pictures, 0.5), 'ms', {
    atMost: 100,
  });
  report('Uncertainty: longest main-thread task meanwhile, median', percentile(tasks, 0.5), 'ms', {
    atMost: 50,
  });
});
