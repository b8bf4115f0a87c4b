import { transfer, type Remote } from 'comlink';
import type { MethodResult } from '../src/methods/method';
import { buffersOf, copyOf, lightened, type Block } from '../src/simulation/blocks';
import type { KeptSummary } from '../src/simulation/summary';
import type { Engine, Order, Plan } from './engine';

/** Runs work on a worker, with the job as that worker needs it. */
export type Ask = <Result>(
  work: (engine: Remote<Engine>, order: Order) => Promise<Result>,
) => Promise<Result>;

/** A batch of blocks comes back in about this long: few messages, yet well within the grace after a cancel. */
const ROUND_TRIP_MS = 30;

/** How long a simulation keeps a worker before other work gets a turn. */
const LEASE_MS = 200;

/** Blocks that keep draws cost two or three times the others, so a worker takes them all only if they are few. */
const LEAST_SHARES_TO_HOLD = 3;

/** A partial result waits for this many times the runs of the last, so that together they cost little. */
const PARTIAL_GROWTH = 3;
const PARTIAL_GAP_MS = 200;

/** About a quarter of a second of drawing. */
const LONG_BLOCKS = 100;
const HEAD_START_MS = 80;

/** Past this many blocks the picture is as sharp as the eye can tell, and copying more would stall the page. */
const MOST_PARTIAL_BLOCKS = 60;

/** Blocks still to draw, and the engine's way of drawing them. */
interface Queue {
  next: number;
  end: number;
  by: 'draw' | 'hold';
  /** How many workers share it. */
  workers: number;
}

/**
 * Shares a simulation’s blocks among the workers, and returns them in order. In a long one, a single worker
 * draws and summarises the first blocks while the others go on: their draws are most of what would be copied.
 */
export async function drawAll(
  ask: Ask,
  plan: Plan,
  workers: number,
  onDrawn: (blocks: readonly (Block | undefined)[], share: number) => void,
  signal?: AbortSignal,
): Promise<{ blocks: Block[]; kept?: KeptSummary }> {
  const { count } = plan;
  const held = count >= LEAST_SHARES_TO_HOLD * workers * plan.kept ? plan.kept : 0;
  const shared: Queue = { next: held, end: count, by: 'draw', workers };
  const blocks: Block[] = [];
  let kept: KeptSummary | undefined;
  let done = 0;
  let batch = 1;
  const drawUntil = async (engine: Remote<Engine>, order: Order, queue: Queue, end: number) => {
    while (queue.next < queue.end && performance.now() < end && !signal?.aborted) {
      // Batches shrink towards the end, so that the workers finish together.
      const size = Math.min(batch, Math.ceil((queue.end - queue.next) / (4 * queue.workers)));
      const first = queue.next;
      queue.next += size;
      const start = performance.now();
      const drawn = await engine[queue.by](order, first, size);

      batch = Math.max(
        1,
        Math.min(2 * size, Math.floor((size * ROUND_TRIP_MS) / (performance.now() - start))),
      );
      drawn.forEach((block, index) => (blocks[first + index] = block));
      onDrawn(blocks, Math.min(1, (done += size) / count));
    }
  };
  const lease = (engine: Remote<Engine>, order: Order, queue: Queue, end: number) => {
    const bare = { ...order, input: undefined };
    // The input goes first even if no block is left. Two batches are in hand, so that the worker never waits for this thread.
    return Promise.all([
      engine.start(order),
      drawUntil(engine, bare, queue, end),
      drawUntil(engine, bare, queue, end),
    ]);
  };
  const holdFirst = () =>
    ask(async (engine, order) => {
      await lease(engine, order, { next: 0, end: held, by: 'hold', workers: 1 }, Infinity);
      return signal?.aborted ? undefined : engine.summariseHeld({ ...order, input: undefined });
    });
  const drawInTurn = async (_: unknown, worker: number) => {
    try {
      if (worker === 0 && held > 0) kept = await holdFirst();
      while (shared.next < count)
        await ask((engine, order) => lease(engine, order, shared, performance.now() + LEASE_MS));
    } finally {
      // After a failure, the other workers stop too.
      shared.next = count;
    }
  };
  await Promise.all(Array.from({ length: workers }, drawInTurn));
  // A worker that crashed took its batches with it.
  for (let index = 0; index < count; index++)
    blocks[index] ??= (await ask((engine, order) => engine.draw(order, index, 1)))[0];
  return { blocks, kept };
}

/** Results on a simulation's first runs, worked out in the quick lane while the pool draws on. */
export class Partials {
  private readonly first: Promise<void>;
  private shown = 0;
  private notBefore = Infinity;
  private isStopped = false;

  constructor(
    private readonly ask: Ask,
    private readonly show: (result: MethodResult) => void,
  ) {
    this.first = this.work();
  }

  /** Before a long simulation takes every core, the page gets a moment to draw its first picture. */
  async giveHeadStart(blocks: number): Promise<void> {
    if (blocks < LONG_BLOCKS) return;
    await this.first;
    await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  }

  offer(blocks: readonly (Block | undefined)[]): void {
    if (performance.now() < this.notBefore) return;
    const gap = blocks.findIndex((block) => block === undefined);
    const unbroken = blocks.slice(0, Math.min(gap < 0 ? Infinity : gap, MOST_PARTIAL_BLOCKS)) as Block[];
    const wanted = Math.min(MOST_PARTIAL_BLOCKS, Math.max(3, PARTIAL_GROWTH * this.shown));
    if (unbroken.length < wanted || this.shown === MOST_PARTIAL_BLOCKS) return;
    this.shown = unbroken.length;
    void this.work(lightened(unbroken));
  }

  stop(): void {
    this.isStopped = true;
  }

  private async work(blocks?: Block[]): Promise<void> {
    this.notBefore = Infinity;
    // A few runs may be refused where all would not be. Whatever is truly wrong comes with the whole result.
    const result = await this.ask((engine, order) => {
      // Copying and then giving away is several times quicker than letting the message copy.
      const copies = blocks?.map(copyOf);
      return engine.finish(order, copies && transfer(copies, buffersOf(copies)));
    }).catch(() => null);
    if (result && !this.isStopped) this.show(result);
    this.notBefore = performance.now() + PARTIAL_GAP_MS;
  }
}
