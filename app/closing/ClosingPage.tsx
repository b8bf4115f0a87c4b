import './closing.css';
import { TabbedPage } from '../shell/TabbedPage';
import { AuditTab } from './AuditTab';
import { LockedTab } from './LockedTab';
import { MovementTab } from './MovementTab';
import { ReplayTab } from './ReplayTab';

const VIEWS = [
  { label: 'What moved', View: MovementTab },
  { path: 'locked', label: 'Locked figures', View: LockedTab },
  { path: 'replay', label: 'Replay the past', View: ReplayTab },
  { path: 'audit', label: 'Audit trail', View: AuditTab },
];

export default function ClosingPage() {
  return <TabbedPage title="Closings" views={VIEWS} />;
}
