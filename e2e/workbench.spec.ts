import { unzipSync } from 'fflate';
import { seriousFindings } from './axe.ts';
import { pictureOf, watchPictureText } from './png.ts';
import { FIVE_BY_FIVE, projectOf, syntheticProject } from './projects.ts';
import {
  card,
  cell,
  csvOf,
  downloaded,
  expect,
  figure,
  goTo,
  openProject,
  openSample,
  paste,
  test,
  type,
} from './workbench.ts';

/** The liability example as Excel copies it, with 9,871 mistyped for 5,871. */
const LIABILITY = `Year\t0\t1\t2\t3\t4\t5\t6\t7
2009\t7,246\t21,334\t26,851\t29,882\t31,250\t32,286\t32,756\t33,168
2010\t7,162\t21,424\t26,984\t29,330\t30,317\t31,155\t31,594\t
2011\t7,469\t22,715\t28,185\t31,504\t33,286\t34,259\t\t
2012\t6,559\t18,870\t25,338\t28,285\t29,791\t\t\t
2013\t6,351\t20,007\t26,760\t30,362\t\t\t\t
2014\t6,726\t20,093\t28,246\t\t\t\t\t
2015\t6,079\t19,211\t\t\t\t\t\t
2016\t9,871\t\t\t\t\t\t\t
`.replaceAll('\n', '\r\n');

const KALMAN = '#cf5416';

test('paste a triangle, correct a cell, drag the slider, simulate and export', async ({ page }) => {
  await page.goto('./');
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('17,400');

  await paste(page, LIABILITY);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  // 47,324.55, and 4,000 more at a factor to ultimate of 4.859932.
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('62,764');
  await cell(card(page, 'Paid triangle, cumulative'), 7, 0).click();
  await page.keyboard.type('5,871\n');
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('47,325');

  await goTo(page, 'Methods');
  await goTo(page, 'Mack');
  await expect(figure(page, 'Standard error')).toHaveText('3,100');
  const mack = await csvOf(page, 'Mack reserves');
  expect(mack.rows['2016'].Reserve).toBeCloseTo(22_661.66187, 4);
  expect(mack.rows.Total['Standard error'] ** 2).toBeCloseTo(9_609_237.333, 2);
  expect(mack.notes).toMatch(/Valuation date,2016-12-31.*Last σ: Mack’s rule/s);

  await goTo(page, 'Kalman');
  await expect(figure(page, 'Reserve')).toHaveText('48,179');
  await expect(figure(page, 'Gain')).toHaveText('0.645');
  await expect(figure(page, 'Gap to Chain-Ladder')).toHaveText('+854');
  expect((await csvOf(page, 'Kalman reserves')).rows.Total.Reserve).toBeCloseTo(48_178.796845, 4);

  await page.locator('main').evaluate((main) => main.scrollTo(0, 0));
  const marker = card(page, 'Gain curve').locator('.marker circle');
  const bars = card(page, 'Kalman reserves by origin').locator('path.live');
  const before = { marker: await marker.boundingBox(), bars: await bars.getAttribute('d') };
  const slider = await page.getByRole('slider', { name: 'R factor' }).boundingBox();
  await page.mouse.move(slider.x + slider.width / 2, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width, slider.y + slider.height / 2, { steps: 8 });
  // With the button still down. At 10⁶ every ultimate is the first origin's 33,168, and 1.5539 of it is to come: 51,539.
  await expect(figure(page, 'Gain')).toHaveText('0.000');
  await expect(figure(page, 'Reserve')).toHaveText(/^51,53\d$/);
  const moved = await marker.boundingBox();
  expect([moved.x > before.marker.x + 50, moved.y > before.marker.y + 50]).toEqual([true, true]);
  await expect(bars).not.toHaveAttribute('d', before.bars);
  await page.mouse.up();
  await page.getByRole('button', { name: 'Undo change the R factor' }).click();
  await expect(figure(page, 'Reserve')).toHaveText('48,179');

  const pictureText = await watchPictureText(page);
  const png = await downloaded(
    page,
    card(page, 'Kalman reserves by origin').getByRole('button', { name: 'PNG' }),
  );
  const picture = pictureOf(png.bytes);
  expect([png.name.endsWith('kalman-reserves-by-origin.png'), picture.width]).toEqual([true, 1920]);
  expect(picture.share('#ffffff')).toBeGreaterThan(0.75);
  expect(picture.share('#1d2329', 0, 0.12)).toBeGreaterThan(0.003);
  expect(picture.share('#eeeeea', 0.2, 0.8), 'grid lines').toBeGreaterThan(0.002);
  expect(picture.share(KALMAN, 0.2, 0.8)).toBeGreaterThan(0.01);
  for (const part of [
    'Kalman reserves by origin',
    'Valuation date: 2016-12-31',
    'Units:',
    'Chain-Ladder Kalman',
    'R factor 1, Q factor 1',
    '2016',
    '20,000',
  ]) {
    expect(await pictureText()).toContain(part);
  }

  await goTo(page, 'Bootstrap');
  await expect(card(page, 'Bootstrap distribution of the reserve')).toContainText('10,000 runs');
  await type(page.getByRole('textbox', { name: 'Runs' }), '5,000,000');
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^[1-9]/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled, so there is no result')).toBeVisible();
  await expect(figure(page, 'Reserve')).toHaveCount(0);
  await type(page.getByRole('textbox', { name: 'Runs' }), '50000');
  await expect(card(page, 'Bootstrap distribution of the reserve')).toContainText('50,000 runs');
  const { Total } = (await csvOf(page, 'Bootstrap reserves')).rows;
  expect(Math.abs(Total.Reserve / 47_324.55 - 1)).toBeLessThan(0.01);
  expect(Math.abs(Total['Standard error'] / 4104 - 1)).toBeLessThan(0.04);
});

test('the R factor takes keys and a typed value, and refuses a bad one', async ({ page }) => {
  await page.goto('./#/methods/kalman');
  const typed = page.getByRole('textbox', { name: 'R factor' });
  await page.getByRole('slider', { name: 'R factor' }).focus();
  for (const key of ['PageUp', 'ArrowRight', 'PageUp', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(typed).toHaveValue('100');
  await expect(figure(page, 'Reserve')).toHaveText('17,770');
  for (const again of ['1', '100']) {
    await page.getByRole('slider', { name: 'R factor' }).press('End');
    await expect(typed).toHaveValue('1,000,000');
    await type(typed, again);
  }
  await type(typed, '1e-2');
  await expect(figure(page, 'Gain')).toHaveText('0.830');
  await type(typed, '0');
  await expect(page.getByRole('alert')).toContainText('from 0.000001 to 1,000,000');
  await expect(figure(page, 'Reserve')).toHaveText('17,656');
});

test('the bootstrap runs in real workers, and gives the same with 1, 2 or 4', async ({ context }) => {
  const results = [];
  for (const cores of [1, 2, 4]) {
    const page = await context.newPage();
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
      cores,
    );
    await page.goto('./#/methods/bootstrap');
    await expect(card(page, 'Bootstrap distribution of the reserve')).toContainText('10,000 runs');
    results.push((await csvOf(page, 'Bootstrap reserves')).rows);
    expect(page.workers()).toHaveLength(cores + 1);
    await page.close();
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

test('a triangle too small for a method gets the reason, and keeps its data', async ({ page }) => {
  await page.goto('./#/methods/kalman');
  await openProject(page, projectOf([[100, 150], [110]]));
  await expect(page.getByRole('alert')).toContainText('needs at least 3 origins');
  await goTo(page, 'Data');
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('55.00');
});

test('units and the number format reach the screen and the CSV', async ({ page }) => {
  await openSample(page, 'Liability', 'methods/chain-ladder');
  await page.getByTitle('Units').click();
  await type(page.getByLabel('Currency'), 'CHF');
  await page.getByLabel('Show results in').selectOption('thousands');
  await page.getByLabel('Number format').selectOption('de-DE');
  await page.keyboard.press('Escape');
  await expect(figure(page, 'Reserve')).toHaveText('47,32');
  const { bytes } = await downloaded(
    page,
    card(page, 'Chain-Ladder reserves').getByRole('button', { name: 'CSV' }),
  );
  expect(String(bytes)).toMatch(/\r\nTotal;212,502;.*;47,32455\d+\r\n.*Units;CHF thousands/s);
});

test('a chart goes to the clipboard, and a page to a zip', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSample(page, 'Liability', 'methods/chain-ladder');
  await card(page, 'Development pattern').getByRole('button', { name: 'Copy as a picture' }).click();
  await expect(page.getByText('Copied “Development pattern”')).toBeVisible();
  const width = await page.evaluate(
    async () =>
      (await createImageBitmap(await (await navigator.clipboard.read())[0].getType('image/png'))).width,
  );
  expect(width).toBe(1920);

  const files = unzipSync((await downloaded(page, page.getByRole('button', { name: 'Export' }))).bytes);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['liability-completed-square.csv', 'liability-development-pattern.png']),
  );
});

test('a long table shows every row as it scrolls', async ({ page }) => {
  await page.goto('./#/methods/chain-ladder');
  await openProject(page, syntheticProject(120));
  await card(page, 'Chain-Ladder reserves').getByRole('rowheader', { name: '2001-01' }).hover();
  await page.mouse.wheel(0, 5000);
  await expect(card(page, 'Chain-Ladder reserves').getByRole('rowheader', { name: '2010-12' })).toBeVisible();
});

test('names stay text', async ({ page }) => {
  const project = projectOf(FIVE_BY_FIVE);
  project.segments[0].name = '=<b>Motor</b>';
  await page.goto('./#/methods/chain-ladder');
  await openProject(page, project);
  await expect(figure(page, 'Reserve')).toHaveText('217.14');
  await expect(page.getByLabel('Segment')).toContainText('=<b>Motor</b>');
  expect((await csvOf(page, 'Chain-Ladder reserves')).notes).toContain("Segment,'=<b>Motor</b>");
});

test('no page has a serious accessibility fault or scrolls sideways', async ({ page }) => {
  await page.goto('./');
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText('17,400');
  const pages = await page
    .getByRole('navigation', { name: 'Pages' })
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => link.hash));
  for (const route of [...pages, '#/methods/kalman']) {
    await page.goto(`./${route}`);
    await expect(page.locator('main .card').first()).toBeVisible();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    expect(await seriousFindings(page), route).toEqual([]);
    expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth), route).toBe(0);
  }
});
