import { spawnInBrowser } from '../../workers/spawn-browser';
import { Workers } from '../../workers/workers';

/** Past this, more workers cost more memory and start-up time than they save. */
const MOST_WORKERS = 8;

export const workers = new Workers(
  spawnInBrowser,
  Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2),
);
