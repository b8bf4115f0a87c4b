import { describe, expect, it } from 'vitest';
import { lines, segmentIn } from '../import/testing/reading';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { inputOf } from '../testing/triangles';
import { chainLadder } from './chain-ladder';
import { runMethod } from './run';

const run = async (text, reading, choices) =>
  runMethod(chainLadder, inputOf(await segmentIn(lines(text), reading), choices));

describe('from a file to its reserve', () => {
  it('keeps a period with no payments', async () => {
    const records = '2021,1,100 / 2021,3,30 / 2021,4,10 / 2022,1,110 / 2022,3,33 / 2023,1,120 / 2024,1,130';
    const { origins } = await run(`origin,lag,paid / ${records}`, { basis: 'incremental' });
    expectClose(column(origins, 'reserve'), [0, 11, 48, 52]);
  });

  it('assumes no development, and says so, where a fiscal year began with nothing paid', async () => {
    const text = 'accident,paid on,amount / 2023-05-15,2023-07-10,100 / 2023-07-02,2024-06-30,50';
    const { total, warnings } = await run(text, { yearEnd: 6 });
    expect([total.latest, total.reserve]).toEqual([150, 0]);
    expect(warnings.join()).toMatch(/No factor can be estimated at 12–24/);
  });

  it('asks for a pattern on one diagonal, and then uses it', async () => {
    const text = 'origin,valuation,paid / 2022,2024,160 / 2023,2024,150 / 2024,2024,90';
    await expect(run(text)).rejects.toThrow(/type the factors/);
    const selections = [1.5, 1.1].map((factor, age) => ({ age, factor }));
    expectClose(column((await run(text, {}, { selections })).origins, 'reserve'), [0, 15, 58.5]);
  });
});
