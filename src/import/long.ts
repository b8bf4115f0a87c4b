import { InputError } from '../input-error';
import { MEASURES, SERIES, type Context } from './choices';
import { cellsOf, decimalOf, encode, readNumbers } from './columns';
import { basisIn, means, tidyName } from './headings';
import type { DecimalMark } from './number';
import { wholeNumberOf } from './period';
import { readKeys, readMeasures, splitByMeasure, type Amounts, type Records } from './records';
import { holdsAges, withRole, type Field } from './field';
import { placeIn } from './sheet';
import type { Table } from './table';

/** A table with a row for each cell or transaction, or with no development column, a row for each origin. */
export function longRecords(
  table: Table,
  fields: readonly Field[],
  context: Context,
): Records & { decimal: DecimalMark } {
  const { onFault, ...keys } = readKeys(table, fields, false, context);
  const [development, second] = withRole(fields, 'development');
  if (second)
    throw new InputError(
      `Both ${development.name} and ${second.name} are given as the development. Ignore one of them.`,
    );
  const decimal = decimalOf(table, withRole(fields, ...MEASURES, ...SERIES, 'amount', 'series'), context);
  const read = (...roles: Field['role'][]) =>
    readAmounts(
      table,
      roles.flatMap((role) => withRole(fields, role)),
      decimal,
      onFault,
      context,
    );
  let amounts = read(...MEASURES, 'amount');
  let series = read(...SERIES, 'series');

  const measures = readMeasures(table, fields, context);
  if (measures && amounts.length > 0) {
    const split = splitByMeasure(amounts[0].values, measures);
    const others = amounts.slice(1);
    if (others.length > 0)
      throw new InputError(
        'A column that names the measure needs a single column of amounts. Ignore the others.',
      );
    amounts = split.amounts;
    series = [...series, ...split.series];
  }

  let steps = development ? cellsOf(table, development) : encode(table.rows.length, () => 1);
  const by = !development || holdsAges(development) || development.type === 'empty' ? 'age' : 'calendar';
  const numbers = keys.origins.values.map(wholeNumberOf);
  if (
    development &&
    by === 'age' &&
    means('valuation', development.head) &&
    numbers.every((number) => number! < 1000)
  ) {
    // Numbered origins with numbered calendar periods.
    const calendar = steps;
    steps = encode(table.rows.length, (row) => {
      const cell = calendar.values[calendar.codes[row]];
      return (wholeNumberOf(cell) ?? NaN) - numbers[keys.origins.codes[row]]! + 1 || cell;
    });
  }
  const [claim] = withRole(fields, 'claim');
  let claims: Int32Array | undefined;
  return {
    ...keys,
    wide: false,
    claims: claim && (() => (claims ??= cellsOf(table, claim).codes)),
    steps,
    by,
    heading: development?.name ?? '',
    amounts,
    series,
    decimal,
    place: (record) => placeIn(table.sheet, table.rows[record]),
  };
}

/** A bad cell in a column that was only guessed to hold amounts costs that column, not the segment. */
export function readAmounts(
  table: Table,
  fields: readonly Field[],
  decimal: DecimalMark,
  onFault: (row: number, describe: () => string) => void,
  context: Context,
): Amounts[] {
  const taken = new Set<string | undefined>();
  return fields.flatMap((field) => {
    const hasOwnName = field.role === 'amount' || field.role === 'series';
    let fault: string | undefined;
    const values = readNumbers(
      table,
      field,
      decimal,
      hasOwnName ? (_, describe) => (fault ??= describe()) : onFault,
    );
    if (fault) {
      context.warn(`${field.name} is left out. ${fault}`);
      return [];
    }
    const isUnnamed = field.role === 'paid' && !means('paid', field.head) && !field.corrected;
    const own = tidyName(field.name);
    const isTaken =
      own === '' || taken.has(own) || fields.some(({ role }) => role === own && role !== field.role);
    const name = !hasOwnName ? field.role : isTaken ? `${own || 'column'}_${field.index + 1}` : own;
    if (taken.has(name))
      throw new InputError(`Two columns are both read as ${name}. Give ${field.name} another role.`);
    taken.add(name);
    return [{ name: isUnnamed ? undefined : name, basis: basisIn(field.name), values }];
  });
}
