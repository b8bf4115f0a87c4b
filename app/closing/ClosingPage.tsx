import './closing.css';
import { TabbedPage } from '../selection/TabbedPage';
import { AuditTab } from './AuditTab';
import { LockedTab } from './LockedTab';
import { MovementTab } from './MovementTab';
import { ReplayTab } from './ReplayTab';

const TABS = [
  { label: 'What moved', View: MovementTab },
  { path: 'locked', label: 'Locked figures', View: LockedTab },
  { path: 'replay', label: 'Replay the past', View: ReplayTab },
  { path: 'audit', label: 'Audit trail', View: AuditTab },
];

export default function ClosingPage() {
  return <TabbedPage title="Closings" tabs={TABS} />;
}
