import { transfer } from 'comlink';
import type { MethodInput, MethodResult } from '../src/methods/method';
import { methodOf, type MethodId } from '../src/methods/registry';
import { startMethod, type Run } from '../src/methods/run';
import { blockCount, buffersOf, drawBlock, type Block } from '../src/simulation/blocks';
import { TASKS, type Subject } from './tasks';

export interface Job<Id extends MethodId = MethodId> {
  method: Id;
  input: MethodInput;
  options: Record<string, unknown>;
}

let loaded: Exclude<Run<MethodResult>, { result: unknown }>;

/** What a worker exposes, in the browser and in Node. */
export const engine = {
  /** A closed-form method's result. A simulation is instead kept for `draw` and `finish`. */
  start({ method, input, options }: Job): { result?: MethodResult; blocks: number } {
    const run = startMethod(methodOf(method), input, options);
    if ('result' in run) return { result: run.result, blocks: 0 };
    loaded = run;
    return { blocks: blockCount(run.simulation) };
  },

  draw(index: number): Block {
    const block = drawBlock(loaded.simulation, index);
    return transfer(block, buffersOf([block]));
  },

  finish: (blocks: Block[]): MethodResult => loaded.finish(blocks),

  async task(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
    const tasks = (await TASKS[subject]()) as Record<string, (...args: unknown[]) => unknown>;
    return tasks[name](...args);
  },
};

export type Engine = typeof engine;
