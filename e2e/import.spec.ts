import AxeBuilder from '@axe-core/playwright';
import { utils, write } from '@e965/xlsx';
import { expect, figure, paste, test, type } from './workbench.ts';

const dialogOf = (page) => page.getByRole('dialog');
const importButton = (page) => dialogOf(page).getByRole('button', { name: 'Import', exact: true });
const reserve = (page) => figure(page, 'Chain-Ladder reserve');
const previewRow = (page, origin) => dialogOf(page).getByRole('row', { name: new RegExp(`^${origin} `) });

async function start(page) {
  await page.goto('./');
  await expect(reserve(page)).toHaveText('17,400');
}

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], fileName));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

test('a pasted block imports with Enter, takes a second measure, and survives a bad paste', async ({
  page,
}) => {
  await start(page);
  await paste(page, '0\t50\t60\r\n100\t150\t\r\n80\t\t\r\n');
  await expect(importButton(page)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(reserve(page)).toHaveText('142.00');

  await paste(page, '100\t150\t165\n120\tabc\n130');
  await expect(dialogOf(page).getByRole('alert')).toContainText('Line 2, column 2 holds "abc"');
  await expect(importButton(page)).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(reserve(page)).toHaveText('142.00');

  await paste(page, '100\t150\t165\n120\t180\n130');
  await dialogOf(page).getByLabel('Into Pasted data').check();
  await expect(dialogOf(page)).toContainText('This replaces the paid figures');
  await dialogOf(page).getByLabel('Measure', { exact: true }).selectOption('incurred');
  await importButton(page).click();
  await expect(page.getByRole('banner').getByLabel('Measure')).toHaveValue('incurred');
  await page.getByTitle('Undo import').click();
  await expect(page.getByRole('banner').getByLabel('Measure').locator('option')).toHaveText(['Paid']);
});

test('French transactions get a question, and follow the year end and the split', async ({ page }) => {
  await start(page);
  const text = [
    'Extraction des règlements',
    'Agence;Date de survenance;Date de règlement;Montant',
    'Orléans;05/04/2023;10/07/2023;1 000,50',
    'Lille;02/07/2023;30/06/2024;50,00',
  ].join('\r\n');
  await drop(page, 'règlements.csv', Buffer.from(text, 'latin1'));
  await expect(dialogOf(page)).toContainText(
    'Does the day or the month come first in "05/04/2023" (line 3)?',
  );
  await expect(importButton(page)).toBeDisabled();
  await dialogOf(page).getByRole('button', { name: 'Day first' }).click();
  await dialogOf(page).getByLabel('Year end').selectOption('June');
  await expect(previewRow(page, 'FY2023')).toHaveText(/0\.0\s*1,000\.5$/);
  await expect(previewRow(page, 'FY2024')).toHaveText(/50\.0$/);
  await expect(dialogOf(page)).toContainText('Skipped line 1');
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await dialogOf(page).getByLabel('Encoding').selectOption('Windows-1251');
  await expect(dialogOf(page)).toContainText('Orlйans');
  await dialogOf(page).getByLabel('Encoding').selectOption('Windows-1252');
  await expect(dialogOf(page)).toContainText('Orléans');
  await dialogOf(page).getByLabel('Agence').selectOption('segment');
  await expect(dialogOf(page).getByLabel('Segment shown').locator('option')).toHaveText(['Orléans', 'Lille']);
  await importButton(page).click();
  await expect(page.getByRole('banner').getByLabel('Segment').locator('option')).toHaveText([
    'Orléans',
    'Lille',
  ]);
});

test('a workbook of full squares is valued in one click, and takes premiums by origin', async ({ page }) => {
  const book = utils.book_new();
  const square = [
    ['Accident year', 12, 24, 36],
    [2022, 100, 150, 165],
    [2023, 120, 180, 190],
    [2024, 130, 200, 210],
  ];
  for (const name of ['Motor paid', 'Motor incurred', 'Home'])
    utils.book_append_sheet(book, utils.aoa_to_sheet(square), name);
  await start(page);
  await drop(page, 'reserving.xlsx', write(book, { type: 'buffer' }));
  await dialogOf(page).getByRole('checkbox', { name: 'Home' }).uncheck();
  await dialogOf(page).getByRole('button', { name: 'Value at 2024-12-31' }).first().click();
  await expect(dialogOf(page)).toContainText('3 later cells kept');
  await type(dialogOf(page).getByLabel('Valuation date'), 'soon');
  await expect(dialogOf(page).getByRole('alert')).toContainText('"soon" is not the end of a month');
  await type(dialogOf(page).getByLabel('Valuation date'), '2024');
  await importButton(page).click();
  // 180 × 0.1 + 130 × (1.5 × 1.1 − 1)
  await expect(reserve(page)).toHaveText('102.50');

  await paste(page, 'Year\tPremium\n2024\t777\n2022\t555\n2023\t666');
  await importButton(page).click();
  await expect(page.getByRole('region', { name: 'Figures by origin' })).toContainText('777');

  await paste(
    page,
    'Origin\tValuation\tPaid\n2022\t2025\t165\n2023\t2025\t198\n2024\t2025\t195\n2025\t2025\t0',
  );
  await dialogOf(page).getByLabel('Roll forward').check();
  await expect(dialogOf(page)).toContainText('Motor moves from 2024-12-31 to 2025-12-31');
  await importButton(page).click();
  // 195 × 0.1
  await expect(reserve(page)).toHaveText('19.50');
});
