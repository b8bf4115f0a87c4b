import { CalendarCheck, ListChecks } from 'lucide-react';
import { lazy } from 'react';
import type { Page } from '../shell/page';

export const PAGES: Page[] = [
  { path: 'selection', label: 'Selection', icon: ListChecks, View: lazy(() => import('./SelectionPage')) },
  {
    path: 'closing',
    label: 'Closings',
    icon: CalendarCheck,
    View: lazy(() => import('../closing/ClosingPage')),
  },
];
