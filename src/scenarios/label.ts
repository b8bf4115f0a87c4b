import type { Project, Segment } from '../project/schema';

export function scenarioLabel(_project: Project, _segment: Segment): string {
  return '';
}
