import { projectOf } from './projects.ts';
import { visitEveryPage } from './tour.ts';
import { card, expect, openProject, openSample, test } from './workbench.ts';

/** Few runs: these journeys look at the pages, and others at the figures. */
const FEW_RUNS = Object.fromEntries(
  ['bootstrap', 'mack-bootstrap', 'one-year-bootstrap', 'odp-one-year', 'kalman'].map((id) => [
    id,
    { simulations: 200 },
  ]),
);

test('every page and tab shows the motor sample', async ({ page }) => {
  await openSample(page, 'Motor portfolio', 'data');
  expect(await visitEveryPage(page)).toEqual(
    expect.arrayContaining(['#/methods/kalman/model', '#/closing/audit']),
  );
});

test('every page and tab answers or says why not, on a small triangle with a nil origin and an unknown cell', async ({
  page,
}) => {
  await page.goto('./#/data');
  await openProject(
    page,
    projectOf([[100, 150, 140, 140], [0, 0, 0], [null, 180], [130]], { options: FEW_RUNS }),
  );
  await expect(page.getByTitle('Project', { exact: true })).toContainText('Test');
  expect(await visitEveryPage(page)).toEqual(
    expect.arrayContaining(['#/methods/kalman/model', '#/closing/audit']),
  );
});

test('a chart follows a triangle that loses origins under it', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 2000 });
  await openSample(page, 'Motor portfolio', 'methods/bootstrap');
  await page.goto('./#/methods/bootstrap');
  const boxes = card(page, 'Bootstrap ranges by origin');
  await expect(boxes.locator('.recharts-bar rect')).toHaveCount(10);
  await page.getByTitle('Valuation date', { exact: true }).click();
  await page.getByLabel(/^Value .* at/).selectOption({ label: '2019-12-31' });
  await expect(boxes.locator('.recharts-bar rect')).toHaveCount(5);
});
