import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import {
  card,
  cell,
  choose,
  csvOf,
  downloaded,
  expect,
  figure,
  openProject,
  openSample,
  paste,
  test,
  type,
} from './workbench.ts';

const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const saved = (page) => expect(page.getByText('Saved in this browser')).toBeVisible();

test('compares distributions, places a booked reserve and exports the draws', async ({ page }) => {
  await openSample(page, 'Liability', 'uncertainty');
  const title = 'Methods compared on the reserve';
  await expect(card(page, title)).toContainText('47,325');
  // Mack's log-normal median: 47,324.55 / √(1 + 9,609,237 / 47,324.55²).
  await type(page.getByLabel('Booked reserve'), '47223.35');
  await expect(card(page, title)).toContainText('Booked percentile');
  const { rows } = await csvOf(page, title);
  expect(Object.keys(rows)).toEqual(['Mack', 'ODP GLM', 'Bootstrap', 'Kalman', 'State-space']);
  expect(rows['State-space'].From).toBe('Skewed Student law');
  expect(rows.Mack['Booked percentile']).toBeCloseTo(0.5, 4);
  near(rows['ODP GLM']['Standard error'], 4009.63, 1e-5);
  near(rows.Bootstrap['Standard error'], 4009.63, 0.06);
  expect(rows.Kalman.From).toBe('10,000 runs');
  const years = await csvOf(page, 'Bootstrap by calendar year');
  near(
    Object.values(years.rows).reduce((total, year) => total + year.Mean, 0),
    rows.Bootstrap.Mean,
    1e-9,
  );

  await page.getByRole('button', { name: 'Draws to CSV' }).click();
  const { bytes } = await downloaded(page, page.getByRole('menuitem', { name: 'By origin and period' }));
  const [table, notes] = bytes.toString('utf8').split('\r\n\r\n');
  const [headings, ...lines] = table.split('\r\n').map((line) => line.split(','));
  expect([headings[2], headings[10], lines.length, lines.at(-1)[0]]).toEqual([
    'Origin 2009',
    'Calendar 2017',
    10_000,
    '10000',
  ]);
  const totals = lines.map((line) => Number(line[1]));
  const added = (values) => values.reduce((total, value) => total + Number(value), 0);
  near(added(totals) / 10_000, rows.Bootstrap.Mean, 1e-9);
  for (const parts of [lines[7777].slice(2, 10), lines[7777].slice(10)])
    near(added(parts), totals[7777], 1e-9);
  expect(totals.filter((total) => total <= 47_223.35).length / 10_000).toBeCloseTo(
    rows.Bootstrap['Booked percentile'],
    3,
  );
  expect(notes).toContain('seed 1');

  await saved(page);
  await page.reload();
  await page.getByLabel('In detail').selectOption('Mack');
  await expect(figure(page, 'Booked percentile')).toHaveText('50.0%');
});

test('shows a provisional picture that cannot be exported, and cancels', async ({ page }) => {
  await openSample(page, 'Liability', 'uncertainty');
  const histogram = page.locator('[aria-label="Histogram of the reserve"]').first();
  await expect(histogram.getByRole('button', { name: 'CSV' })).toBeVisible();
  await type(page.getByLabel('Runs', { exact: true }), '5000000');
  await expect(page.getByText('Provisional')).toBeVisible();
  await expect(histogram.locator('svg').last()).toBeVisible();
  await expect(histogram.locator('.exports')).toBeHidden();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Run again' })).toBeVisible();
  await expect(figure(page, 'Mean reserve')).toBeHidden();
  await type(page.getByLabel('Runs', { exact: true }), '2000');
  await expect(card(page, 'Methods compared on the reserve')).toContainText('2,000 runs');
  await expect(page.getByText('Provisional')).toBeHidden();
});

test('gives each bootstrap a tab, and keeps one year apart from ultimate', async ({ page }) => {
  await openSample(page, 'Liability', 'uncertainty/one-year');
  const { rows } = await csvOf(page, 'Methods compared on the one-year cost');
  near(rows['Merz-Wüthrich']['One-year error'], 2415.41, 1e-5);
  near(rows['One-year bootstrap']['One-year error'], 2415.41, 0.02);

  await page.goto('./#/methods/one-year-bootstrap');
  await expect(figure(page, 'Reserve')).toHaveText('47,325');
  const oneYear = await csvOf(page, 'One-year bootstrap by origin');
  expect(oneYear.rows.Total['One-year error']).toBe(rows['One-year bootstrap']['One-year error']);
  await choose(page, 'More', 'ODP one-year');
  await expect(card(page, 'ODP one-year distribution of the cost')).toBeVisible();
  await expect(figure(page, 'Standard error')).toBeHidden();
  await choose(page, 'More', 'Mack bootstrap');
  near(
    (await csvOf(page, 'Mack bootstrap reserves')).rows.Total['Standard error'],
    Math.sqrt(9_609_237),
    0.03,
  );
});

test('aggregates segments under a matrix that is checked and saved', async ({ page }) => {
  const project = projectOf(FIVE_BY_FIVE);
  project.segments = ['Motor', 'Fire', 'Marine'].map((name, at) => ({
    ...project.segments[0],
    id: `${at + 1}`,
    name,
  }));
  await page.goto('./#/uncertainty/segments');
  await openProject(page, project);
  await page.getByLabel('Errors from').selectOption('To ultimate: Mack');
  // Three errors of 27.491 correlated at 0.25 make 27.491 √4.5, on a reserve of 3 × 217.14.
  await expect(figure(page, 'CV')).toHaveText('9.0%');

  const matrix = card(page, 'Correlations between segments');
  await cell(matrix, 0, 0).click();
  await paste(page, '1\t0.9\t0.9\n0.9\t1\t-0.9\n0.9\t-0.9\t1');
  await expect(page.getByRole('alert')).toContainText('between Motor, Fire and Marine cannot all hold');
  await expect(figure(page, 'CV')).toBeHidden();
  await paste(page, '1\t0\t0\n0\t1\t0\n0\t0\t1');
  await expect(figure(page, 'CV')).toHaveText('7.3%');

  await saved(page);
  await page.reload();
  const { rows, notes } = await csvOf(page, 'Reserve risk by segment');
  near(rows['Diversified total']['Standard error'], 27.491 * Math.sqrt(3), 1e-4);
  expect(notes).toContain('Correlation of Marine with Fire: 0');

  near(rows['Diversified total']['Margin to 99.5%'], rows.Motor['Margin to 99.5%'] * Math.sqrt(3), 1e-9);

  await page.getByText('Segments and lines').click();
  await page.getByRole('checkbox', { name: 'Motor' }).uncheck();
  for (const name of ['Fire', 'Marine']) await type(page.getByLabel(`Line of ${name}`), 'Property');
  await expect(card(page, 'Reserve risk by segment')).toContainText('Line: Property');
  await expect(card(page, 'Correlations within Property')).toBeVisible();
  await expect(figure(page, 'CV')).toHaveText('9.0%');
});
