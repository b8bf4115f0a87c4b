import { transfer } from 'comlink';
import type { MethodInput, MethodResult } from '../src/methods/method';
import { methodOf, type MethodId } from '../src/methods/registry';
import { startMethod, type Run } from '../src/methods/run';
import { indices } from '../src/numerics/statistics';
import {
  blockCount,
  buffersOf,
  drawBlock,
  drawFirstRuns,
  isBulky,
  keptBlockCount,
  lightened,
  type Block,
} from '../src/simulation/blocks';
import { summariseKept, type KeptSummary } from '../src/simulation/summary';
import { TASKS, type Subject } from './tasks';

export interface Job<Id extends MethodId = MethodId> {
  method: Id;
  input: MethodInput;
  options: Record<string, unknown>;
}

/** A job as it crosses to a worker: numbered, and without its input when that is the one sent last. */
export type Order = Omit<Job, 'input'> & { number: number; inputNumber: number; input?: MethodInput };

/** How many blocks a simulation has, and how many of the first keep their draws by origin and period. */
export interface Plan {
  count: number;
  kept: number;
}

type Simulating = Exclude<Run<MethodResult>, { result: unknown }>;

/** As many as one page runs side by side. */
const MOST_SIMULATIONS_KEPT = 6;

export type Engine = ReturnType<typeof createEngine>;

/** What a worker exposes, in the browser and in Node. */
export function createEngine() {
  let held: { inputNumber: number; input: MethodInput } | undefined;
  const simulations = new Map<number, Simulating>();
  let heldBlocks: Block[] = [];

  function runOf({ number, method, inputNumber, input, options }: Order): Run<MethodResult> {
    if (input) held = { inputNumber, input };
    // Working on another triangle would give a plausible wrong number.
    if (held?.inputNumber !== inputNumber) throw new Error('a worker was not sent its triangle');
    const run = simulations.get(number) ?? startMethod(methodOf(method), held.input, options);
    if ('simulation' in run) simulations.set(number, run);
    if (simulations.size > MOST_SIMULATIONS_KEPT) simulations.delete(simulations.keys().next().value!);
    return run;
  }
  const simulating = (order: Order) => runOf(order) as Simulating;

  return {
    /** Answers as soon as the worker has loaded. */
    ping(): void {},

    /** A closed-form method's result, or the blocks to `draw` before `finish`. */
    start(order: Order): { result?: MethodResult } & Plan {
      const run = runOf(order);
      return 'result' in run
        ? { result: run.result, count: 0, kept: 0 }
        : { count: blockCount(run.simulation), kept: keptBlockCount(run.simulation) };
    },

    /**
     * Once a thread has given a buffer away, V8 checks every typed array in it on every access. So blocks are
     * copied, unless they are bulky enough for that to cost more.
     */
    draw(order: Order, first: number, count: number): Block[] {
      const { simulation } = simulating(order);
      const blocks = indices(count).map((index) => drawBlock(simulation, first + index));
      return isBulky(simulation) && first < keptBlockCount(simulation)
        ? transfer(blocks, buffersOf(blocks))
        : blocks;
    },

    /** Like `draw`, from block 0 on, but most draws by origin and period stay here for `summariseHeld`. */
    hold(order: Order, first: number, count: number): Block[] {
      const { simulation } = simulating(order);
      heldBlocks = [
        ...heldBlocks.slice(0, first),
        ...indices(count).map((index) => drawBlock(simulation, first + index)),
      ];
      return lightened(heldBlocks).slice(first);
    },

    summariseHeld(order: Order): KeptSummary {
      return summariseKept(heldBlocks.splice(0), simulating(order).frame);
    },

    /** The result of these blocks or, without any, of the very first runs. */
    finish(order: Order, blocks?: Block[], kept?: KeptSummary): MethodResult {
      const run = simulating(order);
      return run.finish(blocks ?? drawFirstRuns(run.simulation), kept);
    },

    async task(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
      const tasks = (await TASKS[subject]()) as Record<string, (...args: unknown[]) => unknown>;
      return tasks[name](...args);
    },
  };
}
