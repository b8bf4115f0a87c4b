import * as v from 'valibot';
import { InputError } from '../input-error';
import { digestOf } from '../numerics/digest';
import { packNumbers, unpackNumbers, type PackedNumbers } from './packed-numbers';
import type { RecordColumn, Records } from './records';

/**
 * Records as a project holds them. One text, which no edit copies, compares or walks, so that a million
 * movements cost undo and autosave nothing. The digest stands for the text.
 */
export const storedRecordsSchema = v.strictObject({
  file: v.string(),
  count: v.pipe(v.number(), v.integer(), v.minValue(0)),
  digest: v.string(),
  packed: v.string(),
});

export type StoredRecords = v.InferOutput<typeof storedRecordsSchema>;

interface Packed {
  lineNoun: Records['lineNoun'];
  faults?: Records['faults'];
  /** From each line to the next, which is nearly always 1. */
  steps: PackedNumbers;
  columns: (Pick<RecordColumn, 'key' | 'heading' | 'type'> & {
    levels?: string[];
    values: PackedNumbers;
  })[];
}

export function pack({ file, count, columns, lineNoun, lines, faults }: Records): StoredRecords {
  const steps = lines.slice();
  for (let index = 1; index < count; index++) steps[index] -= lines[index - 1];
  const packed = JSON.stringify({
    lineNoun,
    faults,
    steps: packNumbers(steps),
    columns: columns.map((column) => {
      const { key, heading, type } = column;
      return column.type === 'text'
        ? { key, heading, type, levels: column.levels, values: packNumbers(column.codes) }
        : { key, heading, type, values: packNumbers(column.values) };
    }),
  } satisfies Packed);
  return { file, count, digest: digestOf(packed), packed };
}

const LEFT_OUT = '(left out)';
const TEXT_WANTED = 'TextWanted';

/** For a worker that may have unpacked them already. Ask it through `lightFirst`. */
export function withoutText(stored: StoredRecords): StoredRecords {
  return { ...stored, packed: LEFT_OUT };
}

/** Asks with a request whose records are `withoutText`, and again with the whole one if the worker lacks them. */
export function lightFirst<Request, Answer>(
  light: Request,
  whole: Request,
  ask: (request: Request) => Promise<Answer>,
): Promise<Answer> {
  return ask(light).catch((error: unknown) => {
    // By name, which is what survives the way back from a worker.
    if (error instanceof Error && error.name === TEXT_WANTED) return ask(whole);
    throw error;
  });
}

const MOST_KEPT = 6;
const unpacked = new Map<string, Records>();

/** The same object for the same records while they are in use, even when they have crossed to a worker again. */
export function unpack(stored: StoredRecords): Records {
  const key = `${stored.digest} ${stored.file}`;
  const records = unpacked.get(key) ?? parse(stored);
  unpacked.delete(key);
  unpacked.set(key, records);
  if (unpacked.size > MOST_KEPT) unpacked.delete(unpacked.keys().next().value!);
  return records;
}

function parse({ file, count, digest, packed }: StoredRecords): Records {
  if (packed === LEFT_OUT)
    throw Object.assign(new Error(`The records from ${file} were not sent`), { name: TEXT_WANTED });
  const table = digestOf(packed) === digest ? (JSON.parse(packed) as Packed) : undefined;
  const lines = new Int32Array(table ? unpackNumbers(table.steps) : []);
  if (!table || lines.length !== count)
    throw new InputError(`The records from ${file} are damaged in this project. Import the file again.`);
  for (let index = 1; index < count; index++) lines[index] += lines[index - 1];
  const columns = table.columns.map(({ key, heading, type, levels = [], values }): RecordColumn =>
    type === 'text'
      ? { key, heading, type, levels, codes: new Int32Array(unpackNumbers(values)) }
      : { key, heading, type, values: unpackNumbers(values) },
  );
  return { file, count, columns, lineNoun: table.lineNoun, lines, faults: table.faults };
}
