import { ChartSpline } from 'lucide-react';
import { lazy } from 'react';
import type { Page } from '../shell/page';

export const PAGES: Page[] = [
  {
    path: 'uncertainty',
    label: 'Uncertainty',
    icon: ChartSpline,
    View: lazy(() => import('./UncertaintyPage')),
  },
];
