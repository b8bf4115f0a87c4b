import { cell, expect, figure, paste, test } from './workbench.ts';

const MOST_TABS = 40;

test('from the first screen to an export, with no mouse', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let tabs = 0; tabs < MOST_TABS; tabs++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await press('Tab');
    }
    await expect(target).toBeFocused();
  };
  const button = (name) => page.getByRole('button', { name, exact: true });
  const reserve = figure(page, 'Chain-Ladder reserve');

  await page.goto('./');
  await tabTo(button('Skip to the page'));
  await press('Enter', 'Tab');
  await expect(button('Paste a triangle')).toBeFocused();
  await press('Enter');
  await expect(page.getByLabel('Paste a table')).toBeFocused();
  await paste(page, 'Year\t12\t24\t36\n2021\t100\t150\t165\n2022\t120\t180\n2023\t100');
  await expect(button('Import')).toBeFocused();
  await press('Enter');
  // Factors are 1.5 and 1.1, so the reserve is 18 + 65.
  await expect(reserve).toHaveText('83.00');

  // A dialog hands the focus back to the menu that opened it.
  await tabTo(button('Segment'));
  await press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await press('Escape');
  await expect(button('Segment')).toBeFocused();

  // Tab passes through a sheet until she works in it, and again after Escape.
  const comment = page.getByLabel('Comment on this cell');
  await tabTo(cell(page, 0, 0));
  await expect(comment).toBeVisible();
  await press('Tab');
  await expect(comment).toBeFocused();
  await press('Shift+Tab', 'ArrowDown', 'Tab', 'Tab');
  await page.keyboard.type('200\n');
  await expect(reserve).toHaveText('148.00');
  await press('F2', 'Escape');
  await expect(cell(page, 2, 0)).toBeFocused();
  await press('Escape', 'Tab');
  await expect(comment).toBeFocused();

  await press('F6', 'Tab', 'Tab', 'Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await tabTo(page.getByRole('navigation', { name: 'Methods' }).getByRole('link', { name: 'Chain-Ladder' }));
  await press('Enter');
  await expect(page).toHaveURL(/chain-ladder/);
  await tabTo(button('CSV').first());
  const [download] = await Promise.all([page.waitForEvent('download'), press('Enter')]);
  expect(download.suggestedFilename()).toMatch(/chain-ladder.*\.csv$/);

  await page.goBack();
  await page.goBack();
  await expect(page).toHaveTitle('Data · Runoff');
  await expect(page.getByRole('main')).toBeFocused();
});
