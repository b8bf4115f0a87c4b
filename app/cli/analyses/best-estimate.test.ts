import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { provisionsProject } from '../../../src/samples/provisions';
import { expectClose } from '../../../src/testing/close';

const COMMAND = join(import.meta.dirname, '../../../dist/cli/runoff.js');
const folder = mkdtempSync(join(tmpdir(), 'runoff-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(file, ...settings) {
  const args = [
    'run',
    file,
    '--method',
    'best-estimate',
    '--format',
    'json',
    ...settings.flatMap((each) => ['--set', each]),
  ];
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8' });
}

const totalOf = (...args) => JSON.parse(run(...args).stdout)[0].total;

writeFileSync(
  join(folder, 'long.csv'),
  'origin,development,paid,incurred\n2023,1,100,200\n2023,2,200,200\n2024,1,100,250\n',
);

describe('runoff run --method best-estimate', () => {
  it('discounts on a flat rate, by the paid pattern whichever triangle gives the ultimates', () => {
    const { reserve, bestEstimate } = totalOf('long.csv', 'rate=0.21');
    expectClose([reserve, bestEstimate], [100, 100 / 1.1]);
    expectClose(totalOf('long.csv', 'rate=-0.19', 'measure=incurred').bestEstimate, 150 / 0.9);
  });

  it('takes a saved project’s selection, curve and handling rate', () => {
    const project = provisionsProject();
    const origins = [{ origin: '2009', rule: { ultimate: 34_168, maturity: 7 }, comment: '' }];
    project.segments[0].selection = { origins };
    writeFileSync(join(folder, 'saved.runoff.json'), JSON.stringify(project));
    expectClose(totalOf('saved.runoff.json').bestEstimate, 1.05 * (47_234.82557 + 1000 / 1.0006 ** 0.5));
  });

  it('needs a rate, as a fraction', () => {
    expect(run('long.csv')).toMatchObject({ status: 1, stderr: expect.stringMatching(/--set rate=0.02/) });
    expect(run('long.csv', 'rate=2')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/0.02 for 2%/),
    });
  });
});
