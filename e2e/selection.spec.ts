import { AxeBuilder } from '@axe-core/playwright';
import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import { card, csvOf, expect, figure, goTo, openProject, test, type } from './workbench.ts';

/** Paid factors are 1.5 and 1.1, and incurred factors 1.1 and 1. */
function motor() {
  const project = projectOf([[100, 150, 165], [120, 180], [130]], {
    options: { 'bornhuetter-ferguson': { lossRatio: 0.88 } },
  });
  const [segment] = project.segments;
  segment.triangles.push({
    ...segment.triangles[0],
    measure: 'incurred',
    rows: [[150, 165, 165], [200, 220], [180]],
  });
  segment.series.push({ name: 'premium', values: [200, 250, 300] });
  return project;
}

const button = (scope, name) => scope.getByRole('button', { name });
const reserve = (page) => figure(page, 'Selected reserve');

test('she chooses, weights and types ultimates, and opens a reserve onto its factors', async ({ page }) => {
  await page.goto('./#/selection');
  await openProject(page, motor());
  await expect(reserve(page)).toHaveText('102.50');
  await expect(page.getByText('IBNR is negative for origin 2002')).toBeVisible();

  await button(page, '2002, Chain-Ladder on incurred').click();
  await expect(reserve(page)).toHaveText('124.50');
  await expect(page.getByText('IBNR is negative')).toBeHidden();
  await button(page, '2003, Bornhuetter-Ferguson on paid').click();
  await expect(reserve(page)).toHaveText('144.00');
  await button(page, '2003, Chain-Ladder on incurred').click({ modifiers: ['Shift'] });
  await expect(reserve(page)).toHaveText('126.00');

  await button(page, 'Basis of 2003').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Weight of Bornhuetter-Ferguson on paid').fill('75');
  await dialog.getByLabel('Comment').fill('Young year');
  await button(dialog, 'Apply').click();
  await expect(dialog.getByRole('alert')).toContainText('add up to 125%');
  await type(dialog.getByLabel('Weight of Chain-Ladder on incurred'), '25');
  await expect(reserve(page)).toHaveText('135.00');

  await type(page.getByLabel('Ultimate of 2001'), 'a lot');
  await expect(page.getByRole('alert')).toContainText('is not a number');
  await type(page.getByLabel('Ultimate of 2001'), '170');
  await expect(reserve(page)).toHaveText('140.00');
  await expect(figure(page, 'Loss ratio')).toHaveText('82.0%');
  const { rows } = await csvOf(page, 'Selected ultimates');
  expect(rows['2003']).toMatchObject({
    Comment: 'Young year',
    Basis: '75% Bornhuetter-Ferguson on paid + 25% Chain-Ladder on incurred',
  });
  expect(rows['2003'].IBNR).toBeCloseTo(45, 9);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  await button(page, 'Basis of 2003').focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText(
    'Prior ultimate: 264.00, 88.00% of a premium of 300.00, with 39.39% still to develop',
  );
  await expect(card(page, 'Development of origin 2003 on paid')).toContainText(
    'Volume-weighted: 2 ratios1.5000195.00',
  );
  await page.keyboard.press('Escape');
  await expect(button(page, 'Reserve of 2003')).toBeFocused();
  for (const key of ['ArrowLeft', 'ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(button(page, '2002, Cape Cod on incurred')).toBeFocused();

  await button(page, 'Columns').click();
  await dialog.getByLabel('Mack on incurred', { exact: true }).check();
  await button(dialog, 'Apply').click();
  await button(page, 'Mack on incurred for every origin').click();
  await expect(reserve(page)).toHaveText('113.00');
});

test('amounts are typed in the unit shown, and the range follows the selected reserve', async ({ page }) => {
  const project = projectOf(FIVE_BY_FIVE.map((row) => row.map((amount) => 1000 * amount)));
  project.units.shown = 1000;
  await page.goto('./#/selection');
  await openProject(page, project);
  await type(page.getByLabel('Ultimate of 2001'), '226');
  await expect(reserve(page)).toHaveText('227.14');
  const range = card(page, 'Range of the selected reserve');
  // Mack's error is 27.491 on a reserve of 217.14.
  await expect(range).toContainText('Standard error28.76');
  await page.getByTitle('Range from').click();
  await page.getByLabel('Shift: keep the spread').check();
  await expect(range).toContainText('Standard error27.49');
  await page.getByLabel('Stochastic method').selectOption({ label: 'Bootstrap on paid' });
  await expect(range).not.toContainText('Standard error27.49');
  await expect(range).toContainText('Selected reserve227.14');
});

test('a method that stops applying is an error, and the portfolio adds only like with like', async ({
  page,
}) => {
  const project = motor();
  const [segment] = project.segments;
  const rule = [{ measure: 'paid', method: 'bornhuetter-ferguson', weight: 1 }];
  project.segments = [
    { ...segment, series: [], selection: { origins: [{ origin: '2003', rule, comment: '' }] } },
    { ...projectOf([[10, 20], [30]]).segments[0], id: 'old', name: 'Marine' },
    ...Array.from({ length: 200 }, (_, index) => ({
      ...segment,
      id: `copy ${index}`,
      name: `Region ${index}`,
    })),
  ];
  await page.goto('./#/selection');
  await openProject(page, project);
  await expect(page.getByRole('alert')).toContainText(
    'Origin 2003: Bornhuetter-Ferguson on paid does not apply',
  );
  await expect(reserve(page)).toHaveText('–');

  await goTo(page, 'Portfolio');
  await expect(figure(page, 'Reserve of 200 in 201 at 2003-12-31')).toHaveText('20,500');
  await expect(page.getByRole('note')).toContainText('each date has its own total');
  const { rows } = await csvOf(page, 'Portfolio summary');
  expect(rows['Total at 2002-12-31'].Reserve).toBe(30);
  expect(rows.Motor.Status).toBe('No reserve');
});
