import type { Method } from '../../src/methods/method';
import { isMethodId, METHOD_IDS, methodOf } from '../../src/methods/registry';
import { bestEstimate } from './analyses/best-estimate';
import { claimForest } from './analyses/claim-forest';
import { claimStates } from './analyses/claim-states';
import { inflation } from './analyses/inflation';
import type { Analysis } from './analysis';

const ANALYSES = new Map<string, Analysis>([
  ['inflation', inflation],
  ['best-estimate', bestEstimate],
  ['claim-states', claimStates],
  ['claim-forest', claimForest],
]);

/** Everything that `--method` takes. */
export const RUNNABLE_IDS: string[] = [...METHOD_IDS, ...ANALYSES.keys()];

export function runnableOf(id: string): Method | Analysis | undefined {
  return isMethodId(id) ? methodOf(id) : ANALYSES.get(id);
}
