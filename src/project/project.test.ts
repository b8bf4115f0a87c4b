import { beforeAll, describe, expect, it } from 'vitest';
import { toggleExclusions } from '../development/choices';
import { redate } from '../reshape/redate';
import { removeOrigin } from '../reshape/resize';
import { SAMPLES } from '../samples/samples';
import { rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { dataOf, loadFormulas } from './data';
import { parseProject, serialiseProject } from './file';
import { addSegments, emptyProject, setOptions, updateChoices } from './project';
import { addUp, editTriangle, relabel, removeMeasure, setComment, setFormula } from './segments';

const project = addSegments(emptyProject('Test'), [segmentOf('100 150 / 110'), segmentOf('0 _ / 5')]);
const [segment] = project.segments;

describe('a project file', () => {
  it('comes back as it was saved', () => {
    for (const each of [project, ...Object.values(SAMPLES).map((sample) => sample.project())]) {
      expect(parseProject(serialiseProject(each))).toEqual(each);
    }
  });

  it.each([
    ['cut short', (text) => text.slice(0, 200), /cut short/],
    ['of another program', () => '{"cells": []}', /not a Runoff project/],
    [
      'from a newer version',
      (text) => text.replace('"version":1', '"version":99'),
      /newer Runoff \(format 99/,
    ],
    [
      'with text for an amount',
      (text) => text.replace('150', '"x"'),
      /segments\.0\.triangles\.0\.rows\.0\.1/,
    ],
    ['with an infinite amount', (text) => text.replace('150', '1e999'), /rows\.0\.1/],
    ['with a row too long', (text) => text.replace('150', '150,160'), /paid has more values/],
    ['with a field we would drop', (text) => text.replace('"name"', '"notes":"keep me","name"'), /notes/],
    ['with two segments of one id', (text) => text.replace('"id":"2"', '"id":"1"'), /share an id/],
  ])('is refused when %s', (_, damage, message) =>
    expect(() => parseProject(damage(serialiseProject(project)))).toThrow(message),
  );
});

describe('a segment', () => {
  beforeAll(loadFormulas);

  it('gets a name of its own', () =>
    expect(project.segments.map(({ name }) => name)).toEqual(['Test', 'Test 2']));

  it('keeps the same data while only judgement changes', () => {
    expect(dataOf(setOptions(segment, 'paid', 'kalman', { alpha: 2 }))).toBe(dataOf(segment));
  });

  it('works a formula out again after an edit, and protects its operands', () => {
    const doubled = setFormula(segment, { measure: ' Gross ', kind: 'amount', formula: 'paid * 2' });
    const edited = editTriangle(doubled, 'paid', 'cumulative', [{ origin: 1, age: 0, value: 7 }]);
    expect(dataOf(edited).triangles[1]).toMatchObject({ measure: 'gross', rows: rowsOf('200 300 / 14 _') });
    expect(() => editTriangle(doubled, 'gross', 'cumulative', [])).toThrow(
      /Edit the triangles it comes from/,
    );
    expect(() => setFormula(doubled, { measure: 'paid', kind: 'amount', formula: 'gross' })).toThrow(
      /already has paid/,
    );
    const chained = setFormula(doubled, { measure: 'net', kind: 'amount', formula: 'gross - 1' });
    expect(() => removeMeasure(chained, 'gross')).toThrow(/A formula uses gross/);
  });

  it('adds up the values of formulas that differ, and keeps a shared ratio as a formula', () => {
    const ratio = { measure: 'kept', kind: 'ratio', formula: 'net / paid' };
    const ceding = (share) =>
      setFormula(setFormula(segment, { measure: 'net', kind: 'amount', formula: `paid * ${share}` }), ratio);
    const { data, formulas, notes } = addUp('Total', [ceding(0.8), ceding(0.5)]);
    expect(data.triangles[1]).toMatchObject({ measure: 'net', rows: rowsOf('130 195 / 143') });
    expect([formulas, notes]).toEqual([[ratio], []]);
  });

  it('removes a triangle from its scenarios too', () => {
    const doubled = setFormula(segment, { measure: 'gross', kind: 'amount', formula: 'paid * 2' });
    const { assumptions } = setOptions(doubled, 'gross', 'kalman', { alpha: 2 });
    const saved = { ...doubled, scenarios: [{ name: 'High', assumptions }] };
    expect(removeMeasure(saved, 'gross').scenarios).toEqual([{ name: 'High', assumptions: [] }]);
  });

  it('keeps judgement on a removed origin off the row that takes its label', () => {
    const priced = setOptions(segment, 'paid', 'benktander', { priors: [{ origin: '2001', ultimate: 9 }] });
    const shorter = removeOrigin(priced, 'oldest');
    const moved = relabel(shorter, redate(shorter.frame, segment.frame));
    expect(moved.frame.origins).toEqual(['2001']);
    expect(moved.assumptions[0].options.benktander.priors[0].origin).toBe('2001 (former)');
  });

  it('keeps exclusions and comments on their cells when its origins are relabelled', () => {
    const excluded = updateChoices(segment, 'paid', (choices) =>
      toggleExclusions(choices, [{ origin: '2001', age: 0 }]),
    );
    const commented = setComment(excluded, { measure: 'paid', origin: '2002', age: 0, text: '2001' });
    const moved = relabel(commented, redate(segment.frame, { ...segment.frame, start: monthOf(2002, 1) }));
    expect([moved.assumptions[0].choices.exclusions[0].origin, moved.comments[0]]).toEqual([
      '2002',
      { measure: 'paid', origin: '2003', age: 0, text: '2001' },
    ]);
  });
});
