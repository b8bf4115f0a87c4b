import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { spawnInNode } from '../../../workers/spawn-node.ts';
import { Workers } from '../../../workers/workers.ts';
import { floor } from './floor.ts';
import { jobOf, measure } from './suite.ts';

function floorThread() {
  const worker = new Worker(new URL(import.meta.url));
  return (share) => (worker.postMessage(share), once(worker, 'message'));
}

/** In a process of its own, and sampled: the system's own peak starts from that of the parent. */
async function memory(spawn) {
  let peak = 0;
  setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 2);
  await new Workers(spawn, 2).method(jobOf(10, 1e6));
  return [['peak memory of the whole process, a million runs', peak / 1e6, 'MB', { atMost: 200 }]];
}

if (isMainThread) {
  const spawn = spawnInNode(pathToFileURL('dist/cli/worker.js'));
  const rows =
    process.argv[2] === 'memory'
      ? await memory(spawn)
      : await measure(spawn, Array.from({ length: Math.min(8, availableParallelism()) }, floorThread));
  process.stdout.write(JSON.stringify(rows), () => process.exit());
} else {
  parentPort.on('message', (share) => parentPort.postMessage(floor(share)));
}
