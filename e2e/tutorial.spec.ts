import { readFileSync } from 'node:fs';
import { card, cell, expect, figure, goTo, paste, test, type } from './workbench.ts';

const TUTORIAL = readFileSync(new URL('../docs/tutorial.md', import.meta.url), 'utf8');

test('the tutorial’s triangle gives the reserves that it states, two actions from the first screen', async ({
  page,
}) => {
  await page.goto('./');
  await expect(page.getByRole('group', { name: 'Start' }).getByRole('button')).toHaveText([
    /Paste/,
    /Open/,
    /samples/,
  ]);
  await paste(page, /```\n(origin[^`]*)```/.exec(TUTORIAL)[1]);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText(/reserve of ([\d,.]+\d)/.exec(TUTORIAL)[1]);

  await goTo(page, 'Development');
  await cell(card(page, 'Link ratios'), 3, 1).click();
  await expect(figure(page, 'Chain-Ladder reserve')).toHaveText(/falls to ([\d,.]+\d)/.exec(TUTORIAL)[1]);

  await goTo(page, 'Provisions');
  await type(page.getByLabel('Flat discount rate'), '2');
  await page.getByLabel('Line of business').selectOption({ index: 1 });
  await expect(figure(page, 'Solvency II')).toHaveText(/^\d/);
});
