import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { METHOD_IDS, methodOf } from '../methods/registry';
import { runMethod } from '../methods/run';
import { createStream, uniform } from '../numerics/random';
import { indices } from '../numerics/statistics';
import { forAll, inputOf, segmentOf } from '../testing/triangles';
import { cellEnd, checkFrame } from '../triangle/frame';
import { backtest, withinTriangle } from './backtest';
import { cutSegment } from './cut';

const SIZE = 9;
const CUT = 6;

/** Full squares of every measure that a method might want. What follows the cut is drawn from `laterSeed`. */
function squares(laterSeed) {
  const [known, later] = [createStream(1), createStream(laterSeed)];
  const draw = (isKnown) => (isKnown ? 0.8 + 0.4 * uniform(known) : 5 * uniform(later));
  const triangle = (measure, kind, size, decay) => ({
    measure,
    kind,
    basis: 'incremental',
    rows: indices(SIZE).map((origin) =>
      indices(SIZE).map((age) => Math.ceil(size * decay ** age * draw(origin + age <= CUT))),
    ),
  });
  const triangles = [
    triangle('paid', 'amount', 4000, 0.6),
    triangle('incurred', 'amount', 8000, 0.3),
    ...['count', 'closed'].map((name, index) => triangle(name, 'count', 900 - 200 * index, 0.5)),
  ];
  const series = ['premium', 'exposure'].map((name) => ({
    name,
    values: indices(SIZE).map((origin) => 12_000 * draw(origin <= CUT)),
  }));
  return { ...segmentOf(triangles[0].rows, { diagonals: SIZE }), triangles, series };
}

describe.each(METHOD_IDS)('%s in a back-test', (id) => {
  it('gives the same fit whatever follows the cut', () => {
    const method = methodOf(id);
    const wanted = Object.entries({ simulations: 200, lossRatio: 0.8 });
    const options = Object.fromEntries(wanted.filter(([name]) => name in method.options.entries));
    const [one, other] = [2, 3].map((seed) => {
      let seen;
      const estimate = (study, settings) => ((seen = study.data), method.estimate(study, settings));
      const [cut] = backtest(squares(seed), 'paid', [{ method: { ...method, estimate }, options }], {
        cuts: [CUT],
      });
      return { seen, actual: cut.actual, fit: cut.trials[0].estimate ?? cut.trials[0].declined };
    });
    expect(other.actual).not.toBe(one.actual);
    expect(one.seen.frame.origins).toHaveLength(CUT + 1);
    expect(other.seen).toEqual(one.seen);
    expect(other.fit).toBe(one.fit);

    // It is also what the method's own tab shows when the valuation date is set back, and the later cells only hidden.
    const whole = squares(2);
    const data = { ...whole, frame: { ...whole.frame, valuation: cellEnd(whole.frame, 0, CUT) } };
    expect(one.fit).toBe(runMethod(method, inputOf(data), withinTriangle(method, options)).total.reserve);
  });
});

describe('cutSegment', () => {
  it('keeps exactly the cells that had ended, on any grain and first age', () => {
    const grains = fc.constantFrom([12, 12, 12], [12, 12, 6], [12, 3, 3], [12, 3, 12], [3, 1, 1]);
    forAll(grains, fc.integer({ min: 0, max: 12 }), ([originMonths, developmentMonths, firstAge], cut) => {
      const rows = indices(5).map((origin) => indices(8).map((age) => 100 * origin + age));
      const data = segmentOf(rows, { originMonths, developmentMonths, firstAge });
      const { frame, triangles, series } = cutSegment(
        { ...data, series: [{ name: 'premium', values: indices(5) }] },
        cut,
      );
      const ended = rows
        .map((row, origin) =>
          row.filter((_, age) => cellEnd(data.frame, origin, age) <= cellEnd(data.frame, 0, cut)),
        )
        .filter((row) => row.length > 0);
      checkFrame(frame);
      expect(triangles[0].rows).toEqual(ended);
      expect(series[0].values).toEqual(indices(ended.length));
      expect([frame.origins.length, frame.ages]).toEqual([ended.length, ended[0].length]);
    });
  });
});
