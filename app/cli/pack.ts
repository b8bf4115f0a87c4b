import { stat, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { InputError } from '../../src/input-error';
import { assembleHere } from '../../src/pack/assemble';
import { isDocumentFormat, writePack } from '../../src/pack/formats';
import { recipeOf } from '../../src/pack/recipe';
import { readInput } from './input';
import { INPUT_FLAGS } from './input-flags';
import { printable } from './report';
import { parseFlags, UsageError } from './usage';

export async function pack(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', multiple: true, default: [] },
      scenario: { type: 'string' },
      ...INPUT_FLAGS,
    },
  });
  if (positionals.length !== 1) throw new UsageError('pack takes one FILE');
  const [file] = positionals;
  if (values.out.length === 0) throw new UsageError('pack needs --out pack.xlsx, pack.pptx or pack.pdf');
  const outputs = values.out.map((path) => {
    const format = extname(path).slice(1).toLowerCase();
    if (!isDocumentFormat(format))
      throw new UsageError(`--out takes a name that ends in .xlsx, .pptx or .pdf, not "${path}"`);
    return { path, format };
  });
  for (const { path } of outputs)
    if (await isSameFile(path, file))
      throw new UsageError(`--out would overwrite ${file} itself. Choose another name`);

  const { project, segments, notes } = await readInput(file, values, values.scenario);
  for (const note of notes) console.error(`Note: ${printable(note)}`);
  const unread = segments.flatMap((segment) =>
    'error' in segment ? [`${segment.name} could not be read. ${segment.error}`] : [],
  );
  if (project.segments.length === 0)
    throw new InputError(
      printable(unread[0] ?? `${file} holds no segment. Add data to it in the workbench.`),
    );
  if (recipeOf(project).items.length === 0)
    throw new InputError(`The pack of ${file} is empty. Add to it on the Pack page.`);

  const assembled = assembleHere(project);
  const whole = {
    ...assembled,
    omissions: [...unread, ...assembled.omissions],
    // The total of the segments that were read is not the portfolio's.
    headline: unread.length > 0 ? [] : assembled.headline,
  };
  for (const { path, format } of outputs) await save(path, await writePack(whole, format));
  for (const omission of whole.omissions) console.error(`Left out: ${printable(omission)}`);
  return whole.omissions.length > 0 ? 1 : 0;
}

async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map((path) => stat(path).catch(() => undefined)));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

async function save(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeFile(path, bytes);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = {
      ENOENT: 'there is no such folder',
      EISDIR: 'it is a folder',
      EACCES: 'permission is denied',
      EBUSY: 'another program has it open',
    }[code];
    throw new InputError(`Cannot write ${path}: ${reason ?? message}.`);
  }
}
