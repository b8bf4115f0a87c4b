import type { Project } from '../project/schema';

export function audited(
  _before: Project,
  after: Project,
  _change: { label: string; at: string; continues: boolean },
): Project {
  return after;
}
