import { columnOf, labelsIn, numbersIn, type Records } from '../../records/records';
import { netOf } from '../amounts';

/** The movements file in one form, whichever it came in. Arrays have one value a row of the file. */
export interface Ledger {
  records: Records;
  /** By claim id, its rows in date order. Rows of one day keep the file's order, and undated ones come last. */
  rowsOf: Map<string, number[]>;
  day: Float64Array;
  /** Incremental. NaN where the amount is missing. */
  payment: Float64Array;
  /** The balance after the row. NaN where it is unchanged. */
  caseReserve: Float64Array;
}

export function ledgerOf(records: Records): Ledger {
  const { levels, codes } = labelsIn(records, 'claimId');
  const day = numbersIn(records, 'date');
  const rowsOf = new Map<string, number[]>();
  codes.forEach((code, row) => {
    const id = levels[code] ?? '';
    if (!rowsOf.get(id)?.push(row)) rowsOf.set(id, [row]);
  });
  const rank = (row: number) => (Number.isNaN(day[row]) ? Number.MAX_SAFE_INTEGER : day[row]);
  for (const rows of rowsOf.values()) rows.sort((a, b) => rank(a) - rank(b));

  const has = (key: string) => columnOf(records, key) !== undefined;
  const payment = numbersIn(records, 'payment').slice();
  const caseReserve = numbersIn(records, 'caseReserve').slice();
  const cumulativePaid = numbersIn(records, 'cumulativePaid');
  const incurred = numbersIn(records, 'incurred');
  const [hasPayment, hasPaid, hasReserve] = ['payment', 'cumulativePaid', 'caseReserve'].map(has);
  for (const rows of rowsOf.values()) {
    let paid = 0;
    let balance = 0;
    for (const row of rows) {
      if (!Number.isNaN(caseReserve[row])) balance = caseReserve[row];
      if (!hasPayment) payment[row] = netOf(hasPaid ? cumulativePaid[row] : incurred[row] - balance, -paid);
      paid += payment[row] || 0;
      if (!hasReserve) caseReserve[row] = netOf(incurred[row], -paid);
    }
  }
  return { records, rowsOf, day, payment, caseReserve };
}
