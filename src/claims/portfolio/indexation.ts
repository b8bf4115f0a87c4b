import { InputError } from '../../input-error';
import { yearOfDay } from '../../records/day';
import type { RecordLayout } from '../../records/layout';
import { numbersIn, placeOf, type Records } from '../../records/records';
import type { Scope } from '../study';
import type { Movement } from './movements';

export const INDEX_LAYOUT: RecordLayout = {
  noun: 'index values',
  fields: [
    {
      key: 'year',
      label: 'Year',
      type: 'year',
      headings: ['année', 'Jahr', 'date'],
      required: true,
      filled: true,
    },
    {
      key: 'value',
      label: 'Index',
      type: 'number',
      headings: ['indice', 'level'],
      required: true,
      filled: true,
    },
  ],
};

export function indexIn(records: Records): NonNullable<Scope['index']> {
  const [years, values] = [numbersIn(records, 'year'), numbersIn(records, 'value')];
  const index = Array.from(years, (year, row) => {
    if (years.indexOf(year) !== row)
      throw new InputError(`${placeOf(records, row)} gives ${year} again. Keep one value a year.`);
    if (!(values[row] > 0))
      throw new InputError(
        `${placeOf(records, row)} has the index ${values[row]}. Give its level, such as 103.2, and not its change.`,
      );
    return { year, value: values[row] };
  });
  return index.sort((a, b) => a.year - b.year);
}

/** Restates movements to the prices of one year. Nothing if the scope has no index. */
export function indexerOf(scope: Scope, prices: number): ((movements: Movement[]) => Movement[]) | undefined {
  const { index, indexRate } = scope;
  if (!index?.length && !indexRate) return undefined;
  const levels = new Map(index?.map(({ year, value }) => [year, value]));
  const levelOf = (year: number) => {
    const level = levels.size > 0 ? levels.get(year) : (1 + indexRate!) ** (year - prices);
    if (level === undefined)
      throw new InputError(`The index has no value for ${year}. Add that year, or turn indexation off.`);
    return level;
  };
  return (movements) =>
    movements.map((movement) => {
      const factor = levelOf(prices) / levelOf(yearOfDay(movement.day));
      return { ...movement, payment: factor * movement.payment, caseReserve: factor * movement.caseReserve };
    });
}
