import { spawnInBrowser } from '../../../workers/spawn-browser.ts';
import { measure } from './suite.ts';

function floorThread() {
  const worker = new Worker(new URL('./floor-worker.ts', import.meta.url), { type: 'module' });
  return (share) =>
    new Promise((resolve) => {
      worker.onmessage = resolve;
      worker.postMessage(share);
    });
}

window.measured = measure(
  spawnInBrowser,
  Array.from({ length: Math.min(8, navigator.hardwareConcurrency) }, floorThread),
);
