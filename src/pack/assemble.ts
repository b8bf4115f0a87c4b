import { version } from '../../package.json';
import { unitLabel } from '../exhibits/format';
import { countOf, listOf } from '../phrases';
import { assumptionsOf } from '../project/project';
import type { Project, Segment } from '../project/schema';
import { scenarioLabel } from '../scenarios/label';
import { comparableMeasures, positionOf } from '../selection/sources';
import { fingerprintOf } from './fingerprint';
import { NO_CONTENT, type Chapter, type Content, type Pack, type Trace, type Words } from './pack';
import { cautionOn, DEFAULT_TITLE, recipeOf, segmentsOf, titleOf, valuationOf } from './recipe';
import type { Commentary, ExhibitItem, Item, SectionId } from './schema';
import { needsStudy, sectionContent, studySegment, subjectOf, type Studies } from './sections/sections';

/** The slow work, done beforehand in whichever way suits the caller. */
export interface Gathered {
  studiesOf: (segment: Segment) => Studies;
  /** An exhibit added from a page, for each of its segments. */
  collected: (item: ExhibitItem) => Content;
}

/** The sections to study, for each segment that has any. */
export function studiesWanted(project: Project, items: readonly Item[]): Map<Segment, SectionId[]> {
  const wanted = new Map<Segment, SectionId[]>();
  for (const item of items) {
    if (!('section' in item) || !needsStudy(item.section)) continue;
    for (const segment of segmentsOf(project, item))
      wanted.set(segment, [...(wanted.get(segment) ?? []), item.section]);
  }
  return wanted;
}

export function contentOf(project: Project, item: Item, { studiesOf, collected }: Gathered): Content {
  if ('exhibit' in item && item.exhibit.measure === undefined) return collected(item);
  const segments = segmentsOf(project, item);
  const deleted = (item.segments?.length ?? segments.length) - segments.length;
  const lost =
    deleted > 0
      ? [
          `${countOf(deleted, 'segment')} chosen for it ${deleted === 1 ? 'is' : 'are'} no longer in the project.`,
        ]
      : [];
  if (segments.length === 0) {
    const reason =
      project.segments.length === 0 ? 'The project has no triangle.' : 'No segment is chosen for it.';
    return { ...NO_CONTENT, omissions: deleted > 0 ? lost : [reason] };
  }
  const content =
    'section' in item ? sectionContent(item.section, project, segments, studiesOf) : collected(item);
  const scope =
    segments.length < project.segments.length && 'section' in item
      ? [`This section covers ${segments.length} of the project’s ${project.segments.length} segments.`]
      : [];
  return { ...content, remarks: [...scope, ...content.remarks], omissions: [...lost, ...content.omissions] };
}

export function assemble(project: Project, gathered: Gathered): Pack {
  const recipe = recipeOf(project);
  const wordsOf = (commentary?: Commentary): Words => ({
    commentary: commentary?.text.trim() ?? '',
    caution: cautionOn(commentary, project),
  });
  const chapters = recipe.items.map((item): Chapter => ({
    title: titleOf(item),
    ...wordsOf(item.commentary),
    ...contentOf(project, item, gathered),
  }));
  const covered = new Set(
    recipe.items
      .filter((item) => 'section' in item || item.exhibit.measure !== undefined)
      .flatMap((item) => segmentsOf(project, item)),
  );
  return {
    title: recipe.title || DEFAULT_TITLE,
    project: project.name,
    units: project.units,
    ...wordsOf(recipe.commentary),
    facts: factsOf(project, chapters),
    headline: chapters.flatMap(({ headline = [] }) => headline),
    omissions: chapters.flatMap(({ title, omissions }) => omissions.map((line) => `${title}: ${line}`)),
    chapters,
    traces: project.segments.filter((segment) => covered.has(segment)).flatMap(tracesOf),
  };
}

/** The whole pack in this thread. Exhibits added from pages need the workbench, and the pack says so. */
export function assembleHere(project: Project): Pack {
  const studies = new Map(
    Array.from(studiesWanted(project, recipeOf(project).items), ([segment, sections]) => [
      segment,
      studySegment(subjectOf(project, segment), sections),
    ]),
  );
  return assemble(project, {
    studiesOf: (segment) => studies.get(segment)!,
    collected: () => ({
      ...NO_CONTENT,
      omissions: [
        'It was added from a page, which only the workbench can work out. Export the pack there to include it.',
      ],
    }),
  });
}

function tracesOf(segment: Segment): Trace[] {
  const position = positionOf(segment);
  return comparableMeasures(position).map((measure) => ({
    input: { data: position.data, measure, choices: assumptionsOf(segment, measure).choices },
    source: segment.source,
  }));
}

export function factsOf(project: Project, chapters: readonly Chapter[]): [string, string][] {
  const exhibits = chapters.flatMap((chapter) => chapter.exhibits);
  const stated = [
    ...chapters.flatMap(({ basis = [] }) => basis),
    ...exhibits.flatMap(({ assumptions }) => assumptions),
  ];
  // Every simulation names its seed among its assumptions.
  const seeds = new Set(
    stated.flatMap((line) => Array.from(line.matchAll(/\bseed:? (\d+(?:,\d{3})*)/gi), ([, seed]) => seed)),
  );
  const ownDates = new Set(exhibits.flatMap(({ context }) => context.valuation || []));
  return [
    ['Valuation date', valuationOf(project) || listOf([...ownDates], 4) || 'none'],
    ['Units', unitLabel({ units: project.units, kind: 'amount' }) || 'as entered'],
    ['Scenario', scenarioLabel(project) || 'none'],
    ['Seed', listOf([...seeds], 12) || 'none cited'],
    ['Version', `Runoff ${version}`],
    ['Fingerprint', fingerprintOf(project)],
  ];
}
