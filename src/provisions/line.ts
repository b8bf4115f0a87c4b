import { InputError, isInputError } from '../input-error';
import { sum } from '../numerics/statistics';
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

export function amountIn<Working>(
  line: Line<Working> | undefined,
  pick: (working: Working) => number,
): Line<number> | undefined {
  return line && lineOf(() => pick(needed(line)));
}

export const ownAmount = (line?: Line<{ amount: number }>) => amountIn(line, ({ amount }) => amount);

/** The sum of the lines that apply. It is absent if none does, and not computed if any of them is not. */
export function totalOf(lines: readonly (Line<number> | undefined)[]): Line<number> | undefined {
  const present = lines.filter((line) => line !== undefined);
  return present.length === 0 ? undefined : lineOf(() => sum(present.map(needed)));
}

export const negated = (line?: Line<number>) => amountIn(line, (amount) => 0 - amount);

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
