import type { Context } from '../../src/exhibits/exhibit';
import { decimalsFor, formatValue, inUnits } from '../../src/exhibits/format';
import type { Candidates } from '../../src/exhibits/selection';
import { InputError } from '../../src/input-error';
import type { Selected } from '../../src/selection/selected';
import { readerFor } from '../controls/typed-numbers';
import type { Subject } from './position';

/** A segment's selection with the methods beside it, all of one moment. */
export interface Board extends Subject, Candidates {
  selected: Selected;
}

/** Writes amounts with the decimals that suit the segment's total. */
export function amountWriter({ selected, context }: Board): (value: number | null) => string {
  const decimals = decimalsFor(
    inUnits(selected.total.ultimate ?? selected.total.paid ?? 0, 'amount', context),
  );
  return (value) => formatValue(value, { format: 'amount', decimals }, context);
}

/** She types in the unit shown; the project keeps the unit of the data. */
export function inDataUnit(shown: number, context: Context): number {
  const { units } = context;
  const swapped = { ...context, units: { ...units, entered: units.shown, shown: units.entered } };
  return Number(inUnits(shown, 'amount', swapped).toPrecision(15));
}

/** Null for an empty field. */
export function readAmount(text: string, context: Context): number | null {
  const typed = readerFor([text], context.units.locale)(text);
  if (typed === undefined) throw new InputError(`"${text}" is not a number.`);
  return typed === null ? null : inDataUnit(typed, context);
}
