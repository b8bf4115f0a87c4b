import type { Context } from '../../src/exhibits/exhibit';
import { amountWriter, inDataUnit } from '../../src/exhibits/format';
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
export function writerOf({ selected: { total }, context }: Board) {
  return amountWriter(total.ultimate ?? total.paid ?? 0, context);
}

/** Null for an empty field. */
export function readAmount(text: string, context: Context): number | null {
  const typed = readerFor([text], context.units.locale)(text);
  if (typed === undefined) throw new InputError(`"${text}" is not a number.`);
  return typed === null ? null : inDataUnit(typed, context);
}
