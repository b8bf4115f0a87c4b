import { lazy } from 'react';
import type { Tab } from '../tab';

export const TABS: Tab[] = [
  { id: 'kalman', View: lazy(() => import('./KalmanTab')) },
  { id: 'kalman-robust', family: 'Filters', View: lazy(() => import('./RobustTab')) },
];
