import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import {
  card,
  cell,
  choose,
  csvOf,
  expect,
  figure,
  goTo,
  openProject,
  paste,
  test,
  type,
} from './workbench.ts';

async function start(page, route, project) {
  await page.goto(`./#/${route}`);
  await openProject(page, project);
  await expect(page.getByTitle('Project', { exact: true })).toContainText(project.name);
  await page.goto(`./#/${route}`);
}

async function edit(page, place, text) {
  await place.click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('premiums and priors are typed beside the result, shared, saved and exported', async ({ page }) => {
  // Developed 100%, 10/11 and 20/33.
  await start(page, 'methods/bornhuetter-ferguson', projectOf([[100, 150, 165], [120, 180], [0]]));
  await expect(page.locator('[data-refusal]')).toContainText('Needs a prior');
  await type(page.getByRole('textbox', { name: 'Prior loss ratio' }), '-5');
  await expect(page.getByText('Type at least 0%.')).toBeVisible();
  await type(page.getByRole('textbox', { name: 'Prior loss ratio' }), '80');
  await expect(page.locator('[data-refusal]')).toContainText('Needs the premium');
  const sheet = card(page, 'Priors by origin');
  await cell(sheet, 0, 0).click();
  await paste(page, '200\n200\n200');
  await expect(figure(page, 'Reserve')).toHaveText('77.58');

  await edit(page, cell(sheet, 1, 1), '55');
  await edit(page, cell(sheet, 2, 2), '330');
  await expect(figure(page, 'Reserve')).toHaveText('140.00');
  await expect(cell(sheet, 2, 1)).toHaveText('165.0%');
  await edit(page, cell(sheet, 2, 2), '-1');
  await expect(page.getByText('The prior ultimate of origin 2003 cannot be negative.')).toBeVisible();
  const { rows, notes } = await csvOf(page, 'Bornhuetter-Ferguson reserves');
  expect(rows['2003'].Reserve).toBeCloseTo(130, 9);
  expect(notes).toContain('2002 55% of premium; 2003 ultimate 330; otherwise 80% of premium');

  await page.getByText('from the selected factors').click();
  await edit(page, cell(page.locator('.fold'), 0, 0), '50');
  await expect(figure(page, 'Reserve')).toHaveText('175.00');
  await page.getByTitle(/^Undo/).click();

  await choose(page, 'More', 'Expected loss ratio');
  await expect(figure(page, 'Reserve')).toHaveText('255.00');
  await choose(page, 'More', /^Cape Cod/);
  await expect(figure(page, 'Cape Cod loss ratio')).toHaveText('68.6%');
  await page.getByTitle('Origins in the loss ratio').click();
  await page.getByRole('checkbox', { name: '2003' }).uncheck();
  await expect(figure(page, 'Cape Cod loss ratio')).toHaveText('90.4%');
  await expect(page.getByText(/^Saved/)).toBeVisible();
  await page.reload();
  await expect(figure(page, 'Cape Cod loss ratio')).toHaveText('90.4%');
});

test('a tab that lacks data offers the motor sample, on which every tab shows its working', async ({
  page,
}) => {
  await start(page, 'methods/berquist-sherman', projectOf(FIVE_BY_FIVE));
  await expect(page.locator('[data-refusal]')).toContainText('count (reported claims) and closed');
  await page.getByRole('button', { name: 'Try the motor sample' }).click();
  await expect(card(page, 'Restated paid')).toBeVisible();
  await page.getByRole('combobox', { name: 'Segment' }).selectOption({ index: 3 });
  await page.getByRole('combobox', { name: /Measure|Triangle/ }).selectOption('incurred');
  await expect(figure(page, 'Gap to Chain-Ladder')).toHaveText(/^−/);
  await type(page.getByLabel('Severity trend a year'), '3');
  await expect(figure(page, 'Severity trend')).toHaveText('3.0%');

  for (const [name, working] of [
    ['Munich Chain-Ladder', 'Paid and incurred side by side'],
    ['Average cost', 'Average cost per claim'],
    ['London Chain', 'London Chain lines'],
    ['De Vylder', 'Actual less fitted increments'],
    ['Verbeek separation', 'Implied calendar inflation'],
    ['Benktander', 'Prior against experience'],
  ]) {
    await choose(page, 'More', name);
    await expect(card(page, working)).toBeVisible();
    await expect(card(page, `${name} reserves`)).toContainText('IBNR');
  }

  await choose(page, 'More', 'Verbeek separation');
  await type(page.getByLabel('Rate in 2025'), '8');
  await type(page.getByLabel('Rate in 2026'), '5');
  await page.getByTitle('Valuation date').click();
  await page.getByLabel(/^Value .* at/).selectOption('2025-12-31');
  await page.keyboard.press('Escape');
  await expect(page.getByText(/each now falls 1 year later/)).toBeVisible();
  await page.getByRole('button', { name: 'Put the rates back on their years' }).click();
  await expect(page.getByLabel('Rate in 2026')).toHaveValue('5%');
  await expect(page.getByText(/each now falls/)).toBeHidden();
});

test('the comparison lists what is left out, and draws the methods she chooses', async ({ page }) => {
  await start(page, 'methods', projectOf(FIVE_BY_FIVE));
  await expect(card(page, 'Methods left out')).toContainText('Needs a triangle named incurred');
  await expect(card(page, 'Methods compared')).not.toContainText('to come');
  const { rows } = await csvOf(page, 'Methods compared');
  expect(rows['Chain-Ladder'].Reserve).toBeCloseTo(217.14, 2);
  expect(rows.Mack['Standard error']).toBeCloseTo(27.491, 3);
  expect(rows['Cape Cod']).toBeUndefined();

  await page.getByTitle('Methods drawn').click();
  await page.getByRole('checkbox', { name: 'De Vylder' }).check();
  await page.keyboard.press('Escape');
  await page.getByLabel('Figure by origin').selectOption('reserve');
  const byOrigin = await csvOf(page, 'Reserves by origin and method');
  expect(byOrigin.rows.Total['De Vylder']).toBe(rows['De Vylder'].Reserve);
  expect(byOrigin.rows.Total['London Chain']).toBeUndefined();

  await expect(page.getByText(/^Saved/)).toBeVisible();
  await page.reload();
  await expect(card(page, 'Reserves by origin and method')).toContainText('De Vylder');
  const bars = await csvOf(page, 'Total reserve by method');
  expect(bars.rows['De Vylder'].Reserve).toBe(rows['De Vylder'].Reserve);
});

test('the comparison shows the quick methods while a long simulation runs, and after it is cancelled', async ({
  page,
}) => {
  const rows = Array.from({ length: 30 }, (_, origin) =>
    Array.from({ length: 30 - origin }, (__, age) => 100 * (age + 1) + ((origin * age) % 7)),
  );
  await start(page, 'data', projectOf(rows, { options: { bootstrap: { simulations: 5_000_000 } } }));
  await goTo(page, 'Methods');
  const row = (name) =>
    card(page, 'Methods compared')
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  await expect(row('De Vylder')).toContainText('%');
  await expect(row('Bootstrap')).toContainText('to come');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Run the rest' })).toBeVisible();
  expect((await csvOf(page, 'Methods compared')).rows.Bootstrap.Ultimate).toBe('to come');
});

test('on a single diagonal the comparison leaves Chain-Ladder out and keeps the methods that need no factors', async ({
  page,
}) => {
  const project = projectOf([[null, null, 160], [null, 150], [90]], {
    options: { 'expected-loss-ratio': { lossRatio: 0.8 } },
  });
  project.segments[0].series = [{ name: 'premium', values: [200, 200, 200] }];
  await start(page, 'methods', project);
  await expect(
    card(page, 'Methods left out').getByRole('link', { name: 'Chain-Ladder', exact: true }),
  ).toBeVisible();
  // 3 × 160 expected, less 400 paid.
  await expect(figure(page, 'Highest')).toHaveText('80.00');
});
