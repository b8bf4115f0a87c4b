import type { Remote } from 'comlink';
import type { Engine } from './engine';

export interface Thread {
  engine: Remote<Engine>;
  /** Settles once the worker has loaded. Until then it is not slow, however long it takes. */
  ready?: Promise<void>;
  terminate(): void;
}

export type Spawn = (onCrash: (reason: string) => void) => Thread;

type Work<Result> = (engine: Remote<Engine>) => Promise<Result>;

export interface Manners {
  /** How long cancelled work may run on before its worker is stopped. */
  graceMs: number;
  /** Cancelled work still starts, and gives its result if it ends within the grace. */
  finishesCancelled?: boolean;
  /** One worker serves until work has waited this long, and only then is another added. */
  patienceMs?: number;
}

class Crash extends Error {}

interface Member extends Thread {
  /** Fails the work in hand, if any. */
  fail?: (error: unknown) => void;
}

/** Workers started on demand and handed out in turn. One that crashes is replaced. */
export class Pool {
  private readonly members = new Set<Member>();
  private readonly idle: Member[] = [];
  private readonly waiting: (() => void)[] = [];
  private free: number;
  /** Places that are not yet open. */
  private spare: number;

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
    private readonly manners: Manners = { graceMs: 80 },
  ) {
    this.free = manners.patienceMs === undefined ? size : 1;
    this.spare = size - this.free;
  }

  /** Lends a worker to `work`. All work is pure, so it is tried once more if its worker crashes. */
  async run<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.free > 0) this.free--;
    else await this.turn();
    try {
      return await this.attempt(work, signal).catch((error: unknown) => {
        if (error instanceof Crash) return this.attempt(work, signal);
        throw error;
      });
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  /** Frees all that the idle workers hold. Others are started when they are needed. */
  dismissIdle(): void {
    for (const member of this.idle.splice(0)) this.dismiss(member, undefined);
  }

  close(): void {
    for (const member of this.members) this.dismiss(member, new Error('the workers were closed'));
  }

  private async turn(): Promise<void> {
    const turn = new Promise<void>((resolve) => this.waiting.push(resolve));
    if (this.spare === 0) return turn;
    const callOff = afterLoading([...this.members], this.manners.patienceMs!, () => {
      if (this.spare === 0 || this.waiting.length === 0) return;
      this.spare--;
      this.waiting.shift()!();
    });
    return turn.finally(callOff);
  }

  private async attempt<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    const { graceMs, finishesCancelled } = this.manners;
    if (!finishesCancelled) signal?.throwIfAborted();
    const member = this.idle.pop() ?? this.hire();
    let callOff: (() => void) | undefined;
    const onAbort = () =>
      (callOff = afterLoading([member], graceMs, () => this.dismiss(member, signal!.reason)));
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    try {
      const result = await new Promise<Result>((resolve, reject) => {
        member.fail = reject;
        work(member.engine).then(resolve, reject);
      });
      if (!finishesCancelled) signal?.throwIfAborted();
      return result;
    } finally {
      callOff?.();
      signal?.removeEventListener('abort', onAbort);
      member.fail = undefined;
      if (this.members.has(member)) this.idle.push(member);
    }
  }

  private hire(): Member {
    const member: Member = this.spawn((reason) =>
      this.dismiss(member, new Crash(`a background worker stopped: ${reason}`)),
    );
    this.members.add(member);
    return member;
  }

  private dismiss(member: Member, error: unknown): void {
    if (!this.members.delete(member)) return;
    if (this.idle.includes(member)) this.idle.splice(this.idle.indexOf(member), 1);
    member.terminate();
    member.fail?.(error);
  }
}

/** Acts `ms` after the threads have loaded, unless the function it returns is called first. */
function afterLoading(threads: readonly Thread[], ms: number, act: () => void): () => void {
  let isOff = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  void Promise.all(threads.map(async (thread) => thread.ready)).then(() => {
    if (!isOff) timer = setTimeout(act, ms);
  });
  return () => {
    isOff = true;
    clearTimeout(timer);
  };
}
