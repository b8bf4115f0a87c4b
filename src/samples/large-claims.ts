import { syntheticStudy } from '../claims/synthetic/synthetic';
import { emptyProject } from '../project/project';
import type { Project } from '../project/schema';

export function largeClaimsProject(): Project {
  const { claims, movements, truth } = syntheticStudy();
  const project = emptyProject('Large claims (synthetic)');
  return {
    ...project,
    units: { ...project.units, currency: '€', shown: 1e3 },
    largeClaims: { claims, movements, truth },
  };
}
