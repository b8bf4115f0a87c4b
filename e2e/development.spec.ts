import { projectOf } from './projects.ts';
import {
  card,
  cell,
  choose,
  csvOf,
  expect,
  figure,
  goTo,
  openProject,
  openSample,
  test,
  type,
} from './workbench.ts';

const reserve = (page) => figure(page, 'Chain-Ladder reserve');

/** A cell under the link ratios, by its row's name. */
const footerCell = (page, name, column) =>
  card(page, 'Link ratios')
    .locator('[row-index^="b-"]')
    .filter({ has: page.getByText(name, { exact: true }) })
    .locator(`[col-id="${column}"]`);

async function open(page, rows, route) {
  await page.goto(`./#/${route}`);
  await openProject(page, projectOf(rows));
}

test('exclude ratios, select an average and type a factor, each with its reason', async ({ page }) => {
  await open(page, [[100, 200, 220], [300, 450], [1000]], 'development');
  // 45 on the second origin, and 1,000 × (1.625 × 1.1 − 1) on the third.
  await expect(reserve(page)).toHaveText('832.50');

  await cell(card(page, 'Link ratios'), 0, 1).click();
  await expect(reserve(page)).toHaveText('695.00');
  await type(page.getByLabel('Reason for 2001 at 12–24'), 'Storm');
  expect((await csvOf(page, 'Link ratios')).notes).toContain('Excluded: 2001 at 12–24 (Storm)');
  await page.getByRole('button', { name: 'Restore' }).click();

  await footerCell(page, 'Simple mean', 1).click();
  await expect(reserve(page)).toHaveText('970.00');

  await footerCell(page, 'Selected', 2).click();
  await type(card(page, 'Link ratios').getByRole('textbox'), '1.02');
  await expect(reserve(page)).toHaveText('794.00');
  await type(page.getByLabel('Reason for 24–36'), 'One large claim');
  await expect
    .poll(async () => (await csvOf(page, 'Link ratios')).notes)
    .toContain('12–24 simple mean; 24–36 typed as 1.02 (One large claim)');

  await page.getByRole('button', { name: 'Reset all' }).click();
  await choose(page, 'Exclude a diagonal', '2002');
  await expect(reserve(page)).toHaveText('695.00');
});

test('fit a tail, smooth the factors, keep them and take them to Mack', async ({ page }) => {
  await openSample(page, 'Liability', 'development/tail');
  await expect(reserve(page)).toHaveText('47,325');

  // The log-linear exponential tail of 1.005528, on an ultimate of 259,826.55.
  await cell(card(page, 'Tail by curve'), 0, 2).click();
  await expect(reserve(page)).toHaveText('48,761');
  const { rows } = await csvOf(page, 'Curve parameters');
  expect(rows['Inverse power, direct'].Tail).toBeCloseTo(1.031929, 5);
  expect(rows['Exponential, log-linear'].a).toBeCloseTo(0.888657, 5);

  await type(page.getByLabel('Ultimate age'), '100');
  await expect(page.getByRole('alert')).toContainText('in steps of 12');
  await type(page.getByLabel('Ultimate age'), '108');
  // One factor: 1 + 0.888657·exp(−7 × 0.810014).
  await expect(reserve(page)).toHaveText('48,121');

  await page.getByLabel('Smooth factors from').selectOption('84–96');
  await goTo(page, 'Link ratios');
  await expect(footerCell(page, 'Selected', 7)).toHaveText('1.007');
  await expect(footerCell(page, 'Selected', 8)).toHaveText('1.003');
  await footerCell(page, 'Volume-weighted', 0).click();
  await expect(reserve(page)).toHaveText('48,121');

  await goTo(page, 'Tail');
  await page.getByText('Benchmark', { exact: true }).click();
  await type(page.getByLabel('Benchmark’s age-to-age factors'), '1.02\t1.01');
  await expect(reserve(page)).toHaveText('55,171');
  await page.getByText('Typed', { exact: true }).click();
  await type(page.getByLabel('Typed tail'), '1.05');
  await type(page.getByLabel('Reason'), 'Market study');
  await expect(reserve(page)).toHaveText('60,316');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Reason')).toHaveValue('Market study');

  await page.goto('./#/methods/mack');
  await type(page.getByLabel('Tail σ'), '0');
  await type(page.getByLabel('Tail standard error'), '0');
  // A certain tail scales Mack's 3,099.88.
  await expect(figure(page, 'Standard error')).toHaveText('3,255');
  expect((await csvOf(page, 'Mack reserves')).notes).toContain('tail typed as 1.05 (Market study)');
});

test('read the diagnostics and the one-year error', async ({ page }) => {
  await openSample(page, 'Liability', 'development/diagnostics');
  await expect(reserve(page)).toHaveText('47,325');
  const correlation = card(page, 'Tests of the factors').getByRole('row', { name: /Correlation/ });
  await expect(correlation).toContainText(/0\.2552.*0\.1742Outside/);
  await type(page.getByLabel('Correlation level'), '95');
  await expect(page.getByText(/^Saved/)).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Correlation level')).toHaveValue('95%');
  await expect(correlation).toContainText(/0\.5061Inside/);
  const { rows } = await csvOf(page, 'Tests of the factors');
  expect(rows['Calendar-period effect']).toMatchObject({ Statistic: 5, Expected: 6.6875 });

  await page.goto('./#/methods/merz-wuthrich');
  await expect(figure(page, 'One-year error')).toHaveText('2,415');
  expect((await csvOf(page, 'Error by future year')).rows.Total['Year 2']).toBeCloseTo(1801.411063, 5);
});

test('a triangle too small for σ or a curve says what it needs', async ({ page }) => {
  await open(page, [[100, 150], [50]], 'methods/mack');
  await expect(figure(page, 'Reserve')).toHaveText('25.00');
  await expect(page.getByText(/type the missing σ/)).toBeVisible();
  await type(page.getByLabel('Typed σ'), '2');
  await expect(figure(page, 'Standard error')).toHaveText('17.32');

  await page.goto('./#/development/tail');
  await page.getByRole('radiogroup', { name: 'Tail' }).getByText('Fitted curve').click();
  await expect(page.getByRole('alert')).toContainText('needs 3 factors');
  await page.getByText('No tail').click();
  await expect(reserve(page)).toHaveText('25.00');
  await goTo(page, 'Diagnostics');
  await expect(page.getByText(/There are no residuals/)).toBeVisible();
});
