import { describe, expect, it } from 'vitest';
import { createStream, uniform } from '../../numerics/random';
import { countBelow, sum } from '../../numerics/statistics';
import { ORIGIN_LEVELS } from '../../simulation/summary';
import { expectCheck, expectClose } from '../../testing/close';
import { column, peerCases, peerInput } from '../../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../../testing/reference';
import { inputOf, segmentOf } from '../../testing/triangles';
import { runMethod, startMethod } from '../run';
import { studyOf } from '../study';
import { bootstrap } from './bootstrap';
import { modelOf } from './model';
import { Replicate } from './replicate';
import { fitOdp, residualPool } from './residuals';

const run = (source, options, choices) => runMethod(bootstrap, inputOf(source, choices), options);
const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';
const valueAtRisk = ({ risk }, level) => risk.find((row) => row.level === level).valueAtRisk;

describe('the bootstrap', () => {
  it('repeats with its seed and changes with another', () => {
    expect(run(FIVE_BY_FIVE, { seed: 3 })).toEqual(run(FIVE_BY_FIVE, { seed: 3 }));
    expect(run(FIVE_BY_FIVE, { seed: 3 }).total.se).not.toBe(run(FIVE_BY_FIVE, { seed: 4 }).total.se);
  });

  it('adds up alike by origin, by calendar period, in the histogram and in total', () => {
    const { total, detail } = run(FIVE_BY_FIVE, { simulations: 12_345 });
    expect(detail.periods).toHaveLength(4);
    expectClose(
      [sum(column(detail.periods, 'mean')), total.distribution.mean, detail.convergence.at(-1).mean],
      Array(3).fill(total.reserve),
    );
    expect(sum(detail.histogram.counts) + detail.histogram.outside).toBe(12_345);
  });

  it('merges blocks into the same spread as the draws themselves', () => {
    // Only the last origin is open, so its draws are the total's.
    const { origins, total } = run('100 180 / 110 190 / 120 230 / 130', { simulations: 12_345 });
    expectClose(origins[3].se, total.se);
  });

  it('returns Chain-Ladder when the model fits exactly', () => {
    const { total, warnings } = run('10 30 33 / 20 60 / 7');
    expectClose([total.reserve, total.se], [6 + 16.1, 0], { absolute: 1e-9 });
    expect(warnings.join()).toMatch(/fits every cell exactly/);
  });

  it('counts degenerate draws, shows the policy and warns when unstable', () => {
    const result = run(segmentOf('100 50 10 / 5 60 / 120', { basis: 'incremental' }));
    expectClose(sum(result.chainLadder), 146.43, { absolute: 0.005 });
    expect(result.detail.redrawn).toBeGreaterThan(100);
    expectClose(result.detail.meanError, result.total.se / 100);
    expect(result.assumptions.join()).toMatch(/Degenerate triangles are redrawn: [\d,]+ were/);
    expect(result.warnings.join()).toMatch(/were redrawn.*unstable/);
  });

  it('stops when most draws are degenerate', () => {
    expect(() => run('-100 -150 -160 / -110 -170 / -120')).toThrow(/More than half/);
  });

  it('says what it needs of a triangle that is too small', () => {
    expect(() => run('100 150 / 110')).toThrow(/3 usable increments for 3 parameters/);
  });

  it('takes no degrees of freedom from ages without movement', () => {
    const short = run('100 180 200 / 110 190 215 / 120 230 256 / 130 225 / 140');
    const padded = run('100 180 200 200 200 / 110 190 215 215 / 120 230 256 / 130 225 / 140');
    expectClose(padded.detail.dispersion, short.detail.dispersion);
    expect(run('100 100 100 / 110 110 / 120').total).toMatchObject({ reserve: 0, se: 0 });
  });

  it('adds process error alone to a tail on a closed origin, in the tail’s own period', () => {
    const { origins, detail, warnings } = run(FIVE_BY_FIVE, { simulations: 50_000 }, { tail: 1.1 });
    // The pseudo-amount has a variance of about φ·216, and the payment φ·21.6 given it.
    expectClose([origins[0].reserve, origins[0].se ** 2], [21.6, detail.dispersion * (21.6 + 2.16)], {
      relative: 0.03,
    });
    expect(detail.periods).toHaveLength(5);
    expect(warnings.join()).toMatch(/same tail factors/);
  });

  it('keeps an excluded late ratio out of the residuals before it', () => {
    const exclusions = [{ origin: '2002', age: 2, reason: '' }];
    const dispersion = (rows) => run(rows, { simulations: 100 }, { exclusions }).detail.dispersion;
    expectClose(dispersion(FIVE_BY_FIVE.replace('222', '900')), dispersion(FIVE_BY_FIVE));
  });

  it.each([
    ['gamma', FIVE_BY_FIVE],
    ['poisson', FIVE_BY_FIVE],
    ['none', FIVE_BY_FIVE],
    ['gamma', '100 180 150 160 -40 / 110 190 175 150 / 120 230 186 / 130 225 / -40'],
  ])('has the same %s law by origin when it draws sums instead of cells', (process, rows) => {
    const { simulation } = startMethod(bootstrap, inputOf(rows, { tail: 1.05 }), { process });
    const [byCell, bySum] = [
      (...args) => simulation.run(...args, new Float64Array(5)),
      (...args) => simulation.shortcut(...args),
    ].map((draw, seed) => {
      const [stream, byOrigin] = [createStream(seed), new Float64Array(5)];
      const runs = Array.from(
        { length: 20_000 },
        () => (draw(stream, byOrigin), [...byOrigin, sum(byOrigin)]),
      );
      return [0, 1, 2, 3, 4, 5].map((origin) =>
        Float64Array.from(runs, (each) => each[origin] + 1e-7 * uniform(stream)).sort(),
      );
    });
    // The two-sample Kolmogorov-Smirnov bound at 0.01%. The jitter breaks ties that rounding would order.
    byCell.forEach((draws, origin) => {
      const gaps = draws.map((value, rank) => Math.abs(countBelow(bySum[origin], value) - rank) / 20_000);
      expect(Math.max(...gaps)).toBeLessThan(2.23 * Math.sqrt(2 / 20_000));
    });
  });

  it('takes calendar periods from the first runs of a long simulation', () => {
    const [long, short] = [130_000, 100_000].map((simulations) => run(FIVE_BY_FIVE, { simulations }).detail);
    expect([long.runs, long.periodRuns, long.periods]).toEqual([130_000, 100_000, short.periods]);
    expectClose(long.total.mean, short.total.mean, { absolute: 4 * short.meanError });
  });

  it('is blind to the amount behind an excluded first ratio', () => {
    const exclusions = [{ origin: '2002', age: 0, reason: '' }];
    const outlier = FIVE_BY_FIVE.replace('110 190', '2 190');
    expect(run(outlier, {}, { exclusions }).total).toEqual(run(FIVE_BY_FIVE, {}, { exclusions }).total);
  });
});

describeReference('the bootstrap against published results', () => {
  it('replays the liability example’s draw', () => {
    const { inputs, checks } = referenceJson('worked-examples/liability-bootstrap-replay.json');
    const model = modelOf(studyOf(inputOf(referenceTriangle('worked-examples/liability-paid.csv'))));
    const fit = fitOdp(model.development);
    const flat = ({ published, computed, absTol }) => ({
      published: published.flat(),
      computed: computed.flat(),
      absTol,
    });
    expectCheck(
      fit.expected.filter((mean) => mean !== 0),
      flat(checks.fittedIncremental),
    );
    expectCheck(residualPool(fit, false, false), flat(checks.residualsWithoutCorners));

    const replicate = new Replicate(model, fit);
    const byAge = inputs.drawnResiduals.flatMap((_, age) =>
      inputs.drawnResiduals.flatMap((row) => row[age] ?? []),
    );
    expect(replicate.refit(Float64Array.from(byAge))).toBe(true);
    expectCheck(replicate.factors, checks.pseudoFactors);
    const reserves = replicate.latest.map(
      (latest, origin) => latest * (replicate.factors.slice(7 - origin).reduce((a, b) => a * b, 1) - 1),
    );
    expectCheck(reserves, checks.reserve);
  });

  it('has the liability example’s spread under each recipe', () => {
    const { extra } = referenceJson('worked-examples/liability-bootstrap-replay.json');
    const paid = referenceTriangle('worked-examples/liability-paid.csv');
    const recipes = [{ scaling: false, process: 'none' }, { process: 'none' }, {}];
    const expected = [extra.sdUnscaledNoProcess, extra.sdScaledNoProcess, extra.sdScaledGammaProcess];
    expectClose(
      recipes.map((recipe) => run(paid, recipe).total.se),
      expected,
      { relative: extra.simulatedSdRelTol },
    );
  });

  it.each([
    ['liability', 47_324.55, 4009.63],
    ['unemployment', 43_079.19, 2268.19],
  ])('agrees with the %s GLM', (name, reserve, error) => {
    for (const process of ['gamma', 'poisson']) {
      const { total } = run(referenceTriangle(`worked-examples/${name}-paid.csv`), { process });
      expectClose(total.reserve, reserve, { relative: 0.01 });
      expectClose(total.se, error, { relative: 0.06 });
    }
  });

  it('reproduces the unemployment example', () => {
    const { simulated } = referenceJson('worked-examples/unemployment-stochastic.json');
    const { origins, total } = run(referenceTriangle('worked-examples/unemployment-paid.csv'), {
      corners: 'keep',
      simulations: 100_000,
    });
    const ours = {
      mean: total.reserve,
      sd: total.se,
      quantiles75_95_99_995: [0.75, 0.95, 0.99, 0.995].map((level) => valueAtRisk(total.distribution, level)),
      sdByOrigin: column(origins, 'se'),
    };
    for (const [field, value] of Object.entries(ours))
      expectClose(value, simulated[field].published, { relative: simulated[field].relTol }, field);
  });

  it('matches R’s gamma cases within Monte Carlo error', () => {
    const cases = peerCases(
      'bootstrap',
      (options) => options['process.distr'] === 'gamma' && !('hat_adj' in options),
    );
    expect(cases).toHaveLength(3);
    // With as many runs as R, our Monte Carlo error is the same as its.
    const expectWithinError = (ours, theirs, errors, name) =>
      expectClose(ours, theirs, { absolute: 4 * Math.SQRT2 * errors }, name);
    const levels = { q75: 0.75, q95: 0.95, q995: 0.995 };
    for (const item of cases) {
      const simulate = (process) =>
        runMethod(bootstrap, peerInput(item), { corners: 'keep', simulations: 100_000, process });
      const { detail } = simulate('gamma');
      expectClose(detail.dispersion, item.result.scale);
      const {
        total_reserve: whole,
        total_reserve_without_process: estimation,
        reserve_by_origin: byOrigin,
      } = item.result;
      for (const [ours, theirs] of [
        [detail.total, whole],
        [simulate('none').detail.total, estimation],
      ]) {
        for (const [field, error] of Object.entries(theirs.mc_se)) {
          expectWithinError(
            ours[field] ?? valueAtRisk(ours, levels[field]),
            theirs[field],
            error,
            `${item.triangle} ${field}`,
          );
        }
      }
      for (const [field, errors] of Object.entries(byOrigin.mc_se)) {
        detail.origins.forEach((ours, origin) => {
          const value = ours[field] ?? ours.quantiles[ORIGIN_LEVELS.indexOf(levels[field])];
          expectWithinError(
            value,
            byOrigin[field][origin],
            errors[origin],
            `${item.triangle} ${field} of origin ${origin}`,
          );
        });
      }
    }
  });
});

it('prints a typed factor that stands in for excluded ratios', () => {
  const choices = {
    exclusions: [{ origin: '2001', age: 3, reason: '' }],
    selections: [{ age: 3, factor: 1.02 }],
  };
  const input = inputOf('100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140', choices);
  expect(runMethod(bootstrap, input, { simulations: 100 }).assumptions[0]).toMatch(/48–60 typed as 1.02/);
});
