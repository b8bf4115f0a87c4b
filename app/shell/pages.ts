import { ChartColumn, Grid3x3, TrendingUp } from 'lucide-react';
import { lazy } from 'react';
import { PAGES as uncertainty } from '../uncertainty/pages';
import { PAGES as backtest } from '../backtest/pages';
import { PAGES as scenarios } from '../scenarios/pages';
import { PAGES as selection } from '../selection/pages';
import type { Page } from './page';

/** In the order of the work. */
export const PAGES: Page[] = [
  { path: 'data', label: 'Data', icon: Grid3x3, View: lazy(() => import('../data/DataPage')) },
  {
    path: 'development',
    label: 'Development',
    icon: TrendingUp,
    View: lazy(() => import('../development/DevelopmentPage')),
  },
  {
    path: 'methods',
    label: 'Methods',
    icon: ChartColumn,
    View: lazy(() => import('../methods/MethodsPage')),
  },
  ...uncertainty,
  ...backtest,
  ...scenarios,
  ...selection,
];
