import { placeOf, type Records } from '../../records/records';

/** In the order in which they apply. A rule of scope is counted, and a fault is listed by row too. */
export const RULES = {
  later: { name: 'After the valuation date', action: 'Left out', scope: true },
  orphan: { name: 'Movement of no known claim', action: 'Row rejected' },
  duplicate: { name: 'Claim id used twice', action: 'Claims rejected' },
  missing: { name: 'Date or amount missing', action: 'Claim rejected' },
  impossible: { name: 'Impossible date', action: 'Claim rejected' },
  parts: { name: 'Parts do not add up to the payment', action: 'Claim rejected' },
  reportedEarly: { name: 'Reported before the accident', action: 'Report moved to the accident' },
  movedEarly: { name: 'Movement before the report', action: 'Report moved to the movement' },
  unmoved: { name: 'Claim with no movement', action: 'Counted as nil' },
  empty: { name: 'Movement that changes nothing', action: 'Row dropped' },
  reopened: { name: 'Reopened after closure', action: 'Claim dropped' },
  lateRecovery: { name: 'Recovery after closure', action: 'Moved to the closing date' },
  reserveLeft: { name: 'Reserve left at closure', action: 'Set to zero' },
  negativeUltimate: { name: 'Closed with a negative ultimate', action: 'Claim dropped' },
  nilUltimate: { name: 'Closed with nothing paid', action: 'Kept' },
  sign: { name: 'Negative reserve, annuity or capital', action: 'Kept' },
  unreadable: { name: 'Covariate unreadable or out of range', action: 'Taken as unknown' },
  earlyAccident: { name: 'Before the first accident date', action: 'Left out', scope: true },
  lateReport: { name: 'Reported too late', action: 'Left out', scope: true },
  small: { name: 'Never reached the threshold', action: 'Left out', scope: true },
  indexation: { name: 'Indexation', action: 'Restated to valuation prices', scope: true },
} satisfies Record<string, { name: string; action: string; scope?: true }>;

export type Rule = keyof typeof RULES;

/** A finding that a page can offer to repair. */
export const EMPTY_PAYMENT = 'The payment is empty.';

export interface Tally {
  claims: number;
  movements: number;
  paid: number;
}

export interface Finding {
  rule: Rule;
  claim: string;
  /** "Line 12 of claims.csv". */
  place: string;
  detail: string;
}

/** What became of every row: what was read, less what each rule removed, is what was kept. */
export class QualityLog {
  readonly read: Tally = { claims: 0, movements: 0, paid: 0 };
  readonly kept: Tally = { claims: 0, movements: 0, paid: 0 };
  readonly removed: Partial<Record<Rule, Tally>> = {};
  readonly findings: Finding[] = [];

  note(rule: Rule, claim: string, records: Records, row: number, detail: string): void {
    this.findings.push({ rule, claim, place: placeOf(records, row), detail });
  }

  remove(rule: Rule, claims: number, movements: number, paid: number): void {
    if (claims === 0 && movements === 0 && paid === 0) return;
    const tally = (this.removed[rule] ??= { claims: 0, movements: 0, paid: 0 });
    tally.claims += claims;
    tally.movements += movements;
    tally.paid += paid;
  }
}
