import { describe, expect, it } from 'vitest';
import { methodOf } from '../methods/registry';
import { indices, mean, sum } from '../numerics/statistics';
import { distributionOf, fittedLaw, sampleLaw } from '../simulation/distribution';
import { expectClose } from '../testing/close';
import { describeReference, scheduleP } from '../testing/reference';
import { backtest } from './backtest';
import { crpsOf, ksDistance, percentileOf } from './calibration';
import { standingsOf } from './scores';
import { meyers200 } from './testing/meyers';

const fitted = (...law) => distributionOf(fittedLaw(...law));

describe('crpsOf', () => {
  it('is (√2 − 1)/√π standard deviations at the centre of a normal', () => {
    expectClose(crpsOf(fitted('normal', 50, 10), 50), (10 * (Math.SQRT2 - 1)) / Math.sqrt(Math.PI));
  });

  it.each(['normal', 'log-normal'])(
    'agrees with E|X − y| − E|X − X′|/2 for a %s and a sample of it',
    (family) => {
      const count = 20_000;
      const { quantile } = fittedLaw(family, 100, 60);
      const draws = Float64Array.from(indices(count), (rank) => quantile((rank + 0.5) / count));
      const halfGap = sum(draws.map((draw, rank) => (2 * rank + 1 - count) * draw)) / count ** 2;
      for (const outcome of [-40, 0, 70, 100, 400]) {
        const expected = mean(draws.map((draw) => Math.abs(draw - outcome))) - halfGap;
        expectClose(crpsOf(fitted(family, 100, 60), outcome), expected, { relative: 1e-4 });
        expectClose(crpsOf(distributionOf(sampleLaw(draws)), outcome), expected, { relative: 1e-3 });
      }
    },
  );

  it('is the absolute error of a certain figure, whose own percentile is the middle', () => {
    const certain = fitted('log-normal', 100, 0);
    expect(crpsOf(certain, 93)).toBe(7);
    expect([99, 100, 101].map((outcome) => percentileOf(certain, outcome, 1e-9))).toEqual([0, 0.5, 1]);
  });
});

describe('ksDistance', () => {
  it('takes the largest gap on either side of a step', () => {
    expectClose(ksDistance([0.9, 0.1, 0.2]), 2 / 3 - 0.2);
    expectClose(ksDistance([0.8, 0.9]), 0.8);
  });
});

describeReference('the 200 Schedule P segments cut at the end of 1997', () => {
  it('give Meyers’ outcomes, and the known errors of Chain-Ladder and the filter', () => {
    const entrants = ['chain-ladder', 'kalman', 'mack'].map((id) => ({ method: methodOf(id) }));
    const [segments, squares] = [meyers200(), scheduleP()];
    const cuts = segments.map(({ name }) => backtest(squares.get(name), 'paid', entrants, { cuts: [9] })[0]);
    const differing = segments.filter(
      ({ outcome }, index) => cuts[index].latest + cuts[index].actual !== outcome,
    );
    // The one outcome on which the monograph and the database disagree.
    expect(differing.map(({ name }) => name)).toEqual(['comauto 13420']);
    const pair = cuts.map((cut) => ({ ...cut, trials: cut.trials.slice(0, 2) }));
    const { common, scores } = standingsOf(pair, 'relative');
    expect(common).toHaveLength(200);
    expectClose([scores[0].mae, scores[1].mae], [0.0602, 0.0596], { absolute: 0.00005 });
    expect(standingsOf(cuts, 'relative').scores[2].calibration.ks).toBeGreaterThan(0.096);
  });

  it('give Meyers’ KS distance from his percentiles, but for his plotting position', () => {
    const percentiles = meyers200().map(({ mackPercentile }) => mackPercentile);
    expectClose(ksDistance(percentiles), 0.231, { absolute: 1 / 200 });
  });
});
