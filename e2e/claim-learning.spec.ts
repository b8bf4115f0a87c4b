import { asOf } from '../src/claims/portfolio/prepare.ts';
import { syntheticStudy } from '../src/claims/synthetic/synthetic.ts';
import { sum } from '../src/numerics/statistics.ts';
import { emptyProject } from '../src/project/project.ts';
import { card, cell, csvOf, expect, figure, goTo, openProject, test, type } from './workbench.ts';

test('from a forest’s reserves by claim, through the back-test, to the selection', async ({ page }) => {
  const study = syntheticStudy({ scale: 0.05 });
  const { claims, movements } = study;
  const largeClaims = {
    claims,
    movements,
    learning: { trees: 20 },
    comparison: { years: 3, methods: ['chain-ladder-accident'] },
  };
  await page.goto('./#/claims/learning');
  await openProject(page, { ...emptyProject('Claims'), largeClaims });

  const now = asOf(study);
  const { Total: total, ...byClaim } = (await csvOf(page, 'Forest reserves by claim')).rows;
  const open = Array.from(now.open, (claim) => now.claims[claim].id);
  expect(open.filter((id) => !(byClaim[id]?.Reserve >= 0))).toEqual([]);
  expect(sum(open.map((id) => byClaim[id].Reserve))).toBeCloseTo(total.Reserve, 2);
  await expect(figure(page, 'Reserve for open claims')).toHaveText(
    Math.round(total.Reserve).toLocaleString('en-GB'),
  );
  await goTo(page, 'Validation');
  await expect(card(page, 'Errors on training and test claims')).toContainText('Test claims');

  await goTo(page, '5. Compare');
  await expect(figure(page, 'Closest in the back-test')).toBeVisible();
  await goTo(page, 'Chain-Ladder and Mack');
  await cell(card(page, 'Link ratios'), 1, 1).click();
  await expect(card(page, 'Chain-Ladder and Mack on the same claims')).toContainText('with your exclusions');
  await page.getByRole('main').getByRole('link', { name: 'Back-test' }).click();
  const then = asOf(study, 2018);
  const incurred = ({ paid, caseReserve }, members) =>
    sum(members.map((claim) => paid[claim] + caseReserve[claim]));
  const later = Array.from(then.open, (claim) =>
    now.claims.findIndex(({ id }) => id === then.claims[claim].id),
  );
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { rows } = await csvOf(page, 'Back-test by year end');
  expect(rows['Case estimates'][2018]).toBeCloseTo(
    incurred(then, [...then.open]) / incurred(now, later) - 1,
    9,
  );

  await goTo(page, 'Chain-Ladder and Mack');
  await page.getByRole('button', { name: 'Add as a segment' }).click();
  await page.getByText('Claim-by-claim reserves').click();
  await expect(card(page, 'Reserve on reported open large claims')).toContainText('From the state model');
  await page.getByText('Learning model', { exact: true }).click();
  await expect(card(page, 'Reserve on reported open large claims')).toContainText('From the learning model');
  await page.getByRole('button', { name: 'Use in the selection' }).click();
  await page.getByLabel('To origin').selectOption({ label: '2019' });
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(figure(page, 'Selected reserve')).toHaveText(
    Math.round(total.Reserve).toLocaleString('en-GB'),
  );
  await expect(page.getByRole('button', { name: 'Basis of 2019: Open claims only' })).toBeVisible();

  await page.evaluate(() => location.assign('#/claims/learning'));
  await page.getByText('Options', { exact: false }).first().click();
  await type(page.getByLabel('Seed'), '2');
  await goTo(page, 'Selection');
  await expect(page.getByRole('button', { name: 'Basis of 2019: Out of date' })).toBeVisible();
});
