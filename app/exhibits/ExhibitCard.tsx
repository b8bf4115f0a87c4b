import './exhibit.css';
import { BookPlus, Copy } from 'lucide-react';
import { memo, useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import type { Exhibit } from '../../src/exhibits/exhibit';
import { amountFormatOf, unitLabel } from '../../src/exhibits/format';
import { ChartOnDemand, roomFor } from '../charts/ChartOnDemand';
import { Button } from '../controls/Button';
import type { MatrixActions } from '../grid/Matrix';
import { onDemand } from '../shell/on-demand';
import { useRoute } from '../shell/route';
import { attempt } from '../store/edits';
import { catchUp, copyPng, downloadCsv, downloadPng, exhibitsOnPage, finalExhibitOf } from './exporting';
import { ScrollingTable } from './Table';
import { useDrawn } from './use-drawn';
import { viewOf } from './view-choices';

const CHART_HEIGHT = 240;

const Matrix = onDemand(
  () => import('../grid/Matrix'),
  ({ height = CHART_HEIGHT }) => roomFor(height, true),
);

interface Props extends MatrixActions {
  /** Null draws nothing. */
  exhibit: Exhibit | null;
  /** A chart's plot, or the most that a table takes before it scrolls, in pixels. */
  height?: number;
  /** Beside the title. */
  controls?: ReactNode;
  /** In place of the usual view, for an exhibit that can be edited. */
  view?: ReactNode;
  /** Under it. */
  children?: ReactNode;
}

/** An exhibit on screen, with its exports. */
export function ExhibitCard({ exhibit, ...rest }: Props) {
  return exhibit && <Card exhibit={exhibit} {...rest} />;
}

function Card({ exhibit, height, controls, view, children, ...actions }: Props & { exhibit: Exhibit }) {
  const card = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const { drawn, isSeen } = useDrawn(body, exhibit);
  useLayoutEffect(() => {
    const element = card.current!;
    exhibitsOnPage.set(element, exhibit);
    return () => void exhibitsOnPage.delete(element);
  }, [exhibit]);

  const amounts = exhibit.type === 'table' && amountFormatOf(exhibit);
  const unit = amounts && unitLabel(exhibit.context, amounts);
  const room = roomFor(height ?? CHART_HEIGHT);
  const usualView = () => {
    if (drawn.type === 'chart')
      return isSeen ? <ChartOnDemand chart={drawn} height={height ?? CHART_HEIGHT} /> : room;
    if (drawn.matrix) return isSeen ? <Matrix table={drawn} height={height} {...actions} /> : room;
    return <ScrollingTable table={drawn} height={height ?? 480} />;
  };
  return (
    <section ref={card} className="card exhibit" aria-label={exhibit.title}>
      <header>
        <div className="row">
          <h2>{exhibit.title}</h2>
          {unit && <span className="muted unit">{unit}</span>}
          {controls}
        </div>
        <Exports card={card} />
      </header>
      {exhibit.note && <p className="muted note">{exhibit.note}</p>}
      <div ref={body} className={exhibit.type === 'chart' ? 'chart-body' : undefined}>
        {view ?? usualView()}
      </div>
      {children}
    </section>
  );
}

/** It looks the exhibit up when clicked, so that it need not be drawn again with each new result. */
const Exports = memo(function Exports({ card }: { card: RefObject<HTMLElement | null> }) {
  const run = (action: (exhibit: Exhibit) => void | Promise<void>) =>
    attempt(async () => {
      await catchUp(card.current!);
      if (card.current) await action(finalExhibitOf(card.current));
    });
  const isInPack = useRoute()[0] === 'pack';
  const add = async () => {
    const element = card.current!;
    const view = viewOf(element);
    (await import('../pack/adding')).addToPack(element, view);
  };
  return (
    <div className="exports">
      <Button look="quiet" title="Download the figures as CSV" onClick={() => run(downloadCsv)}>
        CSV
      </Button>
      <Button look="quiet" title="Download as a picture" onClick={() => run(downloadPng)}>
        PNG
      </Button>
      <Button look="quiet" icon={Copy} title="Copy as a picture" onClick={() => run(copyPng)} />
      {!isInPack && <Button look="quiet" icon={BookPlus} title="Add to pack" onClick={() => attempt(add)} />}
    </div>
  );
});
