import { readFile } from 'node:fs/promises';
import { InputError } from '../../src/input-error';
import { prepareData } from '../../src/project/data';
import { parseProject } from '../../src/project/file';
import type { Segment } from '../../src/project/schema';

/** The flags that say how to read FILE. */
export const INPUT_FLAGS = {} as const;

export const INPUT_HELP = 'FILE is a saved project.';

/** A segment that could not be read. The others still run. */
export interface Unread {
  name: string;
  error: string;
}

export interface Input {
  segments: (Segment | Unread)[];
  /** What the reader skipped or assumed, for standard error. */
  notes: string[];
}

export async function readInput(file: string, _flags: object): Promise<Input> {
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    const reason =
      { ENOENT: 'there is no such file', EISDIR: 'it is a folder', EACCES: 'permission is denied' }[
        code ?? ''
      ] ?? code;
    throw new InputError(`Cannot read ${file}: ${reason}.`);
  });
  const { segments } = parseProject(bytes.toString('utf8'));
  await prepareData(segments);
  return { segments, notes: [] };
}
