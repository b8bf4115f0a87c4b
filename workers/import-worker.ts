import { expose } from 'comlink';
import type { Corrections } from '../src/import/choices';
import type { CodePage } from '../src/import/code-pages';
import { previewOf } from '../src/import/lists/preview';
import { openFile } from '../src/import/open';
import { readTables, tablesIn } from '../src/import/read';
import { readRecords, type RecordChoices } from '../src/import/read-records';
import type { Sheet } from '../src/import/sheet';
import type { Table } from '../src/import/table';
import { InputError, isInputError } from '../src/input-error';
import type { RecordLayout } from '../src/records/layout';
import { pack } from '../src/records/stored';

/** Kept between corrections, so that the files are parsed once. */
const sheets: Sheet[] = [];
let tables: Table[] | undefined;

const reader = {
  async open(files: File[], codePage: CodePage | undefined, onProgress: (share: number) => void) {
    const size = files.reduce((sum, file) => sum + file.size, 0);
    let done = 0;
    for (const file of files) {
      try {
        sheets.push(
          ...(await openFile(file.name, file, {
            codePage,
            onProgress: (share) => onProgress((done + share * file.size) / size),
          })),
        );
      } catch (error) {
        if (error instanceof DOMException)
          throw new InputError(
            `${file.name} could not be opened. If it is a folder, or has just changed, choose the file again.`,
          );
        throw isInputError(error) && files.length > 1
          ? new InputError(`${file.name}: ${error.message}`)
          : error;
      }
      done += file.size;
    }
  },
  encodings: () => sheets.flatMap(({ encoding }) => encoding ?? []),
  read: (corrections: Corrections) => readTables((tables ??= tablesIn(sheets)), corrections),
  readList(layout: RecordLayout, choices: RecordChoices) {
    const { records, ...reading } = readRecords(sheets, layout, choices);
    return { ...reading, stored: records && pack(records), preview: records && previewOf(records, layout) };
  },
};

export type Reader = typeof reader;

expose(reader);
