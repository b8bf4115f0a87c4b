import './data.css';
import { useMemo, useRef } from 'react';
import { developmentCurves, diagonalTotals } from '../../src/exhibits/triangle';
import { triangleOf } from '../../src/triangle/segment';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetHandle } from '../grid/Sheet';
import { ReserveHeader, ReserveWarnings } from '../methods/ReserveHeader';
import { useWorkspace, type Workspace } from '../store/workspace';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { Checks } from './Checks';
import { SeriesCard } from './SeriesCard';
import { Toolbar } from './Toolbar';
import { TriangleCard } from './TriangleCard';

const check = ({ input }: Workspace) => workers.quick('data').checkData(input.data, input.measure);

export default function DataPage() {
  const workspace = useWorkspace();
  const { input, context } = workspace;
  const triangle = triangleOf(input.data, input.measure);
  const findings = useWork(workspace, check).answer;
  const sheet = useRef<SheetHandle>(null);
  const charts = useMemo(
    () => [developmentCurves(triangle, context), diagonalTotals(triangle, context)],
    [triangle, context],
  );
  return (
    <>
      <ReserveHeader title="Data" />
      <Toolbar sheet={sheet} />
      <TriangleCard sheet={sheet} findings={findings?.value} />
      <ReserveWarnings />
      <div className="columns">
        {findings && (
          <Checks
            findings={findings.value}
            frame={findings.request.context.frame}
            onGo={(place) => sheet.current?.select(place)}
          />
        )}
        <SeriesCard />
      </div>
      <Fold title="Charts" hint="Development by origin, diagonal totals">
        <div className="columns">
          {charts.map((chart) => (
            <ExhibitCard key={chart.title} exhibit={chart} />
          ))}
        </div>
      </Fold>
    </>
  );
}
