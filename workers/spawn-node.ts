import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Engine } from './engine';
import type { Spawn } from './pool';

/** `script` is the built form of `node-worker.ts`. */
export function spawnInNode(script: URL): Spawn {
  return (onCrash) => {
    const worker = new Worker(script);
    worker.on('error', (error) => onCrash(error.message));
    const engine = wrap<Engine>(nodeEndpoint(worker));
    return { engine, ready: engine.ping(), terminate: () => void worker.terminate() };
  };
}
