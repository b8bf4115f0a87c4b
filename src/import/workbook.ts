import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { InputError, isInputError } from '../input-error';
import { countOf } from '../phrases';
import { FILE_LIMITS, megabytes } from './limits';
import type { Cell, Sheet } from './sheet';

/** Days from the 1900 date system's start to that of the 1904 system, which old Mac workbooks use. */
const DAYS_TO_1904 = 1462;

export function readWorkbook(file: string, bytes: Uint8Array): Sheet[] {
  const book = parse(bytes);
  const dayShift = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  return book.SheetNames.map((name, index) => {
    const grid = gridOf(name, book.Sheets[name], dayShift);
    return {
      file,
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      rows: grid.length,
      width: (row) => grid[row]?.length ?? 0,
      cell: (row, column) => grid[row]?.[column] ?? '',
      line: (row) => row + 1,
    };
  });
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    if (bytes[0] === 0x50) checkUnpackedSize(bytes);
    // `raw` keeps the text of an HTML table saved as .xls, which the library would read as English numbers.
    const options = {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    };
    return read(bytes, { type: 'array', ...options });
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? 'This workbook is protected by a password. Save a copy without one.'
        : 'This file is damaged or is not a workbook. Save it again as xlsx or CSV.',
    );
  }
}

function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  if (size > FILE_LIMITS.unpackedBytes) {
    throw new InputError(
      `This workbook unpacks to ${megabytes(size)} and the limit is ${megabytes(FILE_LIMITS.unpackedBytes)}. Save the sheet as CSV.`,
    );
  }
}

function gridOf(name: string, sheet: WorkSheet | undefined, dayShift: number): (Cell[] | undefined)[] {
  const grid: (Cell[] | undefined)[] = [];
  const dateFormats = new Map<string, boolean>();
  const isDate = (format: string) => {
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    return dateFormats.get(format);
  };
  const valueOf = ({ t: type, v: value, z: format, f: formula }: CellObject): Cell => {
    // A formula that was never calculated has no value, and must not pass for an empty cell.
    if (value === undefined || type === 'z') return formula ? `=${formula}` : type === 'e' ? '#ERROR!' : '';
    if (type === 'e') return value === 0x2a ? '#N/A' : (ERRORS[Number(value)] ?? '#ERROR!');
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (typeof value !== 'number') return String(value).trim();
    if (!Number.isFinite(value)) return formula ? `=${formula}` : '#NUM!';
    if (typeof format !== 'string' || !isDate(format) || !(value >= 1 && value < 2_950_000)) return value;
    return new Date(Date.UTC(1899, 11, 30 + Math.floor(value) + dayShift)).toISOString().slice(0, 10);
  };

  (sheet?.['!data'] as CellObject[][] | undefined)?.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      const value = cell ? valueOf(cell) : '';
      if (value === '') return;
      if (column >= FILE_LIMITS.columns) {
        throw new InputError(
          `Row ${row + 1} of sheet ${name} has more than ${countOf(FILE_LIMITS.columns, 'column')}. Keep only the columns that hold the data.`,
        );
      }
      (grid[row] ??= [])[column] = value;
    }),
  );
  // A label merged down a column belongs to each of its rows.
  for (const { s: from, e: to } of sheet?.['!merges'] ?? []) {
    const label = grid[from.r]?.[from.c];
    if (typeof label !== 'string') continue;
    for (let row = from.r + 1; row <= Math.min(to.r, grid.length - 1); row++) {
      if (grid[row]) grid[row]![from.c] = label;
    }
  }
  return grid;
}

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
