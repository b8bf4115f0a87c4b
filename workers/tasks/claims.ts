import { explore } from '../../src/claims/explore/exploration';
import { storyOf } from '../../src/claims/explore/story';
import { basisOf } from '../../src/claims/overview';
import { asOf, prepare } from '../../src/claims/portfolio/prepare';
import { clusterFeatures } from '../../src/claims/state/clusters';
import { drawReserves, stateErrors } from '../../src/claims/state/errors';
import { weightedSidesReserve } from '../../src/claims/state/five-events';
import { lawFits } from '../../src/claims/state/law-fit';
import { simulateBlock } from '../../src/claims/state/simulate';
import { modelOf, type StateRequest } from '../../src/claims/state/study-model';
import { summariseState } from '../../src/claims/state/summary';
import type { ClaimsStudy } from '../../src/claims/study';

export { overviewOf } from '../../src/claims/overview';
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

export const reserveDraws = (request: StateRequest, first: number, count: number) =>
  drawReserves(modelOf(request), first, count);

export const errors = (request: StateRequest) => stateErrors(modelOf(request));

export const runs = (request: StateRequest, error: 'process' | 'total', block: number) =>
  simulateBlock(modelOf(request), error, block);

export const paymentFits = (request: StateRequest) => lawFits(modelOf(request));

export const weightedSides = (request: StateRequest) => ({
  paid: weightedSidesReserve(modelOf(request), 'paid'),
  incurred: weightedSidesReserve(modelOf(request), 'incurred'),
});
