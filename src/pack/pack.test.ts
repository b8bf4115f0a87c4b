import { describe, expect, it } from 'vitest';
import { audited } from '../closing/audit';
import { choosing, locked, on, segment } from '../closing/testing/positions';
import { styled } from '../exhibits/exhibit';
import { parseProject, serialiseProject } from '../project/file';
import { setOptions, updateChoices } from '../project/project';
import { expectClose } from '../testing/close';
import { assembleHere } from './assemble';
import { contentFrom, findExhibit } from './finding';
import { fingerprintOf } from './fingerprint';
import { addItem, commentaryOf, moveItem, recipeOf, removeItem } from './recipe';
import { projectOf, rolledForward, SMALL, tableOf } from './testing/packs';

/** Its Chain-Ladder reserve is 217.14 and its Mack error 27.491. */
const FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';

const named = (name, each) => ({ ...each, name });
const only = (project, ...items) => ({
  ...project,
  pack: { items: items.map((item, index) => ({ id: index + 1, ...item })) },
});
const chapter = (pack, title) => pack.chapters.find((each) => each.title === title);
function figure({ columns, rows, footer = [] }, label, heading) {
  const row = [...rows, ...footer].find(([first]) => styled(first).value === label);
  return styled(row[columns.findIndex((column) => column.heading === heading)]).value;
}
const address = {
  route: 'methods/mack',
  title: 'Errors',
  type: 'table',
  place: 0,
  measure: 'paid',
  folds: [],
  choices: [],
};

describe('the default pack', () => {
  const pack = assembleHere(projectOf(named('Motor', segment(FIVE))));

  it('needs no set-up, and has the same reserve in every section', () => {
    const [summary, ultimates, methods, ranges, kalman] = pack.chapters.map(({ exhibits }) => exhibits[0]);
    const reserves = [
      figure(summary, 'Total', 'Reserve'),
      figure(ultimates, 'Total', 'Reserve'),
      figure(methods, 'Chain-Ladder', 'Reserve'),
      figure(methods, 'Selected', 'Reserve'),
      figure(ranges, 'Motor', 'Selected reserve'),
      figure(kalman, 'Motor', 'Chain-Ladder'),
    ];
    for (const reserve of reserves) expectClose(reserve, 217.14, { absolute: 0.005 });
    expectClose(figure(ranges, 'Motor', 'Standard error'), 27.491, { absolute: 0.0005 });
    expectClose(figure(kalman, 'Motor', 'At 1'), figure(methods, 'Kalman', 'Reserve'));
    expect(pack.headline[0]).toEqual(['Total reserve, €', '217.14']);
    expect(Object.fromEntries(pack.facts)).toMatchObject({
      'Valuation date': '2005-12-31',
      Units: '€',
      Scenario: 'none',
      Seed: '1',
    });
  });

  it('prints the segments’ warnings under the summary only when no section lists them', () => {
    const project = projectOf(named('Motor', segment('100 90 / 120')));
    const [listed, alone] = [project, only(project, { section: 'summary' })].map(
      (each) => assembleHere(each).chapters[0].exhibits[0],
    );
    expect(listed).toMatchObject({ facts: [], note: expect.stringContaining('Assumptions') });
    expect(alone.facts).toContainEqual(['Warning on Motor', expect.stringContaining('negative')]);
  });

  it('says what does not apply', () => {
    expect(pack.omissions).toEqual([]);
    expect(chapter(pack, 'Movement since the last closing')).toMatchObject({
      exhibits: [],
      remarks: [expect.stringMatching(/^No closing is locked/)],
    });
    expect(chapter(pack, 'Method comparison').remarks).toContainEqual(
      expect.stringMatching(/^Motor: Cape Cod does not apply/),
    );
    expect(chapter(pack, 'Audit trail').remarks).toEqual([
      'No change of data or judgement has been recorded.',
    ]);
  });

  it('names a segment without a reserve at the front, and then gives no headline total', () => {
    const partial = assembleHere(projectOf(named('Motor', segment(SMALL)), named('New', segment('5'))));
    expect(partial.omissions).toEqual([expect.stringMatching(/^Summary by segment: New has no reserve/)]);
    expect(partial.headline).toEqual([]);
    expectClose(figure(partial.chapters[0].exhibits[0], 'Motor', 'Reserve'), 131);
  });

  it('explains the movement since the last closing', () => {
    const [{ exhibits }] = assembleHere(only(projectOf(rolledForward()), { section: 'movement' })).chapters;
    // The factors become 550/320 and 395/350, so the old origins' ultimates go from 616 to 165 + 230 + 200 × 395/350.
    expectClose(figure(exhibits[1], 'Prior origins', 'Boni/mali'), 616 - 395 - (200 * 395) / 350);
    expectClose(exhibits[0].series[0].values[0], 131);
  });

  it('warns when the work has moved on from a closing locked at the same date', () => {
    const closed = { ...segment(SMALL), closings: [locked(segment(SMALL))] };
    const warningsOn = (each) =>
      assembleHere(only(projectOf(each), { section: 'summary' })).chapters[0].exhibits[0].warnings;
    expect(warningsOn(closed)).toEqual([]);
    expect(warningsOn(updateChoices(closed, 'paid', (choices) => ({ ...choices, tail: 1.1 })))).toEqual([
      expect.stringContaining('since Q4 was locked at this date with a reserve of 131.00 €'),
    ]);
  });

  it('states the seed of a simulation that only the totals rest on', () => {
    const seeded = setOptions(segment(FIVE), 'paid', 'bootstrap', { seed: 4242, simulations: 100 });
    const seedOf = (each) =>
      Object.fromEntries(assembleHere(only(projectOf(each), { section: 'summary' })).facts).Seed;
    expect([seedOf(seeded), seedOf(choosing(seeded, '2005', [on('bootstrap')]))]).toEqual([
      'none cited',
      '4242',
    ]);
  });
});

describe('the recipe', () => {
  const project = projectOf(named('Motor', segment(SMALL)), named('Fire', segment(SMALL)));

  it('adds exhibits before the appendices, moves and removes them, and is saved without a line in the audit trail', () => {
    const added = addItem(recipeOf(project), { exhibit: address, segments: ['2'] });
    expect(added.items.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 9, 7, 8]);
    const pack = removeItem(moveItem(added, 9, 0), 3);
    expect(pack.items.map(({ id }) => id)).toEqual([9, 1, 2, 4, 5, 6, 7, 8]);
    const changed = audited(project, { ...project, pack }, { label: 'add', at: '', continues: false });
    expect(parseProject(serialiseProject(changed))).toEqual({ ...project, pack });
  });

  it('never drops an item silently', () => {
    const pack = assembleHere(
      only(
        project,
        { exhibit: address },
        { section: 'summary', segments: ['2', '7'] },
        { section: 'ranges', segments: [] },
      ),
    );
    expect(pack.omissions).toEqual([
      expect.stringMatching(/^Errors: .* only the workbench/),
      'Summary by segment: 1 segment chosen for it is no longer in the project.',
      'Ranges: No segment is chosen for it.',
    ]);
    expect(pack.chapters[1].remarks).toEqual(['This section covers 1 of the project’s 2 segments.']);
    expect(pack.headline).toEqual([]);
  });

  it('marks commentary that was written at another valuation', () => {
    const item = { section: 'audit', commentary: commentaryOf(project, 'The reserve is 262.') };
    const cautionIn = (each) => assembleHere(only(each, item)).chapters[0].caution;
    expect(cautionIn(project)).toBeUndefined();
    expect(cautionIn(projectOf(rolledForward()))).toContain('written at the valuation of 2003-12-31');
  });
});

describe('an exhibit added from a page', () => {
  const table = (title, segment = 'Motor') => ({ ...tableOf(1, 1), title, context: { segment } });

  it('is found by its title and place, or by a title whose date has moved on, and is never guessed', () => {
    const page = [table('Errors'), table('Errors'), table('Paid in 2025'), table('Age 12'), table('Age 24')];
    const found = (title, more) => page.indexOf(findExhibit(page, { ...address, title, ...more }));
    expect([
      found('Errors', { place: 1 }),
      found('Paid in 2024'),
      found('Age 36'),
      found('Errors', { type: 'chart' }),
    ]).toEqual([1, 2, -1, -1]);
  });

  it('is shown once if it is the same from every segment, and named where it is missing', () => {
    const taken = (segment) => ({ exhibit: table('Errors', segment), remarks: [] });
    const { exhibits, omissions } = contentFrom([
      ['A', taken('Book')],
      ['B', taken('Book')],
      ['C', taken('C')],
      ['D', { reason: 'No premiums.' }],
    ]);
    expect([exhibits.map(({ context }) => context.segment), omissions]).toEqual([
      ['Book', 'C'],
      ['D: No premiums.'],
    ]);
  });
});

describe('the fingerprint', () => {
  const project = projectOf(updateChoices(segment(SMALL), 'paid', (choices) => ({ tail: 1.1, ...choices })));

  it('survives saving, a new name, the display unit and the recipe', () => {
    const shown = { ...only(project), name: 'Other', units: { ...project.units, shown: 1e3 } };
    expect(fingerprintOf(parseProject(serialiseProject(shown)))).toBe(fingerprintOf(project));
  });

  it('changes with a cell, a judgement or the unit of the data', () => {
    const variants = [
      project,
      projectOf(segment(SMALL)),
      projectOf(segment(SMALL.replace('120', '120.01'))),
      { ...project, units: { ...project.units, entered: 1e3 } },
    ];
    expect(new Set(variants.map(fingerprintOf)).size).toBe(4);
  });
});
