import { lazy } from 'react';
import type { Tab } from '../tab';

export const TABS: Tab[] = [{ id: 'mack', View: lazy(() => import('./MackTab')) }];
