import type { StudySample } from './sample';
import { SAMPLES } from './samples';
import { TITLES } from './titles';

export const STUDY_SAMPLES = {
  inflation: {
    name: TITLES.inflation,
    description: 'Long-tailed claims with a price index and an overlay',
    page: 'inflation',
    project: async () => (await import('./inflation')).inflationProject(),
  },
  provisions: {
    name: TITLES.provisions,
    description: 'The liability triangle with case reserves, contracts, a curve and a treaty',
    page: 'provisions',
    project: async () => (await import('./provisions')).provisionsProject(),
  },
  decennial: {
    name: TITLES.decennial,
    description: '27 years of claims by site-opening year, occurrence and valuation',
    page: 'construction',
    project: async () => (await import('./construction')).decennialProject(),
  },
  buildingDamage: {
    name: TITLES.buildingDamage,
    description: 'The same for dommages-ouvrage, with its recoveries',
    page: 'construction',
    project: async () => (await import('./construction')).buildingDamageProject(),
  },
  largeClaims: {
    name: TITLES.largeClaims,
    description: 'About 2,500 bodily-injury claims whose true cost is known',
    page: 'claims',
    project: async () => (await import('./large-claims')).largeClaimsProject(),
  },
  members: {
    name: TITLES.members,
    description: 'Members of an unemployment scheme, with its accounts',
    page: 'experience',
    project: async () => (await import('./members')).membersProject(),
  },
} satisfies Record<string, StudySample>;

export const EVERY_SAMPLE = [...Object.values(SAMPLES), ...Object.values(STUDY_SAMPLES)];
