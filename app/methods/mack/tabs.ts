import { lazy } from 'react';
import type { Tab } from '../tab';

export const TABS: Tab[] = [
  { id: 'mack', View: lazy(() => import('./MackTab')) },
  { id: 'merz-wuthrich', family: 'One-year risk', View: lazy(() => import('./MerzWuthrichTab')) },
];
