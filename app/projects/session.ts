import { fileStem } from '../../src/exhibits/export';
import { explain, InputError } from '../../src/input-error';
import { prepareData } from '../../src/project/data';
import { parseProject, serialiseProject } from '../../src/project/file';
import type { Project } from '../../src/project/schema';
import type { Sample, StudySample } from '../../src/samples/sample';
import { SAMPLES } from '../../src/samples/samples';
import { EVERY_SAMPLE } from '../../src/samples/studies';
import { download } from '../exhibits/download';
import { linkTo } from '../shell/route';
import { complain, dismissNotice } from '../store/notices';
import { load, useStore, type View } from '../store/store';
import {
  currentPlace,
  flush,
  hasUnsavedWork,
  saveTo,
  startAutosave,
  useSaving,
  type Place,
} from './autosave';
import { claim } from './lock';
import { listProjects, readProject } from './shelf';

const PROJECT_EXTENSION = '.runoff.json';

/** Where this tab was, so that a reload comes back to it. */
const TAB_KEY = 'runoff.tab';

interface TabMemory {
  id: string;
  view: View;
  /** Which sample it is, while it has no saved changes. */
  sample?: string;
}

let sampleOnScreen: string | undefined;

function remember(): void {
  const memory: TabMemory = {
    id: currentPlace()!.id,
    view: useStore.getState().view,
    sample: sampleOnScreen,
  };
  try {
    sessionStorage.setItem(TAB_KEY, JSON.stringify(memory));
  } catch {
    // Without it a reload opens the latest project, which is nearly always the same one.
  }
}

function recall(): Partial<TabMemory> {
  try {
    return JSON.parse(sessionStorage.getItem(TAB_KEY) ?? '{}') as Partial<TabMemory>;
  } catch {
    return {};
  }
}

function enter(project: Project, place: Place, view?: View, sample?: string): void {
  sampleOnScreen = sample;
  saveTo(place);
  load(project, view);
  remember();
}

async function newPlace(saved: Project | null): Promise<Place> {
  const id = Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
  return { id, revision: 0, saved, release: await claim(id) };
}

/** Saves the project on screen before another takes its place. If that fails, she decides. */
async function leave(): Promise<void> {
  await flush();
  if (
    hasUnsavedWork() &&
    !confirm(
      `The latest changes to “${useStore.getState().project.name}” could not be saved in this browser. Discard them?`,
    )
  ) {
    throw new InputError('The project stays open. Use Save to keep it as a file.');
  }
  dismissNotice();
}

/** Opens a project as a new entry in the list. The one on screen stays there too. */
export async function startProject(project: Project): Promise<void> {
  await prepareData(project.segments);
  await leave();
  enter(project, await newPlace(project.segments.length === 0 ? project : null));
  await flush();
}

/** A sample joins the list only once she changes it. */
export async function openSample(sample: Sample | StudySample, view?: View): Promise<void> {
  const project = await sample.project();
  await prepareData(project.segments);
  await leave();
  enter(project, await newPlace(project), view, sample.name);
}

/** A sample made for one page opens on that page. */
export async function visitSample(sample: Sample | StudySample): Promise<void> {
  await openSample(sample);
  if ('page' in sample && !location.hash.startsWith(linkTo(sample.page))) location.hash = linkTo(sample.page);
}

export async function openFile(file: File): Promise<void> {
  await startProject(parseProject(await file.text()));
}

export async function openSaved(id: string, view?: View): Promise<void> {
  await leave();
  // Claimed before it is read, so that nothing can be written in between.
  const here = currentPlace();
  const ours = here?.id === id ? here.release : null;
  const release = ours ?? (await claim(id));
  try {
    const stored = await readProject(id);
    if (!stored) throw new InputError('That project is no longer in this browser.');
    const project = parseProject(stored.text);
    await prepareData(project.segments);
    if (ours) here!.release = null;
    enter(project, { id, revision: stored.entry.revision, saved: project, release }, view);
  } catch (error) {
    if (!ours) release?.();
    throw error;
  }
}

/** Tries again for a project that another tab had. */
export async function reopen(): Promise<void> {
  await openSaved(currentPlace()!.id, useStore.getState().view);
  if (useSaving.getState().obstacle === 'elsewhere')
    throw new InputError('The other tab still has this project open. Close it there first.');
}

/** Carries on with what is on screen, as a project of its own. */
export async function continueAsCopy(): Promise<void> {
  const { project, view } = useStore.getState();
  enter({ ...project, name: `${project.name} (copy)` }, await newPlace(null), view);
  await flush();
}

export function downloadProject(name: string, text: string): void {
  download(fileStem(name) + PROJECT_EXTENSION, new Blob([text], { type: 'application/json' }));
}

export function saveToFile(): void {
  const { project } = useStore.getState();
  downloadProject(project.name, serialiseProject(project));
}

/** Opens what this tab had, or the latest project, or a sample. A project that cannot be read is left as it is. */
export async function resumeWork(): Promise<void> {
  const memory = recall();
  const entries = await listProjects().catch(() => null);
  const sample = EVERY_SAMPLE.find(({ name }) => name === memory.sample);
  const entry = entries?.find(({ id }) => id === memory.id) ?? (sample ? undefined : entries?.at(0));
  try {
    await (entry
      ? openSaved(entry.id, entry.id === memory.id ? memory.view : undefined)
      : openSample(sample ?? SAMPLES.credit, sample && memory.view));
  } catch (error) {
    await openSample(SAMPLES.credit);
    complain(
      new InputError(
        `“${entry?.name}” could not be opened, and has been left untouched in the list of projects. ${explain(error)}`,
      ),
    );
  }
  if (!entries) useSaving.setState({ obstacle: 'unavailable' });
  startAutosave();
  useStore.subscribe((state, before) => state.view !== before.view && remember());
}
