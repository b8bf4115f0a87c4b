import { describe, expect, it } from 'vitest';
import { addSegments, emptyProject, setOptions, updateChoices } from '../project/project';
import { column } from '../testing/peers';
import { segmentOf } from '../testing/triangles';
import { entriesOf, setupOf } from './entries';
import { historyOf } from './outcomes';
import { cutsInRange, latestCuts, settingsOf } from './settings';

const [plain] = addSegments(emptyProject('Test'), [segmentOf('100 200 250 / 100 180 / 120')]).segments;
const choosing = (changes) => updateChoices(plain, 'paid', (choices) => ({ ...choices, ...changes }));
const entered = (segment, assumptions, methods = ['trimmed-chain-ladder', 'kalman']) =>
  entriesOf(settingsOf({ methods, assumptions }), [segment], 'paid');
const names = (...given) => column(entered(...given), 'name');
const DEFAULTS = ['Chain-Ladder', 'Trimmed Chain-Ladder', 'Kalman'];

describe('entries', () => {
  const tuned = setOptions(plain, 'paid', 'kalman', { alpha: 100 });

  it('are labelled exactly where her assumptions reach the fit', () => {
    expect(names(tuned, 'defaults')).toEqual(DEFAULTS);
    expect(names(tuned, 'both')).toEqual([...DEFAULTS, 'Kalman, with hindsight']);
    expect(names(choosing({ selections: [{ age: 0, factor: 2 }] }), 'own')).toEqual([
      'Chain-Ladder',
      'Chain-Ladder, with hindsight',
      'Trimmed Chain-Ladder',
      'Kalman, with hindsight',
    ]);
  });

  it('count neither a tail nor an option at its default as hindsight', () => {
    const curve = { shape: 'exponential', fit: 'direct', firstAge: 1 };
    expect(names(choosing({ tail: 'curve', tailReason: 'Slow claims', curve }), 'own')).toEqual(DEFAULTS);
    expect(names(setOptions(plain, 'paid', 'kalman', { alpha: 1 }), 'own')).toEqual(DEFAULTS);
  });

  it('get her options only under the label', () => {
    const setups = entered(tuned, 'both', ['kalman']).map((entry) => setupOf(entry, tuned, 'paid', Infinity));
    expect(column(setups, 'options')).toEqual([{}, {}, { alpha: 100 }]);
  });

  it('cap the runs of a simulation, and skip a method that this release lacks', () => {
    const setups = entered(plain, 'defaults', ['bootstrap', 'other']).map((entry) =>
      setupOf(entry, plain, 'paid', 500),
    );
    expect(column(setups, 'options')).toEqual([{}, { simulations: 500 }]);
  });
});

describe('cuts', () => {
  const historyFor = (size) =>
    historyOf(segmentOf(Array.from({ length: size }, (_, origin) => Array(size - origin).fill(1))), 'paid');

  it('start at six origins where the triangle allows, and stop where nothing has followed', () => {
    const chosen = (size, range) => cutsInRange(historyFor(size), 'observed', range).chosen;
    expect([9, 5, 3, 2].map((size) => chosen(size))).toEqual([[5, 6, 7], [2, 3], [1], []]);
    expect(chosen(9, { first: 2, last: 3 })).toEqual([2, 3]);
    expect(chosen(9, { first: 20 })).toEqual([5, 6, 7]);
    expect(latestCuts(historyFor(9), 'observed', 2)).toEqual([6, 7]);
  });
});
