import { TabbedPage } from '../shell/TabbedPage';
import { PortfolioTab } from './PortfolioTab';
import { SegmentTab } from './SegmentTab';

const VIEWS = [
  { label: 'This segment', View: SegmentTab },
  { path: 'portfolio', label: 'Portfolio', View: PortfolioTab },
];

export default function SelectionPage() {
  return <TabbedPage title="Selection" views={VIEWS} />;
}
