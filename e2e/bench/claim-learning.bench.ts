import { syntheticStudy } from '../../src/claims/synthetic/synthetic.ts';
import { card, expect, figure, test } from '../workbench.ts';
import { openClaims, watched } from './claims-tab.ts';
import { report } from './measure.ts';

const YEAR_ENDS = 9;

/** Steps 4 and 5 in a new tab, each from opening it to its answer. */
async function firstVisits(browser, baseURL, scale) {
  const page = await browser.newPage();
  const { claims, movements, truth } = syntheticStudy({ scale });
  await page.goto(`${baseURL}#/claims`);
  await expect(card(page, 'Claims file')).toBeVisible({ timeout: 60_000 });
  await openClaims(page, { claims, movements, truth, comparison: { years: YEAR_ENDS } });
  await expect(figure(page, 'Open claims')).toBeVisible({ timeout: 60_000 });
  const visit = (step, label) =>
    watched(browser, async () => {
      await page.evaluate((hash) => location.assign(hash), `#/claims/${step}`);
      // A locator is polled ever less often, which would add up to half a second.
      await page.waitForFunction((text) => document.querySelector('main').textContent.includes(text), label, {
        polling: 50,
        timeout: 800_000,
      });
    });
  const forest = await visit('learning', 'Reserve for open claims');
  const backtest = await visit('compare', 'Closest in the back-test');
  await page.close();
  return { forest, backtest };
}

test('the default forest and back-test on the sample, and on ten times its claims', async ({
  browser,
  baseURL,
}) => {
  const sample = await firstVisits(browser, baseURL, 1);
  const { forest, backtest } = sample;
  report('Default forest: the sample, first visit', forest.seconds, 's', { atMost: 2 });
  report('Nine-year back-test: the sample, first visit', backtest.seconds, 's', { atMost: 20 });
  report('Nine-year back-test: peak memory of the tab, the sample', backtest.megabytes, 'MB');

  const tenfold = await firstVisits(browser, baseURL, 10);
  for (const [part, name] of [
    ['forest', 'Default forest'],
    ['backtest', `Back-test at ${YEAR_ENDS} year ends`],
  ]) {
    const { seconds, megabytes } = tenfold[part];
    report(`${name}: ten times the claims`, seconds, 's');
    report(`${name}: over the sample’s time`, seconds / sample[part].seconds, '×', { atMost: 15 });
    report(`${name}: peak memory of the tab, ten times the claims`, megabytes, 'MB', { atMost: 500 });
  }
});
