import * as v from 'valibot';
import { InputError } from '../input-error';
import { digestOf } from '../numerics/digest';
import { numbersAsJson } from './json-numbers';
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
  steps: number[];
  columns: (Pick<RecordColumn, 'key' | 'heading' | 'type'> & {
    levels?: string[];
    values: (number | null)[];
  })[];
}

/** An object's JSON, with more members that are JSON already. */
const extended = (object: object, members: string) =>
  [JSON.stringify(object).slice(0, -1), ',', members, '}'].join('');

export function pack({ file, count, columns, lineNoun, lines, faults }: Records): StoredRecords {
  const steps = lines.map((line, index) => (index > 0 ? line - lines[index - 1] : line));
  const written = columns.map((column) => {
    const { key, heading, type } = column;
    return column.type === 'text'
      ? extended({ key, heading, type, levels: column.levels }, `"values":${numbersAsJson(column.codes)}`)
      : extended({ key, heading, type }, `"values":${numbersAsJson(column.values)}`);
  });
  const packed = extended(
    { lineNoun, faults },
    `"steps":${numbersAsJson(steps)},"columns":[${written.join()}]`,
  );
  return { file, count, digest: digestOf(packed), packed };
}

const LEFT_OUT = '(left out)';
const TEXT_WANTED = 'TextWanted';

/** For a worker that may have unpacked them already. If it has not, `unpack` throws what `isTextWanted` knows. */
export function withoutText(stored: StoredRecords): StoredRecords {
  return { ...stored, packed: LEFT_OUT };
}

/** By name, which is what survives the way back from a worker. */
export const isTextWanted = (error: unknown) => error instanceof Error && error.name === TEXT_WANTED;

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
  if (table?.steps.length !== count)
    throw new InputError(`The records from ${file} are damaged in this project. Import the file again.`);
  const lines = new Int32Array(table.steps);
  for (let index = 1; index < count; index++) lines[index] += lines[index - 1];
  const columns = table.columns.map(({ key, heading, type, levels = [], values }): RecordColumn => {
    if (type === 'text') return { key, heading, type, levels, codes: new Int32Array(values as number[]) };
    const numbers = new Float64Array(count);
    for (let index = 0; index < count; index++) numbers[index] = values[index] ?? NaN;
    return { key, heading, type, values: numbers };
  });
  return { file, count, columns, lineNoun: table.lineNoun, lines, faults: table.faults };
}
