import { contextOf, projectContext } from '../../exhibits/context';
import { explain, isInputError } from '../../input-error';
import { listOf } from '../../phrases';
import type { Project, Segment } from '../../project/schema';
import { scenarioLabel } from '../../scenarios/label';
import { reserveMeasure } from '../../selection/measure';
import type { Source } from '../../selection/schema';
import { selectedFigures } from '../../selection/selected';
import { sourceKey } from '../../selection/selection';
import { positionOf, runSources, sourcesInUse, type SourceOutcome } from '../../selection/sources';
import { NO_CONTENT, type Content } from '../pack';
import type { SectionId } from '../schema';
import { kalman, methods } from './methods';
import { ranges } from './ranges';
import { assumptions, audit, movement } from './record';
import type { Section, Subject, Workings } from './section';
import { summary, ultimates } from './selection';

const SECTIONS: Record<SectionId, Section> = {
  summary,
  ultimates,
  methods,
  ranges,
  kalman,
  movement,
  assumptions,
  audit,
};

/** A section's work on a segment, or why it does not apply, or a fault of ours. */
export type Studied = { finding: unknown } | { refusal: string } | { fault: string };
export type Studies = Partial<Record<SectionId, Studied>>;

export const needsStudy = (section: SectionId) => 'study' in SECTIONS[section];

export function subjectOf(project: Project, segment: Segment): Subject {
  const position = positionOf(segment, project);
  const about = { units: project.units, source: segment.source, scenario: scenarioLabel(project, segment) };
  return {
    position,
    closings: segment.closings,
    context: contextOf(position.data, reserveMeasure(position.data, position.selection), about),
    methodsDrawn: project.views?.methodsDrawn,
  };
}

function workingsOf(subject: Subject): Workings {
  const { position } = subject;
  const outcomes = new Map<string, SourceOutcome>();
  const outcomesOf = (sources: readonly Source[]) => {
    const wanted = sources.filter((source) => !outcomes.has(sourceKey(source)));
    for (const [key, outcome] of runSources(position, wanted)) outcomes.set(key, outcome);
    return outcomes;
  };
  return { ...subject, outcomesOf, selected: selectedFigures(position, outcomesOf(sourcesInUse(position))) };
}

/** All the fitting that these sections need for one segment. One that fails leaves the others standing. */
export function studySegment(subject: Subject, sections: readonly SectionId[]): Studies {
  let workings: Workings | undefined;
  const studied = (section: SectionId): Studied => {
    try {
      return { finding: SECTIONS[section].study!((workings ??= workingsOf(subject))) };
    } catch (error) {
      return isInputError(error) ? { refusal: explain(error) } : { fault: explain(error) };
    }
  };
  return Object.fromEntries(sections.filter(needsStudy).map((section) => [section, studied(section)]));
}

/** `studiesOf` must hold this section for each of the segments, if it `needsStudy`. */
export function sectionContent(
  section: SectionId,
  project: Project,
  segments: readonly Segment[],
  studiesOf: (segment: Segment) => Studies,
): Content {
  const findings: unknown[] = [];
  const refusals = new Map<string, string[]>();
  const faults: string[] = [];
  for (const segment of needsStudy(section) ? segments : []) {
    const studied = studiesOf(segment)[section]!;
    if ('finding' in studied) findings.push(studied.finding);
    else if ('fault' in studied) faults.push(`${segment.name}: ${studied.fault}`);
    else refusals.set(studied.refusal, [...(refusals.get(studied.refusal) ?? []), segment.name]);
  }
  const whole = {
    project,
    segmentIds: segments.map(({ id }) => id),
    context: projectContext(project, segments),
  };
  const composed =
    findings.length > 0 || !needsStudy(section) ? SECTIONS[section].compose(findings, whole) : {};
  const content = { ...NO_CONTENT, ...composed };
  const remarks = Array.from(refusals, ([reason, names]) =>
    names.length === project.segments.length ? reason : `${listOf(names, Infinity)}: ${reason}`,
  );
  return {
    ...content,
    remarks: [...remarks, ...content.remarks],
    omissions: [...faults, ...content.omissions],
  };
}
