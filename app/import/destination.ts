import { isLater, rollForward } from '../../src/closing/roll-forward';
import { mergeInto } from '../../src/import/merge';
import { InputError } from '../../src/input-error';
import { countOf, listOf, named } from '../../src/phrases';
import { addSegments, emptyProject } from '../../src/project/project';
import type { Project, Segment } from '../../src/project/schema';
import { isSample } from '../../src/samples/titles';
import { findTriangle, type SegmentData } from '../../src/triangle/segment';
import { startProject } from '../projects/session';
import { changeProject } from '../store/edits';
import { inform } from '../store/notices';
import { show, useStore } from '../store/store';
import { currentSegment } from '../store/workspace';

/** Stands for the file name of a pasted block. */
export const PASTED = 'Pasted data';

/** A new project, new segments of this one, or segments that are there already. */
export type Destination = 'project' | 'segments' | 'existing';

/** The segment that each imported one would join: the one on screen, or among several the one of its name. */
function targetsOf(added: readonly SegmentData[]): (Segment | undefined)[] {
  const state = useStore.getState();
  if (added.length === 1) return [currentSegment(state)];
  const byName = new Map(state.project.segments.map((segment) => [segment.name.toLowerCase(), segment]));
  return added.map(({ name }) => byName.get(name.toLowerCase()));
}

/** The segments that this data would move to a later valuation date. */
export function rolledBy(added: readonly SegmentData[]): Segment[] {
  return targetsOf(added).flatMap((target, index) => (target && isLater(target, added[index]) ? target : []));
}

export function usualDestination({ name, segments }: Project, added: readonly SegmentData[]): Destination {
  if (segments.length === 0) return 'segments';
  if (added.length > 0 && added.every(({ triangles }) => triangles.length === 0)) return 'existing';
  const isNextQuarter = (segment: Segment) =>
    Boolean(segment.closings?.length) ||
    added.some((data) => data.name === segment.name && data.name !== PASTED);
  if (rolledBy(added).some(isNextQuarter)) return 'existing';
  // Her own data does not belong in a sample.
  return isSample({ name }) ? 'project' : 'segments';
}

export interface Plan {
  project: Project;
  /** The first segment that changes. */
  segmentId: string;
  /** A line for each segment that rolls forward. */
  rolled: string[];
  warnings: string[];
}

/** The project as it would be. Throws if the data cannot go there. */
export function planImport(destination: Destination, added: readonly SegmentData[], source: string): Plan {
  const state = useStore.getState();
  if (destination === 'existing') return planMerge(state.project, added);
  if (added.some(({ triangles }) => triangles.length === 0)) {
    throw new InputError(
      'This table has one value for each origin and no triangle, so it can only be added to a segment that has one.',
    );
  }
  const name = added.length === 1 ? added[0].name : source.replace(/\.\w+$/, '');
  const base =
    destination === 'project' ? emptyProject(name, { locale: state.project.units.locale }) : state.project;
  const project = addSegments(base, added, source);
  return { project, segmentId: project.segments[base.segments.length].id, rolled: [], warnings: [] };
}

function planMerge(project: Project, added: readonly SegmentData[]): Plan {
  const targets = targetsOf(added);
  const unmatched = added.filter((_, index) => !targets[index]).map(({ name }) => name);
  if (unmatched.length > 0) {
    throw new InputError(
      `This project has no ${named('segment', unmatched)}. Import the data as new segments.`,
    );
  }
  const [replaced, leftOut] = [new Set<string>(), new Set<string>()];
  const rolled: string[] = [];
  const warnings: string[] = [];
  const join = (segment: Segment, data: SegmentData): Segment => {
    if (isLater(segment, data)) {
      const roll = rollForward(segment, data);
      rolled.push(roll.summary);
      warnings.push(...roll.warnings.map((text) => (added.length > 1 ? `${segment.name}: ${text}` : text)));
      return roll.data;
    }
    const formula = segment.formulas.find(({ measure }) => findTriangle(data, measure));
    if (formula) {
      throw new InputError(
        `In ${segment.name}, ${formula.measure} is worked out from a formula. Remove it first, or choose another measure.`,
      );
    }
    const merged = mergeInto(segment, data);
    for (const name of merged.replaced) replaced.add(name);
    for (const origin of merged.leftOut) leftOut.add(origin);
    if (merged.doubt) warnings.push(merged.doubt);
    return merged.data;
  };
  const joined = new Map(targets.map((target, index) => [target, join(target!, added[index])]));
  if (replaced.size > 0)
    warnings.push(`This replaces the ${listOf([...replaced])} figures that are there now.`);
  if (leftOut.size > 0)
    warnings.push(`The values for ${named('origin', [...leftOut])} match no origin and are left out.`);
  const segments = project.segments.map((segment) => joined.get(segment) ?? segment);
  return { project: { ...project, segments }, segmentId: targets[0]!.id, rolled, warnings };
}

/** One undo step, wherever the data goes. */
export async function carryOut(
  destination: Destination,
  added: readonly SegmentData[],
  { project, segmentId, rolled }: Plan,
): Promise<void> {
  if (destination === 'project') await startProject({ ...project, segments: [] });
  changeProject(rolled.length > 0 ? 'roll forward' : 'import', () => project);
  const [{ triangles, series }] = added;
  const isMerge = destination === 'existing';
  show(
    isMerge && triangles.length === 0
      ? { segmentId }
      : { segmentId, measure: isMerge ? triangles[0].measure : '' },
  );
  if (rolled.length > 0) inform(rolled.length > 1 ? `Rolled ${rolled.length} segments forward.` : rolled[0]);
  else if (isMerge)
    inform(
      `Imported ${listOf([...triangles.map(({ measure }) => measure), ...series.map(({ name }) => name)])}.`,
    );
  else if (added.length > 1) inform(`Imported ${countOf(added.length, 'segment')}.`);
}
