import { sum } from '../numerics/statistics';
import type { Candidate } from './portfolio/covariates';
import type { QualityLog } from './portfolio/log';
import { prepare } from './portfolio/prepare';
import type { ClaimsStudy } from './study';

/** What every result on large claims carries to its exhibits. */
export interface Basis {
  valuation: number;
  threshold: number;
  warnings: string[];
  assumptions: string[];
}

export function basisOf(study: ClaimsStudy): Basis {
  const { portfolio, warnings, assumptions } = prepare(study);
  return { valuation: portfolio.valuation, threshold: portfolio.threshold, warnings, assumptions };
}

/** What the files came to. */
export interface Overview extends Basis {
  log: Pick<QualityLog, 'read' | 'kept' | 'removed' | 'findings'>;
  candidates: Candidate[];
  open: number;
  paidOnOpen: number;
  caseReserves: number;
}

export function overviewOf(study: ClaimsStudy): Overview {
  const { portfolio, log, candidates } = prepare(study);
  return {
    ...basisOf(study),
    log,
    candidates,
    open: portfolio.open.length,
    paidOnOpen: sum(Array.from(portfolio.open, (claim) => portfolio.paid[claim])),
    caseReserves: sum(portfolio.caseReserve),
  };
}
