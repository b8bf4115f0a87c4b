import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import { card, cell, choose, csvOf, expect, figure, openProject, paste, test, type } from './workbench.ts';

const reserve = (page) => figure(page, 'Chain-Ladder reserve');
const triangle = (page) => page.locator('.exhibit').first();
const at = (page, row, column) => cell(triangle(page), row, column);

/** Factors are 1.5 and 1.1, so the reserve is 18 + 65. */
const SMALL = [[100, 150, 165], [120, 180], [100]];

async function open(page, project = projectOf(SMALL), expected = '83.00') {
  await page.goto('./');
  await openProject(page, project);
  await expect(reserve(page)).toHaveText(expected);
}

test('editing cells, on either basis, with undo and redo', async ({ page }) => {
  await open(page);
  await at(page, 1, 0).click();
  // Enter moves down; Tab moves right and wraps past the future.
  await page.keyboard.type('120\n200\n');
  await expect(reserve(page)).toHaveText('148.00');
  await at(page, 1, 1).click();
  await page.keyboard.press('Tab');
  await expect(at(page, 2, 0)).toBeFocused();

  await page.getByRole('radio', { name: 'Incremental' }).check();
  await expect(at(page, 0, 2)).toHaveText('15');
  await at(page, 0, 2).click();
  await page.keyboard.type('30\n');
  await expect(reserve(page)).toHaveText('196.00');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(reserve(page)).toHaveText('148.00');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(reserve(page)).toHaveText('83.00');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Y');
  await expect(at(page, 2, 0)).toHaveText('200');

  // Keys with no pause between them, as they come when they have queued behind a busy page.
  await at(page, 0, 0).click();
  for (const key of '2 0 1 Tab 3 0 2 Tab 4 0 3 Tab ArrowRight Delete'.split(' '))
    await page.keyboard.press(key);
  await expect(triangle(page).locator('.figure:not(.future)')).toHaveText([
    '201',
    '302',
    '403',
    '120',
    '?',
    '200',
  ]);
});

test('text in a cell is refused by name, and zero and unknown differ', async ({ page }) => {
  await open(page, projectOf([[0, 50, 60], [100, 150], [80]]), '142.00');
  await at(page, 1, 1).click();
  await page.keyboard.type('lots\n');
  await expect(page.getByRole('alert')).toContainText('Origin 2002, age 24: "lots" is not a number');
  await expect(at(page, 1, 1)).toHaveText('150');

  await at(page, 0, 0).click();
  await page.keyboard.press('Delete');
  await expect(at(page, 0, 0)).toHaveText('?');
  await expect(reserve(page)).toHaveText('94.00');
  expect((await csvOf(page, 'Paid triangle, cumulative')).rows['2001']).toMatchObject({ 12: '?', 24: 50 });
});

test('ranges copy, cut, paste and fill, each as one undo step', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () =>
    page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll('\r', ''));
  await open(page);
  await at(page, 0, 0).hover();
  await page.mouse.down();
  await at(page, 1, 1).hover();
  await page.mouse.up();
  await expect(triangle(page)).toContainText('4 cells, sum 550');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ControlOrMeta+C');
  expect(await clipboard()).toBe('100\t150\t165\n120\t180\t');

  await at(page, 0, 0).click();
  await at(page, 2, 0).click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+X');
  expect(await clipboard()).toBe('100\n120\n100');
  await expect(page.getByRole('alert')).toContainText('No cumulative amount is known for origin 2003');
  await paste(page, '75\t150\r\n90\t180\r\n1 000,5\t\r\n');
  await expect(reserve(page)).toHaveText('1,218.6');
  await page.keyboard.press('ControlOrMeta+D');
  await expect(at(page, 2, 0)).toHaveText('75');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(reserve(page)).toHaveText('83.00');
});

test('a check leads to its cell, and a comment stays on it', async ({ page }) => {
  await open(page, projectOf([[100, 150, 140], [110, 170], [120]]), '39.33');
  await card(page, 'Data checks').getByRole('button', { name: 'Origin 2001, age 36 Falls by 10' }).click();
  await expect(at(page, 0, 2)).toBeFocused();
  await type(page.getByLabel('Comment on this cell'), 'Salvage');
  await choose(page, 'Cells', 'Add an older origin');
  await expect(at(page, 1, 2)).toHaveClass(/commented/);
  expect((await csvOf(page, 'Paid triangle, cumulative')).notes).toContain('Origin 2001, age 36: Salvage');
});

test('diagonals and the valuation date', async ({ page }) => {
  await open(page);
  await choose(page, 'Cells', 'Add a diagonal');
  await expect(page.getByTitle('Valuation date')).toHaveText('2004-12-31');
  for (const [row, amount] of ['165', '198', '150', '200'].entries()) {
    await at(page, row, 3 - row).click();
    await page.keyboard.type(`${amount}\n`);
  }
  await expect(reserve(page)).toHaveText('145.00');

  await page.getByTitle('Valuation date').click();
  await page.getByLabel('Value Motor at').selectOption('2003-12-31');
  await expect(reserve(page)).toHaveText('83.00');
  await page.getByLabel('Value Motor at').selectOption('2004-12-31');
  await page.keyboard.press('Escape');
  await expect(reserve(page)).toHaveText('145.00');
  await choose(page, 'Cells', 'Remove the latest diagonal');
  await expect(reserve(page)).toHaveText('83.00');
});

test('a formula follows its operands, and a bad one is explained', async ({ page }) => {
  await open(page);
  await choose(page, 'Triangle', 'New from a formula');
  await page.getByLabel('Name').fill('gross');
  await type(page.getByRole('textbox', { name: 'Formula' }), 'paid + case');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cannot use "case"');
  await type(page.getByRole('textbox', { name: 'Formula' }), 'paid * 2');
  await expect(reserve(page)).toHaveText('166.00');

  await page.getByLabel('Measure').selectOption('paid');
  await at(page, 2, 0).click();
  await page.keyboard.type('200\n');
  await page.getByLabel('Measure').selectOption('gross');
  await expect(page.getByTestId('saving')).toHaveText('Saved in this browser');
  await page.reload();
  await expect(reserve(page)).toHaveText('296.00');
});

test('segments are scaled, added up, regrouped and re-dated', async ({ page }) => {
  await open(page);
  await choose(page, 'Segment', 'Scale by origin');
  await cell(page.getByRole('dialog'), 2, 0).click();
  await page.keyboard.type('3\n');
  await page.getByRole('button', { name: 'Add as a new segment' }).click();
  await expect(reserve(page)).toHaveText('213.00');

  await choose(page, 'Segment', 'Add up segments');
  await page.getByRole('button', { name: 'All', exact: true }).click();
  await page.getByRole('button', { name: 'Add as a new segment' }).click();
  await expect(reserve(page)).toHaveText('296.00');

  await openProject(page, projectOf(FIVE_BY_FIVE));
  await expect(reserve(page)).toHaveText('217.14');
  await choose(page, 'Segment', 'Dates and year end');
  await page.getByLabel('An origin is a').selectOption('Quarter');
  await type(page.getByLabel('Year', { exact: true }), '2023');
  await expect(at(page, 4, -1)).toHaveText('2024-Q1');
  await choose(page, 'Segment', 'Change grain');
  await page.getByRole('button', { name: 'Add as a new segment' }).click();
  await expect(page.getByLabel('Segment')).toContainText('Motor by year');
  expect((await csvOf(page, 'Paid triangle, cumulative')).rows).toMatchObject({
    2023: { 3: 100, 15: 919 },
    2024: { 3: 140 },
  });
});
