import { openClaimsOf, positionsOf, type Positions } from '../../src/claims/comparison/backtest';
import { benchmarkOf } from '../../src/claims/comparison/benchmark';
import { profileOf } from '../../src/claims/comparison/covariate';
import { estimateFrom, portfolioOf, type Setup } from '../../src/claims/comparison/estimates';
import * as refits from '../../src/claims/comparison/refits';
import { covariatesToStudy, type Restriction } from '../../src/claims/comparison/restriction';
import { predicting, type Exercise, type Problem } from '../../src/claims/learning/exercise';
import type { Answers } from '../../src/claims/learning/learners';
import { briefOf, reserving, type Brief } from '../../src/claims/learning/reserving';
import type { LearningOptions } from '../../src/claims/learning/schema';
import * as tuning from '../../src/claims/learning/tuning';
import * as validation from '../../src/claims/learning/validation';
import { basisOf } from '../../src/claims/overview';
import type { Portfolio } from '../../src/claims/portfolio/portfolio';
import { asOf } from '../../src/claims/portfolio/prepare';
import { recent } from '../../src/claims/recent';
import { requireClaims } from '../../src/claims/reserves';
import { keyOf, type ClaimsStudy } from '../../src/claims/study';
import { reviewDevelopment } from '../../src/development/review';
import { diagnose } from '../../src/diagnostics/diagnostics';

export { datedReserves } from '../../src/claims/comparison/by-claim';
export { scoreBacktest } from '../../src/claims/comparison/backtest';
export { beginAttempt } from '../../src/claims/comparison/estimates';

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

/** The pieces of one problem share its first copy, and so their buffers. */
let posed: { key: string; exercise: Exercise<unknown> } | undefined;

export function runPiece(key: string, problem: Problem, piece: number) {
  if (posed?.key !== key) posed = { key, exercise: predicting(problem) };
  return posed.exercise.run(piece);
}

export function learnedEstimate(brief: Brief) {
  posed = undefined;
  return estimateFrom(brief);
}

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

export const positions = (setup: Setup) => positionsOf(portfolioOf(setup));

export const openClaims = (setup: Setup, year: number, today: Positions) =>
  openClaimsOf(portfolioOf(setup, year), today);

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
