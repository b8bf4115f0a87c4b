import { explore } from '../../src/claims/explore/exploration';
import { storyOf } from '../../src/claims/explore/story';
import { basisOf } from '../../src/claims/overview';
import { asOf, prepare } from '../../src/claims/portfolio/prepare';
import { clusterFeatures } from '../../src/claims/state/clusters';
import { weightedSidesReserve } from '../../src/claims/state/five-events';
import { lawFits } from '../../src/claims/state/law-fit';
import { dynamicsOf } from '../../src/claims/state/model';
import { modelOf, type StateRequest } from '../../src/claims/state/study-model';
import { summariseState } from '../../src/claims/state/summary';
import type { ClaimsStudy } from '../../src/claims/study';

export { overviewOf } from '../../src/claims/overview';
export { drawReserves, stateErrors } from '../../src/claims/state/errors';
export { simulateBlock } from '../../src/claims/state/simulate';
export { summariseTotals } from '../../src/simulation/totals';

export function exploration({ study, options }: StateRequest, grouping: string) {
  return { ...basisOf(study), ...explore(asOf(study), options, grouping) };
}

export const story = (study: ClaimsStudy, id?: string) => ({
  ...basisOf(study),
  ...storyOf(prepare(study), id),
});

/** What she may define clusters by. */
export const features = (study: ClaimsStudy) =>
  clusterFeatures(asOf(study)).map((feature) => ({
    key: feature.key,
    name: feature.name,
    levels: feature.type === 'category' ? feature.levels : undefined,
  }));

export const stateSummary = (request: StateRequest, draws?: Float64Array[]) =>
  summariseState(modelOf(request), basisOf(request.study), draws);

export const dynamics = (request: StateRequest) => dynamicsOf(modelOf(request));

export const paymentFits = (request: StateRequest) => lawFits(modelOf(request));

export const weightedSides = (request: StateRequest) => ({
  paid: weightedSidesReserve(modelOf(request), 'paid'),
  incurred: weightedSidesReserve(modelOf(request), 'incurred'),
});
