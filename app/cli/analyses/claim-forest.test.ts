import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { solve } from '../../../src/claims/learning/exercise';
import { reserving } from '../../../src/claims/learning/reserving';
import { learningOptionsOf } from '../../../src/claims/learning/variants';
import { asOf } from '../../../src/claims/portfolio/prepare';
import { CLAIMS, MOVEMENTS, studyFrom } from '../../../src/claims/testing/studies';
import { sum } from '../../../src/numerics/statistics';

const folder = mkdtempSync(join(tmpdir(), 'runoff-forest-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'claims.csv'), CLAIMS);
writeFileSync(join(folder, 'movements.csv'), MOVEMENTS);

function run(flags) {
  const line = `run movements.csv --claims claims.csv --method claim-forest --format json --set threshold=500 ${flags}`;
  const command = join(import.meta.dirname, '../../../dist/cli/runoff.js');
  const { status, stdout } = spawnSync(process.execPath, [command, ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, ...JSON.parse(stdout)[0] };
}

it('reserves open claims by accident year, in three workers exactly as in one thread', async () => {
  const { status, origins, total, options, warnings } = run('--set valuation=2019 --workers 3');
  expect([status, options.trees, options.valuation]).toEqual([0, 60, 2019]);
  expect(origins.map(({ origin, latest }) => [origin, latest])).toEqual([
    ['2016', 600],
    ['2017', 0],
    ['2018', 160],
    ['2019', 60],
  ]);
  expect(total.reserve).toBe(
    sum(solve(reserving(asOf(await studyFrom()), learningOptionsOf())).reserves.reserve),
  );
  expect(warnings).toContain('It learned from only 6 claims, too few to rely on.');
});

it('names a feature that it does not have', () => {
  expect(run('--set ignored=["Incured"]')).toMatchObject({
    status: 1,
    error: expect.stringContaining('No feature is called "Incured"'),
  });
});
