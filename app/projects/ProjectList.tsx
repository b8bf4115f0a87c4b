import './projects.css';
import { Download, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { explain, InputError } from '../../src/input-error';
import { countOf } from '../../src/phrases';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Message } from '../controls/Message';
import { currentPlace, flush } from './autosave';
import { claim } from './lock';
import { downloadProject, openSaved } from './session';
import { deleteProject, listProjects, readProject, type Entry } from './shelf';

async function remove({ id, name }: Entry): Promise<void> {
  if (!confirm(`Delete “${name}” from this browser? This cannot be undone.`)) return;
  const release = await claim(id);
  if (!release) throw new InputError(`“${name}” is open in another tab. Close it there first.`);
  await deleteProject(id).finally(release);
  await flush();
}

/** As stored, so that even a project that will not open can be rescued. */
async function downloadStored({ id, name }: Entry): Promise<void> {
  downloadProject(name, (await readProject(id))?.text ?? '');
}

export function ProjectList({ onClose }: { onClose: () => void }) {
  const [entries, setEntries] = useState<Entry[]>();
  const [error, setError] = useState<string>();
  const act = (action: () => Promise<void>) =>
    void action()
      .then(listProjects)
      .then(setEntries, (thrown) => setError(explain(thrown)));
  useEffect(() => act(flush), []);

  return (
    <Dialog title="Projects in this browser" width={620} onClose={onClose}>
      <p className="muted">
        Projects are kept in this browser only, and clearing its site data deletes them. Save a file for
        anything that must last.
      </p>
      {error && <Message tone="error">{error}</Message>}
      {entries?.length === 0 && (
        <p>None yet. A project appears here as soon as you import data or change a sample.</p>
      )}
      <ul className="project-list">
        {entries?.map((entry) => {
          const isOpen = entry.id === currentPlace()?.id;
          return (
            <li key={entry.id}>
              <div>
                <strong className="clipped">{entry.name}</strong>
                <span className="muted">
                  {countOf(entry.segments, 'segment')}, saved{' '}
                  {new Date(entry.savedAt).toLocaleString('en-GB', {
                    dateStyle: 'medium',
                    timeStyle: 'short',
                  })}
                </span>
              </div>
              <Button disabled={isOpen} onClick={() => act(() => openSaved(entry.id).then(onClose))}>
                {isOpen ? 'On screen' : 'Open'}
              </Button>
              <Button
                look="quiet"
                icon={Download}
                title={`Save ${entry.name} as a file`}
                onClick={() => act(() => downloadStored(entry))}
              />
              <Button
                look="quiet"
                icon={Trash2}
                title={`Delete ${entry.name}`}
                disabled={isOpen}
                onClick={() => act(() => remove(entry))}
              />
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
