import { FolderOpen, Upload } from 'lucide-react';
import { EVERY_SAMPLE } from '../../src/samples/studies';
import { Button } from '../controls/Button';
import { chooseFiles } from '../projects/files';
import { visitSample } from '../projects/session';
import { attempt } from '../store/edits';
import { startImport } from '../store/importing';

/** What every page shows while the project has no data. */
export function Welcome() {
  return (
    <div className="welcome stack">
      <h1>This project needs a triangle</h1>
      <p>
        Copy one in Excel and paste it anywhere on this page, or drop a CSV file or a workbook here. It never
        leaves your browser.
      </p>
      <div className="row">
        <Button look="primary" icon={Upload} onClick={() => startImport()}>
          Import data
        </Button>
        <Button icon={FolderOpen} onClick={() => attempt(chooseFiles)}>
          Open a file
        </Button>
      </div>
      <h2>Or start from a sample</h2>
      <div className="columns">
        {EVERY_SAMPLE.map((sample) => (
          <button
            key={sample.name}
            type="button"
            className="card"
            onClick={() => attempt(() => visitSample(sample))}
          >
            <strong>{sample.name}</strong>
            <span className="muted">{sample.description}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
