import { observeStudy } from '../../src/experience/observation';
import type { Study } from '../../src/experience/schema';

export { studyCrude } from '../../src/experience/crude';
export { finalTableOf } from '../../src/experience/final-table';
export { compareSmoothings, tune } from '../../src/experience/graduation';
export { increasingRiskLine, increasingRiskOf } from '../../src/experience/increasing-risk';

export const observationOf = (study: Study) => observeStudy(study).observation;

/** Does nothing, but a worker has to load this subject to say so. */
export function load(): void {}
