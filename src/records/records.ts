import { capitalised } from '../phrases';

/** A column as imported. A number is NaN, and a code −1, where the cell was empty. A date is a `Day`. */
export type RecordColumn = { key: string; heading: string } & (
  { type: 'number' | 'date'; values: Float64Array } | { type: 'text'; levels: string[]; codes: Int32Array }
);

/** A list that is not a triangle, such as claims, members or a curve, by column. Never change one. */
export interface Records {
  /** The file or the sample that it came from. */
  file: string;
  count: number;
  columns: RecordColumn[];
  /** Where each record stood in its file, so that a fault found later can still name the row. */
  lineNoun: 'line' | 'row';
  lines: Int32Array;
  /** Cells that could not be read and were left empty, where the layout keeps them. */
  faults?: { index: number; key: string; text: string }[];
}

export function columnOf(records: Records, key: string): RecordColumn | undefined {
  return records.columns.find((column) => column.key === key);
}

/** Numbers or dates. A column that the file lacks is empty throughout. */
export function numbersIn(records: Records, key: string): Float64Array {
  const column = columnOf(records, key);
  return column && column.type !== 'text' ? column.values : new Float64Array(records.count).fill(NaN);
}

export function labelsIn(records: Records, key: string): { levels: string[]; codes: Int32Array } {
  const column = columnOf(records, key);
  return column?.type === 'text' ? column : { levels: [], codes: new Int32Array(records.count).fill(-1) };
}

/** "Line 12 of claims.csv", to begin a message. */
export function placeOf(records: Records, index: number): string {
  return `${capitalised(records.lineNoun)} ${records.lines[index]} of ${records.file}`;
}

export function numberColumn(
  key: string,
  values: ArrayLike<number>,
  type: 'number' | 'date' = 'number',
): RecordColumn {
  return { key, heading: key, type, values: Float64Array.from(values) };
}

/** An empty text is an empty cell. */
export function textColumn(key: string, texts: readonly string[]): RecordColumn {
  const known = new Map<string, number>();
  const codes = Int32Array.from(texts, (text) => {
    if (text !== '' && !known.has(text)) known.set(text, known.size);
    return known.get(text) ?? -1;
  });
  return { key, heading: key, type: 'text', levels: [...known.keys()], codes };
}

/** Generated records, numbered as they would be under one line of headings. */
export function recordsOf(file: string, columns: RecordColumn[]): Records {
  const count = (columns[0].type === 'text' ? columns[0].codes : columns[0].values).length;
  const lines = new Int32Array(count).map((_, index) => index + 2);
  return { file, count, columns, lineNoun: 'row', lines };
}
