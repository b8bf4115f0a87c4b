import { lazy } from 'react';
import type { Tab } from '../tab';

export const TABS: Tab[] = [{ id: 'bootstrap', View: lazy(() => import('./BootstrapTab')) }];
