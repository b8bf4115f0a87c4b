import { studiesWanted, type Gathered } from '../../src/pack/assemble';
import { figuresDigest, fingerprintOf } from '../../src/pack/fingerprint';
import { NO_CONTENT, type Content } from '../../src/pack/pack';
import { segmentsOf } from '../../src/pack/recipe';
import type { Address, ExhibitItem, Item } from '../../src/pack/schema';
import { subjectOf, type Studies } from '../../src/pack/sections/sections';
import { dataOf } from '../../src/project/data';
import type { Project, Segment } from '../../src/project/schema';
import { findTriangle } from '../../src/triangle/segment';
import type { Control } from '../../workers/workers';
import { eachSegment } from '../selection/each-segment';
import { workers } from '../work/workers';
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
  const { studies, sightings } = memoryOf(project);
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
  await eachSegment([...wanted.keys()], study, { signal });

  const contents = new Map<number, Content>();
  for (const item of added) {
    const found: [Segment | undefined, Sighting][] = [];
    for (const segment of placesOf(project, item)) {
      const key = JSON.stringify([segment?.id, item.exhibit]);
      const sighting = sightings.get(key) ?? (await sightOn(project, item.exhibit, segment, signal));
      // One that failed may only have been slow to load.
      if ('exhibit' in sighting) sightings.set(key, sighting);
      found.push([segment, sighting]);
      onProgress?.(++done / total);
    }
    contents.set(item.id, contentFrom(found));
  }
  return { studiesOf: (segment) => studies.get(segment)!, collected: ({ id }) => contents.get(id)! };
}

/** A page with data of its own is on no segment. */
const placesOf = (project: Project, item: ExhibitItem) =>
  item.exhibit.measure === undefined ? [undefined] : segmentsOf(project, item);

async function sightOn(
  project: Project,
  address: Address,
  segment: Segment | undefined,
  signal: AbortSignal,
): Promise<Sighting> {
  const { measure = '', seen } = address;
  if (segment && !findTriangle(dataOf(segment), measure))
    return { reason: `There is no triangle called ${measure}.` };
  const sighting = await sight(address, segment && { segmentId: segment.id, measure }, signal);
  const isAsAdded = seen?.segmentId === (segment?.id ?? '') && seen.inputs === fingerprintOf(project);
  if (
    'reason' in sighting ||
    !isAsAdded ||
    sighting.remarks.length > 0 ||
    seen.figures === figuresDigest(sighting.exhibit)
  )
    return sighting;
  return {
    ...sighting,
    remarks: [
      'Its page now opens on another view than the one that was added, and that is the one shown here.',
    ],
  };
}

function contentFrom(found: readonly [Segment | undefined, Sighting][]): Content {
  const content: Content = structuredClone(NO_CONTENT);
  const taken = new Set<string>();
  for (const [segment, sighting] of found) {
    const about = (line: string) => (segment ? `${segment.name}: ${line}` : line);
    if ('reason' in sighting) {
      content.omissions.push(about(sighting.reason));
      continue;
    }
    // An exhibit on the whole project is the same from every segment.
    const key = `${sighting.exhibit.context.segment} ${figuresDigest(sighting.exhibit)}`;
    if (taken.has(key)) continue;
    taken.add(key);
    content.exhibits.push(sighting.exhibit);
    content.remarks.push(...sighting.remarks.map(about));
  }
  return content;
}
