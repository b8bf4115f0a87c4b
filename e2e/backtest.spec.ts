import { FIVE_BY_FIVE, projectOf, syntheticProject } from './projects.ts';
import { card, csvOf, downloaded, expect, figure, openProject, openSample, test, type } from './workbench.ts';

const tick = async (page, method) => {
  await page.getByTitle('Methods to test').click();
  await page.getByRole('checkbox', { name: method, exact: true }).click();
  await page.keyboard.press('Escape');
};

test('back-tests the credit square and exports the errors', async ({ page }) => {
  await openSample(page, 'Credit insurance', 'backtest');
  await expect(figure(page, 'Cuts scored')).toHaveText('11');
  const { rows, notes } = await csvOf(page, 'Errors at each cut');
  // The reference back-test at its ninth diagonal, in thousands.
  expect(rows['2020-11'].Actual).toBeCloseTo(18_868.881, 3);
  expect(rows['2020-11']['Chain-Ladder']).toBeCloseTo(146_743.358 - 18_868.881, 2);
  expect(rows['2020-11'].Kalman).toBeCloseTo(140_796.159 - 18_868.881, 2);
  expect(notes).toContain('Synthetic sample');
  await expect(
    page.getByText('The cut at 2020-11 alone makes 96% of Chain-Ladder’s squared error'),
  ).toBeVisible();
  await card(page, 'Calibration').scrollIntoViewIfNeeded();
  await expect(card(page, 'Calibration')).toContainText('Mack');

  await page.getByLabel('First cut').selectOption({ label: '2021-01' });
  await expect(figure(page, 'Cuts scored')).toHaveText('6');
  await tick(page, 'Bootstrap');
  await expect(card(page, 'Ranges against outcomes')).toContainText('Bootstrap');
  const saved = JSON.parse((await downloaded(page, page.getByTitle('Save the project as a file'))).bytes);
  expect(saved.backtest.methods).toContain('bootstrap');
  expect(saved.segments[0].backtestCuts).toEqual({ first: 10 });
});

test('scores a plain triangle on the cells since observed, and labels hindsight', async ({ page }) => {
  const project = projectOf(FIVE_BY_FIVE);
  project.segments[0].assumptions[0].choices.selections = [{ age: 0, factor: 2 }];
  await page.goto('./#/backtest');
  await openProject(page, project);
  await expect(page.getByText('only the cells since observed are scored')).toBeVisible();
  await expect(page.getByText('A ranking on 2 cuts is weak evidence')).toBeVisible();
  // Everything predicted in 2003 has since been observed, but not everything predicted in 2004.
  const withPercentiles = card(page, 'Percentile of each outcome').getByRole('rowheader');
  await expect(withPercentiles).toHaveText(['2003']);

  await page.getByLabel('Assumptions').selectOption('both');
  await expect(card(page, 'Ranking')).toContainText('Chain-Ladder, with hindsight');
  const { rows, notes } = await csvOf(page, 'Errors at each cut');
  const others = 215 * (214 / 200 - 1) + 230 * (415 / 370 - 1);
  expect(rows[2004].Actual).toBe(7 + 26 + 95);
  expect(rows[2004]['Chain-Ladder']).toBeCloseTo(others + 130 * (600 / 330 - 1) - 128, 9);
  expect(rows[2004]['Chain-Ladder, with hindsight']).toBeCloseTo(others + 130 - 128, 9);
  expect(notes).toContain('Factor 12–24 = 2');
  expect(notes).toContain('spread over its cells by the Chain-Ladder pattern');

  await page.getByLabel('Score', { exact: true }).selectOption('complete');
  await expect(withPercentiles).toHaveText(['2003', '2004']);

  await openProject(page, projectOf([[100, 150], [110]]));
  await expect(page.getByText('this triangle has none')).toBeVisible();
});

test('ranks across segments by shares of the ultimate', async ({ page }) => {
  // At the end of 2003, Chain-Ladder expects 230 more. The outcomes are 250 on 570, and 230 on 570 times 1,000.
  const square = (last, scale) =>
    [
      [100, 200, 250],
      [100, 200, 240],
      [120, 250, last],
    ].map((row) => row.map((cell) => cell * scale));
  const project = projectOf(square(330, 1));
  const [large, empty] = [square(310, 1000), square(0, 0)].map((rows) => projectOf(rows).segments[0]);
  project.segments.push({ ...large, id: '2', name: 'Fire' }, { ...empty, id: '3', name: 'Marine' });
  await page.goto('./#/backtest');
  await openProject(page, { ...project, backtest: { methods: ['kalman'] } });
  await page.getByRole('radio', { name: 'All 3 segments' }).check();
  await expect(figure(page, 'Segments scored')).toHaveText('2');
  await expect(page.getByText('an ultimate of zero or less: 1 segment')).toBeVisible();
  const { rows, notes } = await csvOf(page, 'Ranking');
  expect(rows['Chain-Ladder']['Mean absolute error']).toBeCloseTo(20 / 820 / 2, 12);
  expect(notes).toContain('Segment,3 segments');

  await type(page.getByLabel('Name contains'), 'fire');
  await expect(figure(page, 'Segments scored')).toHaveText('1');
  await type(page.getByLabel('Name contains'), 'aviation');
  await expect(page.getByText('No segment with paid has “aviation” in its name')).toBeVisible();
});

test('cancels a long back-test and carries on', async ({ page }) => {
  await page.goto('./#/backtest');
  await openProject(page, {
    ...syntheticProject(30),
    backtest: { methods: ['bootstrap'], simulations: 10_000 },
  });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled, so there is no result')).toBeVisible();
  await tick(page, 'Bootstrap');
  await expect(figure(page, 'Cuts scored')).toHaveText('24');
});
