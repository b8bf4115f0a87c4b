import { METHOD_IDS } from '../src/methods/registry.ts';
import { projectOf } from './projects.ts';
import { card, expect, openProject, openSample, test } from './workbench.ts';

/** Few runs: these journeys look at the pages, and others at the figures. */
const FEW_RUNS = Object.fromEntries(
  ['bootstrap', 'mack-bootstrap', 'one-year-bootstrap', 'odp-one-year', 'kalman'].map((id) => [
    id,
    { simulations: 200 },
  ]),
);

/** What no page may show, whatever its data. */
function flawsOf(main) {
  const flaws =
    main.innerText.match(
      /.{0,40}(NaN|(?<!are )undefined|Infinity|\[object|could not be shown|unexpected fault|[Tt]he option ).{0,80}/g,
    ) ?? [];
  if (main.scrollWidth > main.clientWidth) flaws.push('scrolls sideways');
  for (const plot of main.querySelectorAll('.plot')) {
    if (/NaN|Infinity/.test(plot.innerHTML)) flaws.push(`${plot.closest('section').ariaLabel} is misdrawn`);
  }
  return flaws;
}

/** Follows every link of the side bar and of the tabs, so that a new page is visited without being listed here. */
async function visitEveryPage(page) {
  const main = page.getByRole('main');
  const routes = new Set(['#/data', ...METHOD_IDS.map((id) => `#/methods/${id}`)]);
  const flaws = [];
  for (const route of routes) {
    await page.evaluate((hash) => location.assign(hash), route);
    await page.waitForFunction(
      (hash) =>
        (document.querySelector(`main nav [aria-current][href="${hash}"]`) ??
          document.querySelector(`.side-bar [aria-current][href="${hash}"]`)) &&
        document.querySelector('main :is(.card, .message)') &&
        !document.querySelector('[aria-busy=true]'),
      route,
    );
    flaws.push(...(await main.evaluate(flawsOf)).map((flaw) => `${route}: ${flaw}`));
    const links = await page.locator('nav a').evaluateAll((all) => all.map((link) => link.hash));
    for (const link of links) routes.add(link);
  }
  expect(flaws).toEqual([]);
  expect([...routes]).toEqual(expect.arrayContaining(['#/methods/kalman/model', '#/closing/audit']));
}

test('every page and tab shows the motor sample', async ({ page }) => {
  await openSample(page, 'Motor portfolio', 'data');
  await visitEveryPage(page);
});

test('every page and tab answers or says why not, on a small triangle with a nil origin and an unknown cell', async ({
  page,
}) => {
  await page.goto('./#/data');
  await openProject(
    page,
    projectOf([[100, 150, 140, 140], [0, 0, 0], [null, 180], [130]], { options: FEW_RUNS }),
  );
  await expect(page.getByTitle('Project', { exact: true })).toContainText('Test');
  await visitEveryPage(page);
});

test('a chart follows a triangle that loses origins under it', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 2000 });
  await openSample(page, 'Motor portfolio', 'methods/bootstrap');
  await page.goto('./#/methods/bootstrap');
  const boxes = card(page, 'Bootstrap ranges by origin');
  await expect(boxes.locator('.recharts-bar rect')).toHaveCount(10);
  await page.getByTitle('Valuation date', { exact: true }).click();
  await page.getByLabel(/^Value .* at/).selectOption({ label: '2019-12-31' });
  await expect(boxes.locator('.recharts-bar rect')).toHaveCount(5);
});
