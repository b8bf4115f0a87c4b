import type { Project, Segment } from '../project/schema';
import { departsFrom, findScenario, isChanged } from './saved';

/** The scenario as every export names it, or nothing if none is in use. Leave the segment out for an export of several. */
export function scenarioLabel(project: Project, segment?: Segment): string {
  const name = findScenario(project, project.scenario)?.name;
  if (name === undefined || !isChanged(project)) return name ?? '';
  return `${name} (${!segment || departsFrom(segment, name) ? 'changed since saved' : 'changed in other segments'})`;
}
