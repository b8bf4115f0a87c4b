import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../testing/reference';
import { inputOf } from '../testing/triangles';
import { londonChain } from './london-chain';
import { runMethod } from './run';

// The first step is exactly 2 × amount + 10. The others have too few pairs, and factors 1.1 and 1.
const ROWS = '100 210 231 231 / 120 250 275 / 150 310 / 200';
const reserves = (rows, choices = {}) =>
  column(runMethod(londonChain, inputOf(rows, choices)).origins, 'reserve');

describe('London Chain', () => {
  it('fits a line from three pairs, and takes the factor from fewer', () => {
    expectClose(reserves(ROWS), [0, 0, 31, 251]);
  });

  it('says how much of the reserve rests on an intercept that may be noise', () => {
    // The line is 0.5 × amount + 166⅔, with t = 2.6 on one degree of freedom. It adds 101⅔ where the factor adds 132.
    const { total, warnings } = runMethod(londonChain, inputOf('100 220 / 110 215 / 120 230 / 130'));
    expectClose(total.reserve, 305 / 3);
    expect(warnings.join()).toMatch(/12–24 cannot be told from zero, yet it lowers the reserve by 23%/);
    expect(runMethod(londonChain, inputOf(ROWS)).warnings).toEqual([]);
  });

  it('follows exclusions, typed factors and the tail', () => {
    const exclusions = [{ origin: '2003', age: 0, reason: '' }];
    expectClose(reserves(ROWS, { exclusions })[3], 200 * (460 / 220) * 1.1 - 200);
    expectClose(reserves(ROWS, { selections: [{ age: 0, factor: 3 }] })[3], 460);
    expectClose(reserves(ROWS, { tail: 1.1 })[3], 451 * 1.1 - 200);
  });

  it('takes the factor where every origin starts from one amount', () => {
    expectClose(reserves('100 190 / 100 200 / 100 210 / 50')[3], 50);
  });

  it('warns of a line used far from its points', () => {
    const warnings = (latest) =>
      runMethod(londonChain, inputOf(`100 150 / 101 160 / 102 170 / ${latest}`)).warnings;
    expect(warnings(103)).toEqual([]);
    expect(warnings(130)[0]).toMatch(/line at 12–24 is used far outside/);
  });

  it('warns of a falling line', () => {
    const { warnings } = runMethod(londonChain, inputOf('100 300 / 110 290 / 120 280 / 130'));
    expect(warnings[0]).toMatch(/slope at 12–24 is zero or negative/);
  });
});

describeReference('London Chain on the liability triangle', () => {
  it('matches the reference', () => {
    const expected = referenceJson('kalman/expected.json').londonChainLiability;
    const { total, detail } = runMethod(
      londonChain,
      inputOf(referenceTriangle('worked-examples/liability-paid.csv')),
    );
    expectClose(column(detail.lines, 'slope'), expected.slope);
    expectClose(column(detail.lines, 'intercept'), expected.intercept);
    expectClose(total.reserve, expected.reserve);
  });
});
