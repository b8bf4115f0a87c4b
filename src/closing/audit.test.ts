import { expect, test } from 'vitest';
import { explainExclusions, selectFactor, toggleExclusions } from '../development/choices';
import { emptyProject, setOptions, updateChoices, updateSegment } from '../project/project';
import { editTriangle, relabel, setComment } from '../project/segments';
import { redate } from '../reshape/redate';
import { removeOrigin } from '../reshape/resize';
import { addScenario, applyScenario } from '../scenarios/scenarios';
import { typedRule } from '../selection/selection';
import { segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { audited, explainEntry } from './audit';
import { addClosing, removeClosing } from './closing';
import { rollForward } from './roll-forward';
import { choosing, locked, on, segment } from './testing/positions';

const start = { ...emptyProject('Test'), segments: [segment('100 150 165 / 120 180 / 130')] };
let clock = 0;
const step = (project, change, continues = false) =>
  audited(project, updateSegment(project, '1', change), {
    label: 'a change',
    at: new Date(1000 * ++clock).toISOString(),
    continues,
  });
const after = (...changes) => changes.reduce((project, change) => step(project, change), start);
const lines = ({ audit = [] }) => audit.map(({ what, from, to, why }) => [what, from, to, why].join(' | '));
const onChoices = (change) => (from) => updateChoices(from, 'paid', change);
const RATIO = [{ origin: '2002', age: 0 }];
const exclude = onChoices((choices) => toggleExclusions(choices, RATIO));
const explain = (reason) => onChoices((choices) => explainExclusions(choices, RATIO, reason));
const alpha = (value) => (from) => setOptions(from, 'paid', 'kalman', { alpha: value });
const edit =
  (...cells) =>
  (from) =>
    editTriangle(
      from,
      'paid',
      'cumulative',
      cells.map(([origin, age, value]) => ({ origin, age, value })),
    );

test('a reason typed beside an exclusion explains its entry, and rewriting it is noted', () => {
  expect(lines(after(exclude, explain('Large loss'), explain('Fire'), exclude))).toEqual([
    'Ratio 12–24 of origin 2002 (paid) | included | excluded | Large loss',
    'Ratio 12–24 of origin 2002 (paid): comment | Large loss | Fire | ',
    'Ratio 12–24 of origin 2002 (paid) | excluded | included | ',
  ]);
});

test('factors and tails carry their reasons', () => {
  const project = after(
    onChoices((choices) => selectFactor(choices, 1, 1.05)),
    onChoices((choices) => ({
      ...choices,
      tail: 1.02,
      selections: [{ ...choices.selections[0], reason: 'Thin data' }],
    })),
    onChoices((choices) => ({ ...choices, tailReason: 'Market' })),
  );
  expect(lines(project)).toEqual([
    'Factor 24–36 (paid) | the average | 1.05 | Thin data',
    'Tail (paid) | none | 1.02 | Market',
  ]);
});

test('a drag is one entry, from where it began to where it ended, and none if it comes back', () => {
  const drag = (project, ...values) =>
    values.reduce((each, value, index) => step(each, alpha(value), index > 0), project);
  const twice = drag(drag(start, 2, 3, 4), 5, 6);
  expect(lines(twice)).toEqual(['Kalman: alpha (paid) | default | 4 | ', 'Kalman: alpha (paid) | 4 | 6 | ']);
  expect(drag(twice, 7, 6).audit).toBe(twice.audit);
});

test('what has not changed stays the same object', () => {
  const before = after(exclude);
  const changed = updateSegment(before, '1', alpha(2));
  const project = audited(before, changed, { label: '', at: '', continues: false });
  expect(project.segments).toBe(changed.segments);
  expect(project.audit[0]).toBe(before.audit[0]);
  const renamed = { ...before, name: 'Other' };
  expect(audited(before, renamed, { label: '', at: '', continues: false })).toBe(renamed);
});

test('selections, with their comments, and closings are noted', () => {
  const project = after(
    (from) => choosing(from, '2003', [on('mack', 'paid', 0.25), on('chain-ladder', 'paid', 0.75)]),
    (from) => choosing(from, '2003', typedRule(from.frame, 2, 220)),
    (from) => choosing(from, '2003', typedRule(from.frame, 2, 220), 'Known claim'),
    (from) => addClosing(from, locked(from)),
    (from) => removeClosing(from, 'Q4'),
  );
  expect(lines(project)).toEqual([
    'Ultimate of origin 2003 | Chain-Ladder on paid | 25% Mack on paid + 75% Chain-Ladder on paid | ',
    'Ultimate of origin 2003 | 25% Mack on paid + 75% Chain-Ladder on paid | typed as 220 | Known claim',
    'Closing Q4 | open | locked with a reserve of 108 | ',
    'Closing Q4 | locked with a reserve of 108 | unlocked | ',
  ]);
});

test('data edits are noted briefly, with the cell’s comment', () => {
  const comment = (from) => setComment(from, { measure: 'paid', origin: '2002', age: 1, text: 'Recoded' });
  const all = edit([0, 0, 1], [0, 1, 2], [0, 2, 3], [1, 0, 4], [1, 1, 5], [2, 0, 6]);
  expect(lines(after(edit([1, 1, 185]), comment, all))).toEqual([
    'Paid, origin 2002, age 24 | 180 | 185 | Recoded',
    'Paid, origins 2001, 2002 and 2003 |  | 6 figures changed | ',
  ]);
});

test('a roll-forward notes the date and what it restates; moving rows or labels changes no judgement', () => {
  const rolled = (from) => rollForward(from, segmentOf('100 150 165 170 / 120 190 200 / 130 208 / 140')).data;
  expect(lines(after(rolled))).toEqual([
    'Valuation date | 2003-12-31 | 2004-12-31 | ',
    'Triangle | origins 2001 to 2003, 3 ages | origins 2001 to 2004, 4 ages | ',
    'Paid, origin 2002, age 24 | 180 | 190 | ',
  ]);
  const redated = (from) => relabel(from, redate(from.frame, { ...from.frame, start: monthOf(2002, 1) }));
  const { audit } = after(exclude, redated, (from) => removeOrigin(from, 'oldest'));
  expect(audit.slice(1).map(({ what }) => what)).toEqual(['Valuation date', 'Triangle', 'Triangle']);
});

test('a reason given afterwards covers the like entries of that change alone', () => {
  const column = onChoices((choices) => toggleExclusions(choices, [...RATIO, { origin: '2001', age: 0 }]));
  const before = after(
    (from) => column(alpha(2)(from)),
    onChoices((choices) => toggleExclusions(choices, [{ origin: '2001', age: 1 }])),
  );
  const project = audited(before, explainEntry(before, 1, 'Strike'), { label: '', at: '', continues: false });
  expect(project.audit.map(({ why }) => why)).toEqual(['Strike', 'Strike', '', '']);
});

test('a switch of scenario is the reason for what it changes', () => {
  const before = step(addScenario(start, { name: 'Base' }), alpha(2));
  const change = { label: 'switch to scenario Base', at: '', continues: false };
  const switched = audited({ ...before, scenario: undefined }, applyScenario(before, 'Base'), change);
  expect(lines(switched).at(-1)).toBe('Kalman: alpha (paid) | 2 | default | Switch to scenario Base');
});
