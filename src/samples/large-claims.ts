import { syntheticStudy } from '../claims/synthetic/synthetic';
import { emptyProject } from '../project/project';
import type { Project } from '../project/schema';

export function largeClaimsProject(): Project {
  const { claims, movements, truth } = syntheticStudy();
  const project = emptyProject('Large claims (synthetic)', { currency: '€', shown: 1e3 });
  return { ...project, largeClaims: { claims, movements, truth } };
}
