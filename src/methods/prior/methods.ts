import { averageCost } from '../average-cost';
import { berquistSherman } from '../berquist-sherman/berquist-sherman';
import { deVylder } from '../de-vylder';
import { londonChain } from '../london-chain';
import { munich } from '../munich/munich';
import { benktander, bornhuetterFerguson } from './bornhuetter-ferguson';
import { capeCod } from './cape-cod';
import { expectedLossRatio } from './expected-loss-ratio';

export const PRIOR_METHODS = {
  'expected-loss-ratio': expectedLossRatio,
  'bornhuetter-ferguson': bornhuetterFerguson,
  benktander,
  'cape-cod': capeCod,
  'average-cost': averageCost,
  munich,
  'berquist-sherman': berquistSherman,
  'london-chain': londonChain,
  'de-vylder': deVylder,
};
