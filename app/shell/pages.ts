import {
  BookOpen,
  CalendarCheck,
  ChartColumn,
  ChartSpline,
  Grid3x3,
  HardHat,
  History,
  Layers,
  ListChecks,
  Percent,
  Scale,
  Table2,
  TrendingUp,
  UserRound,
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
  {
    path: 'provisions',
    label: 'Provisions',
    icon: Scale,
    View: lazy(() => import('../provisions/ProvisionsPage')),
  },
  {
    path: 'pack',
    label: 'Pack',
    icon: BookOpen,
    standsAlone: true,
    View: lazy(() => import('../pack/PackPage')),
  },
  {
    path: 'inflation',
    label: 'Inflation',
    icon: Percent,
    startsGroup: true,
    View: lazy(() => import('../inflation/InflationPage')),
  },
  {
    path: 'construction',
    label: 'Construction',
    icon: HardHat,
    standsAlone: true,
    View: lazy(() => import('../construction/ConstructionPage')),
  },
  {
    path: 'claims',
    label: 'Large claims',
    icon: UserRound,
    standsAlone: true,
    View: lazy(() => import('../claims/ClaimsPage')),
  },
  {
    path: 'experience',
    label: 'Experience tables',
    icon: Table2,
    standsAlone: true,
    View: lazy(() => import('../experience/ExperiencePage')),
  },
];
