import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import {
  card,
  cell,
  csvOf,
  expect,
  figure,
  openProject,
  openSample,
  paste,
  test,
  type,
} from './workbench.ts';

test('the ODP GLM gives its error, and exports its validation', async ({ page }) => {
  await openSample(page, 'Unemployment', 'methods/glm');
  await expect(figure(page, 'Reserve')).toHaveText('43,079');
  await expect(figure(page, 'Standard error')).toHaveText('2,268');
  await page.getByLabel('Residuals against').selectOption('fitted value');
  await expect(card(page, 'ODP GLM residuals')).toContainText('Fitted increment');

  await page.getByText('Validation and coefficients').click();
  const { rows, notes } = await csvOf(page, 'ODP GLM validation');
  expect(rows['Dispersion φ'].Value).toBeCloseTo(29.7319, 4);
  expect(rows['Deviance of the model']).toMatchObject({
    Value: expect.closeTo(636.7275, 3),
    'Degrees of freedom': 21,
  });
  expect(notes).toContain('36 increments for 15 parameters');
  expect((await csvOf(page, 'ODP GLM coefficients')).rows['Origin 2015'].Estimate).toBeCloseTo(0.01427165, 7);

  // The error goes with the root of the dispersion: 2,268.19 / √29.7319.
  await type(page.getByLabel('Typed φ'), '1');
  await expect(figure(page, 'Standard error')).toHaveText('416');
});

test('the Gamma GLM names a negative increment, and offers to fit without it', async ({ page }) => {
  await page.goto('./#/methods/glm-gamma');
  await openProject(page, projectOf(FIVE_BY_FIVE.with(1, [110, 190, 185, 222])));
  await expect(page.getByText('zero or less at (origin 2002, age 36)')).toBeVisible();
  await page.getByLabel('Fit the positive increments only').check();
  await expect(page.getByText('biased upwards')).toBeVisible();
  await expect(card(page, 'Gamma GLM reserves')).toBeVisible();
});

test('log-normal regression reserves the liability sample', async ({ page }) => {
  await openSample(page, 'Liability', 'methods/log-normal');
  await expect(figure(page, 'Reserve')).toHaveText('48,352');
  await expect(figure(page, 'Standard error')).toHaveText('4,222');
});

test('Clark Cape Cod takes pasted premiums, and stops at the truncation age', async ({ page }) => {
  // A loglogistic curve with ω = 1 and θ = 18 months, on ultimates of 1,000.
  const developed = [6, 18, 30, 42].map((months) => (1000 * months) / (months + 18));
  await page.goto('./#/methods/clark-cape-cod');
  await openProject(page, projectOf([4, 3, 2, 1].map((ages) => developed.slice(0, ages))));
  await expect(page.getByText('Needs the premium of each origin')).toBeVisible();
  await card(page, 'Figures by origin').getByRole('button', { name: 'Add', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  await cell(card(page, 'Figures by origin'), 0, 0).click();
  await paste(page, '1250\n1250\n1250\n1250');
  await expect(figure(page, 'Reserve')).toHaveText('1,925.0');

  const age = page.getByLabel('Truncation age');
  await type(age, '20');
  await expect(page.getByText('Type at least the last age, 48 months.')).toBeVisible();
  // 80% is developed at 78 months.
  await type(age, '78');
  await expect(figure(page, 'Reserve')).toHaveText('1,125.0');
  await expect(figure(page, 'After the last age')).toHaveText('400.0');
});
