import { FIVE_BY_FIVE, projectOf } from './projects.ts';
import {
  card,
  cell,
  choose,
  csvOf,
  downloaded,
  expect,
  figure,
  goTo,
  openProject,
  test,
  testAlone,
  type,
} from './workbench.ts';

const reserve = (page) => figure(page, 'Chain-Ladder reserve');
const saved = (page) => expect(page.getByTestId('saving')).toHaveText('Saved in this browser');
const saveButton = (page) => page.getByRole('banner').getByRole('button', { name: 'Save', exact: true });

/** The reserve is 18 plus 65% of the newest origin's amount. */
async function open(page, name = 'Test') {
  await page.goto('./');
  await openProject(page, projectOf([[100, 150, 165], [120, 180], [100]], { name }));
  await expect(reserve(page)).toHaveText('83.00');
  await saved(page);
}

async function typeNewest(page, amount) {
  await cell(page, 2, 0).click();
  await page.keyboard.type(`${amount}\n`);
  await expect(reserve(page)).toHaveText((18 + 0.65 * amount).toFixed(2));
}

/** Runs `change` on the text of every stored project, and returns the texts. */
const stored = (page, change = (text) => text) =>
  page.evaluate(`new Promise((resolve) => {
    indexedDB.open('runoff').onsuccess = ({ target: { result: database } }) => {
      const texts = [];
      const transaction = database.transaction('documents', 'readwrite');
      transaction.objectStore('documents').openCursor().onsuccess = ({ target: { result: cursor } }) => {
        if (!cursor) return;
        texts.push((${change.toString()})(cursor.value));
        cursor.update(texts.at(-1));
        cursor.continue();
      };
      transaction.oncomplete = () => resolve(texts);
    };
  })`);

testAlone('work comes back after a reload and after a killed tab', async ({ page, context }) => {
  await open(page);
  await typeNewest(page, 200);
  await saved(page);
  await page.reload();
  await expect(reserve(page)).toHaveText('148.00');

  await typeNewest(page, 300);
  await saved(page);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  const next = await context.newPage();
  await next.goto('./');
  await expect(reserve(next)).toHaveText('213.00');
  await saved(next);
});

test('the list opens and deletes projects', async ({ page }) => {
  await open(page, 'First');
  await typeNewest(page, 200);
  await choose(page, 'Project', 'New project');
  await expect(page.getByRole('heading', { name: 'This project needs a triangle' })).toBeVisible();
  await openProject(page, projectOf(FIVE_BY_FIVE, { name: 'Second' }));
  await expect(reserve(page)).toHaveText('217.14');

  await choose(page, 'Project', 'Projects in this browser');
  await page.getByRole('listitem').filter({ hasText: 'First' }).getByRole('button', { name: 'Open' }).click();
  await expect(reserve(page)).toHaveText('148.00');
  await choose(page, 'Project', 'Projects in this browser');
  page.once('dialog', (question) => void question.accept());
  await page.getByRole('button', { name: 'Delete Second' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/First/]);
});

test('a saved file reproduces a simulation in another browser', async ({ page, browser, baseURL }) => {
  await page.goto('./#/methods/bootstrap');
  await type(page.getByLabel('Seed'), '99');
  await type(page.getByRole('textbox', { name: 'Runs' }), '3000');
  await expect(card(page, 'Bootstrap distribution of the reserve')).toContainText('3,000 runs');
  const figures = await csvOf(page, 'Bootstrap reserves');
  const file = await downloaded(page, saveButton(page));

  const other = await browser.newPage({ baseURL });
  await other.goto('./#/methods/bootstrap');
  await openProject(other, String(file.bytes));
  await expect(card(other, 'Bootstrap distribution of the reserve')).toContainText('3,000 runs');
  expect([file.name, await csvOf(other, 'Bootstrap reserves')]).toEqual([
    'credit-insurance-sample.runoff.json',
    figures,
  ]);
  await other.close();
});

test('a corrupt or newer file is refused, and nothing changes', async ({ page }) => {
  await open(page);
  const before = await stored(page);
  await openProject(page, JSON.stringify(projectOf(FIVE_BY_FIVE)).slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('This project file is damaged');
  await openProject(page, { ...projectOf(FIVE_BY_FIVE), version: 99 });
  await expect(page.getByRole('alert')).toContainText('saved by a newer Runoff');
  await expect(reserve(page)).toHaveText('83.00');
  expect(await stored(page)).toEqual(before);
});

test('an autosave that cannot be read is left untouched', async ({ page }) => {
  await open(page);
  const [newer] = await stored(page, (text) => text.replace('"version":1', '"version":99'));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(
    '“Test” could not be opened, and has been left untouched',
  );
  await cell(page, 0, 0).click();
  await page.keyboard.type('1\n');
  await saved(page);
  expect(await stored(page)).toEqual(expect.arrayContaining([newer]));
});

for (const hasLocks of [true, false]) {
  testAlone(
    `a second tab overwrites nothing, ${hasLocks ? 'with' : 'without'} Web Locks`,
    async ({ page, context }) => {
      if (!hasLocks) await context.addInitScript(() => delete Navigator.prototype.locks);
      await open(page);
      const second = await context.newPage();
      await second.goto('./');
      await expect(reserve(second)).toHaveText('83.00');
      await typeNewest(page, 200);
      await saved(page);
      await typeNewest(second, 300);
      await expect(second.getByRole('alert')).toContainText('open in another tab');

      await second.getByRole('button', { name: 'Continue in a copy' }).click();
      await saved(second);
      const newest = (await stored(page))
        .map((text) => JSON.parse(text))
        .map(({ name, segments }) => `${name}: ${segments[0].triangles[0].rows[2]}`);
      expect(newest.toSorted((a, b) => a.length - b.length)).toEqual(['Test: 200', 'Test (copy): 300']);
    },
  );
}

test('a full store is reported, keeps the last version and recovers', async ({ page }) => {
  await open(page);
  const before = await stored(page);
  // Chromium remembers for a while that there is room, so the browser's own refusal is raised at the write.
  await page.evaluate(() => {
    const put = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, 'put');
    window.makeRoom = () => Object.defineProperty(IDBObjectStore.prototype, 'put', put);
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === 'entries') throw new DOMException('Full', 'QuotaExceededError');
      return put.value.apply(this, values);
    };
  });
  await typeNewest(page, 200);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByTestId('saving')).toHaveText('Not saved');
  expect(await stored(page)).toEqual(before);
  expect(String((await downloaded(page, page.getByRole('button', { name: 'Save a file' }))).bytes)).toContain(
    '[200]',
  );

  await page.evaluate(() => window.makeRoom());
  await page.getByRole('button', { name: 'Try again' }).click();
  await saved(page);
});

test('a crashed worker is replaced', async ({ page, faults }) => {
  await open(page);
  const [worker] = page.workers();
  const closed = worker.waitForEvent('close');
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('Crash');
      }),
  );
  await closed;
  await typeNewest(page, 200);
  expect(page.workers()).not.toContain(worker);
  faults.length = 0;
});

testAlone('a page that throws leaves the project and Save alive', async ({ page, faults }) => {
  await open(page);
  await page.route('**/DevelopmentPage-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'throw new Error("Broken");',
    }),
  );
  await goTo(page, 'Development');
  await expect(page.getByRole('alert')).toContainText('This page could not be shown');
  expect(
    JSON.parse((await downloaded(page, saveButton(page))).bytes).segments[0].triangles[0].rows[0],
  ).toEqual([100, 150, 165]);
  await goTo(page, 'Data');
  await expect(reserve(page)).toHaveText('83.00');
  expect(faults.splice(0).join()).toContain('Broken');
});
