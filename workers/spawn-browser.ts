import { wrap } from 'comlink';
import type { Engine } from './engine';
import type { Spawn } from './pool';

export const spawnInBrowser: Spawn = (onCrash) => {
  const worker = new Worker(new URL('./browser-worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onCrash(event.message || 'it could not be loaded'));
  const engine = wrap<Engine>(worker);
  return { engine, ready: engine.ping(), terminate: () => worker.terminate() };
};
