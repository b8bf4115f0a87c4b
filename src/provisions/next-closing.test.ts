import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/close';
import { rowsOf, segmentOf } from '../testing/triangles';
import { companyLines } from './company';
import { retypedCurve } from './curve';
import { summaryOf } from './summary';
import { curveOf, linesOf, table, withTriangle } from './testing/lines';

/** Valued at the end of 2003, with reserves of 0, 18 and 97.5. */
const PAID = segmentOf('100 150 165 / 120 180 / 150');

describe('what is left from the last closing', () => {
  it('is recalled once in the summary, and by every line', () => {
    const inputs = { reviewed: '2003-09-30', unearned: { typed: 50 }, premiums: { lossRatio: 0.8 } };
    const lines = linesOf(PAID, inputs);
    const recalls = ({ warnings }) => warnings.filter((warning) => warning.includes('2003-09-30')).length;
    expect(
      [lines.unearned.value, lines.premiums.value, lines.claims.value, summaryOf(lines)].map(recalls),
    ).toEqual([1, 1, 1, 1]);
    const own = companyLines({ reviewed: '2003-09-30', capitalisation: { opening: 5 } }, lines.frame);
    expect(recalls(own.capitalisation.value)).toBe(1);
  });

  it('includes a curve typed term by term, which is dated and no longer passes for its file', () => {
    const { points } = curveOf([0.01, 0.02, 0.03]);
    const curve = retypedCurve({}, points, '2003-09-30');
    expect(linesOf(PAID, {}, { curve }).curve.value.warnings[0]).toMatch(/curve is of 2003-09-30/);
    const edited = retypedCurve({ name: 'rates.csv', date: '2003-09-30' }, points, '2003-12-31');
    expect(retypedCurve(edited, points)).toEqual({ name: 'rates.csv, edited', date: '2003-09-30', points });
  });

  it('gives no case reserve where incurred was not brought up to date', () => {
    const data = withTriangle(PAID, 'incurred', rowsOf('160 165 165 / 260 / 200'));
    const { origins, total, warnings } = linesOf(data, { outstanding: { floorsIbnr: true } }).outstanding
      .value;
    expect(origins.map(({ caseReserve }) => caseReserve)).toEqual([0, null, 50]);
    expectClose(total.amount, 115.5);
    expect(warnings.join()).toMatch(/unknown for origin 2002, so IBNR is not floored/);
  });

  it('includes recoveries that were not brought up to date', () => {
    const { recoveries } = linesOf(withTriangle(PAID, 'recoveries', rowsOf('10 20 20 / 10 / 8')));
    expect(recoveries.value.warnings[0]).toMatch(/unknown for origin 2002/);
  });

  it('includes handling expenses that stop early, or run past the valuation date', () => {
    const warningsTo = (year) =>
      linesOf(PAID, { handling: { history: table('year expenses paid', [year, 5, 100]) } }).handling.value
        .warnings.length;
    expect([2001, 2002, 2003, 2004].map(warningsTo)).toEqual([1, 0, 0, 1]);
  });
});
