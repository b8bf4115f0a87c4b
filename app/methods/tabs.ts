import { lazy } from 'react';
import { TABS as bootstrap } from './bootstrap/tabs';
import { TABS as kalman } from './kalman/tabs';
import { TABS as mack } from './mack/tabs';
import { TABS as prior } from './prior/tabs';
import { TABS as regression } from './regression/tabs';
import type { Tab } from './tab';

export const TABS: Tab[] = [
  { id: 'chain-ladder', View: lazy(() => import('./chain-ladder/ChainLadderTab')) },
  ...mack,
  ...bootstrap,
  ...kalman,
  ...prior,
  ...regression,
];
