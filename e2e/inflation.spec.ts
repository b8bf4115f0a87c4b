import AxeBuilder from '@axe-core/playwright';
import example from '../src/inflation/testing/example.json' with { type: 'json' };
import { card, csvOf, expect, figure, goTo, paste, test, type } from './workbench.ts';

const { inputs, expected } = example;
const total = (values) => values.reduce((sum, value) => sum + value);
const PAID = total(inputs.paidCumulative.map((row) => row.at(-1)));
const shown = (ultimates) =>
  (total(ultimates) - PAID).toLocaleString('en-GB', { minimumFractionDigits: 1, maximumFractionDigits: 1 });

async function importText(page, button, text) {
  await page.getByRole('button', { name: button }).click();
  await page.getByLabel('Paste a table').fill(text);
  await page.getByRole('button', { name: 'Read this table' }).click();
}

const confirm = (page) =>
  page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();

test('from a pasted triangle, scenarios and an index to the exported effect of inflation', async ({
  page,
}) => {
  const best = figure(page, 'Best estimate');
  await page.goto('./');
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('17,400');
  const rows = inputs.paidCumulative.map((row, origin) => [2019 + origin, ...row].join('\t'));
  await paste(page, ['origin\t1\t2\t3\t4\t5\t6', ...rows].join('\n'));
  await confirm(page);
  await goTo(page, 'Inflation');
  await expect(best).toHaveText(shown(expected.paidUltimates));

  // A drag is one step to undo.
  const bar = page.getByRole('slider', { name: 'Overlay in 2025' });
  const { x, y, width, height } = await bar.boundingBox();
  await page.mouse.move(x + width / 2, y + 0.7 * height);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.25 * height, { steps: 4 });
  await page.mouse.up();
  await expect(bar).toHaveAttribute('aria-valuetext', '4%');
  await expect(best).not.toHaveText(shown(expected.paidUltimates));
  await page.getByTitle(/^Undo set the overlay/).click();
  await expect(bar).toHaveAttribute('aria-valuetext', '0%');

  await page.getByRole('textbox', { name: '2025' }).focus();
  await paste(page, '2.4\t1.5\t0.8\t0.3');
  await bar.press('ArrowUp');
  await importText(page, 'Import scenarios', 'scenario,1,2,3,4\nlow,2%,1%,1%,0%\nhigh,4%,3%,3%,2%');
  await expect(page.getByRole('dialog')).toContainText(
    /Line 2 of .* covers 4 years and the payments run for 5/,
  );
  await confirm(page);
  await expect(best).toHaveText(shown(expected.paidUltimatesIncremental));
  await expect(page.getByText('Ordinary inflation is counted twice.')).toBeVisible();
  await expect(figure(page, 'SCR')).toHaveText(/\d/);

  await goTo(page, 'Price indices');
  await importText(page, 'Import a price index', 'year,CPI\n2019,100\n2021,104.5');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/Line 3 .* 2020 is missing/);
  await page.keyboard.press('Escape');
  await importText(
    page,
    'Import a price index',
    `year,CPI\n${inputs.historicalIndex.map((level, at) => `${2019 + at},${level}`).join('\n')}`,
  );
  await confirm(page);
  await expect(card(page, 'Indices by year')).toContainText('6.36%');

  await goTo(page, 'Effect');
  await page.getByLabel('Triangle', { exact: true }).selectOption('as-if');
  await expect(best).toHaveText(shown(expected.paidUltimatesAsIfIncremental));
  await expect(page.getByText('Ordinary inflation is counted once.')).toBeVisible();
  await expect(card(page, 'One-year risk')).toContainText(shown(expected.paidUltimatesAsIfIncremental));
  const origins = await csvOf(page, 'Best estimate by origin');
  expect(origins.rows['2024'].Ultimate).toBeCloseTo(expected.paidUltimatesAsIfIncremental[5], 5);
  expect(origins.notes).toContain('2.5%, 1.5%, 0.8%, 0.3% by future year');
  expect((await new AxeBuilder({ page }).include('.inflation-controls').analyze()).violations).toEqual([]);

  await goTo(page, 'Variants');
  await type(page.getByRole('textbox', { name: 'Runs' }), '1000');
  await page.getByLabel('Compare').selectOption('as-if');
  await expect(card(page, 'Variants side by side')).toContainText('As-if, nominal diagonal');
  const { rows: variants } = await csvOf(page, 'Variants side by side');
  expect(variants['Best estimate']['As-if']).toBeCloseTo(
    total(expected.paidUltimatesAsIfIncremental) - PAID,
    4,
  );

  for (const [tab, title] of [
    ['Sensitivity', 'A parallel shift'],
    ['Payment pattern', 'Share paid to date'],
    ['Back-test', 'Error by date of the cut'],
    ['Assumptions', 'Convergence without inflation'],
  ]) {
    await page.getByRole('navigation', { name: 'Inflation' }).getByRole('link', { name: tab }).click();
    await expect(card(page, title)).toBeVisible();
  }
});
