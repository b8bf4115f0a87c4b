import { clark, clarkCapeCod } from './clark/clark';
import { gammaGlm, glm } from './glm';
import { logNormal } from './log-normal';

export const REGRESSION_METHODS = {
  glm,
  'glm-gamma': gammaGlm,
  'log-normal': logNormal,
  clark,
  'clark-cape-cod': clarkCapeCod,
};
