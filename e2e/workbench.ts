import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { BLANK_PATH, wipe } from './warm-tab.ts';

export { expect };

const SUB_PATH = '/tools/reserving/';

/**
 * Every journey runs on the build, from a sub-path of a plain static host, and fails on a page error, a
 * console error (which is how a breach of the security policy shows) or a request to another origin.
 */
export const test = base.extend({
  host: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const files = sirv(fileURLToPath(new URL('../dist/web', import.meta.url)), { maxAge: 3600 });
      const server = createServer((request, response) => {
        if (request.url === BLANK_PATH)
          return response
            .writeHead(200, { 'Content-Type': 'text/html' })
            .end('<link rel="icon" href="data:,">');
        if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
        request.url = request.url.slice(SUB_PATH.length - 1);
        return files(request, response);
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      await provide(`http://127.0.0.1:${server.address().port}`);
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ host }, provide) => provide(host + SUB_PATH),
  newProfile: [false, { option: true }],
  // oxlint-disable-next-line no-empty-pattern
  warm: [({}, provide) => provide({}), { scope: 'worker' }],
  context: async ({ context, browser, newProfile, warm, host, viewport }, provide, info) => {
    if (newProfile) return provide(context);
    warm.page ??= await (await browser.newContext()).newPage();
    await provide(warm.page.context());
    // After a failure the worker is replaced, and the report wants the page as it is.
    return info.status === 'passed' && wipe(warm.page, host, viewport);
  },
  page: async ({ context, newProfile, warm }, provide) =>
    provide(newProfile ? await context.newPage() : warm.page),
  /** A test that provokes a fault empties this. */
  faults: [
    async ({ context, host }, provide) => {
      const faults = [];
      context.on('weberror', (fault) => faults.push(fault.error().message));
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on(
        'request',
        (request) =>
          /^(https?|wss?):/.test(request.url()) &&
          !request.url().startsWith(host) &&
          faults.push(request.url()),
      );
      await provide(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** For a journey that crashes its tab, intercepts requests or adds a script to every page. */
export const testAlone = test.extend({ newProfile: true });

/** One of the figures at the head of a page. */
export const figure = (page, label) => page.locator(`[data-figure="${label}"] strong`);

/** An exhibit's card. */
export const card = (page, title) => page.getByRole('region', { name: title, exact: true });

/** A cell of a grid. In a sheet, column 0 is the first of figures; in a matrix, it holds the labels. */
export const cell = (scope, row, column) =>
  scope.locator(`.grid [row-index="${row}"] [col-id="${column}"]`).first();

export const goTo = (page, name) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

export async function choose(page, menu, item) {
  await page.locator(`button[aria-haspopup]:is([title="${menu}"], :has(:text-is("${menu}")))`).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function openSample(page, name, route = '') {
  await page.goto(`./#/${route}`);
  await choose(page, 'Project', new RegExp(`^${name.replace(/[()]/g, '\\$&')}`));
  await expect(page.getByTitle('Project', { exact: true })).toContainText(name.split(' ')[0]);
}

/** Opens a project document, or the text of one, as a file. */
export async function openProject(page, project) {
  const chooser = page.waitForEvent('filechooser');
  await choose(page, 'Project', 'Open a file');
  const buffer = Buffer.from(typeof project === 'string' ? project : JSON.stringify(project));
  await (await chooser).setFiles({ name: 'test.runoff.json', mimeType: 'application/json', buffer });
}

export async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

/** Through the real clipboard. */
export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.press('ControlOrMeta+V');
}

/** Clicks a button and returns the file that it downloads. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** An exhibit's CSV: its rows by their first cell, each by heading, and the text of the notes under them. */
export async function csvOf(page, title) {
  const { bytes } = await downloaded(page, card(page, title).getByRole('button', { name: 'CSV' }));
  const [table, notes] = bytes
    .toString('utf8')
    .replace(/^\uFEFF/, '')
    .split('\r\n\r\n');
  const [headings, ...lines] = table
    .split('\r\n')
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((field) => field.replace(/^"|"$/g, '')));
  const valueOf = (text) => (text !== '' && Number.isFinite(Number(text)) ? Number(text) : text);
  const rows = Object.fromEntries(
    lines.map((line) => [
      line[0],
      Object.fromEntries(headings.map((heading, column) => [heading, valueOf(line[column])])),
    ]),
  );
  return { rows, notes };
}
