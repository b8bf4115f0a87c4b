import './uncertainty.css';
import { onDemand } from '../shell/on-demand';
import { TabbedPage } from '../shell/TabbedPage';
import { DistributionView } from './DistributionView';

const VIEWS = [
  { label: 'To ultimate', View: () => <DistributionView subject="reserve" /> },
  { path: 'one-year', label: 'One year', View: () => <DistributionView subject="one-year cost" /> },
  { path: 'segments', label: 'All segments', View: onDemand(() => import('./AggregationView')) },
];

export default function UncertaintyPage() {
  return <TabbedPage title="Uncertainty" views={VIEWS} />;
}
