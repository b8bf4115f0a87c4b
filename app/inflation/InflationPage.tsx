import './inflation.css';
import { NotHeldHeader } from '../scenarios/NotHeld';
import { onDemand } from '../shell/on-demand';
import { TabbedPage } from '../shell/TabbedPage';
import { EffectView } from './EffectView';

const VIEWS = [
  { label: 'Effect', View: EffectView },
  { path: 'variants', label: 'Variants', View: onDemand(() => import('./VariantsView')) },
  { path: 'sensitivity', label: 'Sensitivity', View: onDemand(() => import('./SensitivityView')) },
  { path: 'indices', label: 'Price indices', View: onDemand(() => import('./IndicesView')) },
  { path: 'pattern', label: 'Payment pattern', View: onDemand(() => import('./PatternView')) },
  { path: 'backtest', label: 'Back-test', View: onDemand(() => import('./BacktestView')) },
  { path: 'assumptions', label: 'Assumptions', View: onDemand(() => import('./AssumptionsView')) },
];

export default function InflationPage() {
  return <TabbedPage title="Inflation" views={VIEWS} Header={NotHeldHeader} />;
}
