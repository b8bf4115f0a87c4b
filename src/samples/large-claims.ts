import { syntheticStudy } from '../claims/synthetic/synthetic';
import { emptyProject } from '../project/project';
import type { Project } from '../project/schema';
import { TITLES } from './titles';

export function largeClaimsProject(): Project {
  const { claims, movements, truth } = syntheticStudy();
  const project = emptyProject(TITLES.largeClaims, { currency: '€', shown: 1e3 });
  return { ...project, largeClaims: { claims, movements, truth } };
}
