import { openClaimsOf } from '../../src/claims/comparison/backtest';
import { benchmarkOf } from '../../src/claims/comparison/benchmark';
import { profileOf } from '../../src/claims/comparison/covariate';
import { portfolioOf, type Setup } from '../../src/claims/comparison/estimates';
import * as refits from '../../src/claims/comparison/refits';
import { covariatesToStudy, type Restriction } from '../../src/claims/comparison/restriction';
import { predicting, type Exercise, type Problem } from '../../src/claims/learning/exercise';
import type { Answers } from '../../src/claims/learning/learners';
import { briefOf, reserving } from '../../src/claims/learning/reserving';
import type { LearningOptions } from '../../src/claims/learning/schema';
import * as tuning from '../../src/claims/learning/tuning';
import * as validation from '../../src/claims/learning/validation';
import { basisOf } from '../../src/claims/overview';
import type { Portfolio } from '../../src/claims/portfolio/portfolio';
import { asOf, keyOf } from '../../src/claims/portfolio/prepare';
import { recent } from '../../src/claims/recent';
import { requireClaims } from '../../src/claims/reserves';
import type { ClaimsStudy } from '../../src/claims/study';
import { reviewDevelopment } from '../../src/development/review';
import { diagnose } from '../../src/diagnostics/diagnostics';

export { datedReserves } from '../../src/claims/comparison/by-claim';
export { scoreBacktest } from '../../src/claims/comparison/backtest';
export { beginAttempt, learnedEstimate } from '../../src/claims/comparison/estimates';

export type Learning = Pick<Setup, 'study' | 'learning' | 'restriction'>;

const EXERCISES = {
  reserving: (portfolio: Portfolio, options: LearningOptions) => reserving(briefOf(portfolio, options)),
  validating: validation.validating,
};
export type ExerciseName = keyof typeof EXERCISES;
export type Concluded<Name extends ExerciseName> = ReturnType<
  ReturnType<(typeof EXERCISES)[Name]>['conclude']
>;

const exercises = recent<Exercise<unknown>>(2);

const exerciseKey = (name: ExerciseName, { study, learning, restriction }: Learning) =>
  JSON.stringify([name, keyOf(study), learning, restriction]);

const exerciseOf = (name: ExerciseName, input: Learning) =>
  exercises(exerciseKey(name, input), () => EXERCISES[name](portfolioOf(input), input.learning));

export function pose(name: ExerciseName, input: Learning) {
  const { problem, pieces } = exerciseOf(name, input);
  return { key: exerciseKey(name, input), problem, pieces };
}

const posed = recent<Exercise<unknown>>(1);

/** The pieces of one problem share its first copy, and so their buffers. */
export const runPiece = (key: string, problem: Problem, piece: number) =>
  posed(key, () => predicting(problem)).run(piece);

export const conclude = (name: ExerciseName, input: Learning, answers: Answers[]) =>
  exerciseOf(name, input).conclude(answers);

export function outline(study: ClaimsStudy) {
  const portfolio = asOf(study);
  requireClaims(portfolio);
  return {
    ...basisOf(study),
    firstYear: portfolio.crossingYear.reduce((least, year) => Math.min(least, year)),
    covariates: covariatesToStudy(portfolio).map(({ key, name, type }) => ({ key, name, type })),
  };
}

export const permuted = ({ study, learning }: Learning, permutation: number) =>
  validation.permuted(asOf(study), learning, permutation);
export const forestFold = ({ study, learning }: Learning, fold: number) =>
  tuning.forestFold(asOf(study), learning, fold);
export const boostingTrial = ({ study, learning }: Learning) => tuning.boostingTrial(asOf(study), learning);
export const refit = ({ study, learning }: Learning, varying: refits.Varying, replicate: number) =>
  refits.refit(asOf(study), learning, varying, replicate);

export function openClaims(setup: Setup, year: number) {
  // First, so that the new year's portfolio takes the place of the last year's and not of today's.
  const now = portfolioOf(setup);
  return openClaimsOf(portfolioOf(setup, year), now);
}

export const profile = ({ study, state }: Setup, studied: Omit<Restriction, 'isUsed'>) =>
  profileOf(asOf(study), studied, state);

export function benchmarks({ study, exclusions }: Pick<Setup, 'study' | 'exclusions'>) {
  const portfolio = asOf(study);
  const selected = benchmarkOf(portfolio, 'accident', exclusions);
  const basis = basisOf(study);
  return {
    ...basis,
    assumptions: [...basis.assumptions, ...selected.mack.assumptions],
    warnings: [...basis.warnings, ...selected.mack.warnings],
    selected,
    standard: benchmarkOf(portfolio, 'accident'),
    byCrossing: benchmarkOf(portfolio, 'crossing'),
    paidOnOpen: portfolio.open.reduce<number>((paid, claim) => paid + portfolio.paid[claim], 0),
    review: reviewDevelopment(selected.input),
    residuals: diagnose(selected.input).residuals,
  };
}
