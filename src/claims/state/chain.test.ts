import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createStream } from '../../numerics/random';
import { mean, sampleVariance } from '../../numerics/statistics';
import { expectClose } from '../../testing/close';
import { futureOf, varianceOf } from './chain';
import { predictionError } from './errors';
import { weightedSides } from './five-events';
import { lawOf } from './laws';
import { drawFuture } from './simulate';

function lawWith(average, sd) {
  const variance = Math.log1p((sd / average) ** 2);
  return lawOf({ kind: 'moments', m: Math.log(average) - variance / 2, s: Math.sqrt(variance) }, 0);
}

/** Each band is its start, three rates, and the mean and deviation of final and of other payments. */
const chainOf = (clock, bands) => ({
  clock,
  starts: bands.map(([start]) => start),
  cells: bands.map(([, h1, h2, h3], band) => [
    {
      rates: [h1, h2, h3, clock === 'annual' ? 1 - h1 - h2 - h3 : 0],
      laws: [-1, 2 * band, 2 * band + 1, -1],
    },
  ]),
  laws: bands.flatMap((band) => [lawWith(band[4], band[5]), lawWith(band[6], band[7])]),
});

// The expected values were checked against 2,000,000 simulated paths, and the continuous ones by quadrature.
const BANDS = [
  [0, 0, 0, 0.6, 400e3, 400e3, 50e3, 60e3],
  [2, 0.02, 0.06, 0.7, 400e3, 400e3, 80e3, 100e3],
  [6, 0.05, 0.15, 0.5, 600e3, 600e3, 80e3, 100e3],
];

// Below the threshold there are two kinds of final payment, which make one law with their joint moments.
const finalMean = (3 * 100e3 + 4 * 700e3) / 7;
const finalSecond = (3 * (100e3 ** 2 + 80e3 ** 2) + 4 * (700e3 ** 2 + 500e3 ** 2)) / 7;
const TWO_SIDES = {
  clock: 'annual',
  starts: [0],
  cells: [
    [
      { rates: [0.04, 0.07, 0.55, 0.28, 0.06, 0], laws: [-1, 0, 1, -1, 2, -1] },
      { rates: [0.06, 0.1, 0, 0, 0.65, 0.19], laws: [-1, 3, 1, -1, 4, -1] },
    ],
  ],
  laws: [
    lawWith(finalMean, Math.sqrt(finalSecond - finalMean ** 2)),
    lawWith(40e3, 50e3),
    lawWith(400e3, 300e3),
    lawWith(600e3, 700e3),
    lawWith(150e3, 200e3),
  ],
};

const CASES = [
  ['continuous', 0, 0, 805847.837, 660511.4439],
  ['continuous', 1, 0, 775847.837, 657735.0284],
  ['continuous', 3.5, 0, 713444.2364, 650083.0508],
  ['continuous', 6, 0, 650000, 646915.7596],
  ['annual', 0, 0, 809262.464, 655993.2293],
  ['annual', 1, 0, 779262.464, 653886.165],
  ['annual', 4, 0, 703760, 646808.9845],
  ['annual', 6, 0, 650000, 646915.7596],
  ['two sides', 0, 0, 800367.6471, 907501.2571],
  ['two sides', 3, 1, 984375, 1007903.3389],
];

const spreadAt = (chain, age, position = 0) => {
  const moments = futureOf(chain)(age, position);
  return [moments.mean, Math.sqrt(varianceOf(moments))];
};

describe('the future of an open claim', () => {
  it.each(CASES)(
    '%s, at age %d in position %d, by formula and by simulation',
    (form, age, position, ...expected) => {
      const chain = form === 'two sides' ? TWO_SIDES : chainOf(form, BANDS);
      expectClose(spreadAt(chain, age, position), expected, { relative: 1e-8 });

      const stream = createStream(7);
      const totals = Array.from({ length: 4000 }, () =>
        drawFuture(stream, chain, [{ age, position, count: 10 }]),
      );
      const sd = expected[1] * Math.sqrt(10);
      expectClose(mean(totals), 10 * expected[0], { absolute: (4 * sd) / Math.sqrt(4000) });
      expectClose(Math.sqrt(sampleVariance(totals)), sd, { relative: 0.05 });
    },
  );

  it('is the same at constant rates whatever the bands, clock, pace or side', () => {
    const rate = fc.double({ min: 0.001, max: 0.3, noNaN: true });
    const property = fc.property(rate, rate, rate, rate, fc.nat(9), (h1, h2, h3, share, age) => {
      const band = (start, pace = 1) => [start, pace * h1, pace * h2, pace * h3, 400, 300, 50, 80];
      const constant = spreadAt(chainOf('annual', [band(0)]), 0);
      expectClose(constant[0], (h2 * 400 + h3 * 50) / (h1 + h2));
      for (const clock of ['annual', 'continuous'])
        expectClose(spreadAt(chainOf(clock, [band(0), band(2, 0.5), band(5)]), age), constant);

      const quiet = 1 - h1 - h2 - h3;
      const rates = [h1, h2, h3 * share, quiet * share, h3 * (1 - share), quiet * (1 - share)];
      const cell = { rates, laws: [-1, 0, 1, -1, 1, -1] };
      const sided = {
        ...chainOf('annual', [band(0), band(4)]),
        cells: [
          [cell, cell],
          [cell, cell],
        ],
      };
      expectClose(spreadAt(sided, age, age % 2), constant);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('differs from the formula that weighs the two sides, whose process has the mean 720,000', () => {
    const sides = [
      { finalPayments: 0.04, otherPayments: 0.45, meanPayment: 60e3 },
      { finalPayments: 0.04, otherPayments: 0.15, meanPayment: 300e3 },
    ];
    expectClose(weightedSides(0.04, sides), 463897.0588, { relative: 1e-8 });
    const average = (0.45 * 60e3 + 0.15 * 300e3) / 0.6;
    expectClose(spreadAt(chainOf('annual', [[0, 0.04, 0.08, 0.6, 180e3, 1, average, 1]]), 0)[0], 720000);
    expect(weightedSides(0, [{ ...sides[0], finalPayments: 0 }, sides[1]])).toBeNull();
  });
});

it.each([
  [70496366, 300686534, 308839974],
  [89716123, 421276106, 430723276],
  [75232633, 254610122, 265492492],
  [85371712, 408834433, 417652874],
  [88954958, 544158902, 551381805],
])('errors of %d and %d add in squares', (process, estimation, total) => {
  expectClose(predictionError(process, estimation), total, { absolute: 1 });
});
