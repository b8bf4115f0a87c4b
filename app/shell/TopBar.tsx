import { Download, Redo2, Save, Undo2 } from 'lucide-react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { fileStem } from '../../src/exhibits/export';
import { capitalised } from '../../src/phrases';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import { downloadPage } from '../exhibits/exporting';
import { ProjectMenu } from '../projects/ProjectMenu';
import { saveToFile } from '../projects/session';
import { ScenarioMenu } from '../scenarios/ScenarioMenu';
import { attempt } from '../store/edits';
import { redo, show, undo, useHistoryLabels, useStore } from '../store/store';
import { currentWorkspace, type Workspace } from '../store/workspace';
import { Boundary } from './Boundary';
import type { Page } from './page';
import { UnitsPopover } from './UnitsPopover';
import { ValuationPopover } from './ValuationPopover';

export function TopBar({ page }: { page: Page }) {
  const workspace = useStore(currentWorkspace);
  const { undoes, redoes } = useHistoryLabels();
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="./icon.svg" alt="" width={18} height={18} />
        Runoff
      </span>
      <ProjectMenu />
      <Boundary resetOn={workspace} onFault={() => {}}>
        {workspace && !page.standsAlone && <Subject workspace={workspace} />}
        <UnitsPopover />
      </Boundary>
      <span className="push" />
      <Button
        look="quiet"
        icon={Undo2}
        title={undoes ? `Undo ${undoes}` : 'Undo'}
        disabled={!undoes}
        onClick={undo}
      />
      <Button
        look="quiet"
        icon={Redo2}
        title={redoes ? `Redo ${redoes}` : 'Redo'}
        disabled={!redoes}
        onClick={redo}
      />
      <Button
        icon={Download}
        title="Download this page’s tables and charts in a zip"
        disabled={!workspace && !page.standsAlone}
        onClick={() =>
          attempt(() =>
            downloadPage(fileStem(page.standsAlone ? '' : workspace!.context.segment, page.label)),
          )
        }
      >
        Export
      </Button>
      <Button icon={Save} title="Save the project as a file" onClick={saveToFile}>
        Save
      </Button>
    </header>
  );
}

function Subject({ workspace: { segmentId, input } }: { workspace: Workspace }) {
  const ids = useStore(useShallow((state) => state.project.segments.map(({ id }) => id)));
  const names = useStore(useShallow((state) => state.project.segments.map(({ name }) => name)));
  const segments = useMemo(() => ids.map((id, index) => [id, names[index]] as const), [ids, names]);
  const measures = input.data.triangles.map(({ measure }) => [measure, capitalised(measure)] as const);
  return (
    <>
      <SelectField
        bare
        label="Segment"
        value={segmentId}
        choices={segments}
        onChange={(id) => show({ segmentId: id })}
      />
      <SelectField
        bare
        label="Measure"
        value={input.measure}
        choices={measures}
        onChange={(measure) => show({ measure })}
      />
      <ScenarioMenu />
      <ValuationPopover data={input.data} />
    </>
  );
}
