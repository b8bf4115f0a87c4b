import * as v from 'valibot';
import { requireKnownFeatures } from '../../../src/claims/learning/examples';
import { learningOptionsSchema } from '../../../src/claims/learning/schema';
import { learningOptionsOf } from '../../../src/claims/learning/variants';
import { asOf } from '../../../src/claims/portfolio/prepare';
import { learnReserves } from '../../../workers/claim-learning';
import type { ClaimsAnalysis } from '../analysis';
import { claimFigures, reserveClaims, SCOPE_ENTRIES } from './claim-reserves';

export const claimForest: ClaimsAnalysis = {
  name: 'Claim forest',
  options: v.strictObject({ ...SCOPE_ENTRIES, ...learningOptionsSchema.entries }),
  ofClaims: (order) =>
    reserveClaims('claim-forest', order, async (study, given, saved) => {
      const learning = learningOptionsOf({ ...saved.learning, ...given });
      if ('ignored' in given) requireKnownFeatures(asOf(study), learning.ignored);
      const { reserves, assumptions, warnings } = await learnReserves(order.workers, { study, learning });
      return {
        options: learning,
        assumptions: [...assumptions, 'Reported open claims only, by accident year'],
        warnings,
        ...claimFigures(reserves),
      };
    }),
};
