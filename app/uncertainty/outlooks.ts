import type { Subject } from '../../src/exhibits/simulation';
import { outlookOf, type Outlook } from '../../src/exhibits/uncertainty';
import { isInputError } from '../../src/input-error';
import type { MethodInput, MethodResult } from '../../src/methods/method';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { sum } from '../../src/numerics/statistics';
import { optionsOf } from '../../src/project/project';
import type { Assumptions } from '../../src/project/schema';
import type { Job } from '../../workers/engine';
import type { Control } from '../../workers/workers';
import type { TaskControl } from '../work/runner';
import { workers } from '../work/workers';

/** The methods that give a distribution of each subject. */
export const CANDIDATES: Record<Subject, MethodId[]> = {
  reserve: ['mack', 'glm', 'bootstrap', 'mack-bootstrap', 'kalman', 'state-space'],
  'one-year cost': ['merz-wuthrich', 'one-year-bootstrap', 'odp-one-year'],
};

export const isSimulated = (id: MethodId) => 'simulations' in methodOf(id).options.entries;

/** A method with its own tab's options, except that Kalman is simulated here whatever its tab shows. */
export function jobOf(method: MethodId, input: MethodInput, assumptions: Pick<Assumptions, 'options'>): Job {
  const options = optionsOf(assumptions, method);
  return {
    method,
    input,
    options: method === 'kalman' ? { ...options, uncertainty: 'simulation' } : options,
  };
}

/** A method's outlook, or why it has none. */
export type Finding = { job: Job } & ({ outlook: Outlook } | { reason: string });

/** Each method's last finding on an input, so that ticking one more method or moving between views repeats nothing. */
const findings = new WeakMap<MethodInput, Map<MethodId, Finding>>();

export async function findingOf(
  job: Job,
  subject: Subject,
  control: Control,
  onPartial?: (finding: Finding) => void,
): Promise<Finding> {
  const last = findings.get(job.input)?.get(job.method);
  if (last && JSON.stringify(last.job.options) === JSON.stringify(job.options)) return last;

  const read = (result: MethodResult): Finding => {
    const outlook = outlookOf(methodOf(job.method), result, subject);
    return outlook
      ? { job, outlook }
      : { job, reason: 'It gives no error on this triangle; its tab says why.' };
  };
  const finding = await workers
    .method(job, control, onPartial && ((partial) => onPartial(read(partial))))
    .then(read, (error: unknown) => {
      if (!isInputError(error)) throw error;
      return { job, reason: error.message };
    });
  findings.set(job.input, (findings.get(job.input) ?? new Map()).set(job.method, finding));
  return finding;
}

/** Runs the methods side by side. A first picture goes out once every simulation has some runs. */
export async function compare(
  { jobs, subject }: { jobs: Job[]; subject: Subject },
  { signal, onProgress, onPartial }: TaskControl<Finding[]>,
): Promise<Finding[]> {
  const simulations = jobs.filter(({ method }) => isSimulated(method));
  const found = new Map<Job, Finding>();
  const shares = new Map<Job, number>();
  const soFar = () => jobs.flatMap((job) => found.get(job) ?? []);
  let onFirstRuns: () => void;
  const firstRuns = new Promise<void>((resolve) => (onFirstRuns = resolve));

  const advance = (job: Job, share: number) => {
    shares.set(job, share);
    if (simulations.length > 0)
      onProgress?.(sum(simulations.map((each) => shares.get(each) ?? 0)) / simulations.length);
  };
  const record = (job: Job, finding: Finding) => {
    found.set(job, finding);
    if (!simulations.every((each) => found.has(each))) return;
    onFirstRuns();
    if (soFar().some((each) => 'outlook' in each)) onPartial?.(soFar());
  };
  const run = async (job: Job) => {
    // A slow fit must not hold up the first picture.
    if (simulations.length > 0 && !simulations.includes(job)) await firstRuns;
    const control = { signal, onProgress: (share: number) => advance(job, share) };
    record(job, await findingOf(job, subject, control, (partial) => record(job, partial)));
    advance(job, 1);
  };
  await Promise.all(jobs.map(run));
  return soFar();
}
