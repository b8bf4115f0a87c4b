import type { ClaimsStudy } from '../src/claims/study';
import { lightFirst, withoutText } from '../src/records/stored';
import { Gate } from './gate';
import type { RemoteTasks, Workers } from './workers';

// A worker that is asked about a study builds its own portfolio and keeps it. So that memory stays bounded, the
// larger a study the fewer workers it goes to, and the files cross only to a worker that lacks them.

type Subject = 'claims' | 'claimLearning';
type Tasks = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** Over the workers that are on one study at a time. Learning from this many takes about 200 MB. */
const MOST_MOVEMENTS_HELD = 300_000;

/** For tasks that take a study and mostly answer at once. They run in turn, so that one worker serves them all. */
export function quickOnClaims<Name extends Subject>(workers: Workers, subject: Name, signal?: AbortSignal) {
  return tasksOn(workers, subject, () => 1, signal);
}

/** For longer tasks that take a study. One that is too large to hold twice stays with the worker of the quick ones. */
export function pooledOnClaims<Name extends Subject>(workers: Workers, subject: Name, signal?: AbortSignal) {
  const mostAtOnce = (study?: ClaimsStudy) => Math.floor(MOST_MOVEMENTS_HELD / (study?.movements.count ?? 0));
  return tasksOn(workers, subject, mostAtOnce, signal);
}

/** Past this, what a worker has left over from one year's portfolio weighs more than starting afresh costs. */
const MOST_MOVEMENTS_REUSED = 100_000;

/** Before a task on another year. A busy worker frees its memory late, so that of a large study is replaced. */
export function turnYear(workers: Workers, { movements }: ClaimsStudy): void {
  if (movements.count > MOST_MOVEMENTS_REUSED)
    void gatesOf(workers).quick.run(1, async () => workers.renewQuick());
}

function tasksOn<Name extends Subject>(
  workers: Workers,
  subject: Name,
  mostAtOnce: (study?: ClaimsStudy) => number,
  signal?: AbortSignal,
): RemoteTasks<Name> {
  const call = (name: string, args: unknown[]) => {
    const most = Math.max(1, mostAtOnce(args.map(studyIn).find((study) => study !== undefined)));
    const lane = most > 1 ? 'pooled' : 'quick';
    const task = (workers[lane](subject, signal) as unknown as Tasks)[name];
    return gatesOf(workers)[lane].run(most, async () => {
      signal?.throwIfAborted();
      return lightFirst(args.map(lightened), args, (sent) => task(...sent));
    });
  };
  return new Proxy({} as RemoteTasks<Name>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}

/** An argument is a study, or holds one as `study`, or has none. */
function studyIn(argument: unknown): ClaimsStudy | undefined {
  if (typeof argument !== 'object' || argument === null) return undefined;
  if ('study' in argument) return argument.study as ClaimsStudy;
  return 'movements' in argument && 'scope' in argument ? (argument as ClaimsStudy) : undefined;
}

function lightened(argument: unknown): unknown {
  const study = studyIn(argument);
  if (!study) return argument;
  const light: ClaimsStudy = {
    claims: withoutText(study.claims),
    movements: withoutText(study.movements),
    truth: study.truth && withoutText(study.truth),
    scope: study.scope,
  };
  return study === argument ? light : { ...(argument as object), study: light };
}

const gates = new WeakMap<Workers, { quick: Gate; pooled: Gate }>();

function gatesOf(workers: Workers) {
  if (!gates.has(workers)) gates.set(workers, { quick: new Gate(), pooled: new Gate() });
  return gates.get(workers)!;
}
