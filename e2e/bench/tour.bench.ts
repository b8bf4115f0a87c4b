import { seriousFindings } from '../axe.ts';
import { visitEveryPage } from '../tour.ts';
import { choose, expect, goTo, test } from '../workbench.ts';
import { report } from './measure.ts';

// Too slow for `npm test`, whose journeys check one view of each page.

const PAGE_OF_SAMPLE = {
  Motor: '',
  Inflation: 'inflation',
  Provisions: 'provisions',
  Decennial: 'construction',
  Large: 'claims',
  Scheme: 'experience',
};

for (const [colorScheme, width, height] of [
  ['light', 1280, 720],
  ['dark', 1920, 1080],
]) {
  test.describe(`${colorScheme}, ${width}×${height}`, () => {
    test.use({ colorScheme, viewport: { width, height } });
    for (const [name, within] of Object.entries(PAGE_OF_SAMPLE)) {
      test(`${name} has no flaw and no serious axe finding`, async ({ page }) => {
        await page.goto('./');
        await choose(page, 'Project', new RegExp(`^${name}`));
        await expect(page.getByTitle('Project', { exact: true })).not.toContainText('Credit');
        const inspect = async (route) => {
          if (process.env.SCREENSHOTS)
            await page.screenshot({
              path: `${process.env.SCREENSHOTS}/${colorScheme}/${name.slice(0, 5)}${route.slice(1).replaceAll('/', '-')}.png`,
            });
          return seriousFindings(page);
        };
        report(
          `Views checked on ${name}, ${colorScheme}`,
          (await visitEveryPage(page, { within, inspect })).length,
          '',
        );
      });
    }

    test('every page of an empty project offers a way on', async ({ page }) => {
      await page.goto('./');
      await choose(page, 'Project', 'New project');
      await expect(page.getByText('This project needs a triangle')).toBeVisible();
      for (const name of await page
        .getByRole('navigation', { name: 'Pages' })
        .getByRole('link')
        .allInnerTexts()) {
        await goTo(page, name);
        await expect(
          page
            .getByRole('main')
            .getByRole('button', { name: /sample|synthetic|^Try /i })
            .first(),
          name,
        ).toBeVisible();
        expect(await seriousFindings(page), name).toEqual([]);
      }
    });
  });
}
