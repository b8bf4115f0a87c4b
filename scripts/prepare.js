// Builds the package for `npm pack` and for an install from a git URL.
import { execSync } from 'node:child_process';
import { lstatSync, mkdirSync, readlinkSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const root = join(import.meta.dirname, '..');

/**
 * For a global install from git, npm first links its temporary clone into the global folder, then unpacks
 * through that link and deletes the clone, which leaves no command. An empty folder in its place mends that.
 */
function unlinkTemporaryClone() {
  if (!basename(root).startsWith('git-clone')) return;
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'runoff');
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (basename(readlinkSync(installed)) !== basename(root)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// npm sets this while it installs a clone's dependencies, and runs this script again afterwards.
if (!process.env._PACOTE_NO_PREPARE_) {
  unlinkTemporaryClone();
  execSync('node scripts/ensure-installed.js && npm run --silent build', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
