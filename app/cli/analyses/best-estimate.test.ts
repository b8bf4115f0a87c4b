import { describe, expect, it } from 'vitest';
import { provisionsProject } from '../../../src/samples/provisions';
import { expectClose } from '../../../src/testing/close';
import { entryIn, terminal } from '../testing/terminal';

const { write, here } = terminal({
  'long.csv': 'origin,development,paid,incurred\n2023,1,100,200\n2023,2,200,200\n2024,1,100,250\n',
});

const run = (file, ...settings) =>
  here([`run ${file} --method best-estimate --format json`, ...settings].join(' --set '));
const totalOf = async (file, ...settings) => entryIn(await run(file, ...settings)).total;

describe('runoff run --method best-estimate', () => {
  it('discounts on a flat rate, by the paid pattern whichever triangle gives the ultimates', async () => {
    const { reserve, bestEstimate } = await totalOf('long.csv', 'rate=0.21');
    expectClose([reserve, bestEstimate], [100, 100 / 1.1]);
    expectClose((await totalOf('long.csv', 'rate=-0.19', 'measure=incurred')).bestEstimate, 150 / 0.9);
  });

  it('takes a saved project’s selection, curve and handling rate', async () => {
    const project = provisionsProject();
    const origins = [{ origin: '2009', rule: { ultimate: 34_168, maturity: 7 }, comment: '' }];
    project.segments[0].selection = { origins };
    write('saved.runoff.json', JSON.stringify(project));
    expectClose(
      (await totalOf('saved.runoff.json')).bestEstimate,
      1.05 * (47_234.82557 + 1000 / 1.0006 ** 0.5),
    );
  });

  it('needs a rate, as a fraction', async () => {
    expect(await run('long.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--set rate=0.02/),
    });
    expect(await run('long.csv', 'rate=2')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/0.02 for 2%/),
    });
  });
});
