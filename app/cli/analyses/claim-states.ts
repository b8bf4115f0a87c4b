import * as v from 'valibot';
import { NO_CLOSURE, STATE_OPTIONS, stateOptionsOf } from '../../../src/claims/state/options';
import { InputError, isInputError } from '../../../src/input-error';
import { fitStates, simulateStates } from '../../../workers/claim-states';
import type { ClaimsAnalysis } from '../analysis';
import { claimFigures, reserveClaims, SCOPE_ENTRIES } from './claim-reserves';

export const claimStates: ClaimsAnalysis = {
  name: 'Claim state model',
  options: v.strictObject({ ...SCOPE_ENTRIES, ...STATE_OPTIONS.entries }),
  ofClaims: (order) =>
    reserveClaims('claim-states', order, async (study, given, saved) => {
      // To name a column or give rules is to ask for those clusters.
      const clusters = ['column', 'rules'].find((key) => key in given);
      const options = stateOptionsOf({ ...saved.stateModel, ...(clusters && { clusters }), ...given });
      const request = { study, options };
      const { reserves, errors, valuation, assumptions, warnings, canSimulate } = await fitStates(
        order.workers,
        request,
      ).catch(withRemedy);
      const [simulated] = canSimulate ? await simulateStates(order.workers, request, ['total']) : [];
      const { origins, total } = claimFigures(reserves);
      return {
        options,
        assumptions: [...assumptions, 'Reported open claims only, by accident year'],
        warnings,
        origins: origins.map((row) => ({
          ...row,
          se: errors.byYearsBack[valuation - Number(row.origin)].total,
        })),
        total: { ...total, se: errors.total, distribution: simulated?.total },
      };
    }),
};

function withRemedy(error: unknown): never {
  if (isInputError(error) && error.message.startsWith(NO_CLOSURE))
    throw new InputError(`${error.message} To merge it, add --set mergeUnclosed=true.`);
  throw error;
}
