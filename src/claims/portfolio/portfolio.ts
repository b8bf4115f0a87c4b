import type { Day } from '../../records/day';
import type { Movements, Run } from './movements';

/** What a year does to a claim. */
export const EVENT = { nothing: 0, closure: 1, finalPayment: 2, payment: 3 } as const;

/** One value a claim. A number is NaN, and a code −1, where it is unknown. Levels are sorted. */
export type Covariate = { key: string; name: string } & (
  { type: 'number'; values: Float64Array } | { type: 'category'; levels: string[]; codes: Int32Array }
);

/** One claim after the checks and repairs. */
export interface Claim extends Run {
  id: string;
  /** Its index in the claims file. */
  row: number;
  accident: Day;
  report: Day;
  crossing: Day;
  /** NaN while it is open, or has no annuity. */
  close: Day;
  annuity: Day;
}

/** One row for each claim and calendar year, from its report to its closure or the valuation. */
export interface Views {
  count: number;
  /** Claim `c` has the views from `start[c]` up to `start[c + 1]`, oldest first. */
  start: Int32Array;
  claim: Int32Array;
  year: Int32Array;
  /** Years since the year of report. */
  age: Int32Array;
  /** Net, in the year. The other amounts are at its end. */
  payment: Float64Array;
  paid: Float64Array;
  caseReserve: Float64Array;
  incurred: Float64Array;
  event: Uint8Array;
  /** Years with a payment so far, this one included. */
  payments: Int32Array;
  /** The latest impairment that a movement has stated. Absent if none ever does. */
  aipp?: Float64Array;
}

/** The large claims as they were known at the end of one year. Every array has one value a claim. Never change one. */
export interface Portfolio {
  valuation: number;
  threshold: number;
  count: number;
  claims: Claim[];
  movements: Movements;
  accidentYear: Int32Array;
  reportYear: Int32Array;
  crossingYear: Int32Array;
  isOpen: Uint8Array;
  /** The first case reserve recorded above zero, in the year of report or at the first movement. */
  firstReserve: Float64Array;
  /** At the valuation. What a closed claim has paid is its ultimate. */
  paid: Float64Array;
  caseReserve: Float64Array;
  /** The indices of the open claims, in order. */
  open: Int32Array;
  views: Views;
  covariates: Covariate[];
  truth?: Truth;
}

/** Known for the synthetic sample alone, and never used in a fit. */
export interface Truth {
  /** What the claim ends up costing. */
  ultimate: Float64Array;
  /** The mean of its future payments under the law that generated it. */
  expectedReserve: Float64Array;
}
