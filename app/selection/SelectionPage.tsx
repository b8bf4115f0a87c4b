import { PortfolioTab } from './PortfolioTab';
import { SegmentTab } from './SegmentTab';
import { TabbedPage } from './TabbedPage';

const TABS = [
  { label: 'This segment', View: SegmentTab },
  { path: 'portfolio', label: 'Portfolio', View: PortfolioTab },
];

export default function SelectionPage() {
  return <TabbedPage title="Selection" tabs={TABS} />;
}
