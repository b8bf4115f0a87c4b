import { CLAIMS, MOVEMENTS } from '../src/claims/testing/studies.ts';
import { card, csvOf, expect, figure, goTo, test, type } from './workbench.ts';

async function importList(page, noun, text) {
  await page.getByRole('button', { name: `Import ${noun}` }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles({ name: `${noun}.csv`, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
}

test('two files become reserves by claim, which are exported and kept', async ({ page }) => {
  await page.goto('./#/claims');
  await importList(page, 'claims', `${CLAIMS}H,2017-02-30,2017-03-01,\n`);
  await importList(page, 'movements', `${MOVEMENTS}Z,2018-01-01,7,0\n`);
  await expect(page.getByRole('alert')).toContainText('None reaches the threshold');
  await type(page.getByLabel('Threshold'), '500');
  await expect(figure(page, 'Open claims')).toHaveText('3');
  await expect(card(page, 'Quality log')).toContainText(
    /Line 27 of movements.csvZ.*Line 9 of claims.csvHImpossible date/,
  );
  const { rows: reconciled } = await csvOf(page, 'Reconciliation of the claims');
  expect(reconciled['In the files']).toMatchObject({ Claims: 8, Movements: 26, Payments: 2057 });
  expect(reconciled['Large claims']).toMatchObject({ Claims: 6, Movements: 23, Payments: 2000 });

  await goTo(page, '3. State model');
  const reserve = figure(page, 'Reserve for open claims');
  await expect(reserve).toHaveText('1,620.0');
  const byClaim = card(page, 'State model reserves by claim');
  const firstClaim = byClaim.locator('[row-index="0"] a');
  await expect(firstClaim).toHaveText('C');
  await byClaim.getByRole('columnheader', { name: 'Accident year' }).click();
  await byClaim.getByRole('columnheader', { name: 'Accident year' }).click();
  await expect(firstClaim).toHaveText('F');
  await byClaim.getByLabel('Find a claim').fill('e');
  await expect(firstClaim).toHaveText('E');
  const { rows, notes } = await csvOf(page, 'State model reserves by claim');
  expect(Object.keys(rows)).toEqual(['C', 'E', 'F', 'Total']);
  expect(rows.C.Ultimate).toBeCloseTo(600 + 540, 9);
  expect(notes).toContain('2019-12-31');

  await byClaim.getByLabel('Find a claim').fill('');
  await page.getByTitle('Units', { exact: true }).click();
  await page.getByLabel('Number format').selectOption('de-DE');
  await expect(byClaim.locator('[row-index="2"]')).toContainText('1.140,0');
  await page.keyboard.press('Escape');
  await page.getByTitle(/^Undo /).click();

  await byClaim.getByRole('link', { name: 'E', exact: true }).click();
  await expect(card(page, 'Claim E by year')).toContainText('2019Paid120.00160.00800.00960.00');
  await expect(figure(page, 'Ended under the threshold')).toHaveText('66.7%');

  await page.goto('./#/claims/states/clusters');
  await page.getByLabel('Group claims by').selectOption('rules');
  await page.getByRole('button', { name: 'Add a rule' }).click();
  await type(page.getByLabel('Rule 1, below'), '850');
  await expect(page.getByRole('alert')).toContainText('no closure in Cluster 2');
  await page.getByRole('button', { name: 'Merge it' }).click();
  await goTo(page, 'Rates');
  await page.getByLabel('Observe claims from').selectOption('report');
  await expect(reserve).toHaveText('2,000.0');

  for (const [view, title] of [
    ['Payments', 'Payment laws'],
    ['Distribution', 'State model distribution of the reserve'],
    ['Other forms', 'Other forms of the state model'],
  ]) {
    await goTo(page, view);
    await expect(card(page, title)).toBeVisible();
    await expect(page.getByRole('main')).not.toContainText(/NaN|Infinity|undefined/);
  }

  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(reserve).toHaveText('2,000.0');
});
