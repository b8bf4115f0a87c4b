import { indices, mean, sum } from '../../numerics/statistics';
import type { Portfolio } from '../portfolio/portfolio';
import { CASE_ESTIMATES } from './catalogue';
import type { Attempt, Estimate } from './estimates';

/** The claims open at the end of one year. */
export interface OpenClaims {
  year: number;
  /** Their rows in the claims file, which are the same in every year. */
  rows: Int32Array;
  age: Int32Array;
  paid: Float64Array;
  /** What each had paid by the valuation, or NaN if it has since left the study. */
  paidSince: Float64Array;
  hasClosed: Uint8Array;
  /** For the synthetic sample: what each ends up costing, and the true mean of their future payments. */
  truth?: { ultimate: Float64Array; expectedReserve: number };
}

/** Where every claim stands, which is all that a past year end needs of today's portfolio. */
export interface Positions extends Pick<Portfolio, 'valuation' | 'paid' | 'isOpen'> {
  rows: Int32Array;
}

export function positionsOf({ valuation, paid, isOpen, claims }: Portfolio): Positions {
  return { valuation, paid, isOpen, rows: Int32Array.from(claims, ({ row }) => row) };
}

export function openClaimsOf(then: Portfolio, now: Positions): OpenClaims {
  const { open, truth } = then;
  const claimNow = new Map(Array.from(now.rows, (row, claim) => [row, claim]));
  const rows = open.map((claim) => then.claims[claim].row);
  const later = Array.from(rows, (row) => claimNow.get(row));
  const ofOpen = (values: Float64Array) => Float64Array.from(open, (claim) => values[claim]);
  return {
    year: then.valuation,
    rows,
    age: open.map((claim) => then.valuation - then.reportYear[claim]),
    paid: ofOpen(then.paid),
    paidSince: Float64Array.from(later, (claim) => (claim === undefined ? NaN : now.paid[claim])),
    hasClosed: Uint8Array.from(later, (claim) => Number(claim !== undefined && !now.isOpen[claim])),
    truth: truth && { ultimate: ofOpen(truth.ultimate), expectedReserve: sum(truth.expectedReserve) },
  };
}

/** Every method's attempt at one year end. */
export interface YearEnd {
  claims: OpenClaims;
  attempts: Record<string, Attempt>;
}

/**
 * What a past prediction is set against. `closed` scores the claims that have closed since, which are the
 * quicker ones. `run-off` scores all, taking those still open at the same method's ultimate today, so that a
 * sound method errs by 0 on average. `truth` is for the synthetic sample.
 */
export type Yardstick = 'truth' | 'run-off' | 'closed';

export interface Tally {
  claims: number;
  predicted: number;
  actual: number;
  /** Σ predicted / Σ actual − 1. */
  error: number;
}

export interface TrackRecord {
  method: string;
  /** Null where it declined or had nothing to be scored on. */
  byYear: (Tally | null)[];
  byAge: (Tally | null)[];
  /** Over the years that rank. Null for a method that was never scored. */
  summary: { bias: number; meanAbsolute: number; claimRmse: number } | null;
}

export interface Backtest {
  yardstick: Yardstick;
  years: { year: number; open: number; scored: number; ranks: boolean }[];
  records: TrackRecord[];
  /** Those with a summary, closest first. */
  ranking: TrackRecord[];
  /** Pearson's, between the methods' errors by claim over the years that rank. */
  correlations: (number | null)[][];
  /** The case estimates' mean error on costs that are final: the truth, or else the claims closed since. */
  caseBias: number | null;
}

/** One method at one year end, by open claim. NaN marks a claim that is not scored. */
interface Outcomes {
  predicted: Float64Array;
  actual: Float64Array;
  age: Int32Array;
}

export function scoreBacktest(past: readonly YearEnd[], today: YearEnd, yardstick: Yardstick): Backtest {
  const methods = Object.keys(today.attempts);
  const outcomes = methods.map((method) =>
    past.map((yearEnd) => outcomesOf(yearEnd, today, method, yardstick)),
  );
  const byYear = outcomes.map((years) => years.map((each) => each && tallyOf([each])));
  // Methods are ranked on the same years, or one that declines the hard ones would win.
  const scored = byYear.filter((tallies) => tallies.some(Boolean));
  const ranked = indices(past.length).filter(
    (at) => scored.length > 0 && scored.every((tallies) => tallies[at]),
  );
  const errors = outcomes.map((years) => errorsOf(ranked.flatMap((at) => years[at] ?? [])));
  const ages = 1 + past.reduce((most, { claims }) => claims.age.reduce((a, b) => Math.max(a, b), most), -1);

  const records = methods.map((method, index): TrackRecord => {
    const yearly = ranked.flatMap((at) => byYear[index][at]?.error ?? []);
    const years = outcomes[index].filter((each) => each !== null);
    return {
      method,
      byYear: byYear[index],
      byAge: indices(ages).map((age) => tallyOf(years, age)),
      summary:
        yearly.length === 0
          ? null
          : {
              bias: mean(yearly),
              meanAbsolute: mean(yearly.map(Math.abs)),
              claimRmse: rootMeanSquare(errors[index]),
            },
    };
  });
  const caseErrors = ranked.flatMap((at) => {
    const final = outcomesOf(past[at], today, CASE_ESTIMATES, yardstick === 'truth' ? 'truth' : 'closed');
    return (final && tallyOf([final]))?.error ?? [];
  });
  return {
    yardstick,
    caseBias: caseErrors.length > 0 ? mean(caseErrors) : null,
    years: past.map(({ claims }, at) => ({
      year: claims.year,
      open: claims.rows.length,
      scored: Math.max(0, ...byYear.map((tallies) => tallies[at]?.claims ?? 0)),
      ranks: ranked.includes(at),
    })),
    records,
    ranking: records
      .filter(({ summary }) => summary)
      .sort((a, b) => a.summary!.meanAbsolute - b.summary!.meanAbsolute),
    correlations: errors.map((first) => errors.map((second) => correlation(first, second))),
  };
}

export const isEstimate = (attempt: Attempt | undefined): attempt is Estimate =>
  attempt !== undefined && 'reserve' in attempt;

function outcomesOf(
  { claims, attempts }: YearEnd,
  today: YearEnd,
  method: string,
  yardstick: Yardstick,
): Outcomes | null {
  const then = attempts[method];
  const now = today.attempts[method];
  if (!isEstimate(then)) return null;
  const { paid, paidSince, hasClosed, rows, age, truth } = claims;
  const predicted = paid.map((amount, claim) => amount + then.reserve[claim]);
  if (yardstick === 'truth') return truth ? { predicted, actual: truth.ultimate, age } : null;
  if (yardstick === 'closed')
    return { predicted, actual: paidSince.map((amount, claim) => (hasClosed[claim] ? amount : NaN)), age };
  if (!isEstimate(now)) return null;
  const reserveNow = new Map(Array.from(today.claims.rows, (row, claim) => [row, now.reserve[claim]]));
  return {
    predicted,
    actual: paidSince.map((amount, claim) => amount + (reserveNow.get(rows[claim]) ?? 0)),
    age,
  };
}

/** One year after another. */
function errorsOf(years: readonly Outcomes[]): Float64Array {
  const errors = new Float64Array(sum(years.map(({ actual }) => actual.length)));
  let at = 0;
  for (const { predicted, actual } of years)
    for (let claim = 0; claim < actual.length; claim++) errors[at++] = predicted[claim] - actual[claim];
  return errors;
}

function rootMeanSquare(errors: Float64Array): number {
  const scored = errors.reduce((count, error) => count + Number(!Number.isNaN(error)), 0);
  return Math.sqrt(errors.reduce((squares, error) => squares + (error ** 2 || 0), 0) / scored);
}

function tallyOf(years: readonly Outcomes[], onlyAge?: number): Tally | null {
  const tally = { claims: 0, predicted: 0, actual: 0 };
  for (const { predicted, actual, age } of years) {
    for (let claim = 0; claim < actual.length; claim++) {
      if (Number.isNaN(actual[claim]) || (onlyAge !== undefined && age[claim] !== onlyAge)) continue;
      tally.claims++;
      tally.predicted += predicted[claim];
      tally.actual += actual[claim];
    }
  }
  return tally.actual > 0 ? { ...tally, error: tally.predicted / tally.actual - 1 } : null;
}

/** Over the claims that both score. It makes no array, since every pair of methods asks it of every claim. */
function correlation(first: Float64Array, second: Float64Array): number | null {
  if (first.length !== second.length) return null;
  const total = (term: (x: number, y: number) => number) => {
    let sofar = 0;
    for (let at = 0; at < first.length; at++)
      if (!Number.isNaN(first[at] + second[at])) sofar += term(first[at], second[at]);
    return sofar;
  };
  const count = total(() => 1);
  const [meanX, meanY] = [total((x) => x) / count, total((_, y) => y) / count];
  const scale = Math.sqrt(total((x) => (x - meanX) ** 2) * total((_, y) => (y - meanY) ** 2));
  return scale > 0 ? total((x, y) => (x - meanX) * (y - meanY)) / scale : null;
}
