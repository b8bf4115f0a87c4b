import { averageCost } from './average-cost';
import { berquistSherman } from './berquist-sherman/berquist-sherman';
import { deVylder } from './de-vylder';
import { londonChain } from './london-chain';
import { munich } from './munich/munich';
import { benktander, bornhuetterFerguson } from './prior/bornhuetter-ferguson';
import { capeCod } from './prior/cape-cod';
import { expectedLossRatio } from './prior/expected-loss-ratio';

/** Methods that give a reserve without an error. Each can also pilot the Kalman filter. */
export const DETERMINISTIC_METHODS = {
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
