import { startImport } from '../store/importing';
import { openFile } from './session';

/** Opens a saved project, and sends anything else to the import. */
export async function receiveFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const [first] = files;
  const isProject =
    files.length === 1 &&
    (first.name.endsWith('.json') || /^\s*\{\s*"/.test(await first.slice(0, 64).text()));
  if (isProject) await openFile(first);
  else startImport({ files });
}

/** Resolves when the chosen files have been received; never, if she chooses none. */
export function chooseFiles(): Promise<void> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  const chosen = new Promise((resolve) => input.addEventListener('change', resolve));
  input.click();
  return chosen.then(() => receiveFiles([...input.files!]));
}
