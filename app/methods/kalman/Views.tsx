import { memo, useEffect, useRef, type ReactNode } from 'react';
import { formatValue } from '../../../src/exhibits/format';
import { credibilityChart, filterTable, stateChart } from '../../../src/exhibits/kalman';
import { kalman } from '../../../src/kalman/kalman';
import type { KalmanOptions } from '../../../src/kalman/options';
import { Tab, Tabs } from '../../controls/Tabs';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo, useRoute } from '../../shell/route';
import { useWorkspace } from '../../store/workspace';
import { DiagnosticsView } from './DiagnosticsView';
import { useDragging } from './dragging';
import { FutureView } from './FutureView';
import { ModelView } from './ModelView';
import { OutliersView } from './OutliersView';
import { SeriesView } from './SeriesView';
import { TuningView } from './TuningView';
import { UncertaintyView } from './UncertaintyView';
import { useSettings, type Answer } from './use-filter';

interface View {
  id: string;
  name: string;
  /** Whether it holds a setting that moves the figures, so that none stays hidden. */
  isSet?: (options: KalmanOptions) => boolean;
  /** Its figures wait for the slider's release. */
  waits?: boolean;
  /** Without an answer it keeps its settings, which may be the remedy. */
  draw: (answer?: Answer) => ReactNode;
}

const VIEWS: View[] = [
  { id: 'reserves', name: 'By origin', draw: (answer) => answer && <ByOrigin {...answer} /> },
  {
    id: 'outliers',
    name: 'Outliers',
    waits: true,
    isSet: ({ cellFactors, periodFactors }) => cellFactors.length + periodFactors.length > 0,
    draw: (answer) => <OutliersView runs={!!answer} />,
  },
  {
    id: 'tuning',
    name: 'R and Q',
    isSet: ({ qFactor }) => qFactor !== 1,
    draw: (answer) => <TuningView runs={!!answer} />,
  },
  {
    id: 'series',
    name: 'Exposure and indicators',
    waits: true,
    isSet: ({ exposure, indicators }) => exposure !== 'none' || indicators.length > 0,
    draw: (answer) => <SeriesView runs={!!answer} />,
  },
  {
    id: 'future',
    name: 'Tail and future origins',
    isSet: ({ developed, futureOrigins }) => developed !== undefined || futureOrigins > 0,
    draw: (answer) => <FutureView answer={answer} />,
  },
  { id: 'monte-carlo', name: 'Monte Carlo', waits: true, draw: (answer) => answer && <UncertaintyView /> },
  { id: 'diagnostics', name: 'Diagnostics', waits: true, draw: (answer) => answer && <DiagnosticsView /> },
  {
    id: 'model',
    name: 'Model',
    isSet: ({ pilot, priors, reserve, start, steps, h, q, r2 }) =>
      pilot !== 'chain-ladder' ||
      priors.length > 0 ||
      reserve !== 'increments' ||
      start !== 'pilot' ||
      steps !== 'all' ||
      (h ?? q ?? r2) !== undefined,
    draw: (answer) => <ModelView answer={answer} />,
  },
];

/** Everything under the three live charts, a view at a time. The reserve stays in sight as she scrolls. */
export function Views({ answer }: { answer?: Answer }) {
  const wanted = useRoute()[2];
  const view = VIEWS.find(({ id }) => id === wanted) ?? VIEWS[0];
  const views = useRef<HTMLDivElement>(null);
  const runs = answer !== undefined;
  // A setting down here can stop the filter, and the reason is shown at the top.
  useEffect(() => {
    if (!runs) views.current!.closest('main')!.scrollTo(0, 0);
  }, [runs]);
  return (
    <div ref={views} className="stack kalman-views">
      <Tabs label="Kalman filter">
        <Links current={view} />
        {answer && (
          <output className="push" aria-label="Kalman reserve" aria-live="off">
            Reserve{' '}
            <strong>{formatValue(answer.result.total.reserve, { format: 'amount' }, answer.context)}</strong>
          </output>
        )}
      </Tabs>
      {view.waits ? <Waiting>{view.draw(answer)}</Waiting> : view.draw(answer)}
    </div>
  );
}

const Links = memo(function Links({ current }: { current: View }) {
  const options = useSettings({ withQ: true });
  return VIEWS.map((view) => (
    <Tab
      key={view.id}
      href={linkTo('methods', 'kalman', view.id)}
      isCurrent={view === current}
      onClick={({ currentTarget }) =>
        currentTarget.closest('.kalman-views')!.scrollIntoView({ block: 'start' })
      }
    >
      {view.name}
      {view.isSet?.(options) && <i title="Changed from the defaults" style={{ background: kalman.colour }} />}
    </Tab>
  ));
});

/** Past this many origins, merely showing a grid costs a drag a third of each frame. */
const MOST_ORIGINS_SHOWN = 40;

/** Fades figures that do not follow the slider while it is held. */
function Waiting({ children }: { children: ReactNode }) {
  const isDragging = useDragging();
  const isLarge = useWorkspace().context.frame.origins.length > MOST_ORIGINS_SHOWN;
  return (
    <div className={isDragging ? `stack stale ${isLarge ? 'without-grids' : ''}` : 'stack'}>{children}</div>
  );
}

function ByOrigin({ result, context }: Answer) {
  const isDragging = useDragging();
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={credibilityChart(kalman, result, context)} height={200} />
        <ExhibitCard exhibit={stateChart(kalman, result, context)} height={200} />
      </div>
      <Waiting>
        <ReserveTable result={result} context={context} isHeld={isDragging} />
      </Waiting>
    </>
  );
}

/** Laying a table out costs more than all the charts together, so it sits a drag out. */
const ReserveTable = memo(
  function ReserveTable({ result, context }: Answer & { isHeld: boolean }) {
    return <ExhibitCard exhibit={filterTable(kalman, result, context)} />;
  },
  (_, { isHeld }) => isHeld,
);
