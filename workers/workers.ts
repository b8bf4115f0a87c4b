import { transfer, type Remote } from 'comlink';
import type { MethodId, ResultOf } from '../src/methods/registry';
import { buffersOf, type Block } from '../src/simulation/blocks';
import type { Engine, Job } from './engine';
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

/** Runs the engine off the calling thread. Quick work has a worker to itself, so a slider never waits for a simulation. */
export class Workers {
  private readonly quickLane: Pool;
  private readonly pool: Pool;
  /** The simulation that each worker of the pool has built, so that it is sent only once. */
  private readonly loaded = new WeakMap<Remote<Engine>, Job>();

  constructor(spawn: Spawn, poolSize: number) {
    this.quickLane = new Pool(spawn, 1);
    this.pool = new Pool(spawn, poolSize);
  }

  get size(): number {
    return this.pool.size;
  }

  async method<Id extends MethodId>(job: Job<Id>, control: Control = {}): Promise<ResultOf<Id>> {
    control.signal?.throwIfAborted();
    const { result, blocks } = await this.quickLane.run((engine) => engine.start(job));
    return (result ?? (await this.simulate(job, blocks, control))) as ResultOf<Id>;
  }

  /** For work that takes milliseconds. */
  quick<Name extends Subject>(subject: Name): RemoteTasks<Name> {
    return tasksOn(this.quickLane, subject);
  }

  /** For longer work. Calls run side by side across the pool, and the signal stops them. */
  pooled<Name extends Subject>(subject: Name, signal?: AbortSignal): RemoteTasks<Name> {
    return tasksOn(this.pool, subject, signal);
  }

  close(): void {
    this.quickLane.close();
    this.pool.close();
  }

  private async simulate(job: Job, count: number, { signal, onProgress }: Control) {
    const onLoaded = <Result>(work: (engine: Remote<Engine>) => Promise<Result>) =>
      this.pool.run(async (engine) => {
        if (this.loaded.get(engine) !== job) {
          this.loaded.delete(engine);
          await engine.start(job);
          this.loaded.set(engine, job);
        }
        return work(engine);
      }, signal);

    const blocks: Block[] = [];
    let next = 0;
    let done = 0;
    const drawInTurn = async () => {
      try {
        while (next < count) {
          const index = next++;
          blocks[index] = await onLoaded((engine) => engine.draw(index));
          onProgress?.(++done / count);
        }
      } finally {
        // After a failure, the other workers stop too.
        next = count;
      }
    };
    await Promise.all(Array.from({ length: this.pool.size }, drawInTurn));
    return onLoaded((engine) => engine.finish(transfer(blocks, buffersOf(blocks))));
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
