import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { cell, expect, figure, goTo, openSample, test as base } from './workbench.ts';

const BUILD = fileURLToPath(new URL('../dist/web', import.meta.url));

/** A host of its own, which can go down and can publish a new version. */
const state = { isUp: true, version: 1 };
const test = base.extend({
  host: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const files = sirv(BUILD, { dev: true });
      const server = createServer(async (request, response) => {
        request.url = request.url.replace('/tools/reserving', '');
        if (!state.isUp) return request.destroy();
        if (request.url !== '/sw.js') return files(request, response);
        response.setHeader('Content-Type', 'text/javascript');
        return response.end(`${await readFile(`${BUILD}/sw.js`, 'utf8')}\n// ${state.version}`);
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      await provide(`http://127.0.0.1:${server.address().port}`);
      server.close();
    },
    { scope: 'worker' },
  ],
});
test.use({ serviceWorkers: 'allow', newProfile: true });

test('after one visit it works with its host down, and an update keeps her work', async ({ page }) => {
  await openSample(page, 'Liability', 'data');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const manifest = await page.evaluate(async () =>
    (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
  );
  expect(manifest).toMatchObject({ name: 'Runoff', display: 'standalone', start_url: './' });

  state.isUp = false;
  await page.reload();
  await goTo(page, 'Methods');
  await goTo(page, 'Mack');
  await expect(figure(page, 'Reserve')).toHaveText('47,325');

  state.isUp = true;
  state.version++;
  await goTo(page, 'Data');
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
  await cell(page, 7, 0).click();
  await page.keyboard.type('12345');
  await page.keyboard.press('Enter');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).click()]);
  await expect(cell(page, 7, 0)).toHaveText('12,345');
  await expect(page.getByRole('button', { name: 'Reload' })).toHaveCount(0);
});
