import { mergeInto } from '../../src/import/merge';
import { InputError } from '../../src/input-error';
import { countOf, listOf, named } from '../../src/phrases';
import { addSegments, emptyProject, updateSegment } from '../../src/project/project';
import type { Project } from '../../src/project/schema';
import { SAMPLES } from '../../src/samples/samples';
import type { SegmentData } from '../../src/triangle/segment';
import { startProject } from '../projects/session';
import { changeProject } from '../store/edits';
import { inform } from '../store/notices';
import { show, useStore } from '../store/store';
import { currentSegment } from '../store/workspace';

/** A new project, new segments of this one, or segments that are there already. */
export type Destination = 'project' | 'segments' | 'existing';

/** Her own data does not belong in a sample. */
export function usualDestination({ name, segments }: Project, added: readonly SegmentData[]): Destination {
  if (segments.length === 0) return 'segments';
  if (added.length > 0 && added.every(({ triangles }) => triangles.length === 0)) return 'existing';
  return Object.values(SAMPLES).some((sample) => sample.project().name === name) ? 'project' : 'segments';
}

export interface Plan {
  project: Project;
  /** The first segment that changes. */
  segmentId: string;
  warnings: string[];
}

/** The project as it would be. Throws if the data cannot go there. */
export function planImport(destination: Destination, added: readonly SegmentData[], source: string): Plan {
  const state = useStore.getState();
  if (destination === 'existing') return planMerge(state.project, currentSegment(state)!.id, added);
  if (added.some(({ triangles }) => triangles.length === 0)) {
    throw new InputError(
      'This table has one value for each origin and no triangle, so it can only be added to a segment that has one.',
    );
  }
  const name = added.length === 1 ? added[0].name : source.replace(/\.\w+$/, '');
  const base =
    destination === 'project' ? emptyProject(name, { locale: state.project.units.locale }) : state.project;
  const project = addSegments(base, added, source);
  return { project, segmentId: project.segments[base.segments.length].id, warnings: [] };
}

function planMerge(start: Project, currentId: string, added: readonly SegmentData[]): Plan {
  const byName = new Map(start.segments.map(({ id, name }) => [name.toLowerCase(), id]));
  const ids = added.map(({ name }) => (added.length === 1 ? currentId : byName.get(name.toLowerCase())));
  const unmatched = added.filter((_, index) => !ids[index]).map(({ name }) => name);
  if (unmatched.length > 0)
    throw new InputError(
      `This project has no ${named('segment', unmatched)}. Import the data as new segments.`,
    );

  const [replaced, leftOut] = [new Set<string>(), new Set<string>()];
  const project = added.reduce(
    (sofar, data, index) =>
      updateSegment(sofar, ids[index]!, (segment) => {
        const formula = segment.formulas.find(({ measure }) =>
          data.triangles.some((triangle) => triangle.measure === measure),
        );
        if (formula)
          throw new InputError(
            `In ${segment.name}, ${formula.measure} is worked out from a formula. Remove it first, or choose another measure.`,
          );
        const merged = mergeInto(segment, data);
        for (const name of merged.replaced) replaced.add(name);
        for (const origin of merged.leftOut) leftOut.add(origin);
        return merged.data;
      }),
    start,
  );
  const warnings = [
    ...(replaced.size > 0 ? [`This replaces the ${listOf([...replaced])} figures that are there now.`] : []),
    ...(leftOut.size > 0
      ? [`The values for ${named('origin', [...leftOut])} match no origin and are left out.`]
      : []),
  ];
  return { project, segmentId: ids[0]!, warnings };
}

/** One undo step, wherever the data goes. */
export async function carryOut(
  destination: Destination,
  added: readonly SegmentData[],
  { project, segmentId }: Plan,
): Promise<void> {
  if (destination === 'project') await startProject({ ...project, segments: [] });
  changeProject('import', () => project);
  const [{ triangles, series }] = added;
  const isMerge = destination === 'existing';
  show(
    isMerge && triangles.length === 0
      ? { segmentId }
      : { segmentId, measure: isMerge ? triangles[0].measure : '' },
  );
  if (isMerge)
    inform(
      `Imported ${listOf([...triangles.map(({ measure }) => measure), ...series.map(({ name }) => name)])}.`,
    );
  else if (added.length > 1) inform(`Imported ${countOf(added.length, 'segment')}.`);
}
