import { studiesWanted, type Gathered } from '../../src/pack/assemble';
import { contentFrom, findExhibit, type Taken } from '../../src/pack/finding';
import { figuresDigest, fingerprintOf } from '../../src/pack/fingerprint';
import type { Content } from '../../src/pack/pack';
import { segmentsOf } from '../../src/pack/recipe';
import type { Address, ExhibitItem, Item } from '../../src/pack/schema';
import { subjectOf, type Studies } from '../../src/pack/sections/sections';
import { listOf } from '../../src/phrases';
import { dataOf } from '../../src/project/data';
import type { Project, Segment } from '../../src/project/schema';
import { findTriangle } from '../../src/triangle/segment';
import type { Control } from '../../workers/workers';
import { inTurns } from '../work/in-turns';
import { workers } from '../work/workers';
import { pageAt } from './page-at';
import { sight, type Sighting } from './stage';

/** What has been worked out on one state of the project. A change to anything but the recipe starts afresh. */
interface Memory {
  project: Project;
  studies: Map<Segment, Studies>;
  sightings: Map<string, Sighting>;
}

let memory: Memory | undefined;

export function memoryOf(project: Project): Memory {
  const fields = Object.keys({ ...memory?.project, ...project }) as (keyof Project)[];
  if (!memory || fields.some((field) => field !== 'pack' && memory!.project[field] !== project[field]))
    memory = { project, studies: new Map(), sightings: new Map() };
  return memory;
}

/** Does the slow work for these items: the standard sections in the workers, then each added exhibit on its page. */
export async function gather(
  project: Project,
  items: readonly Item[],
  { signal, onProgress }: Control & { signal: AbortSignal },
): Promise<Gathered> {
  const { studies } = memoryOf(project);
  const wanted = studiesWanted(project, items);
  const added = items.filter((item) => 'exhibit' in item);
  const total = wanted.size + added.flatMap((item) => placesOf(project, item)).length;
  let done = 0;

  const tasks = workers.pooled('pack', signal);
  const study = async (segment: Segment) => {
    const sections = wanted.get(segment)!.filter((section) => !studies.get(segment)?.[section]);
    const found = sections.length > 0 ? await tasks.studySegment(subjectOf(project, segment), sections) : {};
    studies.set(segment, { ...studies.get(segment), ...found });
    onProgress?.(++done / total);
  };
  await inTurns([...wanted.keys()], study, { signal });

  const contents = new Map<number, Content>();
  for (const item of added) {
    const found: [string | undefined, Taken][] = [];
    for (const segment of placesOf(project, item)) {
      found.push([segment?.name, await takeExhibit(project, item.exhibit, segment, signal)]);
      onProgress?.(++done / total);
    }
    contents.set(item.id, contentFrom(found));
  }
  return { studiesOf: (segment) => studies.get(segment)!, collected: ({ id }) => contents.get(id)! };
}

/** A page with data of its own is on no segment. */
const placesOf = (project: Project, item: ExhibitItem) =>
  item.exhibit.measure === undefined ? [undefined] : segmentsOf(project, item);

async function takeExhibit(
  project: Project,
  address: Address,
  segment: Segment | undefined,
  signal: AbortSignal,
): Promise<Taken> {
  const { route, measure = '', folds, choices, opener, seen } = address;
  if (segment && !findTriangle(dataOf(segment), measure))
    return { reason: `There is no triangle called ${measure}.` };

  // One visit serves every exhibit of a view. One that was missing may only have been slow to load.
  const { sightings } = memoryOf(project);
  const view = JSON.stringify([segment?.id, route, measure, folds, choices, opener]);
  let sighting = sightings.get(view);
  if (!sighting || !findExhibit(sighting.exhibits, address)) {
    sighting = await sight(address, segment && { segmentId: segment.id, measure }, signal);
    sightings.set(view, sighting);
  }

  const exhibit = findExhibit(sighting.exhibits, address);
  const lacking = sighting.untaken.length > 0 && `Its page no longer offers ${listOf(sighting.untaken)}`;
  if (!exhibit) {
    const absent =
      lacking || `The ${pageAt(route).label} page does not show it with today’s data and settings`;
    return { reason: sighting.refusal ?? `${absent}.` };
  }
  const isAsAdded = seen?.segmentId === (segment?.id ?? '') && seen.inputs === fingerprintOf(project);
  const isOtherView = isAsAdded && seen.figures !== figuresDigest(exhibit);
  const remarks = [
    exhibit.title !== address.title && `This was added as “${address.title}”.`,
    lacking
      ? `${lacking}, so this is the page’s usual view.`
      : isOtherView && 'This is the page’s usual view, which is not the one that was added.',
  ];
  return { exhibit, remarks: remarks.filter((remark) => remark !== false) };
}
