import { LIMITS } from '../../limits';
import type { Column, Table } from '../table';

const [MINUS, ZERO] = [45, 48];

/** A column of a text file whose cells are all empty or bare whole numbers, as most are. Otherwise nothing. */
export function wholeNumbersIn({ sheet, rows }: Table, column: Column): Float64Array | undefined {
  if (!sheet.scan) return undefined;
  const values = new Float64Array(rows.length);
  const most = Math.min(LIMITS.amount, Number.MAX_SAFE_INTEGER);
  let read = 0;
  sheet.scan(rows, column.index, (index, text, from, to) => {
    const isNegative = to - from > 1 && text.charCodeAt(from) === MINUS;
    let size = 0;
    for (let at = isNegative ? from + 1 : from; at < to; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      size = 10 * size + digit;
      if (digit < 0 || digit > 9 || size > most) return false;
    }
    values[index] = from === to ? NaN : isNegative ? 0 - size : size;
    read++;
    return true;
  });
  return read === rows.length ? values : undefined;
}
