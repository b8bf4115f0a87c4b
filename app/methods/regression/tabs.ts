import { lazy } from 'react';
import type { Tab } from '../tab';

const family = 'Regression';

export const TABS: Tab[] = [
  { id: 'glm', family, View: lazy(async () => ({ default: (await import('./EffectsTabs')).OdpTab })) },
  {
    id: 'glm-gamma',
    family,
    View: lazy(async () => ({ default: (await import('./EffectsTabs')).GammaTab })),
  },
  {
    id: 'log-normal',
    family,
    View: lazy(async () => ({ default: (await import('./EffectsTabs')).LogNormalTab })),
  },
  { id: 'clark', family, View: lazy(async () => ({ default: (await import('./ClarkTabs')).ClarkTab })) },
  {
    id: 'clark-cape-cod',
    family,
    View: lazy(async () => ({ default: (await import('./ClarkTabs')).ClarkCapeCodTab })),
  },
];
