import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Writes `notices.txt`: the licence of every package in a build. Give `collect` to the workers' builds too. */
export function notices(alsoShipped: string[] = []): { collect: Plugin; write: Plugin } {
  const folders = new Set(alsoShipped.map((name) => join('node_modules', name)));
  const add = (ids: Iterable<string>) => {
    for (const id of ids) {
      const folder = PACKAGE_FOLDER.exec(id.replace(/^\0/, ''))?.[0];
      if (folder) folders.add(folder);
    }
  };
  return {
    collect: {
      name: 'collect-notices',
      generateBundle() {
        add(this.getModuleIds());
      },
    },
    write: {
      name: 'write-notices',
      generateBundle() {
        add(this.getModuleIds());
        const texts = [...new Set([...folders].map(noticeOf))].sort();
        const source = [readFileSync('LICENSE', 'utf8'), ...texts].join(`\n${'-'.repeat(80)}\n\n`);
        this.emitFile({ type: 'asset', fileName: 'notices.txt', source });
      },
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string | undefined
  >;
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && /^(?:licen[cs]e|notice|copying|ofl)/i.test(file.name),
  );
  const texts = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  return `${[`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n')}\n`;
}
