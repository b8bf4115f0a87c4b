import { expect, test } from 'vitest';
import { studyFrom } from '../src/claims/testing/studies';
import { unpack } from '../src/records/stored';
import { pooledOnClaims } from './claim-tasks';

/** Workers that only unpack the movements, and note how they were asked. */
function watchedWorkers() {
  const seen = { lanes: new Set(), texts: 0, running: 0, most: 0 };
  const lane = (name) => () => ({
    async outline({ movements }) {
      seen.lanes.add(name);
      seen.most = Math.max(seen.most, ++seen.running);
      if (movements.packed.includes('columns')) seen.texts++;
      await Promise.resolve().finally(() => seen.running--);
      return unpack(movements).count;
    },
  });
  return { seen, tasks: pooledOnClaims({ quick: lane('quick'), pooled: lane('pooled') }, 'claimLearning') };
}

test('the files cross once, and the larger a study the fewer workers hold it', async () => {
  // Under a name that no other test has unpacked.
  const worked = await studyFrom();
  const study = { ...worked, movements: { ...worked.movements, file: 'sent once' } };
  const first = watchedWorkers();
  expect([await first.tasks.outline(study), await first.tasks.outline(study)]).toEqual([25, 25]);
  expect(first.seen.texts).toBe(1);

  for (const [count, lane, most] of [
    [25, 'pooled', 5],
    [100_000, 'pooled', 3],
    [200_000, 'quick', 1],
  ]) {
    const { seen, tasks } = watchedWorkers();
    const sized = { ...study, movements: { ...study.movements, count } };
    await Promise.all(Array.from({ length: 5 }, () => tasks.outline(sized)));
    expect(seen).toMatchObject({ lanes: new Set([lane]), most, texts: 0 });
  }
});
