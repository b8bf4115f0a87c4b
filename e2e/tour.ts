import { METHOD_IDS } from '../src/methods/registry.ts';
import { expect } from './workbench.ts';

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
export async function visitEveryPage(page, { within = '', inspect = async () => [] } = {}) {
  const main = page.getByRole('main');
  const routes = new Set(within ? [`#/${within}`] : ['#/data', ...METHOD_IDS.map((id) => `#/methods/${id}`)]);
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
    flaws.push(
      ...[...(await main.evaluate(flawsOf)), ...(await inspect(route))].map((flaw) => `${route}: ${flaw}`),
    );
    const links = await page.locator('nav a').evaluateAll((all) => all.map((link) => link.hash));
    for (const link of links) if (link.startsWith(`#/${within}`)) routes.add(link);
  }
  expect(flaws).toEqual([]);
  return [...routes];
}
