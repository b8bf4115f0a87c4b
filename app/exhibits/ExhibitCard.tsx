import './exhibit.css';
import { Copy } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, type ReactNode } from 'react';
import type { Exhibit } from '../../src/exhibits/exhibit';
import { amountFormatOf, unitLabel } from '../../src/exhibits/format';
import { Button } from '../controls/Button';
import type { MatrixActions } from '../grid/Matrix';
import { attempt } from '../store/edits';
import { copyPng, downloadCsv, downloadPng, exhibitsOnPage } from './exporting';
import { Table } from './Table';
import { useSeen } from './use-seen';

const Chart = lazy(() => import('../charts/Chart'));
const Matrix = lazy(() => import('../grid/Matrix'));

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
  const isSeen = useSeen(card);
  useEffect(() => {
    const element = card.current!;
    exhibitsOnPage.set(element, exhibit);
    return () => void exhibitsOnPage.delete(element);
  }, [exhibit]);

  const amounts = exhibit.type === 'table' && amountFormatOf(exhibit);
  const unit = amounts && unitLabel(exhibit.context, amounts);
  const room = <div style={{ height: (height ?? 240) + 21 }} />;
  const usualView = () => {
    if (exhibit.type === 'chart') return isSeen ? <Chart chart={exhibit} height={height ?? 240} /> : room;
    if (exhibit.matrix) return isSeen ? <Matrix table={exhibit} height={height} {...actions} /> : room;
    return (
      <div
        className="table-scroll"
        style={{ maxHeight: height ?? 480 }}
        role="region"
        aria-label={`${exhibit.title}, scrolls`}
        tabIndex={0}
      >
        <Table table={exhibit} />
      </div>
    );
  };
  return (
    <section ref={card} className="card exhibit" aria-label={exhibit.title}>
      <header>
        <div className="row">
          <h2>{exhibit.title}</h2>
          {unit && <span className="muted unit">{unit}</span>}
          {controls}
        </div>
        <div className="exports">
          <Button
            look="quiet"
            title="Download the figures as CSV"
            onClick={() => attempt(() => downloadCsv(exhibit))}
          >
            CSV
          </Button>
          <Button
            look="quiet"
            title="Download as a picture"
            onClick={() => attempt(() => downloadPng(exhibit))}
          >
            PNG
          </Button>
          <Button
            look="quiet"
            icon={Copy}
            title="Copy as a picture"
            onClick={() => attempt(() => copyPng(exhibit))}
          />
        </div>
      </header>
      {exhibit.note && <p className="muted note">{exhibit.note}</p>}
      <Suspense fallback={room}>{view ?? usualView()}</Suspense>
      {children}
    </section>
  );
}
