import type { Project } from '../project/schema';

/** The names of the samples' projects. */
export const TITLES = {
  credit: 'Credit insurance sample',
  motor: 'Motor portfolio sample',
  liability: 'Liability sample',
  unemployment: 'Unemployment sample',
  inflation: 'Inflation (synthetic)',
  provisions: 'Provisions (partly synthetic)',
  decennial: 'Decennial liability (synthetic)',
  buildingDamage: 'Building damage (synthetic)',
  largeClaims: 'Large claims (synthetic)',
  members: 'Scheme members (synthetic)',
};

/** However much she has changed it, a sample stays one until she renames or duplicates it. */
export function isSample({ name }: Pick<Project, 'name'>): boolean {
  return Object.values(TITLES).includes(name);
}
