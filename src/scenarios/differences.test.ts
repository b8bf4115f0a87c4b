import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { segmentOf } from '../testing/triangles';
import { differencesBetween } from './differences';

const { frame } = segmentOf('1 2 3 / 1 2 / 1');
const judgement = (choices = {}, options = {}) => ({ choices: { ...DEFAULT_CHOICES, ...choices }, options });
const lines = (...given) =>
  differencesBetween(...given).map(({ what, from, to }) => `${what} | ${from} | ${to}`);

describe('differencesBetween', () => {
  it('words factors, exclusions and the tail', () => {
    const after = judgement({
      average: { weighting: 'simple', latest: 3 },
      selections: [{ age: 1, factor: 1.05 }],
      exclusions: [{ origin: '2001', age: 0, reason: 'Large claim' }],
      tail: 1.02,
    });
    expect(lines(judgement(), after, { frame })).toEqual([
      'Average | Volume-weighted | Simple mean, latest 3',
      'Factor 24–36 | the average | 1.05',
      'Ratio 12–24 of origin 2001 | included | excluded (Large claim)',
      'Tail | none | 1.02',
    ]);
  });

  it('words a curve by the ages on screen, and a factor with its reason', () => {
    const after = judgement({
      selections: [{ age: 0, factor: 2, reason: 'Market' }],
      tail: 'curve',
      curve: { shape: 'exponential', fit: 'direct', firstAge: 1, ultimateAge: 9, smoothFrom: 1 },
    });
    expect(lines(judgement(), after, { frame })).toEqual([
      'Factor 12–24 | the average | 2 (Market)',
      'Tail | none | from the curve',
      expect.stringMatching(/^Curve \| none \| exponential/i),
      'Curve fitted from | none | 24–36',
      'Ultimate age | none | 120',
      'Factors smoothed from | none | 24–36',
    ]);
  });

  it('words any option, by its description and default where it has them', () => {
    const after = judgement({}, { kalman: { qFactor: 0.1, start: 'pilot' } });
    expect(lines(judgement(), after)).toEqual([
      'Kalman: q factor | default | 0.1',
      'Kalman: start | default | pilot',
    ]);
    const options = {
      qFactor: { description: 'The factor on Q, a variance', default: 1 },
      start: { default: 'pilot' },
    };
    expect(lines(judgement(), after, { names: { kalman: { name: 'Filter', options } } })).toEqual([
      'Filter: factor on Q | 1 | 0.1',
    ]);
  });

  it('lists only the entries of a list that differ, in whatever order', () => {
    const cells = [
      { origin: '2001', age: 0, factor: 100, reason: '' },
      { origin: '2002', age: 1, factor: 10, reason: 'Strike' },
    ];
    const withCells = (list) => judgement({}, { kalman: { cells: list } });
    expect(lines(withCells(cells), withCells(cells.toReversed()))).toEqual([]);
    expect(lines(withCells(cells), withCells([cells[0]]), { frame })).toEqual([
      'Kalman: cells, origin 2002, age 24 | factor 10, reason Strike | none',
    ]);
  });

  it('finds none between an option never set and one set back', () => {
    expect(lines(judgement(), judgement({ tail: undefined }, { mack: {} }))).toEqual([]);
  });
});
