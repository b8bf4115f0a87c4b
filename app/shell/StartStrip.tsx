import { FolderOpen } from 'lucide-react';
import { EVERY_SAMPLE } from '../../src/samples/studies';
import { isSample } from '../../src/samples/titles';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { chooseFiles } from '../projects/files';
import { visitSample } from '../projects/session';
import { attempt } from '../store/edits';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';

/** The ways in, over a sample. It stays while the sample does, so that the grid never moves under an edit. */
export function StartStrip() {
  const isShown = useStore(({ project }) => isSample(project) && project.segments.length > 0);
  if (!isShown) return null;
  return (
    <div className="start row" role="group" aria-label="Start">
      <p>This project is a sample. Your own data never leaves the browser.</p>
      <Button look="primary" onClick={() => startImport()}>
        Paste a triangle
      </Button>
      <Button icon={FolderOpen} onClick={() => attempt(chooseFiles)}>
        Open your file
      </Button>
      <Menu
        label="Other samples"
        groups={[EVERY_SAMPLE.map((sample) => ({ label: sample.name, run: () => visitSample(sample) }))]}
      />
    </div>
  );
}
