import { AxeBuilder } from '@axe-core/playwright';
import { projectOf } from './projects.ts';
import { card, cell, csvOf, expect, figure, goTo, openProject, openSample, test, type } from './workbench.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

async function lock(page, name) {
  await goTo(page, 'Closings');
  await button(page, /^Lock the closing/).click();
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await button(page.getByRole('dialog'), 'Lock').click();
  await expect(button(page, 'Import the next diagonal')).toBeVisible();
}

async function importText(page, text) {
  await button(page, 'Import the next diagonal').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page.getByRole('dialog'), /^Choose/).click();
  await (await chooser).setFiles({ name: 'Motor.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}

async function expectWaterfall(page, steps) {
  const { rows } = await csvOf(page, 'Change in the reserve');
  expect(Object.keys(rows)).toEqual(Object.keys(steps));
  for (const [step, amount] of Object.entries(steps))
    expect(rows[step].Amount === '' ? rows[step]['Of which'] : rows[step].Amount, step).toBeCloseTo(
      amount,
      9,
    );
}

test('two closings, the second by import, explain the change after a reload', async ({ page }) => {
  await page.goto('./#/development');
  await openProject(page, projectOf([[100, 150, 165], [100, 200], [120]]));
  await cell(card(page, 'Link ratios'), 1, 1).click();
  // The page takes no typing while it waits for a slow answer.
  await expect(cell(card(page, 'Link ratios'), 1, 1)).toHaveClass(/struck/);
  await type(page.getByLabel('Reason for 2002 at 12–24'), 'Large loss');
  await goTo(page, 'Selection');
  await type(page.getByLabel('Ultimate of 2001'), '175');
  // Factors of 1.5 and 1.1 give ultimates of 220 and 198, beside the typed 175.
  await expect(figure(page, 'Selected reserve')).toHaveText('108.00');
  await lock(page, 'Year-end 2003');

  await importText(
    page,
    'origin,1,2,3,4\n2001,100,150,180,180\n2002,100,200,240,\n2003,120,202,,\n2004,150,,,\n',
  );
  await expect(page.getByRole('dialog')).toContainText('gains origin 2004. 1 earlier figure is restated.');
  await button(page.getByRole('dialog'), 'Import').click();

  await goTo(page, 'Selection');
  await expect(page.getByText('Typed at another valuation date and still held: origin 2001')).toBeVisible();
  await expect(page.getByText('Origin 2004 came after Year-end 2003')).toBeVisible();
  await type(page.getByLabel('Ultimate of 2001'), '184');
  await expect(button(page, 'Confirm')).toBeHidden();
  await lock(page, 'Year-end 2004');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();

  // Restating 165 as 180 makes the second factor 1.2, and the ultimates 240 and 216: +20 and +18.
  // Origin 2002 then pays as those factors expect; 2003 reaches 202 for 180, so 242.4 for 216.
  // The exclusion holds, so the first factor is 352 / 220 = 1.6, and 2004 ends at 150 × 1.6 × 1.2 = 288.
  await expect(figure(page, 'Closing reserve')).toHaveText('182.40');
  await expect(figure(page, 'Boni/mali')).toHaveText('−73.40');
  await expectWaterfall(page, {
    'Opening reserve': 108,
    'Paid since': -(0 + 40 + 82),
    'Restated paid': -15,
    'Restated history': 38,
    Experience: 26.4,
    Assumptions: 9,
    'Factors re-estimated': 0,
    'Factors and options changed': 0,
    'Selection changed': 9,
    'New exposure': 138,
    'Closing reserve': 182.4,
  });
  const experience = await csvOf(page, 'Actual against expected paid');
  expect(experience.rows['2003']).toMatchObject({ Expected: expect.closeTo(60, 9), Actual: 82 });
  await expect(card(page, 'Restated history')).toContainText('Paid200136165.00180.00+15.00');

  await goTo(page, 'Locked figures');
  await page.getByLabel('Closing', { exact: true }).selectOption('Year-end 2003');
  await expect(figure(page, 'Locked reserve')).toHaveText('108.00');
  await expect(page.getByText('gives the same ultimates')).toBeVisible();

  await goTo(page, 'Audit trail');
  await expect(page.getByLabel('Why: Ratio 12–24 of origin 2002')).toHaveValue('Large loss');
  await type(page.getByLabel('Why: Paid, origin 2001, age 36'), 'Late bordereau');
  const trail = card(page, 'Audit trail');
  await trail.getByLabel('Search').fill('bordereau');
  expect(Object.values((await csvOf(page, 'Audit trail')).rows)).toMatchObject([
    { From: 165, To: 180, Why: 'Late bordereau' },
  ]);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
});

test('the next diagonal may be typed, or imported on its own', async ({ page }) => {
  await page.goto('./#/closing');
  await openProject(page, projectOf([[100, 150, 165], [120, 180], [130]]));
  await lock(page, 'First');
  await button(page, 'Type it').click();
  for (const [origin, amount] of [165, 198, 195, 140].entries()) {
    await cell(page, origin, 3 - origin).click();
    await page.keyboard.type(`${amount}\n`);
  }
  await goTo(page, 'Closings');
  // It is the forecast itself.
  await expect(figure(page, 'Boni/mali')).toHaveText('0.00');
  await expect(figure(page, 'Actual / expected')).toHaveText('100.0%');
  await lock(page, 'Second');

  await importText(
    page,
    'origin,valuation,paid\n2001,2005,165\n2002,2005,198\n2003,2005,224.5\n2004,2005,210\n2005,2005,150\n',
  );
  await button(page.getByRole('dialog'), 'Import').click();
  await goTo(page, 'Closings');
  // Origin 2003 pays 10 more than the 19.5 expected.
  await expect(card(page, 'Change in the reserve')).toContainText('Experience+10.00');
  await page.getByLabel('From').selectOption('First');
  await page.getByLabel('To', { exact: true }).selectOption('Second');
  await expect(figure(page, 'Closing reserve')).toHaveText('110.50');
});

test('a sample moves on over its later outcomes, as its replay does', async ({ page }) => {
  await openSample(page, 'Credit insurance', 'closing');
  await lock(page, 'June');
  await button(page, 'Move on to 2021-07-31').click();
  await expect(figure(page, 'Opening reserve')).toHaveText('17,400');
  const { rows } = await csvOf(page, 'Change in ultimates by origin');
  await goTo(page, 'Replay the past');
  const replayed = await csvOf(page, 'Boni/mali of past periods');
  expect(replayed.rows['2021-07-31']['Boni/mali']).toBeCloseTo(rows.Total['Boni/mali'], 6);
});
