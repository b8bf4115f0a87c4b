import './pack.css';
import { useState } from 'react';
import { factsOf } from '../../src/pack/assemble';
import { stampOf } from '../../src/pack/pack';
import { recipeOf } from '../../src/pack/recipe';
import { motor } from '../../src/samples/motor';
import { Button } from '../controls/Button';
import { SampleButton } from '../projects/SampleButton';
import { PageHeader } from '../shell/PageHeader';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';
import { Contents, type Chosen } from './Contents';
import { CoverEditor, ItemEditor } from './editors';
import { ExportDialog } from './ExportDialog';
import { FORMATS, type Format } from './formats';
import { Preview } from './Preview';

/** The top bar leaves them out on this page. */
const FACTS_SHOWN = ['Valuation date', 'Scenario'];

export default function PackPage() {
  const project = useStore((state) => state.project);
  const { items } = recipeOf(project);
  const [wanted, setChosen] = useState<Chosen>();
  const [exporting, setExporting] = useState<Format>();
  const item = wanted === 'cover' ? undefined : (items.find(({ id }) => id === wanted) ?? items.at(0));
  if (items.length === 0 && project.segments.length === 0) return <Empty />;
  return (
    <>
      <PageHeader title="Pack">
        <p className="muted">
          {stampOf({ facts: factsOf(project, []).filter(([name]) => FACTS_SHOWN.includes(name)) })}
        </p>
      </PageHeader>
      <div className="pack-formats" role="group" aria-label="Export the pack">
        {Object.entries(FORMATS).map(([format, { name, holds, icon: Icon }]) => (
          <button
            key={format}
            type="button"
            className="card"
            disabled={items.length === 0}
            onClick={() => setExporting(format as Format)}
          >
            <Icon aria-hidden />
            <strong>{name}</strong>
            <span className="muted">{holds}</span>
          </button>
        ))}
      </div>
      <div className="pack">
        <Contents project={project} chosen={item?.id ?? 'cover'} onChoose={setChosen} />
        {item ? (
          <div key={item.id} className="stack">
            <ItemEditor project={project} item={item} />
            <Preview project={project} item={item} />
          </div>
        ) : (
          <CoverEditor project={project} />
        )}
      </div>
      {exporting && <ExportDialog format={exporting} onClose={() => setExporting(undefined)} />}
    </>
  );
}

function Empty() {
  return (
    <>
      <PageHeader title="Pack" />
      <div className="card stack">
        <p>
          The committee pack gathers your results as a PDF, slides, a workbook or a zip. Bring in a triangle
          and the standard pack is ready at once, or press Add to pack on any table or chart.
        </p>
        <div className="row">
          <Button look="primary" onClick={() => startImport()}>
            Import triangles
          </Button>
          <SampleButton sample={motor}>Try the motor sample</SampleButton>
        </div>
      </div>
    </>
  );
}
