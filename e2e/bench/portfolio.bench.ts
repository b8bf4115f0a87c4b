import { syntheticProject } from '../projects.ts';
import { expect, figure, goTo, openProject, test } from '../workbench.ts';
import { report } from './measure.ts';

async function timed(what, action) {
  const start = performance.now();
  await action();
  report(what, performance.now() - start, 'ms');
}

test('a portfolio of 500 segments', async ({ page }) => {
  const project = syntheticProject(12);
  project.segments = Array.from({ length: 500 }, (_, index) => ({
    ...project.segments[0],
    id: `${index + 1}`,
    name: `Line ${index + 1}`,
  }));
  await page.goto('./#/selection');
  await openProject(page, project);
  await expect(page.getByLabel('Ultimate of 2001-12')).toBeVisible();
  await timed('Portfolio summary, 500 segments of 12×12', async () => {
    await goTo(page, 'Portfolio');
    await expect(figure(page, 'Segments in it')).toHaveText('500');
  });
  await goTo(page, 'Closings');
  await page.getByRole('button', { name: /^Lock the closing/ }).click();
  await page.getByLabel('Lock all 500').check();
  await timed('Locking 500 segments of 12×12', async () => {
    await page.getByRole('button', { name: 'Lock', exact: true }).click();
    await expect(figure(page, 'Locked reserve')).toBeVisible();
  });
});

test('a click on the selection, 120×120', async ({ page }) => {
  await page.goto('./#/selection');
  await openProject(page, syntheticProject(120));
  const choice = page.locator('[aria-label^="2001-06, Kalman on paid"]');
  await expect(page.getByLabel('Ultimate of 2010-12')).toBeVisible();
  await timed('Choosing a method for an origin, 120×120', async () => {
    await choice.click();
    await expect(choice).toHaveAttribute('aria-pressed', 'true');
  });
});
