import { describe, expect, it } from 'vitest';
import { toggleExclusions } from '../development/choices';
import { parseProject, serialiseProject } from '../project/file';
import {
  addSegments,
  assumptionsOf,
  emptyProject,
  setOptions,
  updateChoices,
  updateSegment,
} from '../project/project';
import { addTriangle, relabel, removeMeasure } from '../project/segments';
import { segmentOf } from '../testing/triangles';
import { contrastsOf, sidesOf, toggleSide } from './comparison';
import { scenarioLabel } from './label';
import { METHOD_NAMES } from './method-names';
import { isUnsaved } from './saved';
import {
  addScenario,
  applyScenario,
  deleteScenario,
  pinBaseline,
  renameScenario,
  saveScenario,
} from './scenarios';

const data = segmentOf('100 200 250 / 100 180 / 120');
const blank = addSegments(emptyProject('Test'), [data, data]);
const withAlpha = (project, alpha, id = '1') =>
  updateSegment(project, id, (segment) => setOptions(segment, 'paid', 'kalman', { alpha }));
const excluding = (project) =>
  updateSegment(project, '2', (segment) =>
    updateChoices(segment, 'paid', (choices) => toggleExclusions(choices, [{ origin: '2001', age: 0 }])),
  );
const paidOf = (project, segment) => assumptionsOf(project.segments[segment], 'paid');
const labels = (project) => project.segments.map((segment) => scenarioLabel(project, segment));

const base = addScenario(blank, { name: 'Base' });
const high = addScenario(excluding(withAlpha(base, 100)), { name: ' High ', note: 'For the committee' });

describe('scenarios', () => {
  it('switch every segment’s factors and options, in a project that has been saved and opened', () => {
    const back = applyScenario(parseProject(serialiseProject(high)), 'Base');
    expect(back.segments.map((segment) => segment.assumptions)).toEqual([[], []]);
    const forth = applyScenario(back, 'High');
    expect(paidOf(forth, 0).options).toEqual({ kalman: { alpha: 100 } });
    expect(paidOf(forth, 1).choices.exclusions).toHaveLength(1);
    expect(forth).toMatchObject({ scenario: 'High', baseline: 'Base' });
  });

  it('say on exports when the assumptions have changed, until they are put back or saved', () => {
    expect(labels(blank)).toEqual(['', '']);
    expect(labels(high)).toEqual(['High', 'High']);
    const moved = withAlpha(high, 5);
    expect(labels(moved)).toEqual(['High (changed since saved)', 'High (changed in other segments)']);
    expect(labels(withAlpha(moved, 100))).toEqual(['High', 'High']);
    expect(labels(saveScenario(moved, 'High'))).toEqual(['High', 'High']);
    expect(labels(excluding(excluding(base)))).toEqual(['Base', 'Base']);
  });

  it('know when a switch would lose assumptions', () => {
    expect(isUnsaved(high)).toBe(false);
    expect(isUnsaved(withAlpha(high, 5, '2'))).toBe(true);
    expect(isUnsaved(deleteScenario(high, 'High'))).toBe(true);
    expect(isUnsaved(excluding(withAlpha(high, undefined)))).toBe(false);
  });

  it('refuse a name that is empty, taken or unknown', () => {
    expect(() => addScenario(high, { name: ' ' })).toThrow('Type a name.');
    expect(() => addScenario(high, { name: 'base' })).toThrow(/already a scenario/);
    expect(() => renameScenario(high, 'High', { name: 'current' })).toThrow(/on screen/);
    expect(() => applyScenario(high, 'Low')).toThrow('no scenario "Low". Choose from "Base" and "High".');
  });

  it('keep their assumptions under a new name, and leave nothing behind when deleted', () => {
    const renamed = renameScenario(pinBaseline(high, 'High'), 'High', { name: 'Stress' });
    expect(labels(renamed)).toEqual(['Stress', 'Stress']);
    expect(sidesOf(renamed)).toEqual(['Stress', 'Base']);
    const deleted = deleteScenario(renamed, 'Stress');
    expect(serialiseProject(deleted)).not.toMatch(/Stress|High/);
    expect(paidOf(deleted, 0)).toBe(paidOf(high, 0));
    expect(sidesOf(deleted)).toEqual(['Base', null]);
  });

  it('follow relabelled origins and forget a removed triangle', () => {
    const moved = updateSegment(applyScenario(high, 'Base'), '2', (segment) =>
      relabel(segment, { ...segment.frame, origins: ['A', 'B', 'C'] }),
    );
    expect(paidOf(applyScenario(moved, 'High'), 1).choices.exclusions[0].origin).toBe('A');
    const removed = updateSegment(high, '2', (segment) =>
      removeMeasure(addTriangle(segment, 'incurred', 'amount'), 'paid'),
    );
    expect(labels(removed)).toEqual(['High', 'High']);
    expect(applyScenario(removed, 'High').segments[1].assumptions).toEqual([]);
  });
});

describe('a comparison', () => {
  it('has the baseline and three more at most, the current assumptions among them', () => {
    const five = ['A', 'B', 'C'].reduce((project, name) => addScenario(project, { name }), high);
    expect(sidesOf(five)).toEqual(['Base', 'High', 'A', 'B']);
    expect(sidesOf(toggleSide(five, 'A'))).toEqual(['Base', 'High', 'B']);
    expect(sidesOf(toggleSide(toggleSide(five, 'A'), 'C'))).toEqual(['Base', 'High', 'B', 'C']);
    expect(sidesOf(withAlpha(five, 7))).toEqual(['Base', 'High', 'A', null]);
  });

  it('lists what differs from the baseline, with the method’s own defaults', () => {
    const project = withAlpha(high, undefined);
    expect(contrastsOf(project.segments[0], ['Base', 'High', null], 'paid', { names: METHOD_NAMES })).toEqual(
      [{ what: 'Kalman: factor on R', values: ['1', '100', null] }],
    );
  });
});
