import { existsSync } from 'node:fs';
import { settingsOf } from '../../src/backtest/settings.ts';
import { scheduleSegments, meyers200 } from '../../src/backtest/testing/meyers.ts';
import { addSegments, emptyProject } from '../../src/project/project.ts';
import { REFERENCE } from '../../src/testing/announce-reference.ts';
import { syntheticProject } from '../projects.ts';
import { csvOf, expect, figure, openProject, test } from '../workbench.ts';
import { longestTask, percentile, report } from './measure.ts';

/** Opens a project on another page, then times the back-test from the click to its verdict. */
async function timeBacktest(page, project, label) {
  await page.goto('./#/scenarios');
  await openProject(page, project);
  await expect(page.getByTitle('Project', { exact: true })).toContainText(project.name);
  await page.waitForTimeout(1500);
  return page.evaluate(async (selector) => {
    const start = performance.now();
    location.hash = '#/backtest';
    while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 5));
    return performance.now() - start;
  }, `[data-figure="${label}"]`);
}

test('the filter back-tested on 120×120', async ({ page }) => {
  const project = { ...syntheticProject(120), backtest: { methods: ['kalman'] } };
  const times = [];
  for (let run = 0; run < 4; run++)
    times.push(await timeBacktest(page, { ...project, name: `Run ${run}` }, 'Cuts scored'));
  await expect(figure(page, 'Cuts scored')).toHaveText('114');
  report('Back-test of the filter, 120×120, 114 cuts, first visit', times[0], 'ms', { atMost: 1000 });
  report(
    'Back-test of the filter, 120×120, 114 cuts, workers started',
    percentile(times.slice(1), 0.5),
    'ms',
    { atMost: 1000 },
  );
});

test.describe('Schedule P', () => {
  test.skip(!existsSync(REFERENCE), 'needs ../shared/reference');
  const projectWith = (segments, backtest) => ({
    ...addSegments(emptyProject('Schedule P'), segments),
    backtest: { scope: 'project', ...backtest },
  });

  test('all 779 segments, without the state-space model', async ({ page }) => {
    const project = projectWith(scheduleSegments(), { methods: settingsOf({}).methods });
    report(
      'Back-test of 779 segments, five methods',
      await timeBacktest(page, project, 'Segments scored'),
      'ms',
    );
  });

  test('all 779 segments', async ({ page }) => {
    const time = await timeBacktest(page, projectWith(scheduleSegments()), 'Segments scored');
    report('Back-test of 779 segments, the usual six with the state-space model', time, 'ms');
    // Neither the first result's drawing nor the work of a retrying assertion belongs in the trace.
    await page.waitForTimeout(1500);
    const longest = await longestTask(page, async () => {
      await page.getByLabel('Cuts of each segment').selectOption('2');
      await figure(page, 'Cuts scored').waitFor({ timeout: 60_000 });
    });
    report('Longest task on the main thread meanwhile', longest, 'ms');
  });

  /** Each method runs beside Chain-Ladder alone, so that what one declines is not lost to the others. */
  for (const id of (process.env.BACKTEST_METHODS ?? 'mack,bootstrap,kalman,state-space').split(',')) {
    test(`${id} on Meyers’ 200`, async ({ page }) => {
      const listed = new Set(meyers200().map(({ name }) => name));
      const segments = scheduleSegments().filter(({ name }) => listed.has(name));
      await timeBacktest(page, projectWith(segments, { methods: [id] }), 'Segments scored');
      report(`${id}: segments scored`, Number(await figure(page, 'Segments scored').textContent()), '');
      const { rows } = await csvOf(page, 'Ranking');
      for (const [name, row] of Object.entries(rows))
        report(`${name}: mean absolute error on the ultimate`, 100 * row['Mean absolute error'], '%');
      if (await page.getByRole('heading', { name: 'Ranges against outcomes' }).isHidden()) return;
      for (const [name, row] of Object.entries((await csvOf(page, 'Ranges against outcomes')).rows)) {
        for (const measure of ['KS distance', 'In the 90% range', 'CRPS'])
          report(`${name}: ${measure}`, 100 * row[measure], '%');
      }
    });
  }
});
