import { openAsBlob } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Unread } from '../../src/import/assemble';
import type { Corrections, Question } from '../../src/import/choices';
import { decodeAs, type CodePage } from '../../src/import/code-pages';
import { keyOf } from '../../src/import/headings';
import { FILE_LIMITS, megabytes } from '../../src/import/limits';
import { openFile } from '../../src/import/open';
import { readTables, tablesIn } from '../../src/import/read';
import type { Sheet } from '../../src/import/sheet';
import type { Table } from '../../src/import/table';
import { InputError } from '../../src/input-error';
import { listOf } from '../../src/phrases';
import { prepareData } from '../../src/project/data';
import { parseProject } from '../../src/project/file';
import { addSegments, emptyProject } from '../../src/project/project';
import type { Project, Segment } from '../../src/project/schema';
import { applyScenario } from '../../src/scenarios/scenarios';
import { codePageOf, correctionsOf, INPUT_FLAGS, type InputFlags } from './input-flags';
import { printable } from './report';
import { UsageError } from './usage';

export interface Input {
  /** For a table, a project made of the segments that could be read. */
  project: Project;
  segments: (Segment | Unread)[];
  /** What the reader skipped or assumed, for standard error. */
  notes: string[];
}

export async function readInput(file: string, flags: InputFlags, scenario?: string): Promise<Input> {
  const corrections = correctionsOf(flags);
  const blob = await blobOf(file);
  if (!(await holdsProject(blob))) {
    if (scenario !== undefined)
      throw new UsageError(`--scenario needs a saved project, and ${file} is a table`);
    return readTable(file, blob, corrections, codePageOf(flags));
  }

  const flag = Object.keys(INPUT_FLAGS).find((name) => flags[name as keyof InputFlags] !== undefined);
  if (flag) throw new UsageError(`--${flag} says how to read a table, and ${file} is a saved project`);
  const project = inScenario(parseProject(await blob.text()), scenario);
  await prepareData(project.segments);
  return { project, segments: project.segments, notes: [] };
}

export async function holdsProject(blob: Blob): Promise<boolean> {
  return /^\s*\{/.test(await blob.slice(0, 100).text());
}

function inScenario(project: Project, scenario: string | undefined): Project {
  if (scenario === undefined) return project;
  const names = project.scenarios?.map(({ name }) => name) ?? [];
  if (names.includes(scenario)) return applyScenario(project, scenario);
  throw new UsageError(
    printable(`There is no scenario "${scenario}". The project has ${listOf(names, 20) || 'none'}`),
  );
}

export async function blobOf(file: string): Promise<Blob> {
  try {
    const handle = await open(file);
    try {
      if ((await handle.stat()).isFile()) return await openAsBlob(file);
      // A pipe has no size and cannot be read twice.
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      let size = 0;
      for await (const piece of handle.createReadStream({ autoClose: false })) {
        pieces.push(piece);
        size += piece.length;
        if (size > FILE_LIMITS.textBytes)
          throw new Error(`it passes the limit of ${megabytes(FILE_LIMITS.textBytes)}`);
      }
      return new Blob(pieces);
    } finally {
      await handle.close();
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'permission is denied',
    }[code];
    throw new InputError(`Cannot read ${file}: ${reason ?? message}.`);
  }
}

/** A guess is reported at once, since a wrong one may be why the file is then refused. */
export async function sheetsOf(file: string, blob: Blob, codePage: CodePage | undefined): Promise<Sheet[]> {
  const sheets = await openFile(basename(file), blob, { codePage });
  const guess = codePage ? undefined : sheets.at(0)?.encoding;
  if (guess) {
    console.error(
      printable(
        `Note: ${file} is not UTF-8 and is read as ${guess.codePage}, which gives "${decodeAs(guess.codePage, guess.sample)}". If that is wrong, give --encoding.`,
      ),
    );
  }
  return sheets;
}

async function readTable(
  file: string,
  blob: Blob,
  corrections: Corrections,
  codePage?: CodePage,
): Promise<Input> {
  if (blob.size === 0) throw new InputError(`${file} is empty.`);
  const tables = tablesIn(await sheetsOf(file, blob, codePage));
  checkNames(tables, corrections);
  const { segments, notices, question, error } = readTables(tables, corrections);
  if (question) throw unanswered(question);
  if (error) throw new InputError(printable(error));

  const read = segments.filter((segment) => 'frame' in segment);
  if (read.some(({ triangles }) => triangles.length === 0)) {
    throw new InputError(
      `${file} has one row for each origin and no ages, so it holds no triangle. Add a column headed "development", or a column for each age.`,
    );
  }
  const project = addSegments(emptyProject(basename(file)), read, basename(file));
  let next = 0;
  return {
    project,
    segments: segments.map((segment) => ('frame' in segment ? project.segments[next++] : segment)),
    notes: notices.map(({ text, remedy }) => (remedy ? `${text} ${remedy.label}: ${remedy.flag}.` : text)),
  };
}

/** Where the workbench would ask, the command names the flags that answer. */
export function unanswered({ text, options }: Question): UsageError {
  const answers = options.map(({ flag, label }) => (flag.includes(label) ? flag : `${flag} (${label})`));
  return new UsageError(printable(`${text} Answer with ${answers.join(' or ')}`));
}

/** A misspelt sheet or heading must not pass for a correction that was made. */
function checkNames(tables: readonly Table[], { sheets = [], columns = {} }: Corrections): void {
  const check = (flag: string, wanted: string[], names: string[]) => {
    const missing = wanted.find((name) => !names.some((other) => keyOf(other) === keyOf(name)));
    if (missing === undefined || tables.length === 0) return;
    const held = [...new Set(names)].filter(Boolean);
    throw new UsageError(
      printable(
        `There is no ${flag} "${missing}" with data${held.length > 0 ? `. There is ${listOf(held, 20)}` : ''}`,
      ),
    );
  };
  check(
    'sheet',
    sheets,
    tables.map(({ sheet }) => sheet.name),
  );
  check(
    'column',
    Object.keys(columns),
    tables.flatMap((table) => table.columns.map(({ name }) => name)),
  );
}
