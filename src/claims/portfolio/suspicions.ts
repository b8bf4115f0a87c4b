import { countOf } from '../../phrases';
import { columnOf, numbersIn, placeOf } from '../../records/records';
import type { Ledger } from './ledger';

/** Fewer pairs of rows than this can look like anything. */
const LEAST_EVIDENCE = 20;

/** Signs that the movements as a whole mean something else than they are read as. No row is at fault alone. */
export function suspicionsAbout(ledger: Ledger): string[] {
  return [seemsCumulative, seemsChanges, seemsNewestFirst, disagrees].flatMap((test) => test(ledger) ?? []);
}

/** Counts the pairs of a claim's successive rows that pass a test. */
function pairs({ rowsOf }: Ledger, test: (earlier: number, later: number) => boolean): number {
  let count = 0;
  for (const rows of rowsOf.values())
    for (let at = 1; at < rows.length; at++) count += Number(test(rows[at - 1], rows[at]));
  return count;
}

function seemsCumulative(ledger: Ledger): string | undefined {
  const { payment, records } = ledger;
  const column = columnOf(records, 'payment');
  const rises = pairs(ledger, (earlier, later) => payment[earlier] > 0 && payment[later] > payment[earlier]);
  const falls = pairs(ledger, (earlier, later) => payment[earlier] > 0 && payment[later] < payment[earlier]);
  if (!column || rises < LEAST_EVIDENCE || falls > rises / 10) return undefined;
  return `“${column.heading}” hardly ever falls from one movement of a claim to the next, and is read as the payment of each. If it is a running total, import it again as Cumulative paid.`;
}

function seemsChanges({ caseReserve, records }: Ledger): string | undefined {
  const negative = caseReserve.filter((reserve) => reserve < 0).length;
  if (negative < LEAST_EVIDENCE || negative < records.count / 10) return undefined;
  return `The case reserve is negative after ${countOf(negative, 'movement')}. Reserves and incurred are read as balances: if the file holds their changes, add those up by claim first.`;
}

function seemsNewestFirst(ledger: Ledger): string | undefined {
  const { day } = ledger;
  const forward = pairs(ledger, (earlier, later) => day[earlier] < day[later] && earlier < later);
  const backward = pairs(ledger, (earlier, later) => day[earlier] < day[later] && earlier > later);
  const sameDay = pairs(ledger, (earlier, later) => day[earlier] === day[later]);
  if (sameDay === 0 || backward <= 10 * forward) return undefined;
  return 'The movements run from newest to oldest, and some of one claim share a day. The last row of a day gives its reserve: if those rows are newest first too, reverse the file.';
}

/** A file may hold more amounts than are needed. They should then tell the same story. */
function disagrees({ records, rowsOf, payment, caseReserve }: Ledger): string | undefined {
  const [cumulativePaid, incurred] = [numbersIn(records, 'cumulativePaid'), numbersIn(records, 'incurred')];
  const wrong: number[] = [];
  for (const rows of rowsOf.values()) {
    let paid = 0;
    rows.forEach((row, at) => {
      paid += payment[row];
      // Each amount may have been rounded to a whole unit.
      const isOff = (gap: number) => Math.abs(gap) > 1 + at / 2;
      if (isOff(cumulativePaid[row] - paid) || isOff(incurred[row] - paid - caseReserve[row]))
        wrong.push(row);
    });
  }
  if (wrong.length === 0) return undefined;
  return `${placeOf(records, wrong[0])}: the cumulative amount disagrees with the payments and the case reserve, which are the ones used. That is so on ${countOf(wrong.length, records.lineNoun)} in all.`;
}
