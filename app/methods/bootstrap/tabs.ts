import { lazy } from 'react';
import type { Tab } from '../tab';

export const TABS: Tab[] = [
  { id: 'bootstrap', View: lazy(() => import('./BootstrapTab')) },
  { id: 'one-year-bootstrap', family: 'One-year risk', View: lazy(() => import('./OneYearBootstrapTab')) },
  { id: 'odp-one-year', family: 'One-year risk', View: lazy(() => import('./OdpOneYearTab')) },
  { id: 'mack-bootstrap', family: 'Simulation', View: lazy(() => import('./MackBootstrapTab')) },
];
