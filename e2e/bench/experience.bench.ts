import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { observe } from '../../src/experience/observation.ts';
import { syntheticMembers, TRUE_RATES } from '../../src/experience/synthetic.ts';
import { csvOfRecords } from '../../src/experience/testing/csv.ts';
import { card, csvOf, expect, figure, goTo, test, type } from '../workbench.ts';
import { dragTimes, percentile, report } from './measure.ts';

let folder;
test.beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'runoff-bench-'))));
test.afterAll(() => rmSync(folder, { recursive: true }));

/** The CPU seconds so far of the page and its workers. Unlike the clock, they hold on a busy machine. */
async function cpuSeconds(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((total, { type, cpuTime }) => total + (type === 'renderer' ? cpuTime : 0), 0);
}

/** From choosing the file, through the preview and the import, to the smoothed tables of both decrements. */
async function timeImport(page, count, target) {
  const path = join(folder, `${count}.csv`);
  writeFileSync(path, csvOfRecords(syntheticMembers(count)));
  await page.goto('./#/experience/tables');
  await page.getByRole('button', { name: 'Import members' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await page.waitForTimeout(1000);
  const [cpu, start] = [await cpuSeconds(page), performance.now()];
  await (await chooser).setFiles(path);
  // In the page, so that the time holds no wait of the test's own.
  const until = (condition) => page.waitForFunction(condition, null, { polling: 10 });
  await until(() => document.querySelector('dialog [type=submit]:enabled'));
  await page.evaluate(() => document.querySelector('dialog [type=submit]').click());
  await until(() => document.querySelector('table[aria-label="Final table"]'));
  await page.evaluate(() =>
    document.querySelector('[aria-label=Decrement] :not(:checked)[type=radio]').click(),
  );
  await until(() => document.querySelector('[data-figure=Ages]').textContent.includes('Lapse'));
  const what = `${count.toLocaleString('en-GB')} members, file to smoothed tables`;
  report(what, (performance.now() - start) / 1000, 's', target);
  report(`${what}, CPU`, (await cpuSeconds(page)) - cpu, 's');
}

for (const count of [75_000, 150_000, 600_000]) {
  test(`${count} members from the file to smoothed tables`, async ({ page }) => {
    await timeImport(page, count);
  });
}

test('300,000 members: tables, the smoothing slider and the provision', async ({ page }) => {
  await timeImport(page, 300_000, { atMost: 3 });
  const { rows } = await csvOf(page, 'Final table');
  for (let age = 30; age <= 55; age++)
    expect(Math.abs(rows[age]['Retained rate'] - TRUE_RATES.lapse(age))).toBeLessThan(0.025);

  await goTo(page, 'Smoothing');
  await expect(card(page, 'Cross-validation').locator('.marker')).toBeVisible();
  await page.waitForTimeout(2000);
  const cpu = await cpuSeconds(page);
  const times = await dragTimes(page, page.getByRole('slider'), '[aria-label="Cross-validation"] .marker');
  report('Smoothing slider, CPU a step', (1000 * ((await cpuSeconds(page)) - cpu)) / times.length, 'ms');
  expect(times.length).toBeGreaterThan(50);
  report('Smoothing slider input to paint, 300,000 members, median', percentile(times, 0.5), 'ms');
  report('Smoothing slider input to paint, 300,000 members, p95', percentile(times, 0.95), 'ms', {
    atMost: 33,
  });

  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await goTo(page, 'Provision');
  await page.getByText('Conventions', { exact: false }).first().click();
  await page.getByLabel('Yearly survival').selectOption('independent');
  await page.waitForTimeout(2000);
  const before = await figure(page, 'Insurer less members').textContent();
  const start = performance.now();
  await type(page.getByLabel('Interest', { exact: true }), '2');
  await page.waitForFunction(
    (text) => document.querySelector('[data-figure="Insurer less members"] strong').textContent !== text,
    before,
    { polling: 10 },
  );
  report(
    'Increasing-risk provision after a change of interest, 300,000 members',
    performance.now() - start,
    'ms',
  );
});

test('screening and risk sets grow as n log n', () => {
  const costs = [75_000, 300_000, 1_200_000].map((count) => {
    const records = syntheticMembers(count);
    const runs = [1, 2, 3].map(() => {
      const before = process.cpuUsage();
      observe(records, { causes: [] });
      return process.cpuUsage(before).user / 1000;
    });
    report(`${count.toLocaleString('en-GB')} members to risk sets in Node, CPU`, Math.min(...runs), 'ms');
    return Math.min(...runs) / (count * Math.log(count));
  });
  report('Cost over n log n, 1,200,000 members against 75,000', costs[2] / costs[0], '×', { atMost: 1.5 });
});
