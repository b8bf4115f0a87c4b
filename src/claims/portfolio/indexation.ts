import { InputError } from '../../input-error';
import { yearOfDay } from '../../records/day';
import type { Scope } from '../study';
import type { Movement } from './portfolio';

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
