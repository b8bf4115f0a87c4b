import { card, cell, csvOf, expect, figure, goTo, openSample, paste, test, type } from './workbench.ts';

/** EIOPA's layout, with the liability example's rates under a second currency. */
const CURVES = [
  'Main menu,Euro,Switzerland',
  ',EUR_31_12_2016_SWP,CH_31_12_2016_SWP',
  'LLP,20,25',
  'UFR,4.2,3.2',
  ...[0.0006, 0.0008, 0.0012, 0.0018, 0.0026, 0.0034, 0.0043].map(
    (rate, term) => `${term + 1},-0.01,${rate}`,
  ),
].join('\n');

async function importText(page, button, text) {
  await page.getByRole('button', { name: button }).click();
  await page.getByLabel('Paste a table').fill(text);
  await page.getByRole('button', { name: 'Read this table' }).click();
}

const confirmImport = (page) =>
  page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();

test('she goes from the selected ultimates to Solvency II', async ({ page }) => {
  const field = (label) => page.getByLabel(label, { exact: true });
  await openSample(page, 'Liability', 'provisions');
  await goTo(page, 'Provisions');
  await expect(figure(page, 'French GAAP')).toHaveText('47,325');
  await expect(page.locator('[data-figure="Solvency II"]')).toContainText('not computed');

  await importText(page, 'Import a curve', CURVES);
  await field('Switzerland').selectOption('Spot rate');
  await expect(field('Euro')).toHaveValue('ignore');
  await confirmImport(page);
  await expect(figure(page, 'Best estimate')).toHaveText('47,235');
  await field('Line of business').selectOption('general-liability');
  await expect(figure(page, 'Risk margin')).toHaveText('1,817');
  await type(field('Handling rate'), '5');
  await expect(figure(page, 'French GAAP')).toHaveText('49,691');

  await goTo(page, 'Discounting');
  await cell(card(page, 'Spot rates'), 1, 1).click();
  await paste(page, '250');
  await expect(page.getByText(/Row 2 of the curve: the rate is 250%/)).toBeVisible();
  await page.getByTitle(/^Undo/).click();
  await expect(figure(page, 'Best estimate of claims')).toHaveText('49,597');

  await page.goto('./#/provisions/lines/unearned');
  await page.getByRole('button', { name: 'Add the unearned premium provision' }).click();
  await importText(
    page,
    'Import contracts',
    'premium,start,end\n36500,2016-04-01,2017-03-31\n500,2016-01-01,2016-12-31',
  );
  await confirmImport(page);
  await expect(figure(page, 'Unearned premium (PPNA)')).toHaveText('9,000.0');

  await goTo(page, 'Premiums');
  await type(field('Loss ratio'), '80');
  await field('Booked by').selectOption('combined-ratio');
  await expect(figure(page, 'Best estimate of premiums')).toHaveText('7,560.0');

  await page.getByTitle('Units', { exact: true }).click();
  await field('Show results in').selectOption('thousands');
  await page.keyboard.press('Escape');
  await type(field('Unearned premium (thousands)'), '10');
  await expect(figure(page, 'Best estimate of premiums')).toHaveText('8.4000');

  await expect(page.getByTestId('saving')).toHaveText('Saved in this browser');
  await page.reload();
  await goTo(page, 'Portfolio');
  const { rows, notes } = await csvOf(page, 'Steps of the bridge');
  const steps = Object.values(rows).map(({ Amount }) => Amount);
  // The example's 47,324.55, 47,234.83 and 1,816.72, each with 5% of handling.
  const expected = [58.690782, 'not computed', 0, -0.094215, -0.6, 1.907559, 59.904126];
  expect(steps).toEqual(expected.map((step) => (typeof step === 'number' ? expect.closeTo(step, 5) : step)));
  expect(notes).toMatch(/Cost of capital: 6%.*checked in a copy/);
});

test('the sample has every step of the bridge', async ({ page }) => {
  await openSample(page, 'Provisions', 'provisions');
  await expect(card(page, 'From French GAAP to Solvency II').locator('.recharts-bar').first()).toBeVisible();
  await expect(card(page, 'Steps of the bridge')).not.toContainText('not computed');
  await expect(
    card(page, 'Technical provisions').getByRole('row', { name: 'Best estimate of claims' }),
  ).toContainText('49,597');

  await page.getByTitle('Scenario', { exact: true }).click();
  await page.getByRole('menuitem', { name: /^Save/ }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Base');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/locked closings do not hold the inputs of this page/)).toBeVisible();
  const { notes } = await csvOf(page, 'Steps of the bridge');
  expect(notes).toContain('Base, which does not hold the inputs of the provisions');
});
