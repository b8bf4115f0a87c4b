import type { AccountsKey } from '../../src/simulation/accounts';
import { DEFAULT_UNCERTAINTY, type Uncertainty } from '../../src/simulation/schema';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';
import type { Workspace } from '../store/workspace';

export function useSettings(): Uncertainty {
  return useStore(({ project }) => project.uncertainty ?? DEFAULT_UNCERTAINTY);
}

export function changeSettings(label: string, recipe: (settings: Uncertainty) => Uncertainty): void {
  changeProject(label, (project) => ({
    ...project,
    uncertainty: recipe(project.uncertainty ?? DEFAULT_UNCERTAINTY),
  }));
}

export function accountsKeyOf({ segmentId, input }: Workspace): AccountsKey {
  return { segment: segmentId, measure: input.measure, valuation: input.data.frame.valuation };
}
