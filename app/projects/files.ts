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

/** Never resolves, if she chooses none. */
export async function pickFiles(multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  const chosen = new Promise((resolve) => input.addEventListener('change', resolve));
  input.click();
  await chosen;
  return [...input.files!];
}

export const chooseFiles = () => pickFiles(true).then(receiveFiles);
