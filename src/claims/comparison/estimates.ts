import { explain, isInputError } from '../../input-error';
import { figure } from '../../phrases';
import { solve } from '../learning/exercise';
import { pseudoUltimates, sharesOf, tailDoubt } from '../learning/pseudo-ultimates';
import { briefOf, reserving, type Brief } from '../learning/reserving';
import type { LearningOptions } from '../learning/schema';
import { pseudoAssumption } from '../learning/variants';
import type { Portfolio } from '../portfolio/portfolio';
import { asOf, valuationOf } from '../portfolio/prepare';
import { requireClaims } from '../reserves';
import { stateReserves } from '../state/closed-form';
import { stateErrors } from '../state/errors';
import { fitStateModel } from '../state/model';
import { stateAssumptions } from '../state/notes';
import type { StateOptions } from '../state/options';
import type { ClaimsStudy } from '../study';
import { benchmarkOf, type Exclusions } from './benchmark';
import { CASE_ESTIMATES, variantOf } from './catalogue';
import { restricted, type Restriction } from './restriction';

/** All that any method's estimate depends on. */
export interface Setup {
  study: ClaimsStudy;
  state: StateOptions;
  learning: LearningOptions;
  exclusions: Exclusions;
  restriction?: Restriction;
}

export interface Estimate {
  /** By open claim. */
  reserve: Float64Array;
  /** Standard errors of the total. */
  process?: number;
  estimation?: number;
  assumptions: string[];
  warnings: string[];
}

/** An estimate, or why the method declines. */
export type Attempt = Estimate | { error: string };

export function portfolioOf(
  { study, restriction }: Pick<Setup, 'study' | 'restriction'>,
  year?: number,
): Portfolio {
  const portfolio = asOf(study, year);
  return restriction ? restricted(portfolio, restriction) : portfolio;
}

/** Fits a method from scratch on what was known at the end of `year`. */
export function attempt(setup: Setup, method: string, year: number): Attempt {
  const begun = beginAttempt(setup, method, year);
  return 'problem' in begun ? estimateFrom(begun) : begun;
}

/** The part that needs the portfolio. For a learning model it leaves the long part to `estimateFrom`. */
export function beginAttempt(setup: Setup, method: string, year: number): Attempt | Brief {
  try {
    const portfolio = portfolioOf(setup, year);
    requireClaims(portfolio);
    const variant = variantOf(method);
    if (variant) return briefOf(portfolio, { ...setup.learning, ...variant });
    return estimate(portfolio, setup, method, year === valuationOf(setup.study));
  } catch (error) {
    if (isInputError(error)) return { error: explain(error) };
    throw error;
  }
}

export function estimateFrom(brief: Brief): Estimate {
  const { reserves, assumptions, warnings } = solve(reserving(brief));
  return { reserve: reserves.reserve, assumptions, warnings };
}

function estimate(portfolio: Portfolio, setup: Setup, method: string, wantsErrors: boolean): Estimate {
  const { open, paid, caseReserve } = portfolio;
  const byOpenClaim = (valueOf: (claim: number) => number) => Float64Array.from(open, valueOf);
  if (method === CASE_ESTIMATES)
    return { reserve: byOpenClaim((claim) => caseReserve[claim]), assumptions: [], warnings: [] };
  if (method === 'pseudo-ultimates') {
    const { ultimates } = pseudoUltimates(portfolio, setup.learning);
    const reserve = byOpenClaim((claim) => ultimates[claim] - paid[claim]);
    const doubt = tailDoubt(portfolio);
    return { reserve, assumptions: [pseudoAssumption(setup.learning)], warnings: doubt ? [doubt] : [] };
  }
  if (method.startsWith('chain-ladder'))
    return aggregate(portfolio, method === 'chain-ladder-accident', setup.exclusions);

  const position = method === 'state' ? setup.state.position : method === 'state-paid' ? 'paid' : 'incurred';
  const model = fitStateModel(portfolio, { ...setup.state, position });
  const { process, estimation } = wantsErrors ? stateErrors(model) : ({} as Partial<Estimate>);
  const assumptions = stateAssumptions(model.options, model.clustering);
  return {
    reserve: stateReserves(model).reserve,
    process,
    estimation,
    assumptions,
    warnings: model.warnings,
  };
}

/** A triangle gives no figure by claim, so its total is shared out by case reserve to be scored like the others. */
function aggregate(portfolio: Portfolio, isByAccident: boolean, exclusions: Exclusions): Estimate {
  const { mack, openReserve, late } = isByAccident
    ? benchmarkOf(portfolio, 'accident', exclusions)
    : benchmarkOf(portfolio, 'crossing');
  const shares = sharesOf(Array.from(portfolio.open, (claim) => portfolio.caseReserve[claim]));
  const reserve = Float64Array.from(shares, (share) => share * openReserve);
  const assumptions = ['On incurred', ...mack.assumptions];
  const { processSe: process, parameterSe: estimation } = mack.detail.total;
  // By accident year, Mack's error covers the late claims too, and cannot be shared out.
  if (!isByAccident) return { reserve, process, estimation, assumptions, warnings: mack.warnings };
  return {
    reserve,
    assumptions: [...assumptions, `Less the share of ${figure(late, 3)} late claims`],
    warnings: mack.warnings,
  };
}
