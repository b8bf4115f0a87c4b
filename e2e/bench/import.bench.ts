import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REFERENCE } from '../../src/testing/announce-reference.ts';
import { expect, figure, test } from '../workbench.ts';
import { longestTask, percentile, report } from './measure.ts';

const SCHEDULE_P = join(REFERENCE, 'schedule-p/schedule-p-1988-1997.csv');

let folder;
test.beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'runoff-bench-'))));
test.afterAll(() => rmSync(folder, { recursive: true }));

/** Synthetic payments on three lines over ten years, in no order. */
function transactionFile(rows) {
  const days = Array.from({ length: 3653 }, (_, day) =>
    new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10),
  );
  let state = 1;
  const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
  const lines = ['claim_id,line,accident_date,payment_date,amount'];
  for (let row = 0; row < rows; row++) {
    const accident = below(days.length);
    const paid = accident + below(Math.min(1500, days.length - accident));
    lines.push(
      `C${1e7 + row},${['Motor', 'Home', 'Liability'][below(3)]},${days[accident]},${days[paid]},${below(500_000) / 100}`,
    );
  }
  const path = join(folder, `${rows}.csv`);
  writeFileSync(path, lines.join('\n'));
  return path;
}

const importButton = (page) => page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true });

/** Opens the picker, and returns what chooses the file. */
async function picker(page) {
  await page.goto('./');
  await expect(figure(page, 'Chain-Ladder reserve')).toBeVisible();
  await page.getByRole('button', { name: 'Import data' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  await page.waitForTimeout(1000);
  return async (path) => (await chooser).setFiles(path);
}

async function secondsToPreview(page, choose, path) {
  const start = performance.now();
  await choose(path);
  await page.waitForFunction(() => document.querySelector('dialog [type=submit]:enabled'), null, {
    polling: 20,
  });
  return (performance.now() - start) / 1000;
}

/** The resident memory of the page's process, which holds its workers too, in MB. */
async function memoryMeter(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  return () =>
    Math.max(
      ...execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' })
        .trim()
        .split(/\s+/)
        .map(Number),
    ) / 1000;
}

test('a million transactions', async ({ page, browser }) => {
  const [small, large] = [transactionFile(100_000), transactionFile(1_000_000)];
  const tenth = await secondsToPreview(page, await picker(page), small);

  await page.goto('about:blank');
  const choose = await picker(page);
  const memory = await memoryMeter(browser);
  const samples = [memory()];
  const sampling = setInterval(() => samples.push(memory()), 100);
  let seconds;
  const longest = await longestTask(
    page,
    async () => (seconds = await secondsToPreview(page, choose, large)),
  );
  clearInterval(sampling);
  await expect(page.getByRole('dialog')).toContainText('1,000,000 rows read');
  report('Import: 100,000 transactions, file to preview', tenth, 's');
  report('Import: 1,000,000 transactions, file to preview', seconds, 's', { atMost: 5 });
  report('Import: time for ten times the rows', seconds / tenth, '×', { atMost: 12 });
  report('Import: peak memory added by 1,000,000 transactions', Math.max(...samples) - samples[0], 'MB', {
    atMost: 400,
  });
  report('Import: longest main-thread task meanwhile', longest, 'ms');

  await page.goto('about:blank');
  await (
    await picker(page)
  )(large);
  await page.waitForFunction(() => document.querySelector('dialog progress')?.value > 0);
  const reader = page.workers().find((worker) => worker.url().includes('import-worker'));
  const stopped = reader.waitForEvent('close');
  const start = performance.now();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  report('Import: cancel to the dialog closing', performance.now() - start, 'ms');
  await stopped;
});

test('Schedule P', async ({ page }) => {
  test.skip(!existsSync(SCHEDULE_P), 'needs ../shared/reference');
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const flags = ['--valuation', '1997', '--method', 'mack', '--format', 'json'];
    const { stdout } = spawnSync(process.execPath, ['dist/cli/runoff.js', 'run', SCHEDULE_P, ...flags], {
      maxBuffer: 1e8,
    });
    const seconds = (performance.now() - start) / 1000;
    expect(JSON.parse(stdout)).toHaveLength(779);
    return seconds;
  });
  report('Schedule P: the command loads 779 segments and runs Mack, median', percentile(times, 0.5), 's', {
    atMost: 2,
  });

  report('Schedule P: file to preview', await secondsToPreview(page, await picker(page), SCHEDULE_P), 's', {
    atMost: 2,
  });
  const start = performance.now();
  await importButton(page).click();
  await page.getByText('Imported 779 segments').waitFor();
  report('Schedule P: Import to the first segment on screen', (performance.now() - start) / 1000, 's');
});
