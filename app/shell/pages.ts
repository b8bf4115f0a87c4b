import { ChartColumn, Grid3x3, TrendingUp, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';

export interface Page {
  /** Its address is #/path. */
  path: string;
  label: string;
  icon: LucideIcon;
  /** Shown only when the project has a segment, and mounted afresh for each segment and measure. */
  View: ComponentType;
}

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
];
