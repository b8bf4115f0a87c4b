import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../src/testing/close';
import { commonOptions } from './settings';
import { BUILT, entryIn, terminal } from './testing/terminal';

const { here, built } = terminal({
  'wide.csv':
    'origin,1,2,3,4,5\n2020,100,180,200,214,216\n2021,110,190,215,222,\n2022,120,230,256,,\n2023,130,225,,,\n2024,140,,,,\n',
  'long.csv':
    'segment,origin,development,paid,incurred\n=A,2023,1,50,100\n=A,2023,2,90,110\n=A,2024,1,80,200\nB,2024,1,10,20\n',
});
const json = async (flags) => entryIn(await here(`run wide.csv --format json ${flags}`));

describe('runoff run', () => {
  it('prints the promised JSON, without the fields that do not apply', async () => {
    const { total, origins, ...rest } = await json('--method chain-ladder');
    expect(rest).toMatchObject({ method: 'chain-ladder', options: { measure: 'paid' }, warnings: [] });
    expect([Object.keys(total), Object.keys(origins[4]), origins[4].origin]).toEqual([
      ['latest', 'ultimate', 'reserve'],
      ['origin', 'latest', 'ultimate', 'reserve'],
      '2024',
    ]);
    expectClose(total.reserve, 217.14, { absolute: 0.005 });
  });

  it('gives the distribution by percentile, and takes options', async () => {
    const { total, options } = await json(
      '--method mack --set sigmaRule=log-linear --set distribution=normal',
    );
    const levels = Object.keys(total.distribution.quantiles);
    expect([levels.length, levels[0], levels[49], levels[98], levels[99], options.sigmaRule]).toEqual([
      100,
      '0.01',
      '0.5',
      '0.99',
      '0.995',
      'log-linear',
    ]);
    expectClose([total.se, total.distribution.quantiles['0.995']], [27.328, 217.14 + 2.5758 * 27.328], {
      absolute: 0.01,
    });
  });

  it('applies a tail', async () => {
    expectClose((await json('--method chain-ladder --set tail=1.05')).total.ultimate, 1.05 * 1276.14, {
      absolute: 0.006,
    });
  });

  it('simulates the same with 1, 2 or 4 workers', () => {
    const line = 'run wide.csv --format json --method bootstrap --set simulations=42000 --set seed=7';
    const [one, ...others] = [1, 2, 4].map((count) => entryIn(built(`${line} --workers ${count}`)));
    expectClose(one.total.reserve, 217.14, { relative: 0.01 });
    expect(others).toEqual([one, one]);
  });

  it('runs the other segments when one fails, and exits with 1', () => {
    const { status, stdout, stderr } = built(
      'run long.csv --method chain-ladder --set measure=incurred --format json',
    );
    const [good, bad] = JSON.parse(stdout);
    expectClose([good.total.ultimate, good.total.reserve, good.total.ibnr], [330, 160, 20]);
    expect([status, Object.keys(bad)]).toEqual([1, ['segment', 'error']]);
    expect(stderr).toMatch(/^B: .*two ages/m);
  });

  it('prints a table, or CSV whose text cannot run', async () => {
    expect((await here('run wide.csv --method mack')).stdout).toMatch(
      /^Total +1,059\.00 +1,276\.14 +217\.14 +27\.49/m,
    );
    expect((await here('run long.csv --method chain-ladder --format csv')).stdout).toMatch(
      /^segment,method,origin,latest,ultimate,reserve,se.*\n'=A,chain-ladder,2023,90,90,0,/,
    );
  });

  it.each([
    [2, /needs --method/, 'run wide.csv'],
    [2, /no method "magic"/, 'run wide.csv --method magic'],
    [2, /no option "alfa"/, 'run wide.csv --method kalman --set alfa=2'],
    [2, /seed must be a whole number/, 'run wide.csv --method bootstrap --set seed=x'],
    [2, /--format takes one of/, 'run wide.csv --method mack --format xml'],
    [2, /--colour/, 'run wide.csv --method mack --colour'],
    [2, /no command "fly"/, 'fly'],
    [2, /--scenario needs a saved project/, 'run wide.csv --method mack --scenario Base'],
    [2, /--port takes/, 'serve --port 99999'],
    [1, /absent\.csv: there is no such file/, 'run absent.csv --method mack'],
  ])('exits with %i and one line matching %s', async (expected, message, line) => {
    const { status, stdout, stderr } = await here(line);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([
      expected,
      '',
      [expect.stringMatching(message)],
    ]);
  });
});

it('the built command exits with 2 on bad usage', () => {
  expect(built('fly')).toMatchObject({
    status: 2,
    stderr: 'runoff: There is no command "fly". See runoff --help.\n',
  });
});

it('runoff methods lists ids, options and defaults', async () => {
  const { stdout } = await here('methods');
  for (const part of [
    /^chain-ladder/m,
    /^mack/m,
    /simulations=10000/,
    /corners=drop.*\(drop, keep\)/,
    /alpha=1 /,
    /reserve=increments/,
  ])
    expect(stdout).toMatch(part);
});

it('no method has an option that a common one would hide', async () => {
  const names = JSON.parse((await here('methods --format json')).stdout).flatMap(({ options }) =>
    options.map(({ name }) => name),
  );
  expect(names.filter((name) => name in commonOptions.entries)).toEqual([]);
});

it('runoff serves the workbench on loopback, under its security policy', async () => {
  const server = spawn(process.execPath, [BUILT, '--port', '0']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(
      String((await once(server.stdout, 'data'))[0]),
    );
    const page = await fetch(address);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(await page.text()).toMatch(/<meta http-equiv="Content-Security-Policy"/);
    expect((await fetch(`${address}absent.js`)).status).toBe(404);
    expect(await here(`serve --port ${port}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is in use'),
    });
  } finally {
    server.kill();
  }
});
