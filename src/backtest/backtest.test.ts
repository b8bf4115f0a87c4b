import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { chainLadder } from '../methods/chain-ladder';
import { methodOf } from '../methods/registry';
import { SAMPLES } from '../samples/samples';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson } from '../testing/reference';
import { rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { backtest } from './backtest';
import { standingsOf } from './scores';

const CHAIN_LADDER = [{ method: chainLadder }];
const at = (data, cut, entrants = CHAIN_LADDER, horizon = 'observed') =>
  backtest(data, data.triangles[0].measure, entrants, { cuts: [cut], horizon })[0];

/** A method that holds these reserves. */
const fixed = (reserves, rest = {}) => ({
  method: { ...chainLadder, estimate: () => ({ reserves, warnings: [], assumptions: [], ...rest }) },
});

// At cut 2 the factors are 2 and 1.25, so Chain-Ladder expects 50, then 120 and 60.
const TRIANGLE = '100 200 250 260 / 100 200 240 / 120 250 / 90';
const SQUARE = '100 200 250 / 100 200 240 / 120 250 330';

describeReference('the back-test on the credit square', () => {
  it('matches the reference at every cut', () => {
    const expected = referenceJson('kalman/expected.json').backtestOnSquare;
    const method = methodOf('kalman');
    const cuts = backtest(SAMPLES.credit.project().segments[0], 'paid', [
      ...CHAIN_LADDER,
      { method, options: { reserve: 'state' } },
      { method },
    ]);
    expect(column(cuts, 'cut')).toEqual(column(expected, 'cut'));
    expectClose(
      cuts.map(({ actual, trials }) => [actual, ...column(trials, 'estimate')]),
      expected.map((row) => [row.actual, row.chainLadder, row.kalmanState, row.kalmanIncrements]),
      { relative: 1e-7 },
    );
  });
});

describe('backtest', () => {
  it('scores the whole reserve where the later outcomes are known', () => {
    expect(at(segmentOf(SQUARE, { diagonals: 3 }), 2)).toEqual({
      cut: 2,
      label: '2003',
      ages: 3,
      latest: 570,
      actual: 250,
      futureCells: 3,
      scoredCells: 3,
      trials: [{ estimate: 230, error: -20, spread: false, pastLastAge: false }],
    });
  });

  it('scores only the cells since observed on a triangle, and gives no percentile there', () => {
    const cut = at(segmentOf(TRIANGLE), 2, [...CHAIN_LADDER, { method: methodOf('kalman') }]);
    expect(cut).toMatchObject({ actual: 170, futureCells: 3, scoredCells: 2 });
    expect(cut.trials[0].estimate).toBe(170);
    expect(cut.trials[1]).toHaveProperty('estimate');
    expect(cut.trials[1]).not.toHaveProperty('percentile');
  });

  it('spreads a reserve by the pattern at the cut', () => {
    // Two thirds of the last origin's development falls in its next cell.
    expect(at(segmentOf(TRIANGLE), 2, [fixed([0, 70, 300])]).trials[0]).toMatchObject({
      estimate: 270,
      spread: true,
    });
  });

  it('takes a method’s own future cells where it gives them', () => {
    const future = Float64Array.of(0, 0, 0, 0, 0, 70, 0, 10, 290);
    expect(at(segmentOf(TRIANGLE), 2, [fixed([0, 70, 300], { future })]).trials[0]).toMatchObject({
      estimate: 80,
      spread: false,
    });
  });

  it('holds a method within the triangle, and flags one that goes past it', () => {
    const estimate = (_, { beyond }) => ({ reserves: [beyond, 50, 180], warnings: [], assumptions: [] });
    const method = {
      ...chainLadder,
      options: v.strictObject({ beyond: v.optional(v.number(), 0) }),
      estimate,
    };
    const options = { beyond: 9 };
    const held = { ...method, withinTriangle: { beyond: undefined } };
    const { trials } = at(segmentOf(SQUARE, { diagonals: 3 }), 2, [
      { method, options },
      { method: held, options },
    ]);
    expect(trials).toMatchObject([
      { estimate: 239, pastLastAge: true },
      { estimate: 230, pastLastAge: false },
    ]);
  });

  it('spreads sanely when the pattern cancels or is flat', () => {
    const cancelling = segmentOf('100 200 100 100 / 100 200 90 / 120 250 / 90');
    expect(at(cancelling, 2).trials[0].estimate).toBe(-100 + 120);
    expect(at(cancelling, 2, [fixed([0, 0, 30])]).trials[0].estimate).toBe(120 + 15);
    expect(at(segmentOf('5 5 5 5 / 5 5 5 / 5 5 / 5'), 2, [fixed([0, 0, 30])]).trials[0].estimate).toBe(15);
  });

  it('can stop the fit at the last age that every origin has since reached', () => {
    expect(at(segmentOf(TRIANGLE), 2, CHAIN_LADDER, 'complete')).toMatchObject({
      latest: 520,
      actual: 130,
      futureCells: 1,
      trials: [{ estimate: 120, spread: false }],
    });
  });

  it('takes diagonals from dates when development is finer than origins', () => {
    // At 18 months: factors 2.5 and 1.3, and the second origin stands at 50.
    const data = segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 });
    expect(at(data, 2)).toMatchObject({ label: '2002-H1', actual: 70, futureCells: 2, scoredCells: 1 });
    expectClose(at(data, 2).trials[0].estimate, 75);
  });

  it('measures across an unknown cell, from the latest known amount', () => {
    const gap = segmentOf('100 200 250 / 100 200 240 / 120 _ 330', { diagonals: 3 });
    expect(at(gap, 2)).toMatchObject({ actual: 250, scoredCells: 3 });
    const stale = segmentOf('100 200 250 / 100 _ 240 / 120 250 _', { diagonals: 3 });
    expect(at(stale, 2)).toMatchObject({ actual: 140 + 130, futureCells: 4, scoredCells: 3 });
    expect(at(stale, 2).trials[0].estimate).toBe(150 + 120);
  });

  it('does not take a short last diagonal for an outcome', () => {
    const data = segmentOf(TRIANGLE, { valuation: monthOf(2004, 6) });
    expect(column(backtest(data, 'paid', CHAIN_LADDER), 'cut')).toEqual([1]);
  });

  it('scores the movement of incurred, without the case reserves', () => {
    const incurred = segmentOf(SQUARE, { diagonals: 3, measure: 'incurred' });
    const paid = { ...incurred.triangles[0], measure: 'paid', rows: rowsOf('10 50 200 / 10 60 / 20') };
    const entrants = [{ method: methodOf('kalman') }];
    const alone = at(incurred, 2, entrants).trials[0];
    const beside = at({ ...incurred, triangles: [...incurred.triangles, paid] }, 2, entrants).trials[0];
    for (const field of ['estimate', 'percentile', 'crps']) expectClose(beside[field], alone[field]);
  });

  it('switches the tail off', () => {
    const entrant = { method: chainLadder, choices: { ...DEFAULT_CHOICES, tail: 1.5 } };
    expect(at(segmentOf(SQUARE, { diagonals: 3 }), 2, [entrant]).trials[0].estimate).toBe(230);
  });

  it('keeps the reason of a method that declines', () => {
    const { trials } = at(segmentOf(TRIANGLE), 1, [{ method: methodOf('kalman') }]);
    expect(trials[0].declined).toMatch(/at least 3 origins/);
  });
});

describe('standingsOf', () => {
  const cutOf = (ultimate, ...errors) => ({
    latest: ultimate,
    actual: 0,
    trials: errors.map((error) => (error === null ? { declined: 'No' } : { error })),
  });

  it('ranks on the cuts that all share, leaving out an entrant that never runs', () => {
    const { common, scores } = standingsOf([
      cutOf(100, 3, 1, null, 3),
      cutOf(100, -4, 7, null, -4),
      cutOf(100, 900, null, null, 0),
    ]);
    expect(common).toHaveLength(2);
    expect(scores[0]).toMatchObject({
      rank: 1,
      rmse: Math.sqrt(12.5),
      mae: 3.5,
      bias: -0.5,
      onUltimate: 0.035,
    });
    expect(scores.map((score) => score?.rank)).toEqual([1, 3, undefined, 1]);
  });

  it('lets no large segment decide a relative ranking, and leaves out those with no ultimate', () => {
    const cuts = [cutOf(1e6, 1e4, 2e4), cutOf(10, 5, 1), cutOf(0, 1, 1)];
    expect(column(standingsOf(cuts).scores, 'rank')).toEqual([1, 2]);
    const { scores } = standingsOf(cuts, 'relative');
    expect(column(scores, 'rank')).toEqual([2, 1]);
    expectClose(column(scores, 'mae'), [0.255, 0.06]);
  });

  it('compares ranges on the cuts at which every stochastic entrant gives one', () => {
    const ranged = (percentile, crps) => ({ error: 1, percentile, crps });
    const { scores } = standingsOf([
      { ...cutOf(10), trials: [ranged(0.5, 2), ranged(0.99, 4), { error: 1 }] },
      { ...cutOf(10), trials: [ranged(0.01, 90), { error: 1 }, { error: 1 }] },
    ]);
    expect(column(scores, 'calibration')).toEqual([
      { percentiles: [0.5], ks: 0.5, coverage: 1, crps: 2 },
      { percentiles: [0.99], ks: 0.99, coverage: 0, crps: 4 },
      undefined,
    ]);
  });

  it('ranks nothing when no cut is shared', () => {
    expect(standingsOf([cutOf(1, 1, null), cutOf(1, null, 1)]).scores).toEqual([null, null]);
  });
});
