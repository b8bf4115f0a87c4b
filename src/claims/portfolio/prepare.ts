import { sum } from '../../numerics/statistics';
import { countOf, figure, listOf } from '../../phrases';
import { dayOf, type Day } from '../../records/day';
import { labelsIn, type Records } from '../../records/records';
import { unpack } from '../../records/stored';
import { recent } from '../recent';
import { keyOf, type ClaimsStudy, type Scope } from '../study';
import { truthOf } from '../synthetic/truth';
import { Checks, type Draft } from './checks';
import { covariatesOf, type Candidate } from './covariates';
import { indexerOf } from './indexation';
import { Intake } from './intake';
import { ledgerOf, type Ledger } from './ledger';
import { QualityLog, RULES, type Rule } from './log';
import type { Portfolio } from './portfolio';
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
/** Today's, and one past year's. */
const portfolios = recent<Prepared>(2);

function read({ movements }: ClaimsStudy) {
  return ledgers(`${movements.digest} ${movements.file}`, () => {
    const ledger = ledgerOf(unpack(movements));
    return { ledger, extent: extentOf(ledger), suspicions: suspicionsAbout(ledger) };
  });
}

export function valuationOf(study: ClaimsStudy): number {
  return study.scope.valuation ?? read(study).extent.year;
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
    // A claim may gain one movement, which releases its reserve at closure.
    const intake = new Intake(ledger.records.count + records.count, log, scope, restate);
    checkAll(records, ledger, log, dayOf(valuation, 12, 31), scope, (draft) => intake.take(draft));
    const { claims, movements } = intake;
    const { covariates, candidates } = covariatesOf(records, claims, scope, log);
    const portfolio = portfolioFrom(claims, covariates, { movements, valuation, threshold: scope.threshold });
    if (study.truth && !restate) portfolio.truth = truthOf(unpack(study.truth), portfolio);

    const warnings = [
      ...suspicions,
      scope.valuation === undefined ? extent.doubt : undefined,
      valuation > extent.year &&
        `The movements appear to cover the years to ${extent.year} only. The time from then to the end of ${valuation} counts as quiet, which distorts every rate.`,
      rejections(log),
      intake.extractionDoubt(),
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

function checkAll(
  records: Records,
  ledger: Ledger,
  log: QualityLog,
  lastDay: Day,
  scope: Scope,
  onPassed: (draft: Draft) => void,
): void {
  const checks = new Checks(records, ledger, log, lastDay, scope.emptyPayments === 'zero');
  const paidIn = (rows: number[]) => sum(rows.map((row) => ledger.payment[row] || 0));
  const remove = (rule: Rule, claims: number, rows: number[]) =>
    log.remove(rule, claims, rows.length, paidIn(rows));
  log.read.claims = records.count;
  log.read.movements = ledger.records.count;
  log.read.paid = sum(ledger.payment.map((payment) => payment || 0));

  const { levels, codes } = labelsIn(records, 'claimId');
  const linesOf = new Map<string, number[]>(levels.map((id) => [id, []]));
  const admit = (draft: Draft) => {
    const rule = checks.check(draft);
    if (rule) remove(rule, 1, draft.rows);
    else onPassed(draft);
  };
  codes.forEach((code, row) => {
    if (checks.isLater(row)) remove('later', 1, []);
    else if (code < 0) admit(checks.draftOf('', row, []));
    // The array that `push` would grow has room for seventeen.
    else if (linesOf.get(levels[code])!.length === 0) linesOf.set(levels[code], [row]);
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
}

function scopeAssumptions(
  { threshold, firstAccident, delayLimit, index, indexRate }: Scope,
  prices: number,
): string[] {
  const size =
    threshold > 0
      ? `Claims whose incurred has reached ${figure(threshold, 12)} in the unit of the files`
      : 'All claims';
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
