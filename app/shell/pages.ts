import {
  CalendarCheck,
  ChartColumn,
  ChartSpline,
  Grid3x3,
  History,
  Layers,
  ListChecks,
  TrendingUp,
} from 'lucide-react';
import { lazy } from 'react';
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
  {
    path: 'uncertainty',
    label: 'Uncertainty',
    icon: ChartSpline,
    View: lazy(() => import('../uncertainty/UncertaintyPage')),
  },
  {
    path: 'backtest',
    label: 'Back-test',
    icon: History,
    View: lazy(() => import('../backtest/BacktestPage')),
  },
  {
    path: 'scenarios',
    label: 'Scenarios',
    icon: Layers,
    View: lazy(() => import('../scenarios/ScenariosPage')),
  },
  {
    path: 'selection',
    label: 'Selection',
    icon: ListChecks,
    View: lazy(() => import('../selection/SelectionPage')),
  },
  {
    path: 'closing',
    label: 'Closings',
    icon: CalendarCheck,
    View: lazy(() => import('../closing/ClosingPage')),
  },
];
