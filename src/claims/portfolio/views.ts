import { sum } from '../../numerics/statistics';
import { dayOf, yearOfDay } from '../../records/day';
import { DAYS_A_YEAR, netOf, reaches } from '../amounts';
import type { Movements } from './movements';
import { EVENT, type Claim, type Covariate, type Portfolio, type Views } from './portfolio';

export function portfolioFrom(
  claims: Claim[],
  covariates: Covariate[],
  { movements, valuation, threshold }: Pick<Portfolio, 'movements' | 'valuation' | 'threshold'>,
): Portfolio {
  const reportYear = Int32Array.from(claims, (claim) => yearOfDay(claim.report));
  const isOpen = Uint8Array.from(claims, (claim) => Number(Number.isNaN(claim.close)));
  const views = viewsOf(claims, movements, reportYear, valuation);
  const latest = (values: Float64Array) =>
    Float64Array.from(claims, (_, claim) => values[views.start[claim + 1] - 1]);
  return {
    valuation,
    threshold,
    count: claims.length,
    claims,
    movements,
    accidentYear: Int32Array.from(claims, (claim) => yearOfDay(claim.accident)),
    reportYear,
    crossingYear: Int32Array.from(claims, (claim) => yearOfDay(claim.crossing)),
    isOpen,
    firstReserve: Float64Array.from(claims, (claim) => firstReserveOf(claim, movements)),
    paid: latest(views.paid),
    caseReserve: latest(views.caseReserve),
    open: Int32Array.from(claims.keys()).filter((claim) => isOpen[claim]),
    views,
    covariates,
  };
}

/** Looking no further than the year of report, since a later reserve knows how the claim has gone. */
function firstReserveOf(
  { firstMovement, movementCount, report }: Claim,
  { day, caseReserve }: Movements,
): number {
  const yearEnd = dayOf(yearOfDay(report), 12, 31);
  for (let at = firstMovement; at < firstMovement + movementCount; at++)
    if (caseReserve[at] > 0 && (at === firstMovement || day[at] <= yearEnd)) return caseReserve[at];
  return 0;
}

function viewsOf(claims: Claim[], movements: Movements, reportYear: Int32Array, valuation: number): Views {
  const spans = claims.map(
    ({ close }, claim) => (Number.isNaN(close) ? valuation : yearOfDay(close)) - reportYear[claim] + 1,
  );
  const count = sum(spans);
  const isDated =
    movements.aipp && claims.some((claim) => movements.of(claim).some(({ aipp }) => !Number.isNaN(aipp)));
  const views: Views = {
    count,
    start: new Int32Array(claims.length + 1),
    claim: new Int32Array(count),
    year: new Int32Array(count),
    age: new Int32Array(count),
    payment: new Float64Array(count),
    paid: new Float64Array(count),
    caseReserve: new Float64Array(count),
    incurred: new Float64Array(count),
    event: new Uint8Array(count),
    payments: new Int32Array(count),
    aipp: isDated ? new Float64Array(count) : undefined,
  };
  const yearEnds: number[] = [];
  let view = 0;
  claims.forEach(({ firstMovement, movementCount, close }, claim) => {
    const end = firstMovement + movementCount;
    let next = firstMovement;
    let paid = 0;
    let caseReserve = 0;
    let payments = 0;
    let aipp = NaN;
    for (let age = 0; age < spans[claim]; age++, view++) {
      const year = reportYear[claim] + age;
      const yearEnd = (yearEnds[valuation - year] ??= dayOf(year, 12, 31));
      let payment = 0;
      for (; next < end && movements.day[next] <= yearEnd; next++) {
        payment = netOf(payment, movements.payment[next]);
        caseReserve = movements.caseReserve[next];
        if (movements.aipp && !Number.isNaN(movements.aipp[next])) aipp = movements.aipp[next];
      }
      paid = netOf(paid, payment);
      if (payment !== 0) payments++;
      views.claim[view] = claim;
      views.year[view] = year;
      views.age[view] = age;
      views.payment[view] = payment;
      views.paid[view] = paid;
      views.caseReserve[view] = caseReserve;
      views.incurred[view] = paid + caseReserve;
      views.event[view] = eventOf(close <= yearEnd, payment);
      views.payments[view] = payments;
      if (views.aipp) views.aipp[view] = aipp;
    }
    views.start[claim + 1] = view;
  });
  return views;
}

export function eventOf(closes: boolean, payment: number): number {
  if (closes) return payment === 0 ? EVENT.closure : EVENT.finalPayment;
  return payment === 0 ? EVENT.nothing : EVENT.payment;
}

/**
 * What is known of a claim at the end of each view, one value a view. Delays are in years, and what has not
 * happened yet is NaN, so nothing here looks ahead.
 */
export function viewFields(portfolio: Portfolio): { key: string; name: string; values: ArrayLike<number> }[] {
  const { views, claims, threshold, crossingYear } = portfolio;
  const annuityYear = claims.map(({ annuity }) => (Number.isNaN(annuity) ? Infinity : yearOfDay(annuity)));
  const held = (key: string, name: string, values: ArrayLike<number>) => ({ key, name, values });
  const filling =
    (Values: Float64ArrayConstructor | Float32ArrayConstructor | Uint8ArrayConstructor) =>
    (key: string, name: string, valueOf: (view: number, claim: number) => number) => {
      const values = new Values(views.count);
      for (let view = 0; view < views.count; view++) values[view] = valueOf(view, views.claim[view]);
      return held(key, name, values);
    };
  const [delay, wholeYears, flag] = [Float64Array, Float32Array, Uint8Array].map(filling);
  const hasCrossed = (view: number, claim: number) => views.year[view] >= crossingYear[claim];
  const hasAnnuity = (view: number, claim: number) => views.year[view] >= annuityYear[claim];
  const sinceReport = (claim: number, date: 'accident' | 'crossing' | 'annuity') =>
    Math.abs(claims[claim][date] - claims[claim].report) / DAYS_A_YEAR;
  return [
    held('age', 'Years since report', views.age),
    held('payment', 'Paid in the year', views.payment),
    held('paid', 'Paid to date', views.paid),
    held('caseReserve', 'Case reserve', views.caseReserve),
    held('incurred', 'Incurred', views.incurred),
    flag('paidAbove', 'Paid above the threshold', (view) => Number(reaches(views.paid[view], threshold))),
    flag('incurredAbove', 'Incurred above the threshold', (view) =>
      Number(reaches(views.incurred[view], threshold)),
    ),
    flag('crossed', 'Has crossed', (view, claim) => Number(hasCrossed(view, claim))),
    held('payments', 'Years with a payment', views.payments),
    wholeYears('sinceCrossing', 'Years since crossing', (view, claim) =>
      hasCrossed(view, claim) ? views.year[view] - crossingYear[claim] : NaN,
    ),
    flag('annuity', 'Has an annuity', (view, claim) => Number(hasAnnuity(view, claim))),
    wholeYears('sinceAnnuity', 'Years since the annuity', (view, claim) =>
      hasAnnuity(view, claim) ? views.year[view] - annuityYear[claim] : NaN,
    ),
    delay('reportingDelay', 'Reporting delay', (_, claim) => sinceReport(claim, 'accident')),
    delay('crossingDelay', 'Crossing delay', (view, claim) =>
      hasCrossed(view, claim) ? sinceReport(claim, 'crossing') : NaN,
    ),
    delay('annuityDelay', 'Annuity delay', (view, claim) =>
      hasAnnuity(view, claim) ? sinceReport(claim, 'annuity') : NaN,
    ),
  ];
}

/** These claims alone, in this order. One may come several times, as in a bootstrap. */
export function subsetOf(portfolio: Portfolio, chosen: ArrayLike<number>): Portfolio {
  const pick = (values: Float64Array) => Float64Array.from(chosen, (claim) => values[claim]);
  const covariates = portfolio.covariates.map((covariate) =>
    covariate.type === 'number'
      ? { ...covariate, values: pick(covariate.values) }
      : { ...covariate, codes: Int32Array.from(chosen, (claim) => covariate.codes[claim]) },
  );
  const { truth } = portfolio;
  return {
    ...portfolioFrom(
      Array.from(chosen, (claim) => portfolio.claims[claim]),
      covariates,
      portfolio,
    ),
    truth: truth && { ultimate: pick(truth.ultimate), expectedReserve: pick(truth.expectedReserve) },
  };
}
