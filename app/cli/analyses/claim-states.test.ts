import { expect, it } from 'vitest';
import { CLAIMS, MOVEMENTS, studyFrom } from '../../../src/claims/testing/studies';
import { emptyProject } from '../../../src/project/project';
import { expectClose } from '../../../src/testing/close';
import { entryIn, terminal } from '../testing/terminal';

const { write, here, built } = terminal();

function run(line) {
  const done = built(`run ${line} --method claim-states --format json`);
  return { status: done.status, entry: entryIn(done) };
}

it('reserves open claims by accident year, alike from two files and from a project', async () => {
  write('claims.csv', CLAIMS);
  write('movements.csv', `${MOVEMENTS}Z,2018-01-01,7,0\n`);
  const { status, entry } = run(
    'movements.csv --claims claims.csv --set threshold=500 --set valuation=2019-12-31 --set simulations=600 --workers 2',
  );
  expect([status, entry.options.valuation]).toEqual([0, 2019]);
  expect(entry.origins.map(({ origin }) => origin)).toEqual(['2016', '2017', '2018', '2019']);
  // Each open claim reserves the 1,620 paid after crossing years over the three closures.
  expectClose(
    entry.origins.map(({ ultimate }) => ultimate),
    [1140, 0, 700, 600],
  );
  expectClose([entry.total.latest, entry.total.reserve], [820, 1620]);
  expect(entry.warnings).toContainEqual(expect.stringContaining('Line 27 of movements.csv, claim Z'));

  const { claims, movements } = await studyFrom();
  const largeClaims = { claims, movements, scope: { threshold: 500 }, stateModel: { simulations: 600 } };
  write('saved.json', JSON.stringify({ ...emptyProject('Saved'), largeClaims }));
  expect(run('saved.json --workers 1').entry.total).toEqual(entry.total);
});

it('asks for the claims file', async () => {
  write('alone.csv', MOVEMENTS);
  expect(await here('run alone.csv --method claim-states')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--claims FILE'),
  });
});
