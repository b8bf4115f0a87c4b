import { sum } from '../../numerics/statistics';
import { countOf, figure, listOf } from '../../phrases';
import { dayFromIso, dayOf, type Day } from '../../records/day';
import { labelsIn, type Records } from '../../records/records';
import { unpack } from '../../records/stored';
import { DAYS_A_YEAR, reaches } from '../amounts';
import { recent } from '../recent';
import type { ClaimsStudy, Scope } from '../study';
import { truthOf } from '../synthetic/truth';
import { Checks, type Draft } from './checks';
import { covariatesOf, type Candidate } from './covariates';
import { indexerOf } from './indexation';
import { ledgerOf, type Ledger } from './ledger';
import { QualityLog, RULES, type Rule } from './log';
import type { Claim, Movement, Portfolio } from './portfolio';
import { suspicionsAbout } from './suspicions';
import { extentOf, type Extent } from './valuation';
import { portfolioFrom } from './views';

/** A portfolio with the account of how the files became it. */
export interface Prepared {
  portfolio: Portfolio;
  log: QualityLog;
  candidates: Candidate[];
  /** For every result that rests on it. */
  warnings: string[];
  assumptions: string[];
}

const ledgers = recent<{ ledger: Ledger; extent: Extent; suspicions: string[] }>(1);
const portfolios = recent<Prepared>(3);

function read({ movements }: ClaimsStudy) {
  return ledgers(`${movements.digest} ${movements.file}`, () => {
    const ledger = ledgerOf(unpack(movements));
    return { ledger, extent: extentOf(ledger), suspicions: suspicionsAbout(ledger) };
  });
}

export function valuationOf(study: ClaimsStudy): number {
  return study.scope.valuation ?? read(study).extent.year;
}

/** Tells one study from another, for caches. */
export function keyOf({ claims, movements, truth, scope }: ClaimsStudy): string {
  return JSON.stringify([claims.digest, claims.file, movements.digest, movements.file, truth?.digest, scope]);
}

/**
 * The portfolio as it was known at the end of a year, by default the study's valuation. The files are cut
 * before any repair. Indexed amounts stay in the prices of the study's valuation, so that years compare.
 */
export function asOf(study: ClaimsStudy, year?: number): Portfolio {
  return prepare(study, year).portfolio;
}

export function prepare(study: ClaimsStudy, valuation = valuationOf(study)): Prepared {
  return portfolios(`${valuation} ${keyOf(study)}`, () => {
    const { scope } = study;
    const { ledger, extent, suspicions } = read(study);
    const records = unpack(study.claims);
    const log = new QualityLog();
    const restate = indexerOf(scope, valuationOf(study));
    const drafts = checked(records, ledger, log, dayOf(valuation, 12, 31), scope);
    const claims = inScope(drafts, log, scope, restate);
    const { covariates, candidates } = covariatesOf(records, claims, scope, log);
    const portfolio = portfolioFrom(claims, covariates, { valuation, threshold: scope.threshold });
    if (study.truth && !restate) portfolio.truth = truthOf(unpack(study.truth), portfolio);

    const warnings = [
      ...suspicions,
      scope.valuation === undefined ? extent.doubt : undefined,
      valuation > extent.year &&
        `The movements appear to cover the years to ${extent.year} only. The time from then to the end of ${valuation} counts as quiet, which distorts every rate.`,
      rejections(log),
      restate && extractionDoubt(drafts, scope.threshold),
    ];
    return {
      portfolio,
      log,
      candidates,
      warnings: warnings.filter((text) => typeof text === 'string'),
      assumptions: scopeAssumptions(scope, valuationOf(study)),
    };
  });
}

function checked(records: Records, ledger: Ledger, log: QualityLog, lastDay: Day, scope: Scope): Draft[] {
  const checks = new Checks(records, ledger, log, lastDay, scope.emptyPayments === 'zero');
  const paidIn = (rows: number[]) => sum(rows.map((row) => ledger.payment[row] || 0));
  const remove = (rule: Rule, claims: number, rows: number[]) =>
    log.remove(rule, claims, rows.length, paidIn(rows));
  log.read.claims = records.count;
  log.read.movements = ledger.records.count;
  log.read.paid = sum(ledger.payment.map((payment) => payment || 0));

  const { levels, codes } = labelsIn(records, 'claimId');
  const linesOf = new Map<string, number[]>(levels.map((id) => [id, []]));
  const drafts: Draft[] = [];
  const admit = (draft: Draft) => {
    const rule = checks.check(draft);
    if (rule) remove(rule, 1, draft.rows);
    else drafts.push(draft);
  };
  codes.forEach((code, row) => {
    if (checks.isLater(row)) remove('later', 1, []);
    else if (code < 0) admit(checks.draftOf('', row, []));
    else linesOf.get(levels[code])!.push(row);
  });

  const knownRowsOf = (id: string) => {
    const rows = ledger.rowsOf.get(id) ?? [];
    const isLater = (row: number) => ledger.day[row] > lastDay;
    remove('later', 0, rows.filter(isLater));
    return rows.filter((row) => !isLater(row));
  };
  for (const id of ledger.rowsOf.keys()) {
    if (linesOf.has(id)) continue;
    const rows = knownRowsOf(id);
    const detail = id === '' ? 'The movement has no claim id.' : `${records.file} has no such claim.`;
    for (const row of rows) log.note('orphan', id, ledger.records, row, detail);
    remove('orphan', 0, rows);
  }
  for (const [id, lines] of linesOf) {
    const rows = knownRowsOf(id);
    if (lines.length === 0) remove('later', 0, rows);
    else if (lines.length === 1) admit(checks.draftOf(id, lines[0], rows));
    else {
      const detail = `The id stands on ${records.lineNoun}s ${listOf(lines.map((row) => records.lines[row]))}.`;
      for (const row of lines) log.note('duplicate', id, records, row, detail);
      remove('duplicate', lines.length, rows);
    }
  }
  return drafts;
}

function inScope(
  drafts: Draft[],
  log: QualityLog,
  scope: Scope,
  restate: ReturnType<typeof indexerOf>,
): Claim[] {
  const firstAccident = dayFromIso(scope.firstAccident ?? '') ?? -Infinity;
  const paidIn = (movements: Movement[]) => movements.reduce((paid, { payment }) => paid + payment, 0);
  return drafts.flatMap(({ id, row, rows, accident, report, close, annuity, movements: nominal }) => {
    const leaveOut = (rule: Rule) => {
      log.remove(rule, 1, rows.length, paidIn(nominal));
      return [];
    };
    if (accident < firstAccident) return leaveOut('earlyAccident');
    if ((report - accident) / DAYS_A_YEAR >= scope.delayLimit) return leaveOut('lateReport');
    const movements = restate?.(nominal) ?? nominal;
    const crossing = scope.threshold === 0 ? report : crossingOf(movements, scope.threshold);
    if (crossing === undefined) return leaveOut('small');
    log.remove('indexation', 0, 0, paidIn(nominal) - paidIn(movements));
    log.kept.claims++;
    log.kept.movements += rows.length;
    log.kept.paid += paidIn(movements);
    return { id, row, accident, report, crossing, close, annuity, movements };
  });
}

function crossingOf(movements: Movement[], threshold: number): Day | undefined {
  let paid = 0;
  return movements.find(({ payment, caseReserve }) => reaches((paid += payment) + caseReserve, threshold))
    ?.day;
}

function scopeAssumptions(
  { threshold, firstAccident, delayLimit, index, indexRate }: Scope,
  prices: number,
): string[] {
  const size = threshold > 0 ? `Claims whose incurred has reached ${figure(threshold, 12)}` : 'All claims';
  const since = firstAccident ? `, from accidents on or after ${firstAccident}` : '';
  const indexed = index?.length ? 'by an index' : indexRate ? `at ${figure(100 * indexRate)}% a year` : '';
  return [
    `${size}${since}, reported within ${countOf(delayLimit, 'year')}`,
    indexed ? `Undiscounted, restated to ${prices} prices ${indexed}` : 'Undiscounted and not indexed',
  ];
}

function rejections({ removed }: QualityLog): string | undefined {
  const reasons = Object.entries(RULES).flatMap(([rule, about]) => {
    const tally = removed[rule as Rule];
    if (!tally || 'scope' in about || rule === 'empty') return [];
    const what = tally.claims > 0 ? countOf(tally.claims, 'claim') : countOf(tally.movements, 'movement');
    return `${what} (${about.name.toLowerCase()})`;
  });
  return reasons.length > 0 ? `The checks left out ${listOf(reasons, 8)}.` : undefined;
}

/** A file in which nearly every claim is large in money of the day was probably extracted that way. */
function extractionDoubt(drafts: Draft[], threshold: number): string | undefined {
  const large = drafts.filter(({ movements }) => crossingOf(movements, threshold) !== undefined);
  if (threshold === 0 || large.length < 0.9 * drafts.length) return undefined;
  return `Nearly every claim in the files reaches ${figure(threshold, 12)} before indexation. If they were extracted at that threshold, old claims that reach it only once indexed are missing: extract at a lower one, or raise the threshold here.`;
}
