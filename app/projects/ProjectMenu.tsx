import { useState } from 'react';
import { emptyProject } from '../../src/project/project';
import { EVERY_SAMPLE } from '../../src/samples/studies';
import { Menu } from '../controls/Menu';
import { NameDialog } from '../controls/NameDialog';
import { changeProject } from '../store/edits';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';
import { flush } from './autosave';
import { chooseFiles } from './files';
import { ProjectList } from './ProjectList';
import { continueAsCopy, saveToFile, startProject, visitSample } from './session';

export function ProjectMenu() {
  const name = useStore((state) => state.project.name);
  const [dialog, setDialog] = useState<'list' | 'rename'>();
  const close = () => setDialog(undefined);
  return (
    <>
      <Menu
        label={name}
        look="quiet"
        title="Project"
        groups={[
          [
            {
              label: 'New project',
              run: () =>
                startProject(
                  emptyProject('Untitled project', { locale: useStore.getState().project.units.locale }),
                ),
            },
            { label: 'Open a file…', run: chooseFiles },
            { label: 'Import data…', run: () => startImport() },
            { label: 'Projects in this browser…', run: () => setDialog('list') },
          ],
          [
            { label: 'Rename…', run: () => setDialog('rename') },
            { label: 'Duplicate', run: () => flush().then(continueAsCopy) },
            { label: 'Save as a file', hint: 'Ctrl+S', run: saveToFile },
          ],
          {
            heading: 'Samples',
            commands: EVERY_SAMPLE.map((sample) => ({ label: sample.name, run: () => visitSample(sample) })),
          },
        ]}
      />
      {dialog === 'list' && <ProjectList onClose={close} />}
      {dialog === 'rename' && (
        <NameDialog
          title="Rename the project"
          name={name}
          onClose={close}
          onName={(typed) => changeProject('rename project', (project) => ({ ...project, name: typed }))}
        />
      )}
    </>
  );
}
