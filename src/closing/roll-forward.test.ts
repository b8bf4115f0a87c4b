import { describe, expect, test } from 'vitest';
import { anyIncrements, forAll, rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { cumulate } from '../triangle/triangle';
import { isLater, rollForward } from './roll-forward';

const base = segmentOf('100 150 165 / 120 180 / 130');
const NEXT = '100 150 165 170 / 120 180 200 / 130 190 / 140';
const rowsAfter = (from, added) => rollForward(from, added).data.triangles[0].rows;

describe('rolling forward', () => {
  test.each([
    ['the whole triangle', segmentOf(NEXT)],
    [
      'the whole triangle in increments',
      segmentOf('100 50 15 5 / 120 60 20 / 130 60 / 140', { basis: 'incremental' }),
    ],
    ['one diagonal', segmentOf('_ _ _ 170 / _ _ 200 / _ 190 / 140')],
    ['one diagonal of increments', segmentOf('_ _ _ 5 / _ _ 20 / _ 60 / 140', { basis: 'incremental' })],
    ['the period’s transactions', segmentOf('0 0 0 5 / 0 0 20 / 0 60 / 140', { basis: 'incremental' })],
    [
      'an undated table with the same labels',
      segmentOf(NEXT, { dated: false, start: 0, origins: ['2001', '2002', '2003', '2004'] }),
    ],
  ])('takes %s', (_, added) => {
    expect(isLater(base, added)).toBe(true);
    const { data, restated, warnings, summary } = rollForward(base, added);
    expect(data).toEqual(segmentOf(NEXT));
    expect([restated, warnings]).toEqual([[], []]);
    expect(summary).toBe(
      'Test moves from 2003-12-31 to 2004-12-31 and gains origin 2004. No earlier figure changes.',
    );
  });

  test('lists restated cells and premiums', () => {
    const premium = (values) => [{ name: 'premium', values }];
    const { restated, data } = rollForward(
      { ...base, series: premium([200, 210, 220]) },
      {
        ...segmentOf('100 150 165 170 / 120 185 200 / 130 190 / 140'),
        series: premium([null, 210, 225, 230]),
      },
    );
    expect(restated).toMatchObject([
      { measure: 'paid', origin: 1, age: 1, from: 180, to: 185 },
      { measure: 'premium', origin: 2, from: 220, to: 225 },
    ]);
    expect(data.series[0].values).toEqual([200, 210, 225, 230]);
  });

  test('doubts a file in which most of history differs', () => {
    expect(rollForward(base, segmentOf('10 15 16 17 / 12 18 20 / 13 19 / 14')).warnings[0]).toMatch(
      /same segment, in the same unit/,
    );
  });

  test('matches origins by date when the file has dropped the oldest, and says what is missing', () => {
    const { data, warnings } = rollForward(
      base,
      segmentOf('120 180 200 / 130 190 / 140', { start: monthOf(2002, 1) }),
    );
    expect(data.triangles[0].rows).toEqual(rowsOf('100 150 165 / 120 180 200 / 130 190 / 140'));
    expect(warnings).toEqual([]);
    expect(rollForward(base, segmentOf('_ _ _ 170 / _ _ _ / _ 190 / 140')).warnings[0]).toMatch(
      /missing for origin 2002/,
    );
  });

  test('places one diagonal by its date on a finer grain', () => {
    const halves = segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 });
    const june = segmentOf('_ _ 145 / _ 150 / 60', { firstAge: 6 });
    expect(rowsAfter(halves, june)).toEqual(rowsOf('40 100 130 140 145 / 50 120 150 / 60'));
  });

  test('completes a short diagonal without calling it restated', () => {
    const short = segmentOf('100 150 160 / 120 170 / 90', { valuation: monthOf(2003, 9) });
    expect(rollForward(short, base)).toMatchObject({ data: base, restated: [] });
    expect(rowsAfter(short, segmentOf('_ _ 5 / _ 10 / 40', { basis: 'incremental' }))).toEqual(
      base.triangles[0].rows,
    );
    expect(() => rollForward(short, segmentOf('_ _ 165 / _ _ / 130'))).toThrow(/up to date for origin 2002/);
  });

  test.each([
    [base, /no later/],
    [segmentOf(NEXT, { measure: 'incurred' }), /holds paid, and this data incurred/],
    [segmentOf(NEXT, { originMonths: 3 }), /do not continue/],
    [segmentOf(NEXT, { firstAge: 6 }), /ends no year of development/],
    [segmentOf('_ _ _ 5 / _ _ 20 / _ 60 / 140'), /Read them as incremental/],
  ])('refuses what does not fit (%#)', (added, message) => {
    expect(() => rollForward(base, added)).toThrow(message);
  });

  test('a triangle cut back and rolled forward by its last diagonal is whole again', () => {
    forAll(anyIncrements(), (increments) => {
      const earlier = segmentOf(increments.slice(0, -1).map((row) => cumulate(row.slice(0, -1))));
      const diagonal = increments.map((row) =>
        row.map((value, age) => (age === row.length - 1 ? value : null)),
      );
      const { data } = rollForward(earlier, segmentOf(diagonal, { basis: 'incremental' }));
      expect(data).toEqual(segmentOf(increments.map(cumulate)));
    });
  });
});
