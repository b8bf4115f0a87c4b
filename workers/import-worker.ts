import { expose } from 'comlink';
import type { Corrections } from '../src/import/choices';
import { openFile } from '../src/import/open';
import { readTables, tablesIn } from '../src/import/read';
import type { Sheet } from '../src/import/sheet';
import type { Table } from '../src/import/table';
import { InputError, isInputError } from '../src/input-error';

/** Kept between corrections, so that the files are parsed once. */
let tables: Table[] = [];

const reader = {
  async open(files: File[], onProgress: (share: number) => void) {
    const size = files.reduce((sum, file) => sum + file.size, 0);
    const sheets: Sheet[] = [];
    let done = 0;
    for (const file of files) {
      try {
        sheets.push(
          ...(await openFile(file.name, file, (share) => onProgress((done + share * file.size) / size))),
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
    tables = tablesIn(sheets);
  },
  read: (corrections: Corrections) => readTables(tables, corrections),
};

export type Reader = typeof reader;

expose(reader);
