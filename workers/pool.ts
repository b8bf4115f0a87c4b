import type { Remote } from 'comlink';
import type { Engine } from './engine';

export interface Thread {
  engine: Remote<Engine>;
  terminate(): void;
}

export type Spawn = (onCrash: (reason: string) => void) => Thread;

type Work<Result> = (engine: Remote<Engine>) => Promise<Result>;

/** How long cancelled work may run on before its worker is stopped. A block of runs ends well within it. */
const GRACE_MS = 80;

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

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
  ) {
    this.free = size;
  }

  /** Lends a worker to `work`. All work is pure, so it is tried once more if its worker crashes. */
  async run<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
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

  close(): void {
    for (const member of this.members) this.dismiss(member, new Error('the workers were closed'));
  }

  private async attempt<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    const member = this.idle.pop() ?? this.hire();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onAbort = () => (timer = setTimeout(() => this.dismiss(member, signal!.reason), GRACE_MS));
    signal?.addEventListener('abort', onAbort);
    try {
      const result = await new Promise<Result>((resolve, reject) => {
        member.fail = reject;
        work(member.engine).then(resolve, reject);
      });
      signal?.throwIfAborted();
      return result;
    } finally {
      clearTimeout(timer);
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
