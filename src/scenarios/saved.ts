import { assumptionsOf } from '../project/project';
import type { Assumptions, Project, Segment } from '../project/schema';
import { differencesBetween } from './differences';

export type Scenario = NonNullable<Project['scenarios']>[number];

const NONE: never[] = [];

export const scenariosOf = (project: Project): Scenario[] => project.scenarios ?? NONE;

export function findScenario(project: Project, name: string | undefined): Scenario | undefined {
  return scenariosOf(project).find((scenario) => scenario.name === name);
}

export function measuresOf({ triangles, formulas }: Segment): string[] {
  return [...triangles, ...formulas].map(({ measure }) => measure);
}

/** A segment's assumptions in a scenario, on the triangles that it still has. Null gives the current ones. */
export function assumptionsIn(segment: Segment, name: string | null): Assumptions[] {
  if (name === null) return segment.assumptions;
  const saved = segment.scenarios?.find((scenario) => scenario.name === name)?.assumptions ?? NONE;
  const measures = measuresOf(segment);
  const isHeld = ({ measure }: Assumptions) => measures.includes(measure);
  return saved.every(isHeld) ? saved : saved.filter(isHeld);
}

export function sameAssumptions(a: Assumptions[], b: Assumptions[]): boolean {
  const on = (assumptions: Assumptions[], measure: string) => assumptionsOf({ assumptions }, measure);
  return (
    a === b ||
    [...new Set([...a, ...b].map(({ measure }) => measure))].every(
      (measure) => differencesBetween(on(a, measure), on(b, measure)).length === 0,
    )
  );
}

const verdicts = new WeakMap<Segment, { name: string; differs: boolean }>();

/** Whether a segment's current assumptions differ from a scenario's. Remembered, since a slider asks at each step. */
export function departsFrom(segment: Segment, name: string): boolean {
  const last = verdicts.get(segment);
  if (last?.name === name) return last.differs;
  const differs = !sameAssumptions(segment.assumptions, assumptionsIn(segment, name));
  verdicts.set(segment, { name, differs });
  return differs;
}

const changes = new WeakMap<Project, boolean>();

/** Whether any segment's assumptions have changed since the scenario in use was saved. */
export function isChanged(project: Project): boolean {
  if (!changes.has(project)) {
    const name = findScenario(project, project.scenario)?.name;
    changes.set(project, name !== undefined && project.segments.some((each) => departsFrom(each, name)));
  }
  return changes.get(project)!;
}

/** Whether switching scenario would lose the current assumptions: no scenario holds them. */
export function isUnsaved(project: Project): boolean {
  if (findScenario(project, project.scenario) && !isChanged(project)) return false;
  return !scenariosOf(project).some(({ name }) =>
    project.segments.every((segment) => sameAssumptions(segment.assumptions, assumptionsIn(segment, name))),
  );
}
