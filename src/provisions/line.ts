import { InputError, isInputError } from '../input-error';
import { capitalised, figure } from '../phrases';
import type { Entry } from '../triangle/triangle';

/** A figure with its working, or why it could not be computed. Undefined where it does not apply. */
export type Line<Working> = { value: Working; error?: undefined } | { value?: undefined; error: string };

export function lineOf<Working>(work: () => Working): Line<Working> {
  try {
    return { value: work() };
  } catch (error) {
    if (isInputError(error)) return { error: error.message };
    throw error;
  }
}

/** A line that she adds: there is none without its inputs. */
export function addedLine<Given, Working>(
  inputs: Given | undefined,
  work: (inputs: Given) => Working,
): Line<Working> | undefined {
  return inputs === undefined ? undefined : lineOf(() => work(inputs));
}

/** For work that stands on another line: it fails for the same reason. */
export function needed<Working>(line: Line<Working>): Working {
  if (line.error !== undefined) throw new InputError(line.error);
  return line.value;
}

export function given<Value>(value: Value | undefined, request: string): Value {
  if (value === undefined) throw new InputError(request);
  return value;
}

export type Row<Key extends string> = { [Name in Key]?: Entry };

/** The rows that hold anything, numbered from 1. `required` names the cells that each must have. */
export function filledRows<Typed extends Row<string>, Key extends keyof Typed & string>(
  rows: readonly Typed[] | undefined,
  table: string,
  required: Record<Key, string>,
): (Typed & Record<Key, number> & { row: number })[] {
  return (rows ?? []).flatMap((cells, index) => {
    if (Object.values(cells).every((cell) => typeof cell !== 'number')) return [];
    for (const key of Object.keys(required) as Key[]) {
      if (typeof cells[key] !== 'number')
        throw new InputError(
          `Row ${index + 1} of ${table} has no ${required[key]}. Type it, or empty the row.`,
        );
    }
    return [{ ...(cells as Typed & Record<Key, number>), row: index + 1 }];
  });
}

/** Refuses years that are not whole, or that do not follow one another. */
export function checkYears(rows: readonly { year: number; row: number }[], table: string): void {
  rows.forEach(({ year, row }, index) => {
    const before = rows[index - 1]?.year;
    if (!Number.isInteger(year)) throw rowError(row, table, `${year} is not a year.`);
    if (before !== undefined && year !== before + 1)
      throw rowError(row, table, `${year} follows ${before}. Give every year once, oldest first.`);
  });
}

export const rowError = (row: number, table: string, fault: string) =>
  new InputError(`Row ${row} of ${table}: ${fault}`);

export const inPercent = (share: number) => `${figure(100 * share)}%`;

/** A balance rolled to another year than that of the valuation is not the one to book. */
export function yearWarning(what: string, lastYear: number, valuationYear: number | undefined): string[] {
  return valuationYear === undefined || lastYear === valuationYear
    ? []
    : [`${capitalised(what)} ends in ${lastYear}, and the valuation date is in ${valuationYear}.`];
}
