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
import { onDemand } from './on-demand';
import type { Page } from './page';

/** In the order of the work. */
export const PAGES: Page[] = [
  { path: 'data', label: 'Data', icon: Grid3x3, View: onDemand(() => import('../data/DataPage')) },
  {
    path: 'development',
    label: 'Development',
    icon: TrendingUp,
    View: onDemand(() => import('../development/DevelopmentPage')),
  },
  {
    path: 'methods',
    label: 'Methods',
    icon: ChartColumn,
    View: onDemand(() => import('../methods/MethodsPage')),
  },
  {
    path: 'uncertainty',
    label: 'Uncertainty',
    icon: ChartSpline,
    View: onDemand(() => import('../uncertainty/UncertaintyPage')),
  },
  {
    path: 'backtest',
    label: 'Back-test',
    icon: History,
    View: onDemand(() => import('../backtest/BacktestPage')),
  },
  {
    path: 'scenarios',
    label: 'Scenarios',
    icon: Layers,
    View: onDemand(() => import('../scenarios/ScenariosPage')),
  },
  {
    path: 'selection',
    label: 'Selection',
    icon: ListChecks,
    View: onDemand(() => import('../selection/SelectionPage')),
  },
  {
    path: 'closing',
    label: 'Closings',
    icon: CalendarCheck,
    View: onDemand(() => import('../closing/ClosingPage')),
  },
  {
    path: 'provisions',
    label: 'Provisions',
    icon: Scale,
    View: onDemand(() => import('../provisions/ProvisionsPage')),
  },
  {
    path: 'pack',
    label: 'Pack',
    icon: BookOpen,
    standsAlone: true,
    View: onDemand(() => import('../pack/PackPage')),
  },
  {
    path: 'inflation',
    label: 'Inflation',
    icon: Percent,
    startsGroup: true,
    View: onDemand(() => import('../inflation/InflationPage')),
  },
  {
    path: 'construction',
    label: 'Construction',
    icon: HardHat,
    standsAlone: true,
    View: onDemand(() => import('../construction/ConstructionPage')),
  },
  {
    path: 'claims',
    label: 'Large claims',
    icon: UserRound,
    standsAlone: true,
    View: onDemand(() => import('../claims/ClaimsPage')),
  },
  {
    path: 'experience',
    label: 'Experience tables',
    icon: Table2,
    standsAlone: true,
    View: onDemand(() => import('../experience/ExperiencePage')),
  },
];
