import * as v from 'valibot';
import type { ClaimsAnalysis } from '../analysis';

export const claimForest: ClaimsAnalysis = {
  name: 'Claim forest',
  options: v.strictObject({}),
  ofClaims() {
    throw new Error('not built');
  },
};
