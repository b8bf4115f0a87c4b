import { expect, it } from 'vitest';
import { estimateInflation } from '../../../src/inflation/estimate';
import { inflationInputOf } from '../../../src/project/inflation';
import { simulateInflation } from '../../../src/inflation/simulation';
import { variantOf } from '../../../src/inflation/variants';
import { dataOf } from '../../../src/project/data';
import { serialiseProject } from '../../../src/project/file';
import { inflationProject } from '../../../src/samples/inflation';
import { expectClose } from '../../../src/testing/close';
import { inputOf } from '../../../src/testing/triangles';
import { entryIn, terminal } from '../testing/terminal';

const { write, here, built } = terminal();
const METHOD = '--method inflation --format json';

it('inflates a table at a flat rate', async () => {
  // Factors 2 and 1.5: 200 is paid next year and 100 the year after.
  write('wide.csv', 'origin,1,2,3\n2022,100,200,300\n2023,100,200,\n2024,100,,\n');
  const run = async (flags) => entryIn(await here(`run wide.csv ${METHOD} ${flags}`));
  const { options, total } = await run('--set rate=0.21');
  expect(options).toEqual({ measure: 'paid', rate: 0.21, timing: 'mid-year', approach: 'incremental' });
  expectClose([total.reserve, total.ultimate, total.chainLadder], [353.1, 953.1, 300]);
  expectClose((await run('--set rate=0.1 --set timing=year-end')).total.reserve, 341);
});

it('follows a project’s settings, and gives on three workers the runs of one thread', () => {
  const project = inflationProject();
  const [segment] = project.segments;
  Object.assign(segment.inflation, { method: 'revised', asIf: true, simulations: 2000 });
  write('saved.runoff.json', serialiseProject(project));
  const { total } = entryIn(built(`run saved.runoff.json ${METHOD} --workers 3`));

  const input = inflationInputOf(project, segment, inputOf(dataOf(segment)));
  const [risk] = simulateInflation({ input, bootstrap: {}, variants: [variantOf(input.settings)] });
  expect([total.reserve, total.oneYearSe]).toEqual([estimateInflation(input).total.reserve, risk.total.sd]);
});
