import { describe, expect, it } from 'vitest';
import { rowsOf } from '../../src/testing/triangles';
import { clearEdits, copyText, fillEdits, Misfit, pasteEdits, typedEdit } from './range';

const rows = rowsOf('1 2 3 4 / 5 _ 7.5 / 8 0 / 9');
const model = {
  rowLabels: ['A', 'B', 'C', 'D'],
  columnLabels: ['1', '2', '3', '4'],
  value: (row, column) => rows[row][column],
  name: (row, column) => `cell ${row} ${column}`,
};
const range = (top, left, bottom = top, right = left) => ({
  anchor: { row: bottom, column: right },
  extent: { row: top, column: left },
});
const brief = (edits) => edits.map(({ row, column, value }) => [row, column, value]);
const paste = (where, text, locale = 'en-GB') => brief(pasteEdits(model, where, text, locale));

describe('a range', () => {
  it('copies for Excel, with zero, unknown and future apart, and pastes back unchanged', () => {
    const text = copyText(model, range(1, 1, 2, 2), 'fr-FR');
    expect(text).toBe('?\t7,5\r\n0\t');
    expect(paste(range(1, 1), text, 'fr-FR')).toEqual([
      [1, 1, null],
      [1, 2, 7.5],
      [2, 1, 0],
    ]);
    expect(paste(range(0, 0), copyText(model, range(0, 0, 3, 3), 'en-GB'))).toHaveLength(10);
  });

  it('is cleared, filled or given one pasted value only where it has cells', () => {
    expect(brief(clearEdits(model, range(2, 1, 3, 2)))).toEqual([[2, 1, null]]);
    expect(brief(fillEdits(model, range(2, 0, 3, 1), 'down'))).toEqual([
      [2, 0, 8],
      [2, 1, 0],
      [3, 0, 8],
    ]);
    expect(brief(fillEdits(model, range(1, 1), 'right'))).toEqual([[1, 1, 5]]);
    expect(paste(range(2, 0, 3, 1), '(1,250.5)\r\n')).toEqual([
      [2, 0, -1250.5],
      [2, 1, -1250.5],
      [3, 0, -1250.5],
    ]);
  });
});

describe('a paste', () => {
  it('names the cell that holds text, or that lies in the future', () => {
    expect(() => paste(range(0, 0), '1\t2\n3\tsee note')).toThrow('Cell 1 1: "see note" is not a number');
    expect(() => paste(range(3, 0), '1\t2')).toThrow(/"2" in cell 3 1, which lies in the future/);
  });

  it.each([
    ['headings', 'Origin\t12\n2020\t5'],
    ['more rows than fit', '1\t2\n'.repeat(5)],
    ['the shape of a smaller triangle', '1\t2\t3\n4\t5\t\n6\t\t'],
    ['CSV text', 'origin,1,2\n2020,5,6'],
  ])('with %s is a table for the import, not cells', (_, text) =>
    expect(() => paste(range(0, 0), text)).toThrow(Misfit),
  );
});

it.each([
  ['1,234', 'en-GB', 1234],
  ['1.234', 'en-GB', 1.234],
  ['1,5', 'en-GB', 1.5],
  ['1,234', 'fr-FR', 1.234],
  ['1.234', 'fr-FR', 1.234],
  ['1 234,5', 'fr-FR', 1234.5],
  ['1.234', 'de-DE', 1234],
  ['1,234', 'de-DE', 1.234],
  ['', 'de-DE', null],
])('typing %j in %s gives %d', (text, locale, value) =>
  expect(typedEdit(model, { row: 0, column: 0 }, text, locale).value).toBe(value),
);
