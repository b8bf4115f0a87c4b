import { syntheticProject } from '../projects.ts';
import { card, cell, expect, figure, goTo, openProject, test } from '../workbench.ts';
import { report } from './measure.ts';

test('tails and diagnostics on 120×120', async ({ page }) => {
  await page.goto('./#/development');
  await openProject(page, syntheticProject(120));
  await expect(cell(card(page, 'Link ratios'), 0, 1)).toBeVisible();
  const timed = async (name, action, done) => {
    const start = performance.now();
    await action();
    await done.waitFor();
    report(name, performance.now() - start, 'ms');
  };
  const tail = cell(card(page, 'Tail by curve'), 0, 2);
  await timed('Fit eight tails, 120×120', () => goTo(page, 'Tail'), tail);
  await timed(
    'Select a fitted tail, 120×120',
    () => tail.click(),
    figure(page, 'Tail factor').filter({ hasNotText: '1.000000' }),
  );
  await timed(
    'Diagnostics, 120×120',
    () => goTo(page, 'Diagnostics'),
    card(page, 'Correlation of successive factors').locator('.recharts-surface').first(),
  );
});
