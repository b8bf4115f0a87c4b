import { capitalised } from '../phrases';
import type { Project, Segment } from '../project/schema';
import { assumptionChanges, closingChanges, selectionChanges, type Noted } from './judgement-changes';
import { dataChanges, isRelabelled } from './data-changes';
import type { AuditEntry } from './schema';

/** For a project made in the course of a gesture, the project that the gesture began with. */
const beginnings = new WeakMap<Project, Project>();

/** Fields that have entries of their own, or that hold no judgement. A change to any other is noted by its label. */
const PROJECT_FIELDS = [
  'name',
  'units',
  'segments',
  'audit',
  'backtest',
  'comparison',
  'baseline',
  'views',
  'pack',
];
const SEGMENT_FIELDS = [
  'name',
  'source',
  'frame',
  'triangles',
  'formulas',
  'series',
  'comments',
  'assumptions',
  'selection',
  'closings',
  'backtestCuts',
];

/**
 * Adds to the trail what a change did. A change that `continues` a gesture is compared with where the gesture
 * began, and replaces its entries. It runs at every step of a slider, so it looks only at objects that differ.
 */
export function audited(
  before: Project,
  after: Project,
  { label, at, continues }: { label: string; at: string; continues: boolean },
): Project {
  // A change to the trail itself is a reason being given.
  if (after.audit !== before.audit) return after;
  const start = (continues && beginnings.get(before)) || before;
  let trail = start.audit;
  const note = (segment: Pick<Segment, 'id' | 'name'>, notes: readonly Noted[]) => {
    if (notes.length > 0)
      trail = withNotes(trail ?? [], notes, { at, segmentId: segment.id, segment: segment.name });
  };
  const whole = { id: '', name: '' };

  const scale = ({ units }: Project) => `${units.entered.toLocaleString('en-GB')} ${units.currency}`.trim();
  if (start.units !== after.units && scale(start) !== scale(after))
    note(whole, [{ what: 'Unit of the data', from: scale(start), to: scale(after) }]);
  const isProjectWide = differsBeyond(start, after, PROJECT_FIELDS);
  if (isProjectWide) note(whole, [{ what: capitalised(label), from: '', to: '' }]);

  const earlier = new Map(start.segments.map((segment) => [segment.id, segment]));
  const added: Segment[] = [];
  for (const segment of after.segments) {
    const old = earlier.get(segment.id);
    earlier.delete(segment.id);
    if (!old) added.push(segment);
    else if (old !== segment) note(segment, segmentChanges(old, segment, label, isProjectWide));
  }
  if (added.length > MOST_SEGMENTS_NAMED)
    note(whole, [
      { what: 'Segments', from: String(start.segments.length), to: String(after.segments.length) },
    ]);
  else
    for (const segment of added)
      note(segment, [{ what: 'Segment', from: '', to: 'added', why: segment.source }]);
  for (const segment of earlier.values()) note(segment, [{ what: 'Segment', from: '', to: 'deleted' }]);

  const project = trail === after.audit ? after : { ...after, audit: trail };
  beginnings.set(project, start);
  return project;
}

const MOST_SEGMENTS_NAMED = 20;

function differsBeyond<Item extends object>(a: Item, b: Item, fields: readonly string[]): boolean {
  return Object.keys({ ...a, ...b }).some(
    (key) => !fields.includes(key) && a[key as keyof Item] !== b[key as keyof Item],
  );
}

/** Where a change to the whole project, such as a switch of scenario, moves a segment's judgement, it is the reason. */
function segmentChanges(before: Segment, after: Segment, label: string, isProjectWide: boolean): Noted[] {
  // Judgement follows its origins to their new labels, which changes none of it.
  if (isRelabelled(before, after)) return dataChanges(before, after);
  const notes = [
    ...dataChanges(before, after),
    ...assumptionChanges(before, after),
    ...selectionChanges(before, after),
    ...closingChanges(before, after),
  ];
  if (isProjectWide)
    return notes.map((note) => ('to' in note ? { ...note, why: note.why || capitalised(label) } : note));
  const isUnnamed = notes.length === 0 && differsBeyond(before, after, SEGMENT_FIELDS);
  return isUnnamed ? [{ what: capitalised(label), from: '', to: '' }] : notes;
}

/** A first reason goes onto the entry that it explains. One that replaces another is a change in its own right. */
function withNotes(
  trail: readonly AuditEntry[],
  notes: readonly Noted[],
  stamp: Pick<AuditEntry, 'at' | 'segmentId' | 'segment'>,
): AuditEntry[] {
  const entries = [...trail];
  for (const note of notes) {
    if ('to' in note) {
      entries.push({ ...stamp, ...note, why: note.why ?? '' });
      continue;
    }
    const { what, reason, replaced } = note;
    const last = entries.findLastIndex((entry) => entry.what === what && entry.segmentId === stamp.segmentId);
    if (last >= 0 && entries[last].why === '' && reason !== '')
      entries[last] = { ...entries[last], why: reason };
    else entries.push({ ...stamp, what: `${what}: comment`, from: replaced, to: reason, why: '' });
  }
  return entries;
}

/** Gives the reason for an entry. A first reason also covers the like entries of that change, such as a diagonal's exclusions. */
export function explainEntry(project: Project, index: number, why: string): Project {
  const { audit = [] } = project;
  const explained = audit[index];
  const isAlike = (entry: AuditEntry) =>
    explained.why === '' &&
    (['at', 'from', 'to', 'why'] as const).every((field) => entry[field] === explained[field]);
  return {
    ...project,
    audit: audit.map((entry) => (entry === explained || isAlike(entry) ? { ...entry, why } : entry)),
  };
}
