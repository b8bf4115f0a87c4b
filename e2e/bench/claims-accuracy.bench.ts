import { expect, test } from '@playwright/test';
import { asOf } from '../../src/claims/portfolio/prepare.ts';
import { stateErrors } from '../../src/claims/state/errors.ts';
import { fitStateModel } from '../../src/claims/state/model.ts';
import { blockCount, stateOptionsOf } from '../../src/claims/state/options.ts';
import { simulateBlock } from '../../src/claims/state/simulate.ts';
import { formVariants } from '../../src/claims/state/variants.ts';
import { syntheticStudy } from '../../src/claims/synthetic/synthetic.ts';
import { trueRates } from '../../src/claims/synthetic/truth.ts';
import { createStream, uniform } from '../../src/numerics/random.ts';
import { indices, mean, sampleVariance, sum } from '../../src/numerics/statistics.ts';
import { report } from './measure.ts';

const SEEDS = indices(20).map((index) => index + 1);
const KNOWN = { clusters: 'column', column: 'cluster', exposureFrom: 'report', bands: [0, 1, 3, 6] };

const sd = (values) => Math.sqrt(sampleVariance(values));
const fit = (portfolio, options) => fitStateModel(portfolio, stateOptionsOf(options));
const trueReserve = ({ truth }) => sum(truth.expectedReserve);
const overTruth = (portfolio, options) =>
  stateErrors(fit(portfolio, { ...options, draws: 100 })).reserve / trueReserve(portfolio);

/** The side then tells nothing, so rates by side must find the same reserve. */
function withRandomSides(portfolio, seed) {
  const stream = createStream(seed, 9);
  const caseReserve = portfolio.views.caseReserve.map(() => (uniform(stream) < 0.4 ? 1e12 : 0));
  return { ...portfolio, threshold: 1e12, views: { ...portfolio.views, caseReserve } };
}

function expectBetween(value, least, most) {
  expect(value).toBeGreaterThanOrEqual(least);
  expect(value).toBeLessThanOrEqual(most);
}

test('the state model recovers portfolios that follow it', () => {
  const trials = SEEDS.map((seed) => {
    const portfolio = asOf(syntheticStudy({ seed, mode: 'recovery' }));
    const model = fit(portfolio, KNOWN);
    model.clusters.forEach(({ chain }, cluster) =>
      chain.cells.forEach(([{ rates, exposure }], band) =>
        trueRates(cluster, chain.starts[band]).forEach((rate, event) =>
          expect(Math.abs(rates[event] - rate)).toBeLessThanOrEqual(
            4 * Math.sqrt((rate * (1 - rate)) / exposure),
          ),
        ),
      ),
    );
    const { reserve, estimation, process } = stateErrors(model);
    return {
      ratio: reserve / trueReserve(portfolio),
      estimation: estimation / reserve,
      process: process / reserve,
      bootstrap:
        stateErrors(fit(portfolio, { ...KNOWN, estimation: 'claims', draws: 200 })).estimation / reserve,
      constant: overTruth(portfolio, { ...KNOWN, intensities: 'constant' }),
      dated: overTruth(portfolio, { ...KNOWN, clock: 'continuous', bands: [] }),
      sided: overTruth(withRandomSides(portfolio, seed), { ...KNOWN, position: 'incurred' }),
      // A payment that crosses is smaller at late ages, and its law has no age, so this form runs high.
      onPaid: overTruth({ ...portfolio, threshold: 500_000 }, { ...KNOWN, position: 'paid' }),
    };
  });
  const all = (key) => trials.map((trial) => trial[key]);
  for (const [what, key] of [
    ['reserve over the truth', 'ratio'],
    ['the same on dated movements', 'dated'],
    ['the same by sides drawn at random', 'sided'],
    ['the same by side of the threshold on paid', 'onPaid'],
    ['the same at constant rates', 'constant'],
    ['estimation error over the reserve', 'estimation'],
    ['the same by a bootstrap of claims', 'bootstrap'],
    ['process error over the reserve', 'process'],
  ])
    report(`Claims, true model, 20 seeds: ${what}`, 100 * mean(all(key)), '%');
  report('Claims, true model, 20 seeds: deviation of reserve over truth', 100 * sd(all('ratio')), '%');
  for (const { ratio, estimation, constant } of trials) {
    expectBetween(ratio, 0.88, 1.12);
    expectBetween(estimation, 0.025, 0.04);
    expectBetween(constant, 1.35, 1.7);
  }
  for (const key of ['ratio', 'dated', 'sided']) expectBetween(mean(all(key)), 0.97, 1.03);
  expectBetween(mean(all('bootstrap')), 0.025, 0.04);
  expectBetween(mean(all('process')), 0.026, 0.03);
});

test('each form against the truth, on portfolios like the sample', () => {
  const portfolios = SEEDS.map((seed) => asOf(syntheticStudy({ seed })));
  const average = (figureOf) => mean(portfolios.map(figureOf));
  const closed = ({ paid, isOpen }) => paid.filter((_, claim) => !isOpen[claim]);
  const onOpen = ({ paid, open }) => sum(Array.from(open, (claim) => paid[claim]));
  expectBetween(
    average(({ count }) => count),
    2495,
    2575,
  );
  expectBetween(
    average(({ open }) => open.length),
    1170,
    1232,
  );
  expectBetween(
    average((each) => mean(closed(each).map((ultimate) => Number(ultimate < 500_000)))),
    0.49,
    0.53,
  );
  expectBetween(
    average((each) => mean(closed(each))),
    0.83e6,
    0.89e6,
  );
  expectBetween(average(onOpen), 0.47e9, 0.53e9);
  expectBetween(average(trueReserve), 1.05e9, 1.13e9);

  const show = (name, ratios) => {
    report(`Claims, 20 samples, mean error: ${name}`, 100 * (mean(ratios) - 1), '%');
    report('  its deviation across samples', 100 * sd(ratios), '%');
  };
  const forms = formVariants(stateOptionsOf()).map(({ name, options }) => {
    const ratios = portfolios.map((portfolio) => overTruth(portfolio, options));
    show(name, ratios);
    return ratios;
  });
  show(
    'Case reserves',
    portfolios.map((each) => sum(each.caseReserve) / trueReserve(each)),
  );
  expectBetween(mean(forms[0]), 0.95, 1.05);

  const covered = portfolios.filter((portfolio) => {
    const { reserve, total } = stateErrors(fit(portfolio, {}));
    return Math.abs(sum(portfolio.truth.ultimate) - sum(portfolio.paid) - reserve) <= 1.645 * total;
  });
  report('Claims, 20 samples: final costs within 1.645 prediction errors', covered.length, 'of 20');
  expect(covered.length).toBeGreaterThanOrEqual(14);
});

test('simulation agrees with the closed forms on the sample', () => {
  const portfolio = asOf(syntheticStudy({ recoveries: true }));
  for (const options of [
    {},
    { clock: 'continuous' },
    { position: 'paid' },
    { paymentLaw: 'mixture' },
    { paymentLaw: 'log-beta' },
    { paymentLaw: 'lognormal' },
    { paymentLaw: 'empirical' },
  ]) {
    const model = fit(portfolio, { ...options, simulations: 4000, draws: 500 });
    const errors = stateErrors(model);
    const runs = (error) =>
      indices(blockCount(model.options)).flatMap((block) => [...simulateBlock(model, error, block)]);
    const totals = runs('process');
    expect(Math.abs(mean(totals) - errors.reserve)).toBeLessThan(
      (4 * errors.process) / Math.sqrt(totals.length),
    );
    expectBetween(sd(totals) / errors.process, 0.95, 1.05);
    expectBetween(sd(runs('total')) / errors.total, 0.9, 1.1);
  }
});
