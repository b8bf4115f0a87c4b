import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { runoff } from '../command';

export const BUILT = join(import.meta.dirname, '../../../dist/cli/runoff.js');

/** A folder that holds these files, and two ways to run a command line on them. */
export function terminal(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'runoff-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);

  /** In this process, which costs far less but has no workers. */
  async function here(line) {
    const args = line.split(' ').map((arg) => (/^[^=]+\.[a-z]{3,4}$/i.test(arg) ? `${folder}/${arg}` : arg));
    let [stdout, stderr] = ['', ''];
    const spies = [
      vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((stdout += String(text)))),
      vi.spyOn(console, 'log').mockImplementation((text) => (stdout += `${text}\n`)),
      vi.spyOn(console, 'error').mockImplementation((text) => (stderr += `${text}\n`)),
    ];
    const status = await runoff(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
    return { status, stdout, stderr };
  }

  /** The built command, as users run it. */
  const built = (line, command = BUILT) =>
    spawnSync(process.execPath, [command, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

  return { folder, write, here, built };
}

/** The first segment of a run with `--format json`. */
export const entryIn = ({ stdout }) => JSON.parse(stdout)[0];
