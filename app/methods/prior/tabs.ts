import { lazy } from 'react';
import type { Tab } from '../tab';

const prior = (name: 'ExpectedLossRatioTab' | 'BornhuetterFergusonTab' | 'BenktanderTab') =>
  lazy(async () => ({ default: (await import('./PriorTabs'))[name] }));

export const TABS: Tab[] = [
  { id: 'bornhuetter-ferguson', View: prior('BornhuetterFergusonTab') },
  { id: 'expected-loss-ratio', family: 'With a prior', View: prior('ExpectedLossRatioTab') },
  { id: 'benktander', family: 'With a prior', View: prior('BenktanderTab') },
  { id: 'cape-cod', family: 'With a prior', View: lazy(() => import('./CapeCodTab')) },
  { id: 'munich', family: 'Paid and incurred', View: lazy(() => import('../munich/MunichTab')) },
  {
    id: 'berquist-sherman',
    family: 'Paid and incurred',
    View: lazy(() => import('../berquist-sherman/BerquistShermanTab')),
  },
  {
    id: 'average-cost',
    family: 'Paid and incurred',
    View: lazy(() => import('../average-cost/AverageCostTab')),
  },
  {
    id: 'london-chain',
    family: 'Other patterns',
    View: lazy(() => import('../london-chain/LondonChainTab')),
  },
  { id: 'de-vylder', family: 'Other patterns', View: lazy(() => import('../de-vylder/DeVylderTab')) },
];
