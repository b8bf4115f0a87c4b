import { assumptionsOf } from '../project/project';
import type { Assumptions, Project, Segment } from '../project/schema';
import { differencesBetween, type Wording } from './differences';
import { assumptionsIn, findScenario, isUnsaved, measuresOf, scenariosOf } from './saved';

export const MOST_COMPARED = 4;

/** A scenario's name, or null for the current assumptions. */
export type Side = string | null;

/** What can be compared: the baseline, the current assumptions if no scenario holds them, and the other scenarios. */
function candidatesOf(project: Project): Side[] {
  const names = scenariosOf(project).map(({ name }) => name);
  if (names.length === 0) return [];
  const baseline = findScenario(project, project.baseline)?.name ?? names[0];
  return [baseline, ...(isUnsaved(project) ? [null] : []), ...names.filter((name) => name !== baseline)];
}

/** The baseline first, and the current assumptions last. */
export function sidesOf(project: Project): Side[] {
  const leftOut = project.comparison?.leftOut ?? [];
  return candidatesOf(project)
    .filter((side, place) => place === 0 || !leftOut.includes(side))
    .slice(0, MOST_COMPARED)
    .sort((a, b) => Number(a === null) - Number(b === null));
}

/** Adds a side to the comparison or takes it out. No other takes its place. */
export function toggleSide(project: Project, side: Side): Project {
  const shown = sidesOf(project);
  const leftOut = candidatesOf(project).filter((each) => shown.includes(each) === (each === side));
  return { ...project, comparison: { ...project.comparison, leftOut } };
}

export function assumptionsOn(segment: Segment, side: Side, measure: string): Assumptions {
  return assumptionsOf({ assumptions: assumptionsIn(segment, side) }, measure);
}

/** The method whose options are all that differs, or the first of several. Nothing if factors differ, which move every method. */
export function methodMoved(segment: Segment, sides: readonly Side[], measure: string): string | undefined {
  const [baseline, ...others] = sides.map((side) => assumptionsOn(segment, side, measure));
  const differences = others.flatMap((assumptions) => differencesBetween(baseline, assumptions));
  return differences.every(({ method }) => method) ? differences.at(0)?.method : undefined;
}

export interface Contrast {
  what: string;
  /** One a side. Null where it is as in the baseline. */
  values: (string | null)[];
}

/** A segment's assumptions in which some side departs from the first. Those on its other measures come last, named. */
export function contrastsOf(
  segment: Segment,
  sides: readonly Side[],
  shown: string,
  wording: Wording,
): Contrast[] {
  const measures = [shown, ...measuresOf(segment).filter((measure) => measure !== shown)];
  return measures.flatMap((measure) => {
    const [baseline, ...others] = sides.map((side) => assumptionsOn(segment, side, measure));
    const rows = new Map<string, Contrast['values']>();
    others.forEach((assumptions, other) => {
      for (const { what, from, to } of differencesBetween(baseline, assumptions, wording)) {
        const values = rows.get(what) ?? [from, ...others.map(() => null)];
        values[other + 1] = to;
        rows.set(what, values);
      }
    });
    return Array.from(rows, ([what, values]) => ({
      what: measure === shown ? what : `${what} (on ${measure})`,
      values,
    }));
  });
}
