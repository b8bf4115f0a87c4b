import type { StudySample } from './sample';
import { SAMPLES } from './samples';

export const STUDY_SAMPLES = {
  inflation: {
    name: 'Inflation (synthetic)',
    description: 'Long-tailed claims with a price index and an overlay',
    page: 'inflation',
    project: async () => (await import('./inflation')).inflationProject(),
  },
  provisions: {
    name: 'Provisions (partly synthetic)',
    description: 'The liability triangle with case reserves, contracts, a curve and a treaty',
    page: 'provisions',
    project: async () => (await import('./provisions')).provisionsProject(),
  },
  decennial: {
    name: 'Decennial liability (synthetic)',
    description: '27 years of claims by site-opening year, occurrence and valuation',
    page: 'construction',
    project: async () => (await import('./construction')).decennialProject(),
  },
  buildingDamage: {
    name: 'Building damage (synthetic)',
    description: 'The same for dommages-ouvrage, with its recoveries',
    page: 'construction',
    project: async () => (await import('./construction')).buildingDamageProject(),
  },
  largeClaims: {
    name: 'Large claims (synthetic)',
    description: 'About 2,500 bodily-injury claims whose true cost is known',
    page: 'claims',
    project: async () => (await import('./large-claims')).largeClaimsProject(),
  },
  members: {
    name: 'Scheme members (synthetic)',
    description: 'Members of an unemployment scheme, with its accounts',
    page: 'experience',
    project: async () => (await import('./members')).membersProject(),
  },
} satisfies Record<string, StudySample>;

export const EVERY_SAMPLE = [...Object.values(SAMPLES), ...Object.values(STUDY_SAMPLES)];
