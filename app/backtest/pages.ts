import { History } from 'lucide-react';
import { lazy } from 'react';
import type { Page } from '../shell/page';

export const PAGES: Page[] = [
  { path: 'backtest', label: 'Back-test', icon: History, View: lazy(() => import('./BacktestPage')) },
];
