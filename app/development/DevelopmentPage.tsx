import './development.css';
import { ReserveHeader } from '../methods/ReserveHeader';
import { onDemand } from '../shell/on-demand';
import { TabbedPage } from '../shell/TabbedPage';
import { LinkRatiosView } from './LinkRatiosView';

const VIEWS = [
  { label: 'Link ratios', View: LinkRatiosView },
  { path: 'tail', label: 'Tail', View: onDemand(() => import('./TailView')) },
  { path: 'diagnostics', label: 'Diagnostics', View: onDemand(() => import('./DiagnosticsView')) },
];

export default function DevelopmentPage() {
  return <TabbedPage title="Development" views={VIEWS} Header={ReserveHeader} />;
}
