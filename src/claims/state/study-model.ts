import { asOf } from '../portfolio/prepare';
import { recent } from '../recent';
import { keyOf, type ClaimsStudy } from '../study';
import { fitStateModel, type StateModel } from './model';
import type { StateOptions } from './options';

export interface StateRequest {
  study: ClaimsStudy;
  options: StateOptions;
}

const models = recent<StateModel>(1);

/** Kept between calls, since a page asks several things of one model. */
export function modelOf({ study, options }: StateRequest): StateModel {
  return models(keyOf(study) + JSON.stringify(options), () => fitStateModel(asOf(study), options));
}
