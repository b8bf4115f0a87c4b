import { lazy, type ComponentType } from 'react';
import type { MethodId } from '../../src/methods/registry';

export interface Tab {
  /** Its address is #/methods/id. */
  id: MethodId;
  /** The heading it has under More. Common methods have none, and a tab always in view. */
  family?: string;
  View: ComponentType;
}

export const TABS: Tab[] = [
  { id: 'chain-ladder', View: lazy(() => import('./chain-ladder/ChainLadderTab')) },
  { id: 'mack', View: lazy(() => import('./mack/MackTab')) },
  { id: 'bootstrap', View: lazy(() => import('./bootstrap/BootstrapTab')) },
  { id: 'kalman', View: lazy(() => import('./kalman/KalmanTab')) },
];
