import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { InputError } from '../../src/input-error';
import type { Project } from '../../src/project/schema';
import { detach, reattach } from './detached';

/** A line in the list of projects, kept apart from the project so that listing reads little. */
export interface Entry {
  id: string;
  name: string;
  segments: number;
  savedAt: number;
  /** Rises with each save. A writer must know the last one, so it cannot overwrite work it has not seen. */
  revision: number;
}

interface Shelf extends DBSchema {
  entries: { key: string; value: Entry };
  /** Under a project's id, the text of its file less its lists of records. Those are under the id, a space and a digest. */
  documents: { key: string; value: string };
}

const listsOf = (id: string) => IDBKeyRange.bound(`${id} `, `${id}!`, false, true);
const digestIn = (key: string) => key.slice(key.indexOf(' ') + 1);

export class Overtaken extends InputError {}

let database: Promise<IDBPDatabase<Shelf>> | undefined;

function shelf(): Promise<IDBPDatabase<Shelf>> {
  database ??= openDB<Shelf>('runoff', 1, {
    upgrade(created) {
      created.createObjectStore('entries', { keyPath: 'id' });
      created.createObjectStore('documents');
    },
    blocking: (_current, _wanted, event) => (event.target as IDBDatabase).close(),
    terminated: () => (database = undefined),
  });
  return database;
}

/** Latest first. */
export async function listProjects(): Promise<Entry[]> {
  return (await (await shelf()).getAll('entries')).sort((a, b) => b.savedAt - a.savedAt);
}

export async function readProject(id: string): Promise<{ entry: Entry; text: string } | undefined> {
  const transaction = (await shelf()).transaction(['entries', 'documents']);
  const documents = transaction.objectStore('documents');
  const [entry, text = '', keys, lists] = await Promise.all([
    transaction.objectStore('entries').get(id),
    documents.get(id),
    documents.getAllKeys(listsOf(id)),
    documents.getAll(listsOf(id)),
  ]);
  return entry && { entry, text: reattach(text, new Map(keys.map((key, at) => [digestIn(key), lists[at]]))) };
}

/** All or nothing. `revision` is the one this project was read or last written at, or 0. Returns the new one. */
export async function writeProject(id: string, project: Project, revision: number): Promise<number> {
  const { text, lists } = detach(project);
  const transaction = (await shelf()).transaction(['entries', 'documents'], 'readwrite');
  const write = async () => {
    const stored = await transaction.objectStore('entries').get(id);
    if (stored && stored.revision !== revision)
      throw new Overtaken('This project has been changed in another tab.');
    const documents = transaction.objectStore('documents');
    await documents.put(text, id);
    for (const key of await documents.getAllKeys(listsOf(id))) {
      if (!lists.delete(digestIn(key))) await documents.delete(key);
    }
    for (const [digest, list] of lists) await documents.put(list, `${id} ${digest}`);
    await transaction.objectStore('entries').put({
      id,
      name: project.name,
      segments: project.segments.length,
      savedAt: Date.now(),
      revision: revision + 1,
    });
  };
  try {
    await Promise.all([write(), transaction.done]);
  } catch (error) {
    // A call that throws, unlike a request that fails, leaves the transaction open to commit half a save.
    try {
      transaction.abort();
    } catch {
      /* It has ended already. */
    }
    throw error;
  }
  return revision + 1;
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await shelf()).transaction(['entries', 'documents'], 'readwrite');
  await Promise.all([
    transaction.objectStore('entries').delete(id),
    transaction.objectStore('documents').delete(id),
    transaction.objectStore('documents').delete(listsOf(id)),
    transaction.done,
  ]);
}
