import './experience.css';
import { lazy } from 'react';
import { TabbedPage } from '../shell/TabbedPage';
import { MembersTab } from './MembersTab';

const VIEWS = [
  { label: 'Members', View: MembersTab },
  { path: 'crude', label: 'Crude rates', View: lazy(() => import('./CrudeTab')) },
  { path: 'smoothing', label: 'Smoothing', View: lazy(() => import('./SmoothingTab')) },
  { path: 'validation', label: 'Validation', View: lazy(() => import('./ValidationTab')) },
  { path: 'tables', label: 'Final tables', View: lazy(() => import('./FinalTab')) },
  { path: 'benefit', label: 'Benefit', View: lazy(() => import('./BenefitTab')) },
  { path: 'provision', label: 'Provision', View: lazy(() => import('./ProvisionTab')) },
  { path: 'account', label: 'Account', View: lazy(() => import('./AccountTab')) },
  { path: 'steering', label: 'Steering', View: lazy(() => import('./SteeringTab')) },
];

export default function ExperiencePage() {
  return <TabbedPage title="Experience tables" views={VIEWS} />;
}
