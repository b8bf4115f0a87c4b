import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { scoreBacktest } from '../../src/claims/comparison/backtest.ts';
import { METHOD_NAMES, USUAL_METHODS } from '../../src/claims/comparison/catalogue.ts';
import { learningOptionsOf } from '../../src/claims/learning/variants.ts';
import { stateOptionsOf } from '../../src/claims/state/options.ts';
import { syntheticStudy } from '../../src/claims/synthetic/synthetic.ts';
import { indices, mean, sampleVariance, sum } from '../../src/numerics/statistics.ts';
import { emptyProject } from '../../src/project/project.ts';
import { yearEndsOf } from '../../workers/claim-learning.ts';
import { spawnInNode } from '../../workers/spawn-node.ts';
import { Workers } from '../../workers/workers.ts';
import { card, expect, figure, openProject, test } from '../workbench.ts';
import { report } from './measure.ts';

/** Seconds from opening a step to its answer, and the most memory of the page's process meanwhile, workers included. */
async function visit(page, session, step, label) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const resident = () =>
    String(execFileSync('ps', ['-o', 'rss=', '-p', renderers.join()]))
      .trim()
      .split(/\s+/)
      .map(Number);
  const sizes = resident();
  const watch = setInterval(() => sizes.push(...resident()), 200);
  const start = performance.now();
  await page.evaluate((hash) => location.assign(hash), `#/claims/${step}`);
  await figure(page, label)
    .waitFor({ timeout: 800_000 })
    .finally(() => clearInterval(watch));
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.max(...sizes) / 1000 };
}

test('the default forest and back-test, on the sample and on ten times its claims', async ({
  browser,
  baseURL,
}) => {
  const session = await browser.newBrowserCDPSession();
  const runs = [];
  for (const scale of [1, 10]) {
    const page = await browser.newPage();
    const { claims, movements, truth } = syntheticStudy({ scale });
    await page.goto(`${baseURL}#/claims`);
    await expect(card(page, 'Claims file')).toBeVisible();
    await openProject(page, { ...emptyProject('Claims'), largeClaims: { claims, movements, truth } });
    await expect(page.locator('[data-figure]').first()).toBeVisible({ timeout: 60_000 });
    const forest = await visit(page, session, 'learning', 'Reserve for open claims');
    runs.push({ forest, backtest: await visit(page, session, 'compare', 'Closest in the back-test') });
    await page.close();
  }
  const [sample, tenfold] = runs;
  for (const [part, name, atMost] of [
    ['forest', 'Default forest', 2],
    ['backtest', 'Nine-year back-test', 20],
  ]) {
    report(`${name}: the sample, first visit`, sample[part].seconds, 's', { atMost });
    report(`${name}: time for ten times the claims`, tenfold[part].seconds / sample[part].seconds, '×', {
      atMost: 15,
    });
    report(`${name}: peak memory of the tab, the sample`, sample[part].megabytes, 'MB');
    report(`${name}: peak memory of the tab, ten times the claims`, tenfold[part].megabytes, 'MB', {
      atMost: 500,
    });
  }
});

test.describe('against the known truth', () => {
  const workers = new Workers(spawnInNode(pathToFileURL('dist/cli/worker.js')), 2);
  test.afterAll(() => workers.close());
  const setupOf = (seed) => ({
    study: syntheticStudy({ seed }),
    state: stateOptionsOf(),
    learning: learningOptionsOf(),
    exclusions: [],
  });

  test('every method’s reserve, over ten portfolios', async () => {
    const todays = [];
    for (let seed = 1; seed <= 10; seed++)
      todays.push(...(await yearEndsOf(workers, setupOf(seed), Object.keys(METHOD_NAMES), [2019])));
    const errorsOf = (method) =>
      todays.map(
        ({ attempts, claims }) => 100 * (sum(attempts[method].reserve) / claims.truth.expectedReserve - 1),
      );
    for (const [method, name] of Object.entries(METHOD_NAMES)) {
      const errors = errorsOf(method);
      report(`${name}: reserve over truth, the sample`, errors[0], '%');
      report(`${name}: mean of ten portfolios`, mean(errors), '%');
      report(`${name}: their standard deviation`, Math.sqrt(sampleVariance(errors)), '%');
    }
    // What the generator is built to show: case estimates are too high, and closed claims alone teach too little.
    expect(mean(errorsOf('case-estimates'))).toBeGreaterThan(20);
    expect(mean(errorsOf('forest-closed-single'))).toBeLessThan(-5);
    expect(Math.abs(mean(errorsOf('pseudo-ultimates')) + 9)).toBeLessThan(10);
  });

  test('what each yardstick makes of the usual methods, over three portfolios', async () => {
    const methods = ['case-estimates', ...USUAL_METHODS];
    const scored = { truth: [], 'run-off': [], closed: [] };
    for (let seed = 1; seed <= 3; seed++) {
      const past = await yearEndsOf(
        workers,
        setupOf(seed),
        methods,
        indices(10).map((at) => 2010 + at),
      );
      const today = past.pop();
      for (const [yardstick, backtests] of Object.entries(scored))
        backtests.push(scoreBacktest(past, today, yardstick));
    }
    const biasOf = (yardstick, at) =>
      mean(scored[yardstick].map(({ records }) => 100 * records[at].summary.bias));
    for (const [yardstick, backtests] of Object.entries(scored)) {
      console.log(
        `Closest against ${yardstick}: ${backtests.map(({ ranking }) => ranking[0].method).join(', ')}`,
      );
      methods.forEach((method, at) =>
        report(`${METHOD_NAMES[method]}: bias against ${yardstick}`, biasOf(yardstick, at), '%'),
      );
    }
    // Why real claims are ranked on their run-off.
    const distortion = (yardstick) =>
      mean(methods.map((_, at) => Math.abs(biasOf(yardstick, at) - biasOf('truth', at))));
    expect(distortion('run-off')).toBeLessThan(distortion('closed'));
  });
});
