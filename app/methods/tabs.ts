import type { ComponentType } from 'react';
import type { MethodId } from '../../src/methods/registry';
import { onDemand } from '../shell/on-demand';

interface Tab {
  /** The heading it has under More. Common methods have none, and a tab always in view. */
  family?: string;
  View: ComponentType;
}

const priors = () => import('./prior/PriorTabs');
const effects = () => import('./regression/EffectsTabs');
const clark = () => import('./regression/ClarkTabs');

/** By id, so that a registered method without a tab does not compile. */
const TAB_OF: Record<MethodId, Tab> = {
  'chain-ladder': { View: onDemand(() => import('./chain-ladder/ChainLadderTab')) },
  mack: { View: onDemand(() => import('./mack/MackTab')) },
  bootstrap: { View: onDemand(() => import('./bootstrap/BootstrapTab')) },
  kalman: { View: onDemand(() => import('./kalman/KalmanTab')) },
  'bornhuetter-ferguson': {
    View: onDemand(async () => ({ default: (await priors()).BornhuetterFergusonTab })),
  },
  'expected-loss-ratio': {
    family: 'With a prior',
    View: onDemand(async () => ({ default: (await priors()).ExpectedLossRatioTab })),
  },
  benktander: {
    family: 'With a prior',
    View: onDemand(async () => ({ default: (await priors()).BenktanderTab })),
  },
  'cape-cod': { family: 'With a prior', View: onDemand(() => import('./prior/CapeCodTab')) },
  'state-space': { family: 'Paid and incurred', View: onDemand(() => import('./state-space/StateSpaceTab')) },
  munich: { family: 'Paid and incurred', View: onDemand(() => import('./munich/MunichTab')) },
  'berquist-sherman': {
    family: 'Paid and incurred',
    View: onDemand(() => import('./berquist-sherman/BerquistShermanTab')),
  },
  'average-cost': {
    family: 'Paid and incurred',
    View: onDemand(() => import('./average-cost/AverageCostTab')),
  },
  'kalman-robust': { family: 'Other patterns', View: onDemand(() => import('./kalman/RobustTab')) },
  'london-chain': { family: 'Other patterns', View: onDemand(() => import('./london-chain/LondonChainTab')) },
  'de-vylder': { family: 'Other patterns', View: onDemand(() => import('./de-vylder/DeVylderTab')) },
  verbeek: { family: 'Other patterns', View: onDemand(() => import('./verbeek/VerbeekTab')) },
  glm: { family: 'Regression', View: onDemand(async () => ({ default: (await effects()).OdpTab })) },
  'glm-gamma': {
    family: 'Regression',
    View: onDemand(async () => ({ default: (await effects()).GammaTab })),
  },
  'log-normal': {
    family: 'Regression',
    View: onDemand(async () => ({ default: (await effects()).LogNormalTab })),
  },
  clark: { family: 'Regression', View: onDemand(async () => ({ default: (await clark()).ClarkTab })) },
  'clark-cape-cod': {
    family: 'Regression',
    View: onDemand(async () => ({ default: (await clark()).ClarkCapeCodTab })),
  },
  'mack-bootstrap': { family: 'Risk', View: onDemand(() => import('./bootstrap/MackBootstrapTab')) },
  'merz-wuthrich': { family: 'Risk', View: onDemand(() => import('./mack/MerzWuthrichTab')) },
  'one-year-bootstrap': { family: 'Risk', View: onDemand(() => import('./bootstrap/OneYearBootstrapTab')) },
  'odp-one-year': { family: 'Risk', View: onDemand(() => import('./bootstrap/OdpOneYearTab')) },
};

/** A tab's address is #/methods/id. */
export const TABS = Object.entries(TAB_OF).map(([id, tab]) => ({ id: id as MethodId, ...tab }));
