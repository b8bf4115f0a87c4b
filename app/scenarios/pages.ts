import { Layers } from 'lucide-react';
import { lazy } from 'react';
import type { Page } from '../shell/page';

export const PAGES: Page[] = [
  { path: 'scenarios', label: 'Scenarios', icon: Layers, View: lazy(() => import('./ScenariosPage')) },
];
