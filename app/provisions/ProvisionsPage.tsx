import './provisions.css';
import { NotHeldHeader } from '../scenarios/NotHeld';
import { TabbedPage } from '../shell/TabbedPage';
import { AccountTab } from './AccountTab';
import { onBoard } from './board';
import { CashFlowsTab } from './CashFlowsTab';
import { DiscountingTab } from './DiscountingTab';
import { LinesTab } from './lines/LinesTab';
import { OutstandingTab } from './OutstandingTab';
import { PortfolioTab } from './PortfolioTab';
import { PremiumsTab } from './PremiumsTab';
import { ReinsuranceTab } from './ReinsuranceTab';
import { RiskMarginTab } from './RiskMarginTab';
import { SummaryTab } from './SummaryTab';

const VIEWS = [
  { label: 'Summary', View: onBoard(SummaryTab) },
  { path: 'psap', label: 'PSAP', View: onBoard(OutstandingTab) },
  { path: 'cash-flows', label: 'Cash flows', View: onBoard(CashFlowsTab) },
  { path: 'discounting', label: 'Discounting', View: onBoard(DiscountingTab) },
  { path: 'premiums', label: 'Premiums', View: onBoard(PremiumsTab) },
  { path: 'reinsurance', label: 'Reinsurance', View: onBoard(ReinsuranceTab) },
  { path: 'risk-margin', label: 'Risk margin', View: onBoard(RiskMarginTab) },
  { path: 'lines', label: 'Other lines', View: onBoard(LinesTab) },
  { path: 'account', label: 'Account', View: onBoard(AccountTab) },
  { path: 'portfolio', label: 'Portfolio', View: PortfolioTab },
];

export default function ProvisionsPage() {
  return <TabbedPage title="Provisions" views={VIEWS} Header={NotHeldHeader} />;
}
