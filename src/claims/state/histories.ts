import { dayOf } from '../../records/day';
import { DAYS_A_YEAR, netOf, reaches } from '../amounts';
import { EVENT, type Portfolio } from '../portfolio/portfolio';
import { eventOf } from '../portfolio/views';
import { OUTCOME } from './chain';
import type { StateOptions } from './options';

/** Each claim while it was observed, as a run of steps. On the annual clock every year is a step, quiet or not. */
export interface Histories {
  /** By claim, the ages between which it was observed. An open claim's future starts at `to`. */
  from: Float64Array;
  to: Float64Array;
  /** By claim, where it stands at the end: 1 if that is above the threshold and the model tells. */
  lastPosition: Uint8Array;
  /** Claim `c` has the steps from `start[c]` up to `start[c + 1]`. */
  start: Int32Array;
  /** By step. Ages are whole years since report. */
  age: Uint16Array;
  position: Uint8Array;
  outcome: Uint8Array;
  payment: Float64Array;
}

/** Nothing unless the claim was seen to close. */
export function closureAge({ start, outcome, age }: Histories, claim: number): number | undefined {
  const last = start[claim + 1] - 1;
  return last >= start[claim] && outcome[last] <= OUTCOME.finalPayment ? age[last] : undefined;
}

function outcomeOf(event: number, nextPosition: number): number {
  if (event === EVENT.closure) return OUTCOME.closure;
  if (event === EVENT.finalPayment) return OUTCOME.finalPayment;
  if (event === EVENT.payment) return nextPosition ? OUTCOME.paymentAbove : OUTCOME.payment;
  return nextPosition ? OUTCOME.nothingAbove : OUTCOME.nothing;
}

type AddStep = (age: number, position: number, outcome: number, payment: number) => void;

/**
 * A claim is in the data only because it stayed open until it crossed, so what it did before says nothing
 * about the rates: observation from crossing leaves that out.
 */
export function historiesOf(portfolio: Portfolio, options: StateOptions): Histories {
  const { count, views, claims } = portfolio;
  const isAnnual = options.clock === 'annual';
  const mostSteps = isAnnual
    ? views.count
    : claims.reduce((total, { movementCount }) => total + movementCount + 1, 0);
  const histories: Histories = {
    from: new Float64Array(count),
    to: new Float64Array(count),
    lastPosition: new Uint8Array(count),
    start: new Int32Array(count + 1),
    age: new Uint16Array(mostSteps),
    position: new Uint8Array(mostSteps),
    outcome: new Uint8Array(mostSteps),
    payment: new Float64Array(mostSteps),
  };
  let steps = 0;
  const addStep: AddStep = (age, position, outcome, payment) => {
    histories.age[steps] = age;
    histories.position[steps] = position;
    histories.outcome[steps] = outcome;
    histories.payment[steps++] = payment;
  };
  for (let claim = 0; claim < count; claim++) {
    const { from, to, position } = (isAnnual ? byYear : byDay)(portfolio, claim, options, addStep);
    histories.from[claim] = from;
    histories.to[claim] = to;
    histories.lastPosition[claim] = position;
    histories.start[claim + 1] = steps;
  }
  return histories;
}

function byYear(portfolio: Portfolio, claim: number, options: StateOptions, addStep: AddStep) {
  const { views, movements, threshold, crossingYear, reportYear } = portfolio;
  const { exposureFrom, position: basis } = options;
  const positionOf = (paid: number, caseReserve: number) =>
    basis === 'none' ? 0 : Number(reaches(basis === 'paid' ? paid : paid + caseReserve, threshold));
  const { firstMovement: first, movementCount } = portfolio.claims[claim];
  const from = exposureFrom === 'crossing' ? crossingYear[claim] - reportYear[claim] + 1 : 0;
  const movedInFirstYear = movementCount > 0 && movements.day[first] <= dayOf(reportYear[claim], 12, 31);
  let position = movedInFirstYear
    ? positionOf(movements.payment[first], movements.caseReserve[first])
    : positionOf(0, 0);
  for (let view = views.start[claim]; view < views.start[claim + 1]; view++) {
    const age = views.age[view];
    const next = positionOf(views.paid[view], views.caseReserve[view]);
    if (age >= from) addStep(age, position, outcomeOf(views.event[view], next), views.payment[view]);
    position = next;
  }
  return { from, to: views.start[claim + 1] - views.start[claim], position };
}

function byDay(portfolio: Portfolio, claim: number, { exposureFrom }: StateOptions, addStep: AddStep) {
  const { report, crossing, close } = portfolio.claims[claim];
  const movements = portfolio.movements.of(portfolio.claims[claim]);
  const ageOn = (day: number) => (day - report) / DAYS_A_YEAR;
  const netByDay = new Map<number, number>();
  for (const { day, payment } of movements) netByDay.set(day, netOf(netByDay.get(day) ?? 0, payment));
  if (!Number.isNaN(close)) netByDay.set(close, netByDay.get(close) ?? 0);

  for (const [day, payment] of netByDay) {
    const event = eventOf(day === close, payment);
    if (event === EVENT.nothing || (exposureFrom === 'crossing' && day <= crossing)) continue;
    // An event on an anniversary belongs to the year whose exposure it ends.
    addStep(Math.max(0, Math.ceil(ageOn(day)) - 1), 0, outcomeOf(event, 0), payment);
  }
  const end = Number.isNaN(close) ? dayOf(portfolio.valuation, 12, 31) : close;
  return { from: exposureFrom === 'crossing' ? ageOn(crossing) : 0, to: ageOn(end), position: 0 };
}
