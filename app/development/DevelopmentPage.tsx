import './development.css';
import { lazy } from 'react';
import { ReserveHeader } from '../methods/ReserveHeader';
import { TabbedPage } from '../shell/TabbedPage';
import { LinkRatiosView } from './LinkRatiosView';

const VIEWS = [
  { label: 'Link ratios', View: LinkRatiosView },
  { path: 'tail', label: 'Tail', View: lazy(() => import('./TailView')) },
  { path: 'diagnostics', label: 'Diagnostics', View: lazy(() => import('./DiagnosticsView')) },
];

export default function DevelopmentPage() {
  return <TabbedPage title="Development" views={VIEWS} Header={ReserveHeader} />;
}
