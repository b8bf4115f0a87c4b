import './experience.css';
import { NotHeldHeader } from '../scenarios/NotHeld';
import { onDemand } from '../shell/on-demand';
import { TabbedPage } from '../shell/TabbedPage';
import { MembersTab } from './MembersTab';

const VIEWS = [
  { label: 'Members', View: MembersTab },
  { path: 'crude', label: 'Crude rates', View: onDemand(() => import('./CrudeTab')) },
  { path: 'smoothing', label: 'Smoothing', View: onDemand(() => import('./SmoothingTab')) },
  { path: 'validation', label: 'Validation', View: onDemand(() => import('./ValidationTab')) },
  { path: 'tables', label: 'Final tables', View: onDemand(() => import('./FinalTab')) },
  { path: 'benefit', label: 'Benefit', View: onDemand(() => import('./BenefitTab')) },
  { path: 'provision', label: 'Provision', View: onDemand(() => import('./ProvisionTab')) },
  { path: 'account', label: 'Account', View: onDemand(() => import('./AccountTab')) },
  { path: 'steering', label: 'Steering', View: onDemand(() => import('./SteeringTab')) },
];

export default function ExperiencePage() {
  return <TabbedPage title="Experience tables" views={VIEWS} Header={NotHeldHeader} />;
}
