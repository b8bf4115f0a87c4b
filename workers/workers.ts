import { transfer, type Remote } from 'comlink';
import type { MethodInput } from '../src/methods/method';
import type { MethodId, ResultOf } from '../src/methods/registry';
import { buffersOf } from '../src/simulation/blocks';
import type { Engine, Job } from './engine';
import { drawAll, Partials, type Ask } from './drawing';
import { Pool, type Spawn } from './pool';
import type { Subject, TasksOf } from './tasks';

export interface Control {
  signal?: AbortSignal;
  /** Called with the share done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** A subject's functions, as seen from another thread. */
export type RemoteTasks<Name extends Subject> = {
  [Task in keyof TasksOf<Name>]: TasksOf<Name>[Task] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/**
 * A slider's answer ends within the grace and is shown, which keeps a drag moving. A slow fit is stopped, and
 * what waits behind one gets a worker of its own.
 */
const QUICK_LANE = { graceMs: 200, finishesCancelled: true, patienceMs: 50 };
const MOST_QUICK_WORKERS = 3;

/** Runs the engine off the calling thread. Quick work has its own lane, so a slider never waits for a simulation. */
export class Workers {
  private readonly quickLane: Pool;
  private readonly pool: Pool;
  private readonly lastInputs = new WeakMap<Remote<Engine>, MethodInput>();
  private readonly inputNumbers = new WeakMap<MethodInput, number>();
  private orders = 0;

  constructor(spawn: Spawn, poolSize: number) {
    this.quickLane = new Pool(spawn, MOST_QUICK_WORKERS, QUICK_LANE);
    this.pool = new Pool(spawn, poolSize);
  }

  get size(): number {
    return this.pool.size;
  }

  /** `onPartial` gets a simulation's result on the runs so far, a few times. Never change an input once it is sent. */
  async method<Id extends MethodId>(
    job: Job<Id>,
    control: Control = {},
    onPartial?: (result: ResultOf<Id>) => void,
  ): Promise<ResultOf<Id>> {
    const { signal, onProgress } = control;
    signal?.throwIfAborted();
    const number = this.orders++;
    const quickly = this.askerOf(this.quickLane, job, number, signal);
    const { result, ...plan } = await quickly((engine, order) => engine.start(order));
    if (result) return result as ResultOf<Id>;
    signal?.throwIfAborted();

    const pooled = this.askerOf(this.pool, job, number, signal);
    const partials =
      onPartial && new Partials(quickly, (partial) => signal?.aborted || onPartial(partial as ResultOf<Id>));
    try {
      await partials?.giveHeadStart(plan.count);
      const { blocks, kept } = await drawAll(
        pooled,
        plan,
        this.pool.size,
        (drawn, share) => {
          onProgress?.(share);
          // Close to the end, the whole result would come first.
          if (share < 0.7) partials?.offer(drawn);
        },
        signal,
      );
      return (await pooled((engine, order) =>
        engine.finish(order, transfer(blocks, buffersOf(blocks)), kept),
      )) as ResultOf<Id>;
    } finally {
      partials?.stop();
    }
  }

  /** For work that mostly takes milliseconds. The signal stops it when it does not. */
  quick<Name extends Subject>(subject: Name, signal?: AbortSignal): RemoteTasks<Name> {
    return tasksOn(this.quickLane, subject, signal);
  }

  /** For longer work. Calls run side by side across the pool, and the signal stops them. */
  pooled<Name extends Subject>(subject: Name, signal?: AbortSignal): RemoteTasks<Name> {
    return tasksOn(this.pool, subject, signal);
  }

  /** The next quick work starts on a new worker, with nothing in its memory. */
  renewQuick(): void {
    this.quickLane.dismissIdle();
  }

  close(): void {
    this.quickLane.close();
    this.pool.close();
  }

  private askerOf(pool: Pool, { method, input, options }: Job, number: number, signal?: AbortSignal): Ask {
    const inputNumber = this.inputNumbers.get(input) ?? number;
    this.inputNumbers.set(input, inputNumber);
    return (work) =>
      pool.run((engine) => {
        const isThere = this.lastInputs.get(engine) === input;
        this.lastInputs.set(engine, input);
        return work(engine, {
          number,
          method,
          options,
          inputNumber,
          input: isThere ? undefined : input,
        }).catch((error: unknown) => {
          // It may never have arrived.
          this.lastInputs.delete(engine);
          throw error;
        });
      }, signal);
  }
}

function tasksOn<Name extends Subject>(pool: Pool, subject: Name, signal?: AbortSignal): RemoteTasks<Name> {
  return new Proxy({} as RemoteTasks<Name>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        pool.run((engine) => engine.task(subject, name, args), signal),
  });
}
