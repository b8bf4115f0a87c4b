// Installs the locked dependencies when they are missing or the lockfile has changed since.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

const isCurrent = Object.entries(readJson('package-lock.json').packages).every(
  ([path, { version, optional }]) =>
    path === '' ||
    optional ||
    (existsSync(join(root, path, 'package.json')) && readJson(path, 'package.json').version === version),
);

if (!isCurrent) {
  console.error('Installing dependencies…');
  // During `npm install -g <git url>`, npm's own settings would send this install to the global folder too.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(global|prefix|location|dry_run)$/i.test(name),
    ),
  );
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    cwd: root,
    env,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
