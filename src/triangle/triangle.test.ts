import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll, rowsOf, segmentOf } from '../testing/triangles';
import { addAmounts } from './amount';
import { isoMonthEnd, monthOf, periodLabel } from './calendar';
import { cellsOf } from './cells';
import { editCells } from './edit';
import { ageLabel, agesToDate, checkFrame, diagonalLabel, diagonalOf, isShort, regularFrame } from './frame';
import { cumulate, difference } from './triangle';

describe('cumulative and incremental amounts', () => {
  it('are mutual inverses to the cent', () => {
    forAll(fc.array(fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100)), (row) => {
      expect(difference(cumulate(row))).toEqual(row);
      expect(cumulate(difference(row))).toEqual(row);
    });
  });

  it('leave unknown what an unknown cell hides', () => {
    expect(difference([null, 200, 220])).toEqual([null, null, 20]);
    expect(cumulate([100, null, 10])).toEqual([100, null, null]);
  });

  it('cancel to exactly zero', () => {
    expect(cumulate([0.1, 0.2, -0.3])).toEqual([0.1, 0.3, 0]);
    expect(addAmounts(1234.56, -1234.55)).toBe(0.01);
  });
});

describe('the calendar', () => {
  it('names fiscal periods by the year they end in', () => {
    expect(periodLabel(monthOf(2023, 7), 12, 6)).toBe('FY2024');
    expect(periodLabel(monthOf(2023, 10), 3, 6)).toBe('FY2024-Q2');
    expect(periodLabel(monthOf(2023, 7), 6, 12)).toBe('2023-H2');
    expect(periodLabel(monthOf(2023, 3), 2, 12)).toBe('2023-03 to 2023-04');
  });

  it('knows leap years', () => {
    expect([2023, 2024].map((year) => isoMonthEnd(monthOf(year, 2)))).toEqual(['2023-02-28', '2024-02-29']);
  });
});

describe('a frame', () => {
  it('takes diagonals from dates when development is finer than origins', () => {
    const { frame } = segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 });
    expect([0, 1].map((origin) => agesToDate(frame, origin))).toEqual([4, 2]);
    expect([diagonalOf(frame, 0, 3), diagonalOf(frame, 1, 1), diagonalOf(frame, 1, 3)]).toEqual([0, 0, 2]);
    expect([0, 1].map((diagonal) => diagonalLabel(frame, diagonal))).toEqual(['2002-H2', '2003-H1']);
  });

  it('has ages 6, 18 and 30 when valued each 30 June', () => {
    const { frame } = segmentOf('40 130 160 / 50 160 / 60', { firstAge: 6 });
    expect([0, 1, 2].map((age) => ageLabel(frame, age))).toEqual(['6', '18', '30']);
    expect(isoMonthEnd(frame.valuation)).toBe('2003-06-30');
    expect(isShort(frame, 2, 0)).toBe(false);
  });

  it('has a short last diagonal when valued inside a period', () => {
    const frame = regularFrame(monthOf(2022, 1), 3, 12, { valuation: monthOf(2024, 6) });
    expect([isShort(frame, 0, 1), isShort(frame, 0, 2), isShort(frame, 2, 0), isShort(frame, 2, 1)]).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('is refused when too large, ill-grained or ambiguous', () => {
    const frame = regularFrame(monthOf(2022, 1), 2, 12);
    expect(() => checkFrame({ ...frame, ages: 601 })).toThrow(/limit is 600/);
    expect(() => checkFrame({ ...frame, developmentMonths: 5 })).toThrow(/divides the origin grain/);
    expect(() => checkFrame({ ...frame, origins: ['A', 'A'] })).toThrow(/A appears twice/);
  });

  it('hides from methods whatever lies after the valuation date', () => {
    const { frame, triangles } = segmentOf('1 2 3 / 4 5 6 / 7 8 9', { diagonals: 2 });
    expect([...cellsOf(frame, triangles[0]).cumulative]).toEqual([1, 2, 4, NaN]);
  });
});

describe('editing', () => {
  const edit = (text, basis, view, edits) => {
    const { frame, triangles } = segmentOf(text, { basis });
    return editCells(
      frame,
      triangles[0],
      view,
      edits.map(([origin, age, value]) => ({ origin, age, value })),
    ).rows;
  };

  it('an increment moves the later cumulative amounts', () => {
    expect(edit('100 150 160 / 110 170 / 120', 'cumulative', 'incremental', [[0, 1, 70]])).toEqual(
      rowsOf('100 170 180 / 110 170 / 120'),
    );
  });

  it('a cumulative amount leaves the other cumulative amounts alone', () => {
    expect(edit('100 50 10 / 110 60 / 120', 'incremental', 'cumulative', [[0, 1, 155]])[0]).toEqual([
      100, 55, 5,
    ]);
  });

  it('keeps the stored amounts that an unknown cell hides from the view', () => {
    expect(edit('_ 200 220 / 100 190 / 110', 'cumulative', 'incremental', [[0, 2, 30]])[0]).toEqual([
      null,
      200,
      230,
    ]);
  });

  it('makes a cleared increment unknown without losing later amounts', () => {
    expect(edit('100 150 160 165', 'cumulative', 'incremental', [[0, 3, null]])[0]).toEqual([
      100,
      150,
      160,
      null,
    ]);
    expect(edit('100 150 160 165', 'cumulative', 'incremental', [[0, 1, null]])[0]).toEqual([
      100,
      null,
      160,
      165,
    ]);
  });

  it('refuses an amount that cannot be stored, naming the cell', () => {
    expect(() => edit('_ 200 220 / 100 190 / 110', 'cumulative', 'incremental', [[0, 1, 5]])).toThrow(
      /Origin 2001, age 24 .* cumulative view/,
    );
    expect(() => edit('100 150 / 110', 'cumulative', 'cumulative', [[1, 1, 5]])).toThrow(
      /Origin 2002, age 24 lies after the valuation date/,
    );
    expect(() => edit('100 150 / 110', 'cumulative', 'cumulative', [[1, 0, 1e16]])).toThrow(
      /Origin 2002, age 12 is beyond/,
    );
  });
});
