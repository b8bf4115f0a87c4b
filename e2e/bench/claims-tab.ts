import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { emptyProject } from '../../src/project/project.ts';
import { choose, test } from '../workbench.ts';

/** From a file on disk: one handed over as a buffer is decoded in the page, which would count as its memory. */
export async function openClaims(page, largeClaims) {
  const path = test.info().outputPath('claims.runoff.json');
  writeFileSync(path, JSON.stringify({ ...emptyProject('Claims'), largeClaims }));
  const chooser = page.waitForEvent('filechooser');
  await choose(page, 'Project', 'Open a file');
  await (await chooser).setFiles(path);
}

/** Seconds that `action` takes, and the most resident memory meanwhile of the page's process, workers included, in MB. */
export async function watched(browser, action) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  let megabytes = 0;
  const look = () => {
    const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
    megabytes = Math.max(
      megabytes,
      ...sizes
        .trim()
        .split(/\s+/)
        .map((size) => size / 1000),
    );
  };
  const watch = setInterval(look, 200);
  const start = performance.now();
  await action().finally(() => clearInterval(watch));
  const seconds = (performance.now() - start) / 1000;
  look();
  return { seconds, megabytes };
}
