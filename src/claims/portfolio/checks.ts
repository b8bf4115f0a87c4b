import { countOf, figure } from '../../phrases';
import { dayOf, isoDay, type Day } from '../../records/day';
import { columnOf, numbersIn, type Records } from '../../records/records';
import { netOf } from '../amounts';
import { PAYMENT_PARTS } from '../layouts';
import type { Ledger } from './ledger';
import { EMPTY_PAYMENT, type QualityLog, type Rule } from './log';
import type { Movement, Run } from './movements';
import type { Claim } from './portfolio';

const MOST_LATE_RECOVERIES = 3;
/** Spreadsheets write an empty date as a day of 1899 or 1900. */
const EARLIEST_DAY = dayOf(1901, 1, 1);
/** Parts are rounded to the cent one by one. */
const PARTS_TOLERANCE = 0.02;

const CLAIM_DATES = {
  accidentDate: 'accident date',
  reportDate: 'report date',
  closeDate: 'close date',
  annuityDate: 'annuity date',
};
const AMOUNTS = ['payment', 'cumulativePaid', 'caseReserve', 'incurred', ...PAYMENT_PARTS];

/** A claim on its way through the checks, with the rows of the movements file that it still holds. */
export interface Draft extends Omit<Claim, 'crossing' | keyof Run> {
  rows: number[];
  movements: Movement[];
}

/** The checks and repairs of one claim at a time, on what was known at the end of `lastDay`. */
export class Checks {
  private readonly dates: Record<string, Float64Array>;
  private readonly parts: Float64Array[];
  private readonly aipp: Float64Array;
  private readonly claimFaults: Faults;
  private readonly movementFaults: Faults;

  constructor(
    private readonly claims: Records,
    private readonly ledger: Ledger,
    private readonly log: QualityLog,
    private readonly lastDay: Day,
    private readonly emptyIsZero: boolean,
  ) {
    const { records } = ledger;
    this.dates = Object.fromEntries(Object.keys(CLAIM_DATES).map((key) => [key, numbersIn(claims, key)]));
    this.parts = PAYMENT_PARTS.some((key) => columnOf(records, key))
      ? PAYMENT_PARTS.map((key) => numbersIn(records, key))
      : [];
    this.aipp = numbersIn(records, 'aipp');
    this.claimFaults = faultsOf(claims);
    this.movementFaults = faultsOf(records);
  }

  /** It had not happened, or had not been reported. */
  isLater(row: number): boolean {
    return this.dates.accidentDate[row] > this.lastDay || this.dates.reportDate[row] > this.lastDay;
  }

  draftOf(id: string, row: number, rows: number[]): Draft {
    const known = (day: Day) => (day <= this.lastDay ? day : NaN);
    return {
      id,
      row,
      rows,
      accident: this.dates.accidentDate[row],
      report: this.dates.reportDate[row],
      close: known(this.dates.closeDate[row]),
      annuity: known(this.dates.annuityDate[row]),
      movements: [],
    };
  }

  /** Repairs the draft and fills its movements, or gives the rule that rejects it. */
  check(draft: Draft): Rule | undefined {
    const fault = this.readDates(draft) ?? this.readRows(draft) ?? this.orderDates(draft);
    if (fault) return fault;
    if (draft.rows.length === 0) {
      this.atClaim('unmoved', draft, `${this.ledger.records.file} has no row for it.`);
      return undefined;
    }
    this.gatherMovements(draft);
    return this.settle(draft);
  }

  private atClaim(rule: Rule, { id, row }: Draft, detail: string): Rule {
    this.log.note(rule, id, this.claims, row, detail);
    return rule;
  }

  private atMovement(rule: Rule, { id }: Draft, row: number, detail: string): Rule {
    this.log.note(rule, id, this.ledger.records, row, detail);
    return rule;
  }

  private readDates(draft: Draft): Rule | undefined {
    if (draft.id === '') return this.atClaim('missing', draft, 'The claim has no id.');
    for (const [key, name] of Object.entries(CLAIM_DATES)) {
      const text = this.claimFaults.get(draft.row)?.get(key);
      const day = this.dates[key][draft.row];
      if (text !== undefined) return this.atClaim('impossible', draft, text);
      if (day < EARLIEST_DAY) return this.atClaim('impossible', draft, `The ${name} is ${isoDay(day)}.`);
    }
    if (Number.isNaN(draft.accident)) return this.atClaim('missing', draft, 'The accident date is empty.');
    if (Number.isNaN(draft.report)) return this.atClaim('missing', draft, 'The report date is empty.');
    return undefined;
  }

  private readRows(draft: Draft): Rule | undefined {
    const { day, payment } = this.ledger;
    for (const row of draft.rows) {
      const faults = this.movementFaults.get(row);
      const amount = faults && AMOUNTS.find((key) => faults.has(key));
      if (faults?.has('date')) return this.atMovement('impossible', draft, row, faults.get('date')!);
      if (amount) return this.atMovement('missing', draft, row, faults.get(amount)!);
      if (Number.isNaN(day[row])) return this.atMovement('missing', draft, row, 'The date is empty.');
      if (Number.isNaN(payment[row]) && !this.emptyIsZero)
        return this.atMovement('missing', draft, row, EMPTY_PAYMENT);
      if (!this.parts.some((part) => !Number.isNaN(part[row]))) continue;
      const parts = this.parts.reduce((total, part) => total + (part[row] || 0), 0);
      if (Math.abs(parts - (payment[row] || 0)) > PARTS_TOLERANCE) {
        const detail = `The parts make ${figure(parts, 12)} and the payment is ${figure(payment[row] || 0, 12)}.`;
        return this.atMovement('parts', draft, row, detail);
      }
    }
    return undefined;
  }

  private orderDates(draft: Draft): Rule | undefined {
    const { accident, report, close, annuity } = draft;
    const [firstRow] = draft.rows;
    const first = this.ledger.day[firstRow];
    const before = (what: string, day: Day, other: string, otherDay: Day) =>
      `${what} on ${isoDay(day)}, before the ${other} on ${isoDay(otherDay)}.`;
    const opening = Math.max(accident, report);
    if (first < accident)
      return this.atMovement(
        'impossible',
        draft,
        firstRow,
        before('A movement', first, 'accident', accident),
      );
    if (close < opening) {
      const other = report < accident ? 'accident' : 'report';
      return this.atClaim('impossible', draft, before('Closed', close, other, opening));
    }
    if (annuity < accident)
      return this.atClaim('impossible', draft, before('An annuity', annuity, 'accident', accident));
    if (report < accident)
      this.atClaim('reportedEarly', draft, before('Reported', report, 'accident', accident));
    if (first < opening)
      this.atMovement('movedEarly', draft, firstRow, before('A movement', first, 'report', report));
    draft.report = first < opening ? first : opening;
    return undefined;
  }

  private gatherMovements(draft: Draft): void {
    const { ledger, parts } = this;
    const rows: number[] = [];
    let balance = 0;
    for (const row of draft.rows) {
      const day = ledger.day[row];
      const payment = ledger.payment[row] || 0;
      const stated = ledger.caseReserve[row];
      const caseReserve = Number.isNaN(stated) ? balance : stated;
      const aipp = this.aipp[row] >= 0 && this.aipp[row] <= 100 ? this.aipp[row] : NaN;
      if (this.movementFaults.get(row)?.has('aipp') || !Object.is(aipp, this.aipp[row]))
        this.atMovement('unreadable', draft, row, 'The AIPP is not a number from 0 to 100.');
      // Releasing the reserve of a closed claim is no news.
      const isNews =
        day > draft.close
          ? caseReserve > Math.max(balance, 0)
          : caseReserve !== balance || day === draft.annuity || !Number.isNaN(aipp);
      balance = caseReserve;
      if (payment === 0 && !isNews) {
        this.atMovement('empty', draft, row, 'No payment and no new reserve.');
        continue;
      }
      if (stated < 0) this.atMovement('sign', draft, row, `The case reserve is ${figure(stated, 12)}.`);
      if (parts.length > 0 && (parts[0][row] < 0 || parts[1][row] < 0))
        this.atMovement('sign', draft, row, 'An annuity or capital part is negative.');
      rows.push(row);
      draft.movements.push({ day, payment, caseReserve, aipp });
    }
    this.log.remove('empty', 0, draft.rows.length - rows.length, 0);
    draft.rows = rows;
  }

  /** Brings a closed claim to an end on its closing date. */
  private settle(draft: Draft): Rule | undefined {
    const { close, movements, rows } = draft;
    if (Number.isNaN(close)) return undefined;
    const inTime = movements.filter(({ day }) => day <= close);
    const late = movements.slice(inTime.length);
    const last = inTime.at(-1);
    const left = Math.max(last?.caseReserve ?? 0, 0);
    const isRecovery = ({ payment, caseReserve }: Movement) => payment < 0 && caseReserve <= left;
    if (late.length > 0) {
      const detail = `${countOf(late.length, 'movement')} after the closure on ${isoDay(close)}.`;
      const isReopened = late.length > MOST_LATE_RECOVERIES || !late.every(isRecovery);
      this.atMovement(isReopened ? 'reopened' : 'lateRecovery', draft, rows[inTime.length], detail);
      if (isReopened) return 'reopened';
    }
    if (last && last.caseReserve !== 0) {
      this.atClaim('reserveLeft', draft, `The case reserve was still ${figure(last.caseReserve, 12)}.`);
      if (last.day === close) last.caseReserve = 0;
      else inTime.push({ day: close, payment: 0, caseReserve: 0, aipp: NaN });
    }
    draft.movements = [...inTime, ...late.map((movement) => ({ ...movement, day: close, caseReserve: 0 }))];
    const ultimate = movements.reduce((paid, { payment }) => netOf(paid, payment), 0);
    if (ultimate < 0)
      return this.atClaim('negativeUltimate', draft, `It paid ${figure(ultimate, 12)} in all.`);
    if (ultimate === 0) this.atClaim('nilUltimate', draft, 'Its payments add up to 0.');
    return undefined;
  }
}

/** By row and then by column, why a cell could not be read. */
type Faults = Map<number, Map<string, string>>;

export function faultsOf({ faults = [] }: Records): Faults {
  const byRow: Faults = new Map();
  for (const { index, key, text } of faults)
    byRow.set(index, (byRow.get(index) ?? new Map<string, string>()).set(key, text));
  return byRow;
}
