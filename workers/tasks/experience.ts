import type { Basis } from '../../src/experience/basis';
import { crudeOf } from '../../src/experience/crude';
import { observeStudy } from '../../src/experience/observation';
import type { Study } from '../../src/experience/schema';
import { crossValidate } from '../../src/experience/smoothing';

export { studyCrude } from '../../src/experience/crude';
export { finalTableOf } from '../../src/experience/final-table';
export { compareSmoothings, graduate } from '../../src/experience/graduation';
export { increasingRiskLine, increasingRiskOf } from '../../src/experience/increasing-risk';

export const observationOf = (study: Study) => observeStudy(study).observation;

export const scoreStrengths = (basis: Basis) =>
  crossValidate(crudeOf(basis).rates, basis.decrement.smoothing);
