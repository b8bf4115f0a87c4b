import { expect, it } from 'vitest';
import { ksDistance } from '../../backtest/calibration';
import { standardNormal } from '../../numerics/distributions';
import { sum } from '../../numerics/statistics';
import { shareBelow } from '../../simulation/distribution';
import { expectClose } from '../../testing/close';
import { describeReference, referenceRows, scheduleP } from '../../testing/reference';
import { inputOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { mack } from './mack';

function logNormalBelow(mean, sd, amount) {
  const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
  return standardNormal.cdf(Math.log(amount / mean) / spread + spread / 2);
}

describeReference('Mack on the 200 paid triangles of Meyers (2019)', () => {
  it('has his ultimates and errors, and his KS distance once the law is fitted to the ultimate', () => {
    const [header, ...rows] = referenceRows('schedule-p/meyers-200.csv');
    const squares = scheduleP();
    const fits = rows.map((row) => {
      const name = `${row[0]} ${row[1]}`;
      const data = squares.get(name);
      const { total } = runMethod(mack, inputOf(data));
      const gap = (own, column) => Math.abs(own - row[header.indexOf(column)]);
      return {
        ...total,
        name,
        outcome: sum(data.triangles[0].rows.map((amounts) => amounts[9])),
        agrees: Math.max(gap(total.ultimate, 'mack_paid_estimate'), gap(total.se, 'mack_paid_se')) <= 0.5,
      };
    });
    // Each of these has a cumulative amount of zero or less.
    expect(fits.filter(({ agrees }) => !agrees).map(({ name }) => name)).toEqual([
      'comauto 13420',
      'othliab 11231',
      'othliab 30139',
    ]);
    const onUltimate = fits.map(({ ultimate, se, outcome }) => logNormalBelow(ultimate, se, outcome));
    const onReserve = fits.map(({ distribution, latest, outcome }) =>
      shareBelow(distribution, outcome - latest),
    );
    // The first is published. The second is what his own ultimates and errors give with a law on the reserve.
    expectClose([ksDistance(onUltimate), ksDistance(onReserve)], [0.231, 0.248], { absolute: 0.0005 });
  });
});
