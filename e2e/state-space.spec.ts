import { addSegments, emptyProject } from '../src/project/project.ts';
import { simulated } from '../src/state-space/testing/simulate.ts';
import { card, csvOf, downloaded, expect, figure, goTo, openProject, test, type } from './workbench.ts';

test('finds faster settlement, follows a slider, and is saved, exported and back-tested', async ({
  page,
}) => {
  const calm = { noise: 0.003, speed: 0, strength: 0, calendar: 0 };
  const { data, truth } = simulated(3, { ...calm, speedUp: 0.04 });
  await page.goto('./#/methods/state-space');
  await openProject(page, addSegments(emptyProject('Synthetic speed-up'), [data]));
  await expect(page.getByTitle('Project', { exact: true })).toContainText('Synthetic speed-up');
  await page.goto('./#/methods/state-space');
  await expect(card(page, 'Weight of paid against incurred')).toBeVisible();
  const reserves = await csvOf(page, 'State-space reserves');
  expect(Math.abs(reserves.rows.Total.Reserve / truth.reserve - 1)).toBeLessThan(0.06);
  expect(reserves.notes).toContain('Fitted to paid, incurred and premium');
  const { rows } = await csvOf(page, 'Settlement drift');
  expect((rows[2010].Speed - rows[2001].Speed) / 9).toBeCloseTo(0.04, 1);

  const error = await figure(page, 'Standard error').textContent();
  await page.getByRole('slider', { name: 'Calendar factor' }).press('PageUp');
  await expect(figure(page, 'Standard error')).not.toHaveText(error);
  await type(page.getByRole('textbox', { name: 'Noise factor' }), '2');
  await page.getByLabel('Read incurred too').uncheck();
  await expect(card(page, 'Weight of each origin’s own data')).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Strength factor' })).toBeHidden();
  const saved = JSON.parse((await downloaded(page, page.getByTitle('Save the project as a file'))).bytes);
  expect(saved.segments[0].assumptions[0].options['state-space']).toEqual({
    calendarFactor: 10,
    noiseFactor: 2,
    incurred: false,
  });

  await goTo(page, 'Back-test');
  await card(page, 'Calibration').scrollIntoViewIfNeeded();
  await expect(card(page, 'Calibration')).toContainText('State-space');
});
