import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createStream, uniform } from '../numerics/random';
import { gamma, normal } from '../numerics/samplers';
import { indices, mean, quantileSorted } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { forAll } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import { blockCount, buffersOf, copyOf, drawBlock, drawFirstRuns } from './blocks';
import { futureYears } from './calendar-years';
import { rank } from './ranking';
import { ORIGIN_LEVELS, summarise } from './summary';

describe('ranking by bins', () => {
  const laws = [
    normal,
    (stream) => normal(stream) / normal(stream),
    (stream) => gamma(stream, 0.002),
    (stream) => Math.floor(3 * uniform(stream)),
    (stream) => (uniform(stream) < 0.001 ? 1e300 * normal(stream) : 7),
  ];

  it('gives exactly what the built-in sort does, on smooth, wild and tied draws', () =>
    forAll(fc.constantFrom(...laws), fc.integer({ min: 1, max: 6000 }), (draw, length) => {
      const stream = createStream(length);
      const values = Float64Array.from({ length }, () => draw(stream));
      const expected = values.toSorted();
      const levels = [0, ...ORIGIN_LEVELS, 1];
      const { quantile, tailMean } = rank([values.subarray(0, 70), values.subarray(70)], levels);
      expect(levels.map(quantile)).toEqual(levels.map((level) => quantileSorted(expected, level)));
      expectClose(
        levels.map(tailMean),
        levels.map((level) => mean(expected.filter((value) => value >= quantile(level)))),
      );
    }));
});

/** Six origins, each paying an independent N(10, 1) in a quarter of its own. */
const sixNormals = (runs) => ({
  runs,
  seed: 1,
  origins: 6,
  periods: 6,
  work: 100,
  run(stream, byOrigin, byPeriod) {
    for (let origin = 0; origin < 6; origin++) byPeriod[origin] += byOrigin[origin] = 10 + normal(stream);
    return 0;
  },
});

describe('a summary', () => {
  const quarters = regularFrame(monthOf(2023, 1), 7, 3);

  it('gathers periods by financial year', () => {
    expect(futureYears(quarters, 6)).toEqual([
      { label: '2024', periods: [0] },
      { label: '2025', periods: [1, 2, 3, 4] },
      { label: '2026', periods: [5] },
    ]);
    expect(futureYears({ ...quarters, yearEnd: 6 }, 4)).toEqual([
      { label: 'FY2025', periods: [0, 1, 2] },
      { label: 'FY2026', periods: [3] },
    ]);
  });

  it('has the known spreads, quantiles and Monte Carlo errors of a sum of normals', () => {
    const simulation = sixNormals(150_000);
    const blocks = indices(blockCount(simulation)).map((index) => drawBlock(simulation, index));
    const { years, runOff, origins, originRuns, riskErrors, sdError } = summarise(blocks, quarters);
    const high = ORIGIN_LEVELS.indexOf(0.975);
    expect(originRuns).toBe(100_000);
    expectClose([years[1].mean, years[1].sd, years[1].quantiles[high]], [40, 2, 43.92], { absolute: 0.06 });
    expectClose(origins[5].quantiles[high], 11.96, { absolute: 0.03 });
    expectClose(
      runOff.map((quantiles) => quantiles[high]),
      [1, 2, 3, 4, 5, 6].map((count) => 10 * count + 1.96 * Math.sqrt(count)),
      { absolute: 0.08 },
    );
    // A median's error is σ √(π / 2n), and a standard deviation's σ / √(2n).
    expectClose([riskErrors[0], sdError], [Math.sqrt((6 * Math.PI) / 300_000), Math.sqrt(6 / 300_000)], {
      relative: 0.12,
    });
  });

  it('can be had early from the same first runs', () => {
    const [early] = drawFirstRuns(sixNormals(10_000));
    expect(early.totals).toEqual(drawBlock(sixNormals(10_000), 0).totals.slice(0, 1000));
  });
});

it('a block outlives a copy of it that is given away', () => {
  const block = drawBlock(sixNormals(200), 0);
  const copy = copyOf(block);
  const received = structuredClone(copy, { transfer: buffersOf([copy]) });
  expect(copy.totals).toHaveLength(0);
  expect([block, received]).toEqual([drawBlock(sixNormals(200), 0), drawBlock(sixNormals(200), 0)]);
});
