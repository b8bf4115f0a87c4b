import { experienceOf } from '../experience/schema';
import { exampleScenario, withHigherCallRate, withNewOffer } from '../experience/steering';
import { SYNTHETIC_UTILISATION, SYNTHETIC_WINDOW, syntheticMembers } from '../experience/synthetic';
import { emptyProject } from '../project/project';
import type { Project } from '../project/schema';
import { pack } from '../records/stored';
import { TITLES } from './titles';

export function membersProject(): Project {
  const account = exampleScenario();
  const testing = { strengths: [10, 100, 1000] };
  return {
    ...emptyProject(TITLES.members, { currency: '€', entered: 1e3, shown: 1e3 }),
    experience: experienceOf({
      study: { members: pack(syntheticMembers()), ...SYNTHETIC_WINDOW },
      entry: { label: 'Entry', smoothing: { strength: 1 }, testing },
      lapse: { label: 'Lapse', smoothing: { strength: 0.3 }, testing },
      benefit: { utilisation: SYNTHETIC_UTILISATION },
      provision: {
        handling: 0.1,
        commission: 0.1,
        benefitInflation: 0.02,
        wageInflation: 0.015,
        interest: 0.01,
        // Kaplan-Meier estimates each cause as if it acted alone.
        survival: 'independent',
      },
      scenarios: [account, withHigherCallRate(account), withNewOffer(account)],
    }),
  };
}
