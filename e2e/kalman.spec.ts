import { card, cell, csvOf, expect, figure, openSample, test, type } from './workbench.ts';

const view = (page, name) =>
  page.getByRole('navigation', { name: 'Kalman filter' }).getByRole('link', { name }).click();
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

test('she discounts an outlier and a diagonal, and the reasons reach the export', async ({ page }) => {
  await page.goto('./#/methods/kalman/outliers');
  const reserve = page.getByRole('status', { name: 'Kalman reserve' });
  await card(page, 'Innovations').scrollIntoViewIfNeeded();
  const outlier = cell(card(page, 'Innovations'), 8, 1);
  await expect(outlier).toHaveClass(/tone-strong/);
  await outlier.click();
  await expect(outlier).toHaveClass(/tone-struck/);
  await expect(reserve).not.toContainText('17,448');
  await outlier.click();
  await expect(reserve).toContainText('17,448');

  await page.getByLabel('Diagonal', { exact: true }).selectOption('2020-11');
  await page.getByLabel('Treat it as').selectOption('outlier');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(reserve).toContainText('17,336');
  await type(field(page, 'Reason for Diagonal 2020-11'), 'One large insolvency');
  await view(page, 'By origin');
  await expect(async () =>
    expect((await csvOf(page, 'Kalman reserves')).notes).toContain(
      '×100 on diagonal 2020-11 (One large insolvency)',
    ),
  ).toPass();

  await view(page, 'R and Q');
  await page.getByTitle('Undo').click();
  await page.getByTitle('Undo').click();
  await cell(card(page, 'Reserve by R and Q factor'), 5, 7).click();
  await expect(reserve).toContainText('17,636');
  await expect(field(page, 'Q factor')).toHaveValue('0.1');
  await page.getByText('Search the R factor').click();
  await expect(card(page, 'Back-test of the search')).toContainText('RMSE');
});

test('exposure, indicators and future origins, and the way back from a bad setting', async ({ page }) => {
  await page.goto('./#/methods/kalman/series');
  const exposure = page.getByRole('combobox', { name: 'Exposure' });
  await exposure.selectOption('ratio');
  await expect(figure(page, 'Reserve')).toHaveText('17,428');
  await exposure.selectOption('none');
  await page.getByRole('checkbox', { name: 'failures' }).check();
  await expect(figure(page, 'Reserve')).toHaveText('18,126');
  await expect(card(page, 'Indicator coefficients')).toContainText('1,158');
  await expect(card(page, 'Back-test of the indicators')).toContainText('failures and production');

  await type(field(page, 'Lag of failures'), '14');
  await expect(page.getByRole('alert').first()).toContainText('shorter lags');
  await expect(page.getByRole('alert').first()).toBeInViewport();
  await type(field(page, 'Lag of failures'), '0');
  await view(page, 'Tail and future origins');
  await type(field(page, 'Origins to predict'), '2');
  await expect(card(page, 'Future origins')).toContainText('2021-08');
  const { rows } = await csvOf(page, 'Future origins');
  expect(rows['2021-08'].Liability - rows['2021-07'].Liability).toBeCloseTo(48.06766, 4);
  await expect(figure(page, 'Reserve')).toHaveText('18,126');
});

test('Monte Carlo, the diagnostics and a typed pilot', async ({ page }) => {
  await openSample(page, 'Liability', 'methods/kalman/monte-carlo');
  await expect(card(page, 'Kalman distribution of the reserve')).toContainText('10,000 runs');
  const { Total } = (await csvOf(page, 'Kalman reserves')).rows;
  expect(Math.abs(Total['Standard error'] / 3407.47 - 1)).toBeLessThan(0.03);
  await view(page, 'Diagnostics');
  await expect(card(page, 'Paths of the ultimates')).toBeVisible();
  expect((await csvOf(page, 'Reserve by valuation')).rows['2016']['As filtered then']).toBeCloseTo(
    48_178.797,
    2,
  );

  await view(page, 'Model');
  await cell(card(page, 'Pilot ultimates'), 0, 0).click();
  await page.keyboard.type('30000');
  await page.keyboard.press('Enter');
  await expect(figure(page, 'Reserve')).not.toHaveText('48,179');
  await view(page, 'By origin');
  expect((await csvOf(page, 'Kalman reserves')).rows['2009']['Filtered state']).toBe(30_000);
});

test('the table catches up with a drag on release', async ({ page }) => {
  await page.goto('./#/methods/kalman');
  await expect(card(page, 'Kalman reserves')).toContainText('17,448');
  const { x, y, width, height } = await page.getByRole('slider', { name: 'R factor' }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + height / 2, { steps: 3 });
  await expect(figure(page, 'Gain')).toHaveText('0.000');
  await page.mouse.up();
  await expect(card(page, 'Kalman reserves').locator('tfoot')).toContainText(
    await figure(page, 'Reserve').textContent(),
  );
});

test('the robust filter finds the outlier, and she edits and accepts its factor', async ({ page }) => {
  await page.goto('./#/methods/kalman-robust');
  const suggestions = card(page, 'Suggested factors');
  await expect(suggestions.locator('.kalman-factors > div').first()).toContainText('Origin 2020-11, age 1');
  await type(field(page, 'Factor on origin 2020-11, age 1'), '500');
  await type(field(page, 'Reason for origin 2020-11, age 1'), 'Insolvency');
  await suggestions.getByRole('button', { name: 'Accept all' }).click();
  await suggestions.getByRole('link', { name: 'See them in the Kalman filter' }).click();
  await expect(field(page, 'Factor on Origin 2020-11, age 1')).toHaveValue('500');
  await expect(field(page, 'Reason for Origin 2020-11, age 1')).toHaveValue('Insolvency');
});
