import { sum } from '../../numerics/statistics';
import { dayOf, yearOfDay } from '../../records/day';
import { DAYS_A_YEAR, netOf, reaches } from '../amounts';
import { EVENT, type Claim, type Covariate, type Portfolio, type Views } from './portfolio';

export function portfolioFrom(
  claims: Claim[],
  covariates: Covariate[],
  { valuation, threshold }: Pick<Portfolio, 'valuation' | 'threshold'>,
): Portfolio {
  const reportYear = Int32Array.from(claims, (claim) => yearOfDay(claim.report));
  const isOpen = Uint8Array.from(claims, (claim) => Number(Number.isNaN(claim.close)));
  const views = viewsOf(claims, reportYear, valuation);
  const latest = (values: Float64Array) =>
    Float64Array.from(claims, (_, claim) => values[views.start[claim + 1] - 1]);
  return {
    valuation,
    threshold,
    count: claims.length,
    claims,
    accidentYear: Int32Array.from(claims, (claim) => yearOfDay(claim.accident)),
    reportYear,
    crossingYear: Int32Array.from(claims, (claim) => yearOfDay(claim.crossing)),
    isOpen,
    firstReserve: Float64Array.from(claims, firstReserveOf),
    paid: latest(views.paid),
    caseReserve: latest(views.caseReserve),
    open: Int32Array.from(claims.keys()).filter((claim) => isOpen[claim]),
    views,
    covariates,
  };
}

/** Looking no further than the year of report, since a later reserve knows how the claim has gone. */
function firstReserveOf({ movements, report }: Claim): number {
  const yearEnd = dayOf(yearOfDay(report), 12, 31);
  const first = movements.find(({ day, caseReserve }, at) => caseReserve > 0 && (at === 0 || day <= yearEnd));
  return first?.caseReserve ?? 0;
}

function viewsOf(claims: Claim[], reportYear: Int32Array, valuation: number): Views {
  const spans = claims.map(
    ({ close }, claim) => (Number.isNaN(close) ? valuation : yearOfDay(close)) - reportYear[claim] + 1,
  );
  const count = sum(spans);
  const isDated = claims.some(({ movements }) => movements.some(({ aipp }) => !Number.isNaN(aipp)));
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
  claims.forEach(({ movements, close }, claim) => {
    let next = 0;
    let paid = 0;
    let caseReserve = 0;
    let payments = 0;
    let aipp = NaN;
    for (let age = 0; age < spans[claim]; age++, view++) {
      const year = reportYear[claim] + age;
      const yearEnd = (yearEnds[valuation - year] ??= dayOf(year, 12, 31));
      let payment = 0;
      for (; next < movements.length && movements[next].day <= yearEnd; next++) {
        payment = netOf(payment, movements[next].payment);
        caseReserve = movements[next].caseReserve;
        if (!Number.isNaN(movements[next].aipp)) aipp = movements[next].aipp;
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
export function viewFields(portfolio: Portfolio): { key: string; name: string; values: Float64Array }[] {
  const { views, claims, threshold, crossingYear } = portfolio;
  const annuityYear = claims.map(({ annuity }) => (Number.isNaN(annuity) ? Infinity : yearOfDay(annuity)));
  const field = (key: string, name: string, valueOf: (view: number, claim: number) => number) => ({
    key,
    name,
    values: new Float64Array(views.count).map((_, view) => valueOf(view, views.claim[view])),
  });
  const hasCrossed = (view: number, claim: number) => views.year[view] >= crossingYear[claim];
  const hasAnnuity = (view: number, claim: number) => views.year[view] >= annuityYear[claim];
  const sinceReport = (claim: number, date: 'accident' | 'crossing' | 'annuity') =>
    Math.abs(claims[claim][date] - claims[claim].report) / DAYS_A_YEAR;
  return [
    field('age', 'Years since report', (view) => views.age[view]),
    field('payment', 'Paid in the year', (view) => views.payment[view]),
    field('paid', 'Paid to date', (view) => views.paid[view]),
    field('caseReserve', 'Case reserve', (view) => views.caseReserve[view]),
    field('incurred', 'Incurred', (view) => views.incurred[view]),
    field('paidAbove', 'Paid above the threshold', (view) => Number(reaches(views.paid[view], threshold))),
    field('incurredAbove', 'Incurred above the threshold', (view) =>
      Number(reaches(views.incurred[view], threshold)),
    ),
    field('crossed', 'Has crossed', (view, claim) => Number(hasCrossed(view, claim))),
    field('payments', 'Years with a payment', (view) => views.payments[view]),
    field('sinceCrossing', 'Years since crossing', (view, claim) =>
      hasCrossed(view, claim) ? views.year[view] - crossingYear[claim] : NaN,
    ),
    field('annuity', 'Has an annuity', (view, claim) => Number(hasAnnuity(view, claim))),
    field('sinceAnnuity', 'Years since the annuity', (view, claim) =>
      hasAnnuity(view, claim) ? views.year[view] - annuityYear[claim] : NaN,
    ),
    field('reportingDelay', 'Reporting delay', (_, claim) => sinceReport(claim, 'accident')),
    field('crossingDelay', 'Crossing delay', (view, claim) =>
      hasCrossed(view, claim) ? sinceReport(claim, 'crossing') : NaN,
    ),
    field('annuityDelay', 'Annuity delay', (view, claim) =>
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
