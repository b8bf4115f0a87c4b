import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyIncrements, forAll, rowsOf, segmentOf } from '../testing/triangles';
import { isoMonthEnd, monthOf } from '../triangle/calendar';
import { ageLabel, agesToDate } from '../triangle/frame';
import { cumulate } from '../triangle/triangle';
import { redate, revalue } from './redate';
import { regroup } from './regroup';
import { addAge, addDiagonal, addOrigin, removeAge, removeDiagonal, removeOrigin } from './resize';
import { scaleByOrigin } from './scale';
import { sumSegments } from './sum';

const rows = (data) => data.triangles[0].rows;
const withPremium = (data, values) => ({ ...data, series: [{ name: 'premium', values }] });
const by = (months, rest = {}) => ({
  originMonths: months,
  developmentMonths: months,
  yearEnd: 12,
  align: 'calendar',
  ...rest,
});
const SMALL = withPremium(segmentOf('100 150 160 / 110 170 / 120'), [200, 210, 220]);

describe('resizing', () => {
  it('adds a diagonal with its origin and age, and takes it away again', () => {
    const { frame } = addDiagonal(SMALL);
    expect([frame.origins.at(-1), frame.ages, isoMonthEnd(frame.valuation)]).toEqual([
      '2004',
      4,
      '2004-12-31',
    ]);
    expect(removeDiagonal(addDiagonal(SMALL))).toEqual(SMALL);
    expect(rows(removeDiagonal(SMALL))).toEqual(rowsOf('100 150 / 110'));
  });

  it('adds an origin only when one begins, and no age to a trapezoid', () => {
    const halfYears = addDiagonal(segmentOf('40 100 130 / 50', { developmentMonths: 6 }));
    expect([halfYears.frame.origins, addDiagonal(halfYears).frame.origins]).toEqual([
      ['2001', '2002'],
      ['2001', '2002', '2003'],
    ]);
    expect(addDiagonal(segmentOf('1 2 / 1 2 / 1')).frame.ages).toBe(2);
  });

  it('keeps rows and premiums on their origins', () => {
    const older = addOrigin(SMALL, 'oldest');
    expect([older.frame.origins[0], older.series[0].values, agesToDate(older.frame, 3)]).toEqual([
      '2000',
      [null, 200, 210, 220],
      1,
    ]);
    expect(removeOrigin(older, 'oldest')).toEqual(SMALL);
    expect(removeAge(addAge(older))).toEqual(older);
    expect(addOrigin(removeOrigin(SMALL, 'newest'), 'newest').frame).toEqual(SMALL.frame);
  });

  it('carries on the numbers of undated origins', () => {
    const undated = segmentOf('1 2 / 1', { dated: false, start: 0, origins: ['AY 1', 'AY 2'] });
    expect(addOrigin(addDiagonal(undated), 'oldest').frame.origins).toEqual(['AY 0', 'AY 1', 'AY 2', 'AY 3']);
  });

  it('says why it cannot', () => {
    expect(() => addOrigin(SMALL, 'newest')).toThrow(/Add a diagonal/);
    expect(() => addAge(SMALL)).toThrow(/No origin reaches a later age/);
    expect(() => removeDiagonal(segmentOf('1'))).toThrow(/only diagonal/);
    expect(() => addDiagonal(segmentOf('1 2 / 1', { valuation: monthOf(2002, 6) }))).toThrow(
      /last diagonal is short/,
    );
  });
});

describe('dates', () => {
  it('can be given to the same cells anew', () => {
    const frame = redate(SMALL.frame, { start: monthOf(2021, 7), originMonths: 3, firstAge: 3, yearEnd: 6 });
    expect([frame.origins, isoMonthEnd(frame.valuation)]).toEqual([
      ['FY2022-Q1', 'FY2022-Q2', 'FY2022-Q3'],
      '2022-03-31',
    ]);
    expect(isoMonthEnd(redate(SMALL.frame, { ...SMALL.frame, firstAge: 6 }).valuation)).toBe('2003-06-30');
  });

  it('never let a full period pass for a short one, or the reverse', () => {
    expect(() => revalue(SMALL, monthOf(2002, 6))).toThrow(/no amounts as at 2002-06-30.*2001-12-31/);
    const short = { ...SMALL, frame: revalue(SMALL, monthOf(2003, 6)) };
    expect(() => revalue(short, monthOf(2002, 12))).toThrow(/would pass for a full one/);
    expect(revalue(short, monthOf(2003, 12))).toEqual(SMALL.frame);
  });
});

describe('changing grain', () => {
  const quarters = withPremium(
    segmentOf('1 2 3 4 5 6 / 10 20 30 40 50 / 100 200 300 400 / 7 8 9 / 70 80 / 700', {
      originMonths: 3,
      basis: 'incremental',
    }),
    [1, 2, 3, 4, 5, 6],
  );

  it('adds cells up by the calendar period they were paid in', () => {
    const { data, notes } = regroup(quarters, by(12));
    expect(rows(data)).toEqual([[10 + 60 + 300 + 7, 11 + 90 + 700 + 17], [850]]);
    expect([data.frame.origins, data.series[0].values, notes]).toEqual([
      ['2001', '2002'],
      [10, 11],
      ['Origin 2002 covers only part of a year.'],
    ]);
  });

  it('can end periods with the valuation date instead', () => {
    const { data } = regroup(quarters, by(12, { align: 'valuation' }));
    expect([ageLabel(data.frame, 0), ageLabel(data.frame, 1), rows(data)]).toEqual([
      '6',
      '18',
      [[13, 1182], [850]],
    ]);
  });

  it('follows a fiscal year', () => {
    const { data } = regroup(quarters, by(12, { yearEnd: 6 }));
    expect([data.frame.origins, rows(data)]).toEqual([
      ['FY2001', 'FY2002'],
      [[13, 158], [1874]],
    ]);
  });

  it('gives the same years from months directly as through quarters, on either basis, whatever the year end', () => {
    forAll(
      anyIncrements(3, 30),
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 1, max: 12 }),
      (increments, first, yearEnd) => {
        const settings = { originMonths: 1, start: monthOf(2020, first) };
        const months = segmentOf(increments, { ...settings, basis: 'incremental' });
        const direct = regroup(months, by(12, { yearEnd })).data;
        expect(regroup(regroup(months, by(3, { yearEnd })).data, by(12, { yearEnd })).data).toEqual(direct);
        expect(
          rows(regroup(segmentOf(increments.map(cumulate), settings), by(12, { yearEnd })).data),
        ).toEqual(rows(direct).map(cumulate));
        expect(
          rows(direct)
            .flat()
            .reduce((a, b) => a + b),
        ).toBe(increments.flat().reduce((a, b) => a + b));
      },
    );
  });

  it('leaves unknown what an unknown cell feeds, and merges periods that have no calendar name', () => {
    const { data } = regroup(segmentOf('1 _ 3 4 / 10 20 30 / 100 200 / 7'), by(24));
    expect([data.frame.origins[0], rows(data)]).toEqual(['2001-01 to 2002-12', [[null, 34], [207]]]);
  });

  it('refuses to split or cut through periods', () => {
    expect(() => regroup(quarters, by(1))).toThrow(/merged but not split/);
    expect(() => regroup(quarters, by(12, { yearEnd: 5 }))).toThrow(/cut through/);
  });
});

describe('adding up segments', () => {
  it('matches origins by date, and says what it assumed', () => {
    const younger = withPremium(
      { ...segmentOf('1 2 / 3', { start: monthOf(2002, 1), basis: 'incremental' }), name: 'New' },
      [5, 6],
    );
    const { data, notes } = sumSegments('Total', [younger, SMALL]);
    expect([rows(data), data.series[0].values]).toEqual([
      rowsOf('100 150 160 / 111 173 / 123'),
      [200, 215, 226],
    ]);
    expect(notes).toEqual(['Origins that New lacks count as zero there.']);
  });

  it('keeps later outcomes only when every part has them', () => {
    const square = segmentOf('1 2 / 3 4', { diagonals: 2 });
    expect(rows(sumSegments('Total', [square, { ...square }]).data)).toEqual(rowsOf('2 4 / 6 8'));
    const mixed = sumSegments('Total', [square, segmentOf('1 2 / 3')]);
    expect([rows(mixed.data), mixed.notes.length]).toEqual([rowsOf('2 4 / 6'), 1]);
  });

  it('refuses segments of different dates or grains', () => {
    expect(() => sumSegments('Total', [SMALL, segmentOf('1 2 / 3')])).toThrow(
      /valued at 2003-12-31 and Test at 2002-12-31/,
    );
    expect(() => sumSegments('Total', [SMALL, segmentOf('1 2 / 3', { originMonths: 3 })])).toThrow(
      /different periods/,
    );
  });
});

it('scaling by origin multiplies amounts and premium, and needs every factor', () => {
  const { data } = scaleByOrigin(SMALL, [1, 1.1, 2.5]);
  expect([rows(data), data.series[0].values]).toEqual([
    rowsOf('100 150 160 / 121 187 / 300'),
    [200, 231, 550],
  ]);
  expect(() => scaleByOrigin(SMALL, [1, null, 0])).toThrow(/origins 2002 and 2003/);
});

describe('regrouping a triangle whose first age is late', () => {
  it.each(['cumulative', 'incremental'])('puts no %s amount before the date it was known', (basis) => {
    // Ages 12, 15, 18, 21 and 24 months.
    const amounts = basis === 'cumulative' ? '100 120 130 135 140 / 110' : '100 20 10 5 5 / 110';
    const source = segmentOf(amounts, { basis, developmentMonths: 3, firstAge: 12 });
    const { data } = regroup(source, by(12, { developmentMonths: 6 }));
    expect([data.frame.firstAge, rows(data)]).toEqual([12, rowsOf('100 130 140 / 110')]);
    // At 18 months into the pair of years, the second is 6 months old and has no amount yet.
    expect(rows(regroup(source, by(24, { developmentMonths: 6 })).data)).toEqual(rowsOf('100 _ 250'));
  });
});
