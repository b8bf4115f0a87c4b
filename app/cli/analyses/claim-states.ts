import * as v from 'valibot';
import type { ClaimsAnalysis } from '../analysis';

export const claimStates: ClaimsAnalysis = {
  name: 'Claim state model',
  options: v.strictObject({}),
  ofClaims() {
    throw new Error('not built');
  },
};
