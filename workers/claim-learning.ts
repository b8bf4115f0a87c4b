import type { YearEnd } from '../src/claims/comparison/backtest';
import { variantOf } from '../src/claims/comparison/catalogue';
import type { Attempt, Setup } from '../src/claims/comparison/estimates';
import type { ClaimsStudy } from '../src/claims/study';
import { indices } from '../src/numerics/statistics';
import { quickOnClaims } from './claim-tasks';
import type { Concluded, ExerciseName, Learning } from './tasks/claim-learning';
import type { Control, Workers } from './workers';

// The quick lane keeps the portfolio and makes each fit's table. The pool gets only that, and grows the trees.

/** Over the workers that grow trees at one time. The buffers for this many take about 120 MB. */
const MOST_MOVEMENTS_LEARNED = 500_000;

const learnersFor = ({ size }: Workers, { movements }: ClaimsStudy) =>
  Math.max(1, Math.min(size, Math.floor(MOST_MOVEMENTS_LEARNED / movements.count)));

/** Runs a few jobs at a time, so that other work gets its turn in the pool, and returns their results in order. */
export async function inTurns<Job, Result>(
  atOnce: number,
  jobs: readonly Job[],
  run: (job: Job) => Promise<Result>,
  { onProgress }: Control,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  let done = 0;
  const work = async () => {
    try {
      while (next < jobs.length) {
        const at = next++;
        results[at] = await run(jobs[at]);
        onProgress?.(++done / jobs.length);
      }
    } finally {
      // After a failure, the others stop too.
      next = jobs.length;
    }
  };
  await Promise.all(indices(atOnce).map(work));
  return results;
}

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
const MOST_ATTEMPTS_KEPT = 400;
const attempts = new Map<string, Attempt>();

/** Only what the method reads, so that changing one model does not refit the others. */
function attemptKey(
  { study, state, learning, exclusions, restriction }: Setup,
  method: string,
  year: number,
): string {
  const variant = variantOf(method);
  const { pseudoUltimates, cohorts, pseudoBasis } = learning;
  const own = variant
    ? { ...learning, ...variant }
    : method.startsWith('state')
      ? state
      : [pseudoUltimates, cohorts, pseudoBasis, exclusions];
  return JSON.stringify([
    study.claims.digest,
    study.movements.digest,
    study.scope,
    restriction,
    method,
    year,
    own,
  ]);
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
  const attemptAt = async (method: string, year: number) => {
    const begun = await quick.beginAttempt(setup, method, year);
    return 'problem' in begun
      ? workers.pooled('claimLearning', control.signal).learnedEstimate(begun)
      : begun;
  };
  // Boosting takes longest, and would otherwise end the last year alone.
  const isBoosted = (method: string) => Number(variantOf(method)?.learner === 'boosting');
  const longestFirst = methods.toSorted((a, b) => isBoosted(b) - isBoosted(a));
  const yearEnds = years.map(
    () => ({ attempts: Object.fromEntries(methods.map((method) => [method, {}])) }) as YearEnd,
  );
  // Year by year, since a worker keeps only two years' portfolios.
  const jobs = years.flatMap((year, at) => [
    async () => void (yearEnds[at].claims = await quick.openClaims(setup, year)),
    ...longestFirst.map((method) => async () => {
      const key = attemptKey(setup, method, year);
      const attempt = attempts.get(key) ?? (await attemptAt(method, year));
      attempts.delete(key);
      attempts.set(key, attempt);
      if (attempts.size > MOST_ATTEMPTS_KEPT) attempts.delete(attempts.keys().next().value!);
      yearEnds[at].attempts[method] = attempt;
    }),
  ]);
  await inTurns(learnersFor(workers, setup.study), jobs, (job) => job(), control);
  return yearEnds;
}
