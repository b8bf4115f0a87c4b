import { benktander, bornhuetterFerguson } from './bornhuetter-ferguson';
import { capeCod } from './cape-cod';
import { expectedLossRatio } from './expected-loss-ratio';

export const PRIOR_METHODS = {
  'expected-loss-ratio': expectedLossRatio,
  'bornhuetter-ferguson': bornhuetterFerguson,
  benktander,
  'cape-cod': capeCod,
};
