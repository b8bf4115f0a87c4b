import { addSegments, updateSegment } from '../project/project';
import { rootsOf } from '../project/repeats';
import type { Project, Segment } from '../project/schema';
import { lockedPosition } from './closing';
import type { Closing } from './schema';

/** Adds a segment that stands as `segment` did at a closing, so that every page can show how a figure came about. */
export function addReopened(project: Project, segment: Segment, closing: Closing): Project {
  const { data, assumptions, selection } = lockedPosition(closing);
  const source = [segment.source, `Copy of the closing ${closing.name}`].filter(Boolean).join('. ');
  const added = addSegments(project, [{ ...data, name: `${segment.name} at ${closing.name}` }], source);
  return updateSegment(added, added.segments.at(-1)!.id, (copy) => ({
    ...copy,
    assumptions,
    selection,
    madeFrom: rootsOf([segment]),
  }));
}
