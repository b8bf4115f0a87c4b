import type { YearEnd } from '../src/claims/comparison/backtest';
import { variantOf } from '../src/claims/comparison/catalogue';
import type { Setup } from '../src/claims/comparison/estimates';
import { keyOf, type ClaimsStudy } from '../src/claims/study';
import { indices } from '../src/numerics/statistics';
import { quickOnClaims, turnYear } from './claim-tasks';
import { Gate } from './gate';
import { inTurns } from './in-turns';
import type { Concluded, ExerciseName, Learning } from './tasks/claim-learning';
import type { Control, Workers } from './workers';

// The quick lane keeps the portfolio and makes each fit's table. The pool gets only that, and grows the trees.

/** Over the workers that grow trees at one time. Each takes about 50 MB for half as many. */
const MOST_MOVEMENTS_LEARNED = 500_000;

const learnersFor = ({ size }: Workers, { movements }: ClaimsStudy) =>
  Math.max(1, Math.min(size, Math.floor(MOST_MOVEMENTS_LEARNED / movements.count)));

/** Shares one fit among the pool. */
export async function fitInPool<Name extends ExerciseName>(
  workers: Workers,
  name: Name,
  input: Learning,
  control: Control = {},
): Promise<Concluded<Name>> {
  const quick = quickOnClaims(workers, 'claimLearning', control.signal);
  const pooled = workers.pooled('claimLearning', control.signal);
  const { key, problem, pieces } = await quick.pose(name, input);
  const answers = await inTurns(
    learnersFor(workers, input.study),
    indices(pieces),
    (piece) => pooled.runPiece(key, problem, piece),
    control,
  );
  return (await quick.conclude(name, input, answers)) as Concluded<Name>;
}

/** The reserves by claim, with what the study itself has to say. */
export async function learnReserves(workers: Workers, input: Learning, control: Control = {}) {
  const learned = await fitInPool(workers, 'reserving', input, control);
  const outline = await quickOnClaims(workers, 'claimLearning', control.signal).outline(input.study);
  return {
    ...outline,
    ...learned,
    offered: [...new Set([...learned.features, ...input.learning.ignored])].sort(),
    assumptions: [...outline.assumptions, ...learned.assumptions],
    warnings: [...outline.warnings, ...learned.warnings],
  };
}

export type LearnedReserves = Awaited<ReturnType<typeof learnReserves>>;

/** About forty megabytes on the largest portfolios. */
const MOST_KEPT = 400;
const kept = new Map<string, unknown>();

async function remembered<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
  const value = (kept.get(key) as Value | undefined) ?? (await make());
  kept.delete(key);
  kept.set(key, value);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return value;
}

const yearKey = ({ study, restriction }: Setup, year: number) =>
  JSON.stringify([keyOf(study), restriction, year]);

/** Only what the method reads, so that changing one model does not refit the others. */
function methodKey({ state, learning, exclusions }: Setup, method: string): string {
  const variant = variantOf(method);
  const { pseudoUltimates, cohorts, pseudoBasis } = learning;
  const own = variant
    ? { ...learning, ...variant }
    : method.startsWith('state')
      ? state
      : [pseudoUltimates, cohorts, pseudoBasis, exclusions];
  return JSON.stringify([method, own]);
}

/** Every method at each year end, each refitted on what was known then. */
export async function yearEndsOf(
  workers: Workers,
  setup: Setup,
  methods: readonly string[],
  years: readonly number[],
  control: Control = {},
): Promise<YearEnd[]> {
  const quick = quickOnClaims(workers, 'claimLearning', control.signal);
  const pooled = workers.pooled('claimLearning', control.signal);
  const [learners, learning] = [learnersFor(workers, setup.study), new Gate()];
  const attemptAt = async (method: string, year: number) => {
    const begun = await quick.beginAttempt(setup, method, year);
    return 'problem' in begun ? learning.run(learners, () => pooled.learnedEstimate(begun)) : begun;
  };
  // Boosting takes longest, and would otherwise end the last year alone.
  const isBoosted = (method: string) => Number(variantOf(method)?.learner === 'boosting');
  const longestFirst = methods.toSorted((a, b) => isBoosted(b) - isBoosted(a));
  const yearEnds = years.map(
    () => ({ attempts: Object.fromEntries(methods.map((method) => [method, {}])) }) as YearEnd,
  );
  const today = await quick.positions(setup);
  const openClaimsAt = (year: number) => {
    if (year !== today.valuation) turnYear(workers, setup.study);
    return quick.openClaims(setup, year, today);
  };
  // Year by year, since the quick lane keeps only two years' portfolios.
  const jobs = years.flatMap((year, at) => [
    async () => void (yearEnds[at].claims = await remembered(yearKey(setup, year), () => openClaimsAt(year))),
    ...longestFirst.map((method) => async () => {
      const key = yearKey(setup, year) + methodKey(setup, method);
      yearEnds[at].attempts[method] = await remembered(key, () => attemptAt(method, year));
    }),
  ]);
  // One more than can learn, so that the next fit is ready when a worker is.
  await inTurns(learners + 1, jobs, (job) => job(), control);
  return yearEnds;
}
