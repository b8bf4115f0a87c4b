import { dayOf } from '../../records/day';
import { DAYS_A_YEAR, netOf, reaches } from '../amounts';
import { EVENT, type Portfolio } from '../portfolio/portfolio';
import { eventOf } from '../portfolio/views';
import { OUTCOME } from './chain';
import type { StateOptions } from './options';

export interface Step {
  /** Whole years since report. */
  age: number;
  position: number;
  outcome: number;
  payment: number;
}

/** One claim while it was observed. On the annual clock every year is a step, quiet or not. */
export interface History {
  from: number;
  /** For an open claim, also the age at which its future starts. */
  to: number;
  steps: Step[];
  /** Where it stands at the end: 1 if that is above the threshold and the model tells. */
  position: number;
}

export const isClosure = ({ outcome }: Step) => outcome <= OUTCOME.finalPayment;

function outcomeOf(event: number, nextPosition: number): number {
  if (event === EVENT.closure) return OUTCOME.closure;
  if (event === EVENT.finalPayment) return OUTCOME.finalPayment;
  if (event === EVENT.payment) return nextPosition ? OUTCOME.paymentAbove : OUTCOME.payment;
  return nextPosition ? OUTCOME.nothingAbove : OUTCOME.nothing;
}

/**
 * A claim is in the data only because it stayed open until it crossed, so what it did before says nothing
 * about the rates: observation from crossing leaves that out.
 */
export function historiesOf(portfolio: Portfolio, options: StateOptions): History[] {
  const historyOf = options.clock === 'annual' ? byYear : byDay;
  return portfolio.claims.map((_, claim) => historyOf(portfolio, claim, options));
}

function byYear(
  portfolio: Portfolio,
  claim: number,
  { exposureFrom, position: basis }: StateOptions,
): History {
  const { views, threshold, crossingYear, reportYear } = portfolio;
  const positionOf = (paid: number, caseReserve: number) =>
    basis === 'none' ? 0 : Number(reaches(basis === 'paid' ? paid : paid + caseReserve, threshold));
  const [first] = portfolio.claims[claim].movements;
  const from = exposureFrom === 'crossing' ? crossingYear[claim] - reportYear[claim] + 1 : 0;
  const steps: Step[] = [];
  const movedInFirstYear = first !== undefined && first.day <= dayOf(reportYear[claim], 12, 31);
  let position = movedInFirstYear ? positionOf(first.payment, first.caseReserve) : positionOf(0, 0);
  for (let view = views.start[claim]; view < views.start[claim + 1]; view++) {
    const age = views.age[view];
    const next = positionOf(views.paid[view], views.caseReserve[view]);
    if (age >= from)
      steps.push({
        age,
        position,
        outcome: outcomeOf(views.event[view], next),
        payment: views.payment[view],
      });
    position = next;
  }
  return { from, to: views.start[claim + 1] - views.start[claim], steps, position };
}

function byDay(portfolio: Portfolio, claim: number, { exposureFrom }: StateOptions): History {
  const { report, crossing, close, movements } = portfolio.claims[claim];
  const ageOn = (day: number) => (day - report) / DAYS_A_YEAR;
  const netByDay = new Map<number, number>();
  for (const { day, payment } of movements) netByDay.set(day, netOf(netByDay.get(day) ?? 0, payment));
  if (!Number.isNaN(close)) netByDay.set(close, netByDay.get(close) ?? 0);

  const steps: Step[] = [];
  for (const [day, payment] of netByDay) {
    const event = eventOf(day === close, payment);
    if (event === EVENT.nothing || (exposureFrom === 'crossing' && day <= crossing)) continue;
    // An event on an anniversary belongs to the year whose exposure it ends.
    const age = Math.max(0, Math.ceil(ageOn(day)) - 1);
    steps.push({ age, position: 0, outcome: outcomeOf(event, 0), payment });
  }
  const end = Number.isNaN(close) ? dayOf(portfolio.valuation, 12, 31) : close;
  return { from: exposureFrom === 'crossing' ? ageOn(crossing) : 0, to: ageOn(end), steps, position: 0 };
}
