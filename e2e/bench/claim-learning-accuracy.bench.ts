import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { scoreBacktest } from '../../src/claims/comparison/backtest.ts';
import { METHOD_NAMES, USUAL_METHODS } from '../../src/claims/comparison/catalogue.ts';
import { learningOptionsOf } from '../../src/claims/learning/variants.ts';
import { asOf } from '../../src/claims/portfolio/prepare.ts';
import { stateOptionsOf } from '../../src/claims/state/options.ts';
import { syntheticStudy } from '../../src/claims/synthetic/synthetic.ts';
import { trueMean, trueRates } from '../../src/claims/synthetic/truth.ts';
import { indices, mean, sampleVariance, sum } from '../../src/numerics/statistics.ts';
import { numbersIn } from '../../src/records/records.ts';
import { unpack } from '../../src/records/stored.ts';
import { yearEndsOf } from '../../workers/claim-learning.ts';
import { spawnInNode } from '../../workers/spawn-node.ts';
import { Workers } from '../../workers/workers.ts';
import { report } from './measure.ts';

const workers = new Workers(spawnInNode(pathToFileURL('dist/cli/worker.js')), 2);
test.afterAll(() => workers.close());
const setupOf = (seed) => ({
  study: syntheticStudy({ seed }),
  state: stateOptionsOf(),
  learning: learningOptionsOf(),
  exclusions: [],
});

test('every method’s reserve, over ten portfolios', async () => {
  const todays = [];
  for (let seed = 1; seed <= 10; seed++)
    todays.push(...(await yearEndsOf(workers, setupOf(seed), Object.keys(METHOD_NAMES), [2019])));
  const errorsOf = (method) =>
    todays.map(
      ({ attempts, claims }) => 100 * (sum(attempts[method].reserve) / claims.truth.expectedReserve - 1),
    );
  for (const [method, name] of Object.entries(METHOD_NAMES)) {
    const errors = errorsOf(method);
    report(`${name}: reserve over truth, the sample`, errors[0], '%');
    report(`${name}: mean of ten portfolios`, mean(errors), '%');
    report(`${name}: their standard deviation`, Math.sqrt(sampleVariance(errors)), '%');
  }
  // What the generator is built to show: case estimates are too high, and closed claims alone teach too little.
  expect(mean(errorsOf('case-estimates'))).toBeGreaterThan(20);
  expect(mean(errorsOf('forest-closed-single'))).toBeLessThan(-5);
  expect(Math.abs(mean(errorsOf('pseudo-ultimates')) + 9)).toBeLessThan(10);
});

test('the share of the true reserve that lies beyond the triangle', () => {
  const shares = indices(10).map((at) => {
    const study = syntheticStudy({ seed: at + 1 });
    const { open, claims, valuation, reportYear, crossingYear, truth } = asOf(study);
    const [cluster, severity] = ['cluster', 'severity'].map((key) => numbersIn(unpack(study.truth), key));
    const lastDevelopment = valuation - Math.min(...crossingYear);
    const tails = Array.from(open, (claim) => {
      const { row } = claims[claim];
      const beyond = crossingYear[claim] - reportYear[claim] + lastDevelopment + 1;
      let staysOpen = 1;
      for (let age = valuation - reportYear[claim] + 1; age < beyond; age++)
        staysOpen *= 1 - sum(trueRates(cluster[row], age).slice(0, 2));
      return staysOpen * severity[row] * trueMean(cluster[row], beyond);
    });
    return (100 * sum(tails)) / sum(truth.expectedReserve);
  });
  report('True reserve beyond the last age, mean of ten portfolios', mean(shares), '%');
  // Enough to account for what the models of all claims miss.
  expect(mean(shares)).toBeGreaterThan(8);
});

test('what each yardstick makes of the usual methods, over three portfolios', async () => {
  const methods = ['case-estimates', ...USUAL_METHODS];
  const scored = { truth: [], 'run-off': [], closed: [] };
  for (let seed = 1; seed <= 3; seed++) {
    const past = await yearEndsOf(
      workers,
      setupOf(seed),
      methods,
      indices(10).map((at) => 2010 + at),
    );
    const today = past.pop();
    for (const [yardstick, backtests] of Object.entries(scored))
      backtests.push(scoreBacktest(past, today, yardstick));
  }
  const biasOf = (yardstick, at) =>
    mean(scored[yardstick].map(({ records }) => 100 * records[at].summary.bias));
  for (const [yardstick, backtests] of Object.entries(scored)) {
    console.log(
      `Closest against ${yardstick}: ${backtests.map(({ ranking }) => ranking[0].method).join(', ')}`,
    );
    methods.forEach((method, at) =>
      report(`${METHOD_NAMES[method]}: bias against ${yardstick}`, biasOf(yardstick, at), '%'),
    );
  }
  // Why real claims are ranked on their run-off.
  const distortion = (yardstick) =>
    mean(methods.map((_, at) => Math.abs(biasOf(yardstick, at) - biasOf('truth', at))));
  expect(distortion('run-off')).toBeLessThan(distortion('closed'));
});
