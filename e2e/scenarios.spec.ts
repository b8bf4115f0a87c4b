import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import {
  card,
  choose,
  csvOf,
  downloaded,
  expect,
  figure,
  goTo,
  openProject,
  openSample,
  test,
} from './workbench.ts';

const menu = (page) => page.locator('.scenario-menu > button');
const pick = async (page, item) => {
  await menu(page).click();
  await page.getByRole('menuitem', { name: item }).click();
};

async function name(page, text, button = 'Save') {
  await page.getByRole('dialog').getByLabel('Name').fill(text);
  await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click();
}

test('saves, changes and switches scenarios without losing assumptions', async ({ page }) => {
  await openSample(page, 'Credit insurance', 'methods/kalman');
  await pick(page, 'Save as a new scenario');
  await name(page, 'Base');
  await expect(figure(page, 'Reserve')).toHaveText('17,448');
  await page.getByRole('slider', { name: 'R factor' }).press('PageUp');
  await expect(figure(page, 'Reserve')).not.toHaveText('17,448');
  const tuned = await figure(page, 'Reserve').textContent();
  await expect(menu(page)).toHaveAttribute('title', 'Scenario, changed since saved');
  expect((await csvOf(page, 'Kalman reserves')).notes).toContain('Scenario,Base (changed since saved)');

  await pick(page, /^Base/);
  await name(page, 'base', 'Save and switch');
  await expect(page.getByRole('alert')).toContainText('already a scenario');
  await name(page, 'Trust the model', 'Save and switch');
  await expect(figure(page, 'Reserve')).toHaveText('17,448');
  await pick(page, 'Trust the model');
  await expect(figure(page, 'Reserve')).toHaveText(tuned);

  await goTo(page, 'Scenarios');
  await expect(page.getByLabel('Method', { exact: true })).toHaveValue('kalman');
  const { rows } = await csvOf(page, 'Assumptions that differ');
  expect(Object.values(rows)).toMatchObject([{ Base: 1, 'Trust the model': 10 }]);

  const { bytes } = await downloaded(page, page.getByTitle('Save the project as a file'));
  await choose(page, 'Project', 'New project');
  await openProject(page, bytes.toString());
  await expect(menu(page)).toHaveText('Trust the model');
  await expect(figure(page, 'Reserve, Base')).toHaveText('17,448');
});

test('compares the reserve by origin and by segment against a pinned baseline', async ({ page }) => {
  const project = projectOf(FIVE_BY_FIVE, { name: 'A project with a name long enough to fill the bar' });
  const [motor] = project.segments;
  const [assumptions] = motor.assumptions;
  const tail = 'A tail of ten per cent, as the committee asked';
  motor.scenarios = [
    { name: tail, assumptions: [{ ...assumptions, choices: { ...assumptions.choices, tail: 1.1 } }] },
  ];
  project.segments.push({
    ...motor,
    id: '2',
    name: 'Fire and other damage to commercial property',
    scenarios: [],
  });
  await page.goto('./#/scenarios');
  await openProject(page, { ...project, scenarios: [{ name: 'Base' }, { name: tail }], scenario: 'Base' });

  // A tenth of the ultimate, which is 1,059 paid and a reserve of 217.14.
  await expect(figure(page, `Move, ${tail}`)).toHaveText('+127.61');
  await expect(card(page, 'Assumptions that differ').getByRole('row').last()).toHaveText('Tailnone1.1');
  const { rows, notes } = await csvOf(page, 'Reserve by origin and scenario');
  expect(rows[2001][`${tail}, move`]).toBeCloseTo(21.6, 9);
  expect(notes).toContain('Base (baseline)');

  await page.getByTitle(`Pin ${tail} as the baseline`).click();
  await expect(figure(page, 'Move, Base')).toHaveText('−127.61');
  await page.getByText('All segments').click();
  const bySegment = await csvOf(page, 'Reserve by segment and scenario');
  expect(bySegment.rows.Total.Base).toBeCloseTo(2 * 217.14, 1);

  await page.getByRole('button', { name: `Switch to ${tail}` }).click();
  await expect(menu(page)).toHaveText(tail);
  await expect(page.getByTitle('Save the project as a file')).toBeInViewport({ ratio: 1 });
  await page.getByTitle('Delete Base').click();
  await expect(page.getByText('nothing to set against the baseline')).toBeVisible();
  await page.getByTitle(/^Undo/).click();
  await expect(figure(page, 'Move, Base')).toBeVisible();
});
