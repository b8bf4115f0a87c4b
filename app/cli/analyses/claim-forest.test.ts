import { expect, it } from 'vitest';
import { solve } from '../../../src/claims/learning/exercise';
import { briefOf, reserving } from '../../../src/claims/learning/reserving';
import { learningOptionsOf } from '../../../src/claims/learning/variants';
import { asOf } from '../../../src/claims/portfolio/prepare';
import { CLAIMS, MOVEMENTS, studyFrom } from '../../../src/claims/testing/studies';
import { sum } from '../../../src/numerics/statistics';
import { entryIn, terminal } from '../testing/terminal';

const { here, built } = terminal({ 'claims.csv': CLAIMS, 'movements.csv': MOVEMENTS });
const LINE = 'run movements.csv --claims claims.csv --method claim-forest --format json --set threshold=500';
const resultOf = (run) => ({ status: run.status, ...entryIn(run) });

it('reserves open claims by accident year, in three workers exactly as in one thread', async () => {
  const { status, origins, total, options, warnings } = resultOf(
    built(`${LINE} --set valuation=2019 --workers 3`),
  );
  expect([status, options.trees, options.valuation]).toEqual([0, 60, 2019]);
  expect(origins.map(({ origin, latest }) => [origin, latest])).toEqual([
    ['2016', 600],
    ['2017', 0],
    ['2018', 160],
    ['2019', 60],
  ]);
  expect(total.reserve).toBe(
    sum(solve(reserving(briefOf(asOf(await studyFrom()), learningOptionsOf()))).reserves.reserve),
  );
  expect(warnings).toContain('It learned from only 6 claims, too few to rely on.');
});

it('names a feature that it does not have', async () => {
  expect(resultOf(await here(`${LINE} --set ignored=["Incured"]`))).toMatchObject({
    status: 1,
    error: expect.stringContaining('No feature is called "Incured"'),
  });
});
