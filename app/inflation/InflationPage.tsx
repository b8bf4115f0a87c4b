import './inflation.css';
import { lazy } from 'react';
import { TabbedPage } from '../shell/TabbedPage';
import { EffectView } from './EffectView';

const VIEWS = [
  { label: 'Effect', View: EffectView },
  { path: 'variants', label: 'Variants', View: lazy(() => import('./VariantsView')) },
  { path: 'sensitivity', label: 'Sensitivity', View: lazy(() => import('./SensitivityView')) },
  { path: 'indices', label: 'Price indices', View: lazy(() => import('./IndicesView')) },
  { path: 'pattern', label: 'Payment pattern', View: lazy(() => import('./PatternView')) },
  { path: 'backtest', label: 'Back-test', View: lazy(() => import('./BacktestView')) },
  { path: 'assumptions', label: 'Assumptions', View: lazy(() => import('./AssumptionsView')) },
];

export default function InflationPage() {
  return <TabbedPage title="Inflation" views={VIEWS} />;
}
