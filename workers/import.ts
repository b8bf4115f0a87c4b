import { proxy, wrap, type Remote } from 'comlink';
import type { CodePage } from '../src/import/code-pages';
import { InputError } from '../src/input-error';
import type { Reader } from './import-worker';

export interface OpenFiles {
  ask: <Answer>(question: (reader: Remote<Reader>) => Promise<Answer>) => Promise<Answer>;
  /** Stops any work at once and frees the parsed files. */
  close: () => void;
}

const newWorker = () => new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' });

let waiting: Worker | undefined;

/** Loads the next reader while she looks for her file. What it returns dismisses the reader if no file came. */
export function readyReader(): () => void {
  const worker = newWorker();
  const dismiss = () => {
    if (waiting !== worker) return;
    waiting = undefined;
    worker.terminate();
  };
  worker.addEventListener('error', dismiss);
  waiting?.terminate();
  waiting = worker;
  return dismiss;
}

/** Parses files in a worker of their own, so that a long import holds up no result and can be cancelled. */
export function openFiles(
  files: File[],
  codePage: CodePage | undefined,
  onProgress: (share: number) => void,
): OpenFiles {
  const worker = waiting ?? newWorker();
  waiting = undefined;
  const reader = wrap<Reader>(worker);
  const crash = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () =>
      reject(
        new InputError(
          'The reader stopped before it had finished. Try again, with a smaller file if this one is large.',
        ),
      ),
    ),
  );
  const opened = reader.open(files, codePage, proxy(onProgress));
  return {
    ask: (question) => Promise.race([opened.then(() => question(reader)), crash]),
    close: () => worker.terminate(),
  };
}
