import { expect, test } from 'vitest';
import { attempt } from '../src/claims/comparison/estimates';
import { learningOptionsOf } from '../src/claims/learning/variants';
import { stateOptionsOf } from '../src/claims/state/options';
import { studyFrom } from '../src/claims/testing/studies';
import { unpack } from '../src/records/stored';
import { yearEndsOf } from './claim-learning';
import { createEngine } from './engine';
import { Workers } from './workers';

const METHODS = ['state', 'forest-all-single', 'forest-closed-single', 'boosting-all-single'];

test('a large study is back-tested as in one thread, by two learners and a new worker a year', async () => {
  const worked = await studyFrom();
  // Unpacked first, so that it can pass for large.
  unpack(worked.movements);
  const study = { ...worked, movements: { ...worked.movements, count: 200_000 } };
  const learning = learningOptionsOf({ trees: 10, rounds: 5 });
  const setup = { study, state: stateOptionsOf({ draws: 100 }), learning, exclusions: [] };
  const threads = [];
  const workers = new Workers(() => {
    const [engine, asked] = [createEngine(), new Set()];
    threads.push(asked);
    const task = async (subject, name, args) => {
      asked.add(name);
      return structuredClone(await engine.task(subject, name, structuredClone(args)));
    };
    return { engine: { task }, terminate() {} };
  }, 8);

  const years = [2019, 2018, 2017];
  const yearEnds = await yearEndsOf(workers, setup, METHODS, years);
  expect(yearEnds.map(({ attempts }) => Object.entries(attempts))).toEqual(
    years.map((year) => METHODS.map((method) => [method, attempt(setup, method, year)])),
  );
  expect(threads.filter((asked) => asked.has('openClaims'))).toHaveLength(3);
  const learners = threads.filter((asked) => asked.has('learnedEstimate'));
  expect(learners.length).toBeLessThanOrEqual(2);
  expect(new Set(learners.map((asked) => asked.size))).toEqual(new Set([1]));
});
